;; Rectangles, ellipses, lines and curves.

(define (%rectangle who mode-position width height mode ink)
  (%painted who mode-position mode ink
            (lambda (fill pen) (%plain-image (%box-shape width height fill pen) width height))))

(define (rectangle width height mode colour)
  (%check rectangle (%length? width) (%length? height))
  (%rectangle 'rectangle 3 width height mode colour))

(define (square side mode colour)
  (%check square (%length? side))
  (%rectangle 'square 2 side side mode colour))

(define empty-image (%plain-image (%box-shape 0 0 #f #f) 0 0))

(define (%ellipse who mode-position width height mode ink)
  (if (or (zero? width) (zero? height))
      (%rectangle who mode-position width height mode ink)
      (%painted who mode-position mode ink
                (lambda (fill pen)
                  (let ((x (* width 0.5)) (y (* height 0.5)))
                    (%plain-image (vector 'ellipse x y x y fill pen) width height))))))

(define (ellipse width height mode colour)
  (%check ellipse (%length? width) (%length? height))
  (%ellipse 'ellipse 3 width height mode colour))

(define (circle radius mode colour)
  (%check circle (%length? radius))
  (%ellipse 'circle 2 (* 2 radius) (* 2 radius) mode colour))

;; The path's last field is for bounds.scm alone.
(define (wedge radius degrees mode colour)
  (%check wedge (%factor? radius) (angle? degrees))
  (unless (< 0 degrees 360)
    (%bad-argument 'wedge
                   (if (<= 0 degrees 360)
                       (format "an angle that is not ~a" (%whole degrees))
                       "an angle between 0 and 360")
                   2 degrees))
  (%painted 'wedge 3 mode colour
            (lambda (fill pen)
              (let ((arc (%arc-commands 0 0 radius radius 0 (- (%radians degrees)))))
                (%transformed (%plain-image (vector 'path `(M 0 0 L ,radius 0 ,@arc Z) fill pen #t 'arc)
                                            0 0)
                              1 0 0 1)))))

(define (%line-shape x1 y1 x2 y2 ink) (vector 'path (list 'M x1 y1 'L x2 y2) #f (%pen-of ink) #t))

(define (line x y colour)
  (%check line (real? x) (real? y) (%ink? colour))
  (%plain-image (%line-shape (max (- x) 0) (max (- y) 0) (max x 0) (max y 0) colour)
                (+ (abs x) 1)
                (+ (abs y) 1)))

;; Draws `shape` over `image`, which grows to take in the given box. As in Racket, the pinhole does
;; not move with it.
(define (%extended image shape left top right bottom)
  (let ((x (max 0 (- left))) (y (max 0 (- top))))
    (%image (%moved (%group shape (%shape-of image)) x y)
            (+ x (max right (%width-of image)))
            (+ y (max bottom (%height-of image)))
            (+ y (%baseline-of image))
            (%pinhole-of image))))

(define (add-line image x1 y1 x2 y2 colour)
  (%check add-line (image? image) (real? x1) (real? y1) (real? x2) (real? y2) (%ink? colour))
  (%extended image (%line-shape x1 y1 x2 y2 colour) (min x1 x2) (min y1 y2) (max x1 x2)
             (max y1 y2)))

;; A pull is the distance of a control point from its end, as a share of that between the ends.
(define (%curve-commands who x1 y1 angle1 pull1 x2 y2 angle2 pull2)
  (%check-from who 2 (real? x1) (real? y1) (angle? angle1) (real? pull1)
               (real? x2) (real? y2) (angle? angle2) (real? pull2))
  (let* ((span (sqrt (+ (sqr (- x2 x1)) (sqr (- y2 y1)))))
         (out (* span pull1))
         (in (* span pull2)))
    (list 'M x1 y1
          'C (+ x1 (* out (%cosine angle1))) (- y1 (* out (%sine angle1)))
          (- x2 (* in (%cosine angle2))) (+ y2 (* in (%sine angle2)))
          x2 y2)))

;; The image makes room for the pen too, which is at least a pixel wide.
(define (%with-curve image commands fill pen)
  (let* ((width (if pen (vector-ref pen 2) 0))
         (cap (if pen (vector-ref pen 4) 'round))
         (xs (map (curry list-ref commands) '(1 4 6 8)))
         (ys (map (curry list-ref commands) '(2 5 7 9)))
         (across (%stroke-extremes xs ys (/ (max width 1) 2) cap))
         (down (%stroke-extremes ys xs (/ (max width 1) 2) cap)))
    (%extended image (vector 'path commands fill pen #t)
               (apply min across) (apply min down) (apply max across) (apply max down))))

;; Where a stroked curve may reach furthest along an axis: beside its peaks, and at its caps.
;; `along` and `aside` are the coordinates of its four points, on that axis and on the other.
(define (%stroke-extremes along aside radius cap)
  (define (around centre reach) (list (- centre reach) (+ centre reach)))
  (define (at-start along aside)
    (let* ((steps (map (lambda (x y) (cons (- x (car along)) (- y (car aside)))) along aside))
           (step (findf (lambda (step) (not (= 0 (car step) (cdr step)))) steps))
           (heading (if step (atan (cdr step) (car step)) 0))
           (reach (* radius (abs (sin heading)))))
      (case cap
        ((round) (around (car along) radius))
        ((butt) (around (car along) reach))
        (else (around (- (car along) (* radius (cos heading))) reach)))))
  (append (at-start along aside)
          (at-start (reverse along) (reverse aside))
          (append-map (lambda (peak) (around peak radius)) (apply %curve-peaks along))))

(define (add-curve image x1 y1 angle1 pull1 x2 y2 angle2 pull2 colour)
  (%check add-curve (image? image))
  (let ((commands (%curve-commands 'add-curve x1 y1 angle1 pull1 x2 y2 angle2 pull2)))
    (%check-from 'add-curve 10 (%ink? colour))
    (%with-curve image commands #f (%pen-of colour))))

(define (add-solid-curve image x1 y1 angle1 pull1 x2 y2 angle2 pull2 colour)
  (%check add-solid-curve (image? image))
  (let ((commands (%curve-commands 'add-solid-curve x1 y1 angle1 pull1 x2 y2 angle2 pull2)))
    (%check-from 'add-solid-curve 10 (image-color? colour))
    (%with-curve image commands (%colour-of colour) #f)))
