;; Scaling, turning and flipping. Each wraps the shape in a transform. A turned image's box fits
;; what it draws, so the bounds of its shape must be found anew.
;;
;; A linear map takes (x, y) to (ax + cy, bx + dy), and a box is #(left top right bottom).

(define (%scaled x y image)
  (let ((pinhole (%pinhole-of image)))
    (%image (vector 'transform x 0 0 y 0 0 (%shape-of image))
            (* x (%width-of image)) (* y (%height-of image)) (* y (%baseline-of image))
            (and pinhole (cons (* x (car pinhole)) (* y (cdr pinhole)))))))

(define (scale factor image)
  (%check scale (%factor? factor) (image? image))
  (%scaled factor factor image))

(define (scale/xy x-factor y-factor image)
  (%check scale/xy (%factor? x-factor) (%factor? y-factor) (image? image))
  (%scaled x-factor y-factor image))

(define (rotate degrees image)
  (%check rotate (angle? degrees) (image? image))
  (let ((cosine (%cosine degrees)) (sine (%sine degrees)))
    (%transformed image cosine (- sine) sine cosine)))

(define (flip-horizontal image)
  (%check flip-horizontal (image? image))
  (%transformed image -1 0 0 1))

(define (flip-vertical image)
  (%check flip-vertical (image? image))
  (%transformed image 1 0 0 -1))

(define (%transformed image a b c d)
  (define (tidy number)
    (if (and (exact? a) (integer? (* 2 number))) (inexact->exact number) number))
  (let ((box (%bounds (%shape-of image) a b c d (%make-table #f)))
        (pinhole (%pinhole-of image)))
    (%let-fields (left top right bottom) box 0
      (let ((height (tidy (max 0 (- bottom top)))))
        (%image (vector 'transform a b c d (- left) (- top) (%shape-of image))
                (tidy (max 0 (- right left))) height height
                (and pinhole
                     (cons (tidy (- (+ (* a (car pinhole)) (* c (cdr pinhole))) left))
                           (tidy (- (+ (* b (car pinhole)) (* d (cdr pinhole))) top)))))))))

;; The box of `shape` under a linear map. As in Racket, pens do not count.
(define (%bounds shape a b c d known)
  (case (%kind-of shape)
    ((transform)
     (%let-fields (p q r s x y inner) shape 1
       (%shifted-box (%bounds inner (+ (* a p) (* c q)) (+ (* b p) (* d q))
                              (+ (* a r) (* c s)) (+ (* b r) (* d s)) known)
                     (+ (* a x) (* c y))
                     (+ (* b x) (* d y)))))
    ((group) (%group-bounds shape a b c d known))
    ((clip)
     (%intersection (%bounds (vector-ref shape 1) a b c d known)
                    (%bounds (vector-ref shape 2) a b c d known)))
    ((rectangle) (%let-fields (x y width height) shape 1 (%box-bounds x y width height a b c d)))
    ((bitmap) (%let-fields (width height) shape 2 (%box-bounds 0 0 width height a b c d)))
    ((ellipse) (%let-fields (x y across down) shape 1 (%ellipse-bounds x y across down a b c d)))
    ((text)
     (when (< (* a d) (* b c)) (%error 'error "flip: cannot flip shapes that contain text"))
     (%let-fields (x y width size) shape 2 (%box-bounds x y width (%line-height size) a b c d)))
    ((path)
     ;; Only an arc counts with all its curve. A line's end takes up a pixel, at any scale.
     (let* ((commands (vector-ref shape 1))
            (box (%path-bounds commands a b c d (> (vector-length shape) 5))))
       (if (memq 'Z commands) box (%union box (%shifted-box box 1 1)))))))

;; A fractal meets one group many times under few maps, so `known` lists each group's boxes by map.
;; Maps that differ only by rounding errors count as one.
(define (%group-bounds group a b c d known)
  (let* ((slack (* 1e-9 (+ (abs a) (abs b) (abs c) (abs d))))
         (entries (%table-ref known group '()))
         (found (findf (lambda (entry)
                         (%let-fields (p q r s) entry 0
                           (<= (+ (abs (- a p)) (abs (- b q)) (abs (- c r)) (abs (- d s))) slack)))
                       entries)))
    (if found
        (vector-ref found 4)
        (let ((box (foldl (lambda (shape box) (%union box (%bounds shape a b c d known)))
                          %no-box
                          (vector-ref group 1))))
          ;; Past this many, searching them would cost more than it saves.
          (when (< (length entries) 500)
            (%table-set! known group (cons (vector a b c d box) entries)))
          box))))

(define %no-box #(+inf.0 +inf.0 -inf.0 -inf.0))

(define (%merge-boxes first second lower upper)
  (vector (lower (vector-ref first 0) (vector-ref second 0))
          (lower (vector-ref first 1) (vector-ref second 1))
          (upper (vector-ref first 2) (vector-ref second 2))
          (upper (vector-ref first 3) (vector-ref second 3))))

(define (%union first second) (%merge-boxes first second min max))
(define (%intersection first second) (%merge-boxes first second max min))

(define (%shifted-box box x y)
  (%let-fields (left top right bottom) box 0
    (vector (+ left x) (+ top y) (+ right x) (+ bottom y))))

(define (%box-around x y across down) (vector (- x across) (- y down) (+ x across) (+ y down)))

(define (%box-bounds left top width height a b c d)
  (let* ((across (* 0.5 width)) (down (* 0.5 height)) (x (+ left across)) (y (+ top down)))
    (%box-around (+ (* a x) (* c y)) (+ (* b x) (* d y))
                 (+ (abs (* a across)) (abs (* c down)))
                 (+ (abs (* b across)) (abs (* d down))))))

(define (%ellipse-bounds x y across down a b c d)
  (%box-around (+ (* a x) (* c y)) (+ (* b x) (* d y))
               (sqrt (+ (sqr (* a across)) (sqr (* c down))))
               (sqrt (+ (sqr (* b across)) (sqr (* d down))))))

(define (%path-bounds commands a b c d whole-curves?)
  (let ((across (%path-range commands a c whole-curves?))
        (down (%path-range commands b d whole-curves?)))
    (vector (car across) (car down) (cdr across) (cdr down))))

;; The least and the greatest of px + qy along a path: at its vertices, or along its curves too.
(define (%path-range commands p q whole-curves?)
  (define (value-at point) (+ (* p (car point)) (* q (cadr point))))
  (let loop ((rest commands) (last #f) (low +inf.0) (high -inf.0))
    (case (if (null? rest) 'Z (car rest))
      ((Z) (cons low high))
      ((C) (let* ((end (value-at (list-tail rest 5)))
                  (peaks (if whole-curves?
                             (%curve-peaks last (value-at (cdr rest)) (value-at (cdddr rest)) end)
                             '())))
             (loop (list-tail rest 7) end (apply min low end peaks) (apply max high end peaks))))
      (else (let ((end (value-at (cdr rest))))
              (loop (cdddr rest) end (min low end) (max high end)))))))

;; The values of a cubic Bezier curve where its slope, at^2 + 2bt + c, is zero.
(define (%curve-peaks p0 p1 p2 p3)
  (let* ((a (+ (- p3 p0) (* 3 (- p1 p2))))
         (b (+ p0 p2 (* -2 p1)))
         (c (- p1 p0))
         (discriminant (- (* b b) (* a c))))
    (filter-map (lambda (t) (and (< 0 t 1) (+ p0 (* t (+ (* 3 c) (* t (+ (* 3 b) (* t a))))))))
                (cond ((< (abs a) 1e-9) (if (zero? b) '() (list (/ c (* -2 b)))))
                      ((< discriminant 0) '())
                      (else (let ((root (sqrt discriminant)))
                              (list (/ (- root b) a) (/ (+ root b) (- a)))))))))
