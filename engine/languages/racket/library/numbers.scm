(define pi 3.141592653589793)
(define sqr (%named 'sqr square))
(define (sgn x) (cond ((zero? x) x) ((exact? x) (if (< x 0) -1 1)) (else (if (< x 0) -1.0 1.0))))
(define (exact-round x) (exact (round x)))
(define (exact-floor x) (exact (floor x)))
(define (exact-ceiling x) (exact (ceiling x)))
(define (exact-truncate x) (exact (truncate x)))
(define (exact-nonnegative-integer? value) (and (exact-integer? value) (>= value 0)))
(define natural? exact-nonnegative-integer?)
(define (exact-positive-integer? value) (and (exact-integer? value) (> value 0)))
(define (positive-integer? value) (and (integer? value) (> value 0)))
(define (flonum? value) (and (real? value) (inexact? value)))
(define (integer-sqrt n) (car (%values->list (exact-integer-sqrt n))))
(define quotient/remainder (%named 'quotient/remainder truncate/))
(define (degrees->radians x) (* x (/ pi 180)))
(define (radians->degrees x) (* x (/ 180 pi)))

(define atan
  (case-lambda
    ((z) (%base:atan z))
    ((y x)
     (cond ((not (and (eqv? y 0) (real? x))) (%base:atan y x))
           ((eqv? x 0) (%error-in 'atan 'divide-by-zero "the point (0, 0) has no angle"))
           ((or (> x 0) (eqv? x 0.0)) 0)
           (else (%base:atan y x))))))

(define random-seed (%named 'random-seed %random-seed))

(define (current-milliseconds) (current-jiffy))
(define (current-inexact-milliseconds) (* 1000 (current-second)))
(define (current-seconds) (quotient (current-jiffy) 1000))

;; A run is replayed for every step back, so it does not wait.
(define (sleep [seconds 0])
  (unless (and (real? seconds) (>= seconds 0)) (%wrong-type 'sleep "a number of seconds" seconds)))

(define (%decimal x places nearest)
  (let* ((digits (number->string (nearest (* (abs (exact x)) (expt 10 places)))))
         (padded (%pad digits (+ places 1) 'right "0"))
         (point (- (string-length padded) places)))
    (string-append (if (< x 0) "-" "") (substring padded 0 point) "." (substring padded point))))

(define (real->decimal-string x [places 2])
  (unless (rational? x) (%wrong-type 'real->decimal-string "a finite real number" x))
  (%check-count 'real->decimal-string places)
  (%decimal x places round))

;; A precision of (= n) keeps trailing zeros.
(define (~r x |#:precision| [precision 6] |#:min-width| [width 1] |#:pad-string| [padding " "])
  (unless (rational? x) (%wrong-type '~r "a finite real number" x))
  (let* ((places (if (pair? precision) (second precision) precision))
         (full (begin (%check-count '~r places)
                      (%decimal (abs x) places (lambda (y) (floor (+ y 1/2))))))
         (text (if (pair? precision) full (%trim (%trim full "0" #f #t #t) "." #f #t #f))))
    (string-append (if (< x 0) "-" "") (%pad text width 'right padding))))

(define (arithmetic-shift n places) (floor (* n (expt 2 places))))
(define (bitwise-not n) (- -1 n))

(define (%bitwise name combine start)
  (define (bit a b) (if (combine (odd? a) (odd? b)) 1 0))
  (define (both a b)
    (unless (exact-integer? a) (%wrong-type name "an exact integer" a))
    (if (and (<= -1 a 0) (<= -1 b 0))
        (- (bit a b))
        (+ (bit a b) (* 2 (both (floor-quotient a 2) (floor-quotient b 2))))))
  (%named name (lambda numbers (%fold both start numbers))))

(define bitwise-and (%bitwise 'bitwise-and (lambda (a b) (and a b)) -1))
(define bitwise-ior (%bitwise 'bitwise-ior (lambda (a b) (or a b)) 0))
(define bitwise-xor (%bitwise 'bitwise-xor xor 0))
