;; 2htdp/image. An image holds a shape of the picture model, and the box by which it is lined up
;; with others. Shapes never change, so an image shares those of its parts: combining two takes
;; constant time, whatever they hold. Only turning (bounds.scm) and `equal?` (equality.scm) look
;; inside a shape.
;;
;; An image's box keeps the exactness of the program's numbers, which show in a pinhole's place.

(define %image-type
  (%compared-by
   (%printed-by (%make-record-type 'image '(picture shape width height baseline pinhole) #f #f)
                (lambda (image port mode) (%write-picture (%image->picture image) "#<image>" port)))
   (lambda (a b same?) (%same-images? a b))))

;; `pinhole` is (x . y) or #f.
(define (%image shape width height baseline pinhole)
  (%record %image-type
           (%make-picture width height
                          (if pinhole (%with-crosshair shape pinhole width height) shape))
           shape width height baseline pinhole))

(define (%plain-image shape width height) (%image shape width height height #f))

(define (image? value) (eq? (%type-of-record value) %image-type))
(define (%image->picture image) (%slot-ref image 0))

(define-syntax %shape-of (syntax-rules () ((_ image) (%slot-ref image 1))))
(define-syntax %width-of (syntax-rules () ((_ image) (%slot-ref image 2))))
(define-syntax %height-of (syntax-rules () ((_ image) (%slot-ref image 3))))
(define-syntax %baseline-of (syntax-rules () ((_ image) (%slot-ref image 4))))
(define-syntax %pinhole-of (syntax-rules () ((_ image) (%slot-ref image 5))))

(define (%whole number) (inexact->exact (round number)))

(define (image-width image) (%check image-width (image? image)) (%whole (%width-of image)))
(define (image-height image) (%check image-height (image? image)) (%whole (%height-of image)))
(define (image-baseline image) (%check image-baseline (image? image)) (%whole (%baseline-of image)))

;; Shapes.

(define (%kind-of shape) (vector-ref shape 0))
(define (%group . shapes) (vector 'group shapes))
(define (%box-shape width height fill pen) (vector 'rectangle 0 0 width height 0 fill pen))
(define (%clipped width height shape) (vector 'clip (%box-shape width height #f #f) shape))

(define (%moved shape x y)
  (cond ((and (zero? x) (zero? y)) shape)
        ((eq? (vector-ref shape 0) 'transform)
         (vector 'transform (vector-ref shape 1) (vector-ref shape 2) (vector-ref shape 3)
                 (vector-ref shape 4) (+ (vector-ref shape 5) x) (+ (vector-ref shape 6) y)
                 (vector-ref shape 7)))
        (else (vector 'transform 1 0 0 1 x y shape))))

;; Binds names to the fields of a vector, from the one at `index`.
(define-syntax %let-fields
  (syntax-rules ()
    ((_ () node index body ...) (let () body ...))
    ((_ (name more ...) node index body ...)
     (let ((name (vector-ref node index))) (%let-fields (more ...) node (+ index 1) body ...)))))

;; Angles are in degrees. Quarter turns are exact, so that they leave sizes whole.

(define (%within-one-turn degrees) (- degrees (* 360 (floor (/ degrees 360)))))
(define (%radians degrees) (* degrees (/ pi 180)))

(define (%cosine degrees)
  (let ((quarters (/ (%within-one-turn degrees) 90)))
    (if (integer? quarters)
        (vector-ref #(1 0 -1 0) (modulo (inexact->exact quarters) 4))
        (cos (%radians degrees)))))

(define (%sine degrees)
  (if (integer? (/ degrees 90)) (%cosine (- degrees 90)) (sin (%radians degrees))))

;; Pinholes.

(define (%moved-point point x y) (and point (cons (+ (car point) x) (+ (cdr point) y))))

(define (%with-pinhole image pinhole)
  (%image (%shape-of image) (%width-of image) (%height-of image) (%baseline-of image) pinhole))

;; It is black beside white, so that it shows on any colour.
(define (%with-crosshair shape pinhole width height)
  (define (cross x y colour)
    (vector 'path (list 'M x 0 'L x height 'M 0 y 'L width y) #f (%hairline colour) #t))
  (%group (cross (- (car pinhole) 0.5) (- (cdr pinhole) 0.5) #x00000080)
          (cross (+ (car pinhole) 0.5) (+ (cdr pinhole) 0.5) #xffffff80)
          shape))

(define (put-pinhole x y image)
  (%check put-pinhole (real? x) (real? y) (image? image))
  (%with-pinhole image (cons x y)))

(define (center-pinhole image)
  (%check center-pinhole (image? image))
  (%with-pinhole image (cons (/ (%width-of image) 2) (/ (%baseline-of image) 2))))

(define (clear-pinhole image)
  (%check clear-pinhole (image? image))
  (%with-pinhole image #f))

(define (pinhole-x image)
  (%check pinhole-x (image? image))
  (and (%pinhole-of image) (car (%pinhole-of image))))

(define (pinhole-y image)
  (%check pinhole-y (image? image))
  (and (%pinhole-of image) (cdr (%pinhole-of image))))
