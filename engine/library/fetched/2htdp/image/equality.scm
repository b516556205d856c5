;; Two images are equal if they have one size and one pinhole, and flatten to the same marks.
;;
;; A mark is a shape in its final place: #(look points box), where `look` is compared exactly,
;; `points` are numbers that are compared nearly, and `box` is as much of its bounds as can be seen.
;; What is transparent or cropped away leaves no mark, and marks that do not touch may come in
;; either order.
;;
;; A fractal may have billions of marks, so they are made one at a time, from a stack of
;; #(shapes matrix window) that are still to do. A window is the box that the clips so far leave,
;; followed by the corners of each clip that is not upright.

(define (%same-images? a b)
  (define (marks-of image)
    (list (vector (list (%shape-of image))
                  #(1 0 0 1 0 0)
                  (list (vector 0 0 (%width-of image) (%height-of image))))))
  (define (pinhole image)
    (if (%pinhole-of image) (list (car (%pinhole-of image)) (cdr (%pinhole-of image))) '()))
  (and (= (round (%width-of a)) (round (%width-of b)))
       (= (round (%height-of a)) (round (%height-of b)))
       (%all-near? (pinhole a) (pinhole b))
       (or (%base:equal? (%shape-of a) (%shape-of b))
           (%same-marks? (marks-of a) (marks-of b)))))

(define (%near? x y) (< (abs (- x y)) 0.001))

(define (%all-near? xs ys)
  (if (and (pair? xs) (pair? ys))
      (and (%near? (car xs) (car ys)) (%all-near? (cdr xs) (cdr ys)))
      (and (null? xs) (null? ys))))

;; `passed` are marks of the second image that the search has gone beyond, the frontmost first.
;; `covers` are the opaque marks that have been matched. They are searched only for a mark that has
;; no match, which may lie under one, as all of a scene does under another scene.
(define (%same-marks? first second)
  (let each ((first (%next-mark first)) (passed '()) (second second) (covers '()))
    (define (hidden? mark) (ormap (lambda (cover) (%hides? cover mark)) covers))
    (let search ((ahead passed) (behind '()) (second second))
      (define (go-on ahead covers)
        (each (%next-mark (cdr first)) (%reverse-onto behind ahead) second covers))
      (define (give-up) (and (hidden? (car first)) (go-on ahead covers)))
      (cond ((null? ahead)
             (let ((next (%next-mark second)))
               (cond (next (search (list (car next)) behind (cdr next)))
                     (first (give-up))
                     (else #t))))
            ((not first) (and (hidden? (car ahead)) (search (cdr ahead) behind second)))
            ((%same-mark? (car first) (car ahead))
             (go-on (cdr ahead) (if (%opaque? (car ahead)) (cons (car ahead) covers) covers)))
            ((not (%has-area? (%intersection (vector-ref (car first) 2) (vector-ref (car ahead) 2))))
             (search (cdr ahead) (cons (car ahead) behind) second))
            ((hidden? (car ahead)) (search (cdr ahead) behind second))
            (else (give-up))))))

;; The look of a fill is its colour, and that of a stroke starts with it.
(define (%opaque? mark)
  (let* ((look (vector-ref mark 0)) (colour (if (pair? look) (car look) look)))
    (and (integer? colour) (= (remainder colour 256) 255))))

;; An upright rectangle hides all that is in its box. An outline hides only its double.
(define (%hides? cover mark)
  (%let-fields (look points box) cover 0
    (if (null? points)
        (let ((inner (vector-ref mark 2)))
          (%all-near? (vector->list inner) (vector->list (%intersection inner box))))
        (and (pair? look) (%same-mark? cover mark)))))

(define (%has-area? box)
  (%let-fields (left top right bottom) box 0 (and (> (- right left) 1e-6) (> (- bottom top) 1e-6))))

(define (%same-mark? a b)
  (and (%all-near? (vector->list (vector-ref a 2)) (vector->list (vector-ref b 2)))
       (%base:equal? (vector-ref a 0) (vector-ref b 0))
       (= (length (vector-ref a 1)) (length (vector-ref b 1)))
       (andmap %same-points? (vector-ref a 1) (vector-ref b 1))))

;; Each is (numbers n ...), or (open point ...) or (closed point ...) for a path, which may run
;; either way. A closed one may start anywhere.
(define (%same-points? a b)
  (define (same? points others)
    (and (= (length points) (length others)) (andmap %all-near? points others)))
  (define (turned? points)
    (let loop ((rest points) (before '()))
      (and (pair? rest)
           (or (and (%all-near? (cadr a) (car rest)) (same? (cdr a) (append rest (reverse before))))
               (loop (cdr rest) (cons (car rest) before))))))
  (and (eq? (car a) (car b))
       (case (car a)
         ((numbers) (%all-near? (cdr a) (cdr b)))
         ((open) (or (same? (cdr a) (cdr b)) (same? (cdr a) (reverse (cdr b)))))
         (else (or (turned? (cdr b)) (turned? (reverse (cdr b))))))))

;; (mark . stack), or #f at the end.
(define (%next-mark stack)
  (and (pair? stack)
       (%let-fields (shapes matrix window) (car stack) 0
         (if (or (null? shapes) (not (%has-area? (car window))))
             (%next-mark (cdr stack))
             (let ((shape (car shapes))
                   (rest (cons (vector (cdr shapes) matrix window) (cdr stack))))
               (define (enter shapes matrix window)
                 (%next-mark (cons (vector shapes matrix window) rest)))
               (case (%kind-of shape)
                 ((group) (enter (vector-ref shape 1) matrix window))
                 ((transform) (enter (list (vector-ref shape 7)) (%composed matrix shape) window))
                 ((clip) (enter (list (vector-ref shape 2)) matrix
                                (%narrowed window (vector-ref shape 1) matrix)))
                 (else (if (and (eq? (%kind-of shape) 'text) (not (= (string-length (vector-ref shape 1)) 1)))
                           (enter (%letters-of shape) matrix window)
                           (let ((mark (%mark-of shape matrix window)))
                             (if mark (cons mark rest) (%next-mark rest)))))))))))

(define (%point-under matrix x y)
  (%let-fields (a b c d e f) matrix 0 (list (+ (* a x) (* c y) e) (+ (* b x) (* d y) f))))

(define (%composed matrix transform)
  (%let-fields (a b c d) matrix 0
    (%let-fields (p q r s x y) transform 1
      (apply vector (+ (* a p) (* c q)) (+ (* b p) (* d q)) (+ (* a r) (* c s)) (+ (* b r) (* d s))
             (%point-under matrix x y)))))

(define (%upright? matrix)
  (%let-fields (a b c d) matrix 0 (< (min (+ (abs a) (abs d)) (+ (abs b) (abs c))) 1e-9)))

(define (%corners rectangle matrix)
  (%let-fields (x y width height) rectangle 1
    (list 'closed (%point-under matrix x y) (%point-under matrix (+ x width) y)
          (%point-under matrix (+ x width) (+ y height)) (%point-under matrix x (+ y height)))))

(define (%placed-bounds shape matrix)
  (%let-fields (a b c d e f) matrix 0
    (%shifted-box (if (eq? (%kind-of shape) 'path)
                      (%path-bounds (vector-ref shape 1) a b c d #t)
                      (%bounds shape a b c d #f))
                  e f)))

(define (%narrowed window outline matrix)
  (cons (%intersection (car window) (%placed-bounds outline matrix))
        (let ((corners (%corners outline matrix)))
          (if (or (%upright? matrix) (ormap (lambda (other) (%same-points? corners other)) (cdr window)))
              (cdr window)
              (cons corners (cdr window))))))

(define (%letters-of shape)
  (%let-fields (text x y width size family bold? italic? underlined? fill) shape 1
    (let loop ((letters (string->list text)) (x x))
      (if (null? letters)
          '()
          (let ((width (%letter-width (car letters) size family bold?)))
            (cons (vector 'text (string (car letters)) x y width size family bold? italic? underlined? fill)
                  (loop (cdr letters) (+ x width))))))))

;; The mark of a shape that holds no others, or #f if it cannot be seen.
(define (%mark-of shape matrix window)
  (define (mark look points margin)
    (let* ((bounds (%placed-bounds shape matrix))
           (box (%intersection (car window)
                               (%union (%shifted-box bounds (- margin) (- margin))
                                       (%shifted-box bounds margin margin)))))
      (and (%has-area? box) (vector look (append points (cdr window)) box))))
  (define (painted fill pen points)
    (cond ((and pen (%visible? (vector-ref pen 1)))
           (let ((width (%let-fields (a b c d) matrix 0
                          (* (vector-ref pen 2) (sqrt (abs (- (* a d) (* b c))))))))
             (mark (%look-of-pen pen width)
                   (list (list 'numbers (max width 1)) points)
                   (/ (max width 1) 2))))
          ((not (%visible? fill)) #f)
          ;; The box says all there is to say, so a cropped rectangle equals a smaller one.
          ((%upright-rectangle? points) (mark fill '() 0))
          (else (mark fill (list points) 0))))
  (define (placement) (list (cons 'numbers (take (vector->list matrix) 4))))
  (case (%kind-of shape)
    ((rectangle) (painted (vector-ref shape 6) (vector-ref shape 7) (%corners shape matrix)))
    ((ellipse) (painted (vector-ref shape 5) (vector-ref shape 6) (%ellipse-numbers shape matrix)))
    ((path)
     (painted (vector-ref shape 2) (vector-ref shape 3) (%path-points (vector-ref shape 1) matrix)))
    ((bitmap) (mark (vector-ref shape 1) (list (cons 'numbers (vector->list matrix))) 0))
    ((text)
     (%let-fields (letter x y width size family bold? italic? underlined? fill) shape 1
       (and (%visible? fill)
            (or underlined? (not (string=? letter " ")))
            (mark (list letter size family bold? italic? underlined? fill)
                  (cons (cons 'numbers (%point-under matrix x y)) (placement))
                  0))))))

(define (%visible? colour) (and colour (> (remainder colour 256) 0)))

;; Caps and joins do not show on a line that is one pixel wide.
(define (%look-of-pen pen width)
  (%let-fields (colour own-width dash cap join) pen 1
    (if (> width 1) (list colour dash cap join) (list colour dash))))

(define (%upright-rectangle? points)
  (and (eq? (car points) 'closed)
       (= (length points) 5)
       (let-values (((p q r s) (apply values (cdr points))))
         (define (corners? q s)
           (and (%all-near? q (list (car r) (cadr p))) (%all-near? s (list (car p) (cadr r)))))
         (or (corners? q s) (corners? s q)))))

;; Its centre, its reach across and down, and its lean: these do not depend on how it got there.
(define (%ellipse-numbers shape matrix)
  (%let-fields (a b c d) matrix 0
    (%let-fields (x y across down) shape 1
      (let ((reach-x (sqrt (+ (sqr (* a across)) (sqr (* c down)))))
            (reach-y (sqrt (+ (sqr (* b across)) (sqr (* d down))))))
        `(numbers ,@(%point-under matrix x y) ,reach-x ,reach-y
                  ,(/ (+ (* a b across across) (* c d down down)) (max reach-x 1e-9)))))))

;; A control point has a third number, so that it matches no vertex.
(define (%path-points commands matrix)
  (define (point rest) (%point-under matrix (car rest) (cadr rest)))
  (define (control rest) (append (point rest) '(0)))
  (let loop ((rest commands) (points '()))
    (cond ((null? rest) (cons 'open points))
          ((eq? (car rest) 'Z)
           (cons 'closed (if (%all-near? (car points) (last points)) (cdr points) points)))
          ((eq? (car rest) 'C)
           (loop (list-tail rest 7)
                 (list* (point (list-tail rest 5)) (control (cdddr rest)) (control (cdr rest))
                        points)))
          (else (loop (cdddr rest) (cons (point (cdr rest)) points))))))
