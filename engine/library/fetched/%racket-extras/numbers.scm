;; The less common parts of racket/math, and dates.

(define (negative-integer? value) (and (integer? value) (< value 0)))
(define (nonnegative-integer? value) (and (integer? value) (>= value 0)))
(define (nonpositive-integer? value) (and (integer? value) (<= value 0)))
(define (fixnum? value) (and (exact-integer? value) (<= (- (expt 2 60)) value (- (expt 2 60) 1))))
(define (byte? value) (and (exact-integer? value) (<= 0 value 255)))
(define inexact-real? (%named 'inexact-real? flonum?))
(define (real->double-flonum x) (inexact (%bound 'real->double-flonum x)))
(define (conjugate z) (make-rectangular (real-part z) (- (imag-part z))))
(define (sinh z) (if (eqv? z 0) 0 (/ (- (exp z) (exp (- z))) 2)))
(define (cosh z) (if (eqv? z 0) 1.0 (/ (+ (exp z) (exp (- z))) 2)))
(define (tanh z) (if (and (real? z) (> (abs z) 20)) (inexact (sgn z)) (if (eqv? z 0) 0 (/ (sinh z) (cosh z)))))
(define integer-sqrt/remainder (%named 'integer-sqrt/remainder exact-integer-sqrt))
(define (bitwise-bit-set? n index) (odd? (arithmetic-shift n (- index))))
(define (bitwise-bit-field n start end) (modulo (arithmetic-shift n (- start)) (expt 2 (- end start))))

(define (integer-length n)
  (unless (exact-integer? n) (%wrong-type 'integer-length "an exact integer" n))
  (if (<= -1 n 0) 0 (string-length (number->string (if (< n 0) (bitwise-not n) n) 2))))

(define (order-of-magnitude x)
  (unless (and (rational? x) (> x 0)) (%wrong-type 'order-of-magnitude "a finite number above 0" x))
  (let* ((digits (lambda (n) (string-length (number->string n))))
         (guess (- (digits (numerator (exact x))) (digits (denominator (exact x))))))
    (if (< (exact x) (expt 10 guess)) (- guess 1) guess)))

(define current-process-milliseconds (%named 'current-process-milliseconds current-milliseconds))

(define %date-type
  (%make-record-type 'date '(second minute hour day month year week-day year-day dst? time-zone-offset)
                     #f #t))

(define date (%struct-constructor 'date %date-type))
(define make-date date)
(define date? (%record-predicate 'date? %date-type))
(define date-second (%record-accessor 'date-second %date-type 0))
(define date-minute (%record-accessor 'date-minute %date-type 1))
(define date-hour (%record-accessor 'date-hour %date-type 2))
(define date-day (%record-accessor 'date-day %date-type 3))
(define date-month (%record-accessor 'date-month %date-type 4))
(define date-year (%record-accessor 'date-year %date-type 5))
(define date-week-day (%record-accessor 'date-week-day %date-type 6))
(define date-year-day (%record-accessor 'date-year-day %date-type 7))

;; Days since the start of 1970. Counting years from March puts the leap day last.
(define (%day-number year month day)
  (let ((year (if (< month 3) (- year 1) year)))
    (+ (* 365 year) (floor-quotient year 4) (- (floor-quotient year 100)) (floor-quotient year 400)
       (quotient (+ (* 153 (modulo (- month 3) 12)) 2) 5) day -719469)))

;; Every date is in UTC, so that a run is the same everywhere.
(define (seconds->date seconds [local? #t])
  (let*-values (((days time) (floor/ (exact-floor (%bound 'seconds->date seconds)) 86400))
                ((year) (do ((year (+ 1971 (floor-quotient (* days 400) 146097)) (- year 1)))
                            ((<= (%day-number year 1 1) days) year)))
                ((month) (do ((month 12 (- month 1))) ((<= (%day-number year month 1) days) month))))
    (date (modulo time 60) (modulo (quotient time 60) 60) (quotient time 3600)
          (+ 1 (- days (%day-number year month 1))) month year
          (modulo (+ days 4) 7) (- days (%day-number year 1 1)) #f 0)))
