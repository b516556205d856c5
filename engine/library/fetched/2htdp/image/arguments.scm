;; Checks of arguments. The errors are worded as Racket's, since courses' tests compare them.

;; (%check who (predicate argument) ...) lists a procedure's arguments in order.
(define-syntax %check
  (syntax-rules ()
    ((_ who clause ...) (%check-from 'who 1 clause ...))))

(define-syntax %check-from
  (syntax-rules ()
    ((_ who position) #t)
    ((_ who position (fits? argument) clause ...)
     (if (fits? argument)
         (%check-from who (+ position 1) clause ...)
         (%bad-argument who (%expected-by 'fits?) position argument)))))

(define (%expected-by predicate)
  (case predicate
    ((image?) "an image")
    ((%images?) "an image-list")
    ((real?) "a real number")
    ((%length?) "a non negative real number")
    ((%factor?) "a positive real number")
    ((%byte?) "an integer between 0 and 255")
    ((angle?) "an angle in degrees")
    ((mode?) "a mode")
    ((image-color?) "an image-color")
    ((%ink?) "an image-color-or-pen")
    ((%colours?) "a color-list")
    ((x-place?) "a x-place")
    ((y-place?) "a y-place")
    ((side-count?) "a side-count")
    ((step-count?) "a step-count")
    ((%point-count?) "an integer greater than or equal to 2")
    ((%posns?) "a list-of-posns")
    ((%vertices?) "a list-of-posns-or-pulled-points")
    ((pen-style?) "a pen-style")
    ((pen-cap?) "a pen-cap")
    ((pen-join?) "a pen-join")
    ((string?) "a string")
    ((path-string?) "a path-string")
    ((%font-size?) "a font-size")
    ((%face?) "a face")
    ((%family?) "a family")
    ((%style?) "a style")
    ((%weight?) "a weight")))

(define (%bad-argument who expected position given)
  (%refuse who "expects ~a as ~a argument, given ~e" expected (%ordinal position) given))

(define (%refuse who problem . details)
  (%error 'type (format "~a: ~a" who (apply format problem details))))

(define (%ordinal number)
  (cond ((<= number 10)
         (vector-ref #(first second third fourth fifth sixth seventh eighth ninth tenth)
                     (- number 1)))
        ((<= 11 (remainder number 100) 13) (format "~ath" number))
        (else (format "~a~a" number (case (remainder number 10)
                                      ((1) "st") ((2) "nd") ((3) "rd") (else "th"))))))

;; For the images that end a call's arguments, the first of which is at `position`.
(define (%checked-images who position images)
  (let loop ((rest images) (position position))
    (cond ((null? rest) images)
          ((image? (car rest)) (loop (cdr rest) (+ position 1)))
          (else (%bad-argument who "an image" position (car rest))))))

;; Each option may be given as a symbol or as a string.
(define (%option value) (if (string? value) (string->symbol value) value))
(define (%one-of? value options) (and (memq (%option value) options) #t))

(define (%length? value) (and (real? value) (not (negative? value))))
(define (%factor? value) (and (real? value) (positive? value)))
(define (%byte? value) (and (integer? value) (<= 0 value 255)))
(define (%point-count? value) (and (integer? value) (>= value 2)))
(define (%list-of? fits? value) (and (list? value) (andmap fits? value)))
(define (%images? value) (%list-of? image? value))
(define (%posns? value) (%list-of? posn? value))

(define (angle? value) (rational? value))
(define (side-count? value) (and (integer? value) (>= value 3)))
(define (step-count? value) (and (integer? value) (>= value 1)))
(define (mode? value) (or (%one-of? value '(solid outline)) (%byte? value)))
(define (x-place? value) (%one-of? value '(left right middle center pinhole)))
(define (y-place? value) (%one-of? value '(top bottom middle center baseline pinhole)))

(define (real-valued-posn? value)
  (and (posn? value) (real? (posn-x value)) (real? (posn-y value))))

(define (%check-coordinates who position points)
  (unless (andmap (lambda (point) (or (real-valued-posn? point) (pulled-point? point))) points)
    (%bad-argument who "a list-of-posns-with-real-valued-x-and-y-coordinates" position points)))
