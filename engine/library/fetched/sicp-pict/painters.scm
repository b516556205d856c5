;; A painter is a procedure of a frame. A primitive one has a shape that fills the unit square, and
;; adds that shape, fitted to the frame, to the sheet that `paint` has opened.

(define %sheet (make-parameter #f))

(define (%shape->painter shape)
  (lambda (frame)
    (%check-record 'painter frame %frame-type)
    (let ((sheet (or (%sheet)
                     (%error 'error "a painter can only draw while paint is running"
                             "Write (paint painter), or (paint (lambda (frame) ...)) to choose a frame.")))
          (origin (frame-origin frame))
          (across (frame-edge1 frame))
          (up (frame-edge2 frame)))
      (vector-set! sheet 1
                   (cons (vector 'transform (vect-x across) (vect-y across) (vect-x up) (vect-y up)
                                 (vect-x origin) (vect-y origin) shape)
                         (vector-ref sheet 1))))))

(define (%checked-painter who painter)
  (if (procedure? painter) painter (%wrong-type who "a painter" painter)))

;; The picture goes straight to the output, since a file's values are not printed in every language.
;; The unit square stops short of the edges, so that lines along them show.
(define (paint painter |#:width| [width 200] |#:height| [height 200])
  (for-each (lambda (size)
              (unless (and (exact-integer? size) (> size 1))
                (%wrong-type 'paint "a size in pixels" size)))
            (list width height))
  (let ((sheet (vector 'group '())))
    (parameterize ((%sheet sheet))
      ((%checked-painter 'paint painter) (frame zero-vector (%vect 1. 0.) (%vect 0. 1.))))
    (%write-picture (%make-picture width height
                                   (vector 'transform (- width 1) 0 0 (- 1 height) 0.5
                                           (- height 0.5) sheet))
                    "#<picture>"
                    (current-output-port))
    (newline)))

(define (paint-hires painter) (paint painter))
(define (paint-hi-res painter) (paint painter))

;;; Primitive painters

(define (%grey level)
  (let ((byte (inexact->exact (floor level))))
    (%rgba byte byte byte 255)))

(define (%colour-of who value)
  (or (cond ((real? value) (and (<= 0 value) (< value 256) (%grey value)))
            ((string? value) (%named-colour value))
            ((object? value) (%rgba (send value red) (send value green) (send value blue) 255))
            (else #f))
      (%wrong-type who "a number from 0 to 255, or a colour" value)))

(define (%patch x y width height colour) (vector 'rectangle x y width height 0 colour #f))

(define (color->painter colour)
  (%shape->painter (%patch 0 0 1 1 (%colour-of 'color->painter colour))))

(define (number->painter level)
  (unless (and (real? level) (<= 0 level 255))
    (%wrong-type 'number->painter "a number from 0 to 255" level))
  (color->painter level))

;; The book's exercises have programs make their own vectors and segments, nearly always as pairs.
(define (%as-vect value)
  (if (and (pair? value) (real? (car value)) (real? (cdr value))) (%vect (car value) (cdr value))
      value))

(define (%ends-of value)
  (cond ((segment? value) (list (segment-start value) (segment-end value)))
        ((pair? value) (list (%as-vect (car value)) (%as-vect (cdr value))))
        (else (list value value))))

(define (segments->painter segments)
  (define (command letter v) (list letter (vect-x v) (vect-y v)))
  (%check-list 'segments->painter (lambda (item) (and (not (vect? item)) (andmap vect? (%ends-of item))))
               "a list of segments" segments)
  (%shape->painter
   (vector 'path
           (append-map (lambda (segment) (append-map command '(M L) (%ends-of segment))) segments)
           #f
           (vector 'pen #x000000ff 0 'solid 'round 'round)
           #t)))

(define (vects->painter vects)
  (%check-list 'vects->painter vect? "a list of vects" vects)
  (segments->painter (vects->segments vects)))

;; Each sample's patch also runs under those after it, so that no seams show between them.
(define (procedure->painter colour-at [size 50])
  (unless (procedure? colour-at)
    (%wrong-type 'procedure->painter "a procedure of x and y" colour-at))
  (unless (exact-positive-integer? size)
    (%wrong-type 'procedure->painter "a positive integer" size))
  (let ((step (/ 1. size)))
    (define (row y patches)
      (let loop ((column 0) (previous #f) (patches patches))
        (if (= column size)
            patches
            (let* ((x (* column step)) (colour (%colour-of 'procedure->painter (colour-at x y))))
              (loop (+ column 1)
                    colour
                    (if (eqv? colour previous)
                        patches
                        (cons (%patch x y (- 1 x) (min (* 2 step) (- 1 y)) colour) patches)))))))
    (%shape->painter (vector 'group (foldl row '() (build-list size (curry * step)))))))

(define (%file->painter who path)
  (unless (string? path) (%wrong-type who "an image file's name" path))
  (let* ((name (or (%find-file path) (%error 'file (format "~a: cannot find the file ~a" who path))))
         (size (or (%image-file-size path)
                   (%error 'file
                           (format "~a: the file ~a is not a PNG, JPEG or GIF image" who path)))))
    (%shape->painter (vector 'transform (/ (car size)) 0 0 (/ -1 (cdr size)) 0 1
                             (vector 'bitmap name (car size) (cdr size))))))

(define (bitmap->painter path) (%file->painter 'bitmap->painter path))
(define (load-painter path) (%file->painter 'load-painter path))

;;; Painters from painters

(define (%transformed who painter origin corner1 corner2)
  (let ((inner (%relative-frame who (%as-vect origin) (%as-vect corner1) (%as-vect corner2))))
    (%checked-painter who painter)
    (lambda (frame) (painter (inner frame)))))

;; The book gives the painter first, and older libraries give it afterwards.
(define transform-painter
  (case-lambda
    ((painter origin corner1 corner2)
     (%transformed 'transform-painter painter origin corner1 corner2))
    ((origin corner1 corner2)
     (lambda (painter) (transform-painter painter origin corner1 corner2)))))

(define (%fitted who painter x y x1 y1 x2 y2)
  (%transformed who painter (%vect x y) (%vect x1 y1) (%vect x2 y2)))

(define (flip-horiz painter) (%fitted 'flip-horiz painter 1. 0. 0. 0. 1. 1.))
(define (flip-vert painter) (%fitted 'flip-vert painter 0. 1. 1. 1. 0. 0.))
(define (rotate90 painter) (%fitted 'rotate90 painter 1. 0. 1. 1. 0. 0.))
(define (rotate180 painter) (%fitted 'rotate180 painter 1. 1. 0. 1. 1. 0.))
(define (rotate270 painter) (%fitted 'rotate270 painter 0. 1. 0. 0. 1. 1.))

(define (superpose . painters)
  (for-each (curry %checked-painter 'superpose) painters)
  (lambda (frame) (for-each (lambda (painter) (painter frame)) painters)))

;; In equal strips, from the left or from the bottom.
(define (%strips who upwards? painters)
  (let ((share (/ 1. (length painters))))
    (apply superpose
           (for/list ((painter painters) (i (in-naturals)))
             (let ((from (* i share 1.)) (to (* (+ i 1) share)))
               (if upwards?
                   (%fitted who painter 0. from 1. from 0. to)
                   (%fitted who painter from 0. to 0. from 1.)))))))

(define (beside left right) (%strips 'beside #f (list left right)))
(define (beside3 left middle right) (%strips 'beside3 #f (list left middle right)))
(define (below bottom top) (%strips 'below #t (list bottom top)))
(define (above3 top middle bottom) (%strips 'above3 #t (list bottom middle top)))
