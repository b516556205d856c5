;; Matrices, boxes and outlines.
;;
;; A matrix is #(a b c d e f), as in SVG and in Racket. A box is #(left top right bottom). An
;; outline is a list of the picture model's path commands.

(define %identity (vector 1.0 0.0 0.0 1.0 0.0 0.0))
(define (%translation x y) (vector 1.0 0.0 0.0 1.0 x y))
(define (%scaling x y) (vector x 0.0 0.0 y 0.0 0.0))

;; Racket's angles grow anticlockwise. A quarter turn is exact, so that boxes stay boxes.
(define (%rotation angle)
  (define (exactly ratio) (if (< (abs ratio) 1e-12) 0.0 ratio))
  (let ((cosine (exactly (cos angle))) (sine (exactly (sin angle))))
    (vector cosine (- 0.0 sine) sine cosine 0.0 0.0)))

(define-syntax %with-items
  (syntax-rules ()
    ((_ (name ...) vector body ...)
     (let ((items vector)) (%bind-items items 0 (name ...) body ...)))))

(define-syntax %bind-items
  (syntax-rules ()
    ((_ items index () body ...) (let () body ...))
    ((_ items index (name more ...) body ...)
     (let ((name (vector-ref items index))) (%bind-items items (+ index 1) (more ...) body ...)))))

(define (%a-matrix who value)
  (if (and (vector? value) (= (vector-length value) 6) (andmap real? (vector->list value)))
      (vector-map inexact value)
      (%violation who "(vector/c real? real? real? real? real? real?)" value)))

;; What applies `inner` and then `outer`.
(define (%product outer inner)
  (%with-items (a b c d e f) outer
    (%with-items (g h i j k l) inner
      (define (sum p q r s t) (inexact (+ (* p q) (* r s) t)))
      (vector (sum a g c h 0.0) (sum b g d h 0.0) (sum a i c j 0.0) (sum b i d j 0.0)
              (sum a k c l e) (sum b k d l f)))))

(define (%upright? matrix) (and (zero? (vector-ref matrix 1)) (zero? (vector-ref matrix 2))))

(define (%transformed matrix shape)
  (%with-items (a b c d e f) matrix (vector 'transform a b c d e f shape)))

;;; Boxes

(define (%box x y width height) (vector x y (+ x width) (+ y height)))

(define (%grown box margin)
  (%with-items (left top right bottom) box
    (vector (- left margin) (- top margin) (+ right margin) (+ bottom margin))))

(define (%overlap one other)
  (%with-items (left top right bottom) one
    (%with-items (l t r b) other
      (vector (max left l) (max top t) (min right r) (min bottom b)))))

(define (%empty-box? box)
  (%with-items (left top right bottom) box (not (and (< left right) (< top bottom)))))

(define (%encloses? outer inner)
  (%with-items (left top right bottom) outer
    (%with-items (l t r b) inner (and (<= left l) (<= top t) (<= r right) (<= b bottom)))))

(define (%box-through matrix box)
  (%with-items (a b c d e f) matrix
    (%with-items (left top right bottom) box
      (define (bound pick p q offset)
        (+ (pick (* p left) (* p right)) (pick (* q top) (* q bottom)) offset))
      (vector (bound min a c e) (bound min b d f) (bound max a c e) (bound max b d f)))))

(define (%box-shape box fill)
  (%with-items (left top right bottom) box
    (vector 'rectangle left top (- right left) (- bottom top) 0 fill #f)))

(define (%box-values box)
  (%with-items (left top right bottom) (vector-map inexact box)
    (values left top (- right left) (- bottom top))))

;;; Outlines

(define (%outline-through matrix outline)
  (%with-items (a b c d e f) matrix
    (let loop ((rest outline) (done '()))
      (cond ((null? rest) (reverse done))
            ((symbol? (car rest)) (loop (cdr rest) (cons (car rest) done)))
            (else (let ((x (car rest)) (y (cadr rest)))
                    (loop (cddr rest)
                          (list* (+ (* b x) (* d y) f) (+ (* a x) (* c y) e) done))))))))

;; It includes the control points of curves.
(define (%outline-box outline)
  (let loop ((rest outline) (box #f))
    (cond ((null? rest) (or box (vector 0 0 0 0)))
          ((symbol? (car rest)) (loop (cdr rest) box))
          (else (let ((x (car rest)) (y (cadr rest)))
                  (%with-items (left top right bottom) (or box (vector x y x y))
                    (loop (cddr rest)
                          (vector (min left x) (min top y) (max right x) (max bottom y)))))))))

(define (%rectangle-outline x y width height)
  (list 'M x y 'L (+ x width) y 'L (+ x width) (+ y height) 'L x (+ y height) 'Z))

;; Equal angles make a whole turn.
(define (%arc-outline x y width height from to anticlockwise?)
  (let* ((radius-x (/ width 2))
         (radius-y (/ height 2))
         (turn (* 2 pi))
         (apart (if anticlockwise? (- to from) (- from to)))
         (part (- apart (* turn (floor (/ apart turn)))))
         (sweep (if (zero? part) turn part)))
    (list* 'M (+ x (* radius-x (+ 1 (cos from)))) (+ y (* radius-y (- 1 (sin from))))
           (%arc-commands (+ x radius-x) (+ y radius-y) radius-x radius-y
                          (- from) (- (if anticlockwise? (- sweep) sweep) from)))))

(define (%ellipse-outline x y width height)
  (append (%arc-outline x y width height 0 0 #f) '(Z)))

(define (%wedge-outline x y width height from to)
  (append (%arc-outline x y width height from to #t)
          (list 'L (+ x (/ width 2)) (+ y (/ height 2)) 'Z)))

;; A negative radius is a share of the shorter side.
(define (%corner-radius who radius width height)
  (%reals who radius)
  (let ((side (min width height)))
    (min (/ side 2) (if (< radius 0) (* (- radius) side) radius))))

(define (%rounded-outline x y width height radius)
  (define (corner left top quarters)
    (cdr (%arc-outline left top (* 2 radius) (* 2 radius)
                       (* quarters pi 1/2) (* (- quarters 1) pi 1/2) #f)))
  (let ((right (- (+ x width) (* 2 radius)))
        (bottom (- (+ y height) (* 2 radius))))
    (append '(M) (corner x y 2) '(L) (corner right y 1) '(L) (corner right bottom 0)
            '(L) (corner x bottom -1) '(Z))))

(define (%lines-outline who points dx dy)
  (define (refuse)
    (%violation who "(or/c (listof (is-a?/c point%)) (listof (cons/c real? real?)))" points))
  (define (line point)
    (cond ((is-a? point point%) (list 'L (+ (get-field %x point) dx) (+ (get-field %y point) dy)))
          ((and (pair? point) (real? (car point)) (real? (cdr point)))
           (list 'L (+ (car point) dx) (+ (cdr point) dy)))
          (else (refuse))))
  (%reals who dx dy)
  (cond ((null? points) '())
        ((list? points) (cons 'M (cdr (append-map line points))))
        (else (refuse))))

(define (%polygon-outline who points dx dy)
  (if (null? points) '() (append (%lines-outline who points dx dy) '(Z))))

(define (%winding? who fill-style)
  (eq? (%one-of who fill-style '(odd-even winding)) 'winding))

(define point%
  (class object%
    (init [x 0.0] [y 0.0])
    (field [%x (%reals this x)] [%y (%reals this y)])
    (super-new)
    (define/public (get-x) %x)
    (define/public (get-y) %y)
    (define/public (set-x value) (set! %x (%reals 'set-x value)))
    (define/public (set-y value) (set! %y (%reals 'set-y value)))))
