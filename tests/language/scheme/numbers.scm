; R7RS 6.2.
; options: echo
(include "parts/helpers.scm")

(define (kinds x) (list (number? x) (complex? x) (real? x) (rational? x) (integer? x) (exact-integer? x)))
(map kinds '(2 2.0 1/2)) ; expect: ((#t #t #t #t #t #t) (#t #t #t #t #t #f) (#t #t #t #t #f #f))
(map kinds '(+inf.0 1+0.0i a)) ; expect: ((#t #t #t #f #f #f) (#t #t #f #f #f #f) (#f #f #f #f #f #f))
(list (exact? 1/2) (exact? 1.0) (inexact? 1.0+2i) (inexact? +i)) ; expect: (#t #f #t #f)
(list (finite? 1e308) (finite? 1+inf.0i) (infinite? -inf.0) (infinite? +nan.0) (nan? +nan.0) (nan? 1)) ; expect: (#t #f #t #f #t #f)
(list (zero? -0.0) (positive? 1/9) (negative? -0.0) (odd? -3) (even? 4.0) (odd? (expt 3 99))) ; expect: (#t #t #f #t #t #t)

(list (= 1 1.0 2/2) (< 1 3/2 2.0) (< 1 3 2) (> 3 2 1) (<= 1 1 2) (>= 2 2 3)) ; expect: (#t #t #f #t #t #f)
(list (= +nan.0 +nan.0) (< +nan.0 1) (>= +nan.0 1) (< (expt 10 400) +inf.0)) ; expect: (#f #f #f #t)
(list (= 9007199254740993 9007199254740992.0) (> 9007199254740993 9007199254740992.0)) ; expect: (#f #t)
(list (max 1 5/2) (max 3 2.0) (min 1 2.0) (min 7)) ; expect: (5/2 3.0 1.0 7)

(list (+) (*) (- 3) (/ 4) (- 10 1 2) (/ 60 2 4) (+ 1/2 0.25) (- 0.0)) ; expect: (0 1 -3 1/4 7 15/2 0.75 -0.0)
(list (* 4294967296 4294967296) (- (- (expt 2 61)) 1)) ; expect: (18446744073709551616 -2305843009213693953)
(list (* 2+3i 2-3i) (/ 1 +i) (+ 1/2+i 1/2-i) (/ 1 0.0) (/ -1.0 0.0)) ; expect: (13 -i 1 +inf.0 -inf.0)
(failure (/ 1 0)) ; expect: "division by zero"
(list (abs -7/2) (abs -0.0) (square -1/3) (square +i)) ; expect: (7/2 0.0 1/9 -1)

(list (all (floor/ -7 2)) (all (floor/ 7 -2)) (all (truncate/ -7 2)) (all (truncate/ 7.0 -2))) ; expect: ((-4 1) (-4 -1) (-3 -1) (-3.0 1.0))
(list (floor-quotient -9 4) (floor-remainder -9 4) (truncate-quotient -9 4) (truncate-remainder -9 4)) ; expect: (-3 3 -2 -1)
(list (quotient 9 -4) (remainder 9 -4) (modulo 9 -4) (modulo (- (expt 10 30)) 7)) ; expect: (-2 1 -3 6)
(list (gcd) (gcd -12 18) (gcd 0 5) (lcm) (lcm -4 6) (lcm 4.0 6) (lcm 0 3)) ; expect: (0 6 5 1 12 12.0 0)
(list (numerator -6/8) (denominator -6/8) (denominator 0) (denominator 0.375)) ; expect: (-3 4 1 8.0)
(map (lambda (x) (list (floor x) (ceiling x) (truncate x) (round x))) '(-2.5 7/2 -0.25))
; expect: ((-3.0 -2.0 -2.0 -2.0) (3 4 3 4) (-1.0 -0.0 -0.0 -0.0))
(list (round 0.49999999999999994) (round 5/2) (round +inf.0)) ; expect: (0.0 2 +inf.0)
(list (rationalize 22/7 1/100) (rationalize -0.26 1/50) (rationalize 1/9 1)) ; expect: (22/7 -0.25 0)

(map thousandths (list (exp 1) (log 10) (log 81 3) (log (expt 10 500)))) ; expect: (2718 2303 4000 1151293)
(map thousandths (list (sin 1) (cos 1) (tan 1) (asin 1) (acos -1) (atan 1) (atan -1 -1))) ; expect: (841 540 1557 1571 3142 785 -2356)
(map (lambda (z) (thousandths (imag-part z))) (list (asin 3) (asin -3) (acos 3) (acos -3))) ; expect: (-1763 1763 1763 -1763)
(list (thousandths (imag-part (log -1))) (log 0.0) (thousandths (atan -0.0 -1))) ; expect: (3142 -inf.0 -3142)
(list (sqrt 16) (sqrt 1/4) (sqrt -9) (sqrt 2.25) (sqrt -3+4i) (sqrt (expt 10 40))) ; expect: (4 1/2 +3i 1.5 1+2i 100000000000000000000)
(list (all (exact-integer-sqrt 27)) (all (exact-integer-sqrt 0))) ; expect: ((5 2) (0 0))
(list (expt 2 -2) (expt 2/3 3) (expt 0 0) (expt 0.0 0) (expt 4 0.5) (expt +i 3) (expt -1 (expt 10 30))) ; expect: (1/4 8/27 1 1.0 2.0 -i 1)
(list (expt 9 1/2) (expt 4/9 -3/2) (expt 2 1/2)) ; expect: (3 27/8 1.4142135623730951)

(list (make-rectangular 1 -2) (make-rectangular 1.5 0) (real-part 1-2i) (imag-part 1-2i) (imag-part 2.5)) ; expect: (1-2i 1.5 1 -2 0)
(list (magnitude 3-4i) (magnitude -5) (angle 2) (thousandths (angle +i))) ; expect: (5 5 0 1571)
(thousandths (imag-part (make-polar 2 1))) ; expect: 1683
(list (exact 0.125) (exact 1e21) (exact 1.5-2.0i) (inexact 1/3)) ; expect: (1/8 1000000000000000000000 3/2-2i 0.3333333333333333)
(list (inexact->exact -2.0) (exact->inexact (/ (expt 10 400) (+ (expt 10 399) 1)))) ; expect: (-2 10.0)

(list (number->string 255 16) (number->string -5/3 2) (number->string 0.1)) ; expect: ("ff" "-101/11" "0.1")
(list (+ 0.1 0.2) 1e21 1e20 1.5e-9 5e-324 1.7976931348623157e308)
; expect: (0.30000000000000004 1e21 100000000000000000000.0 1.5e-9 5e-324 1.7976931348623157e308)
(list (string->number "ff" 16) (string->number "#b11" 16) (string->number "1e2")) ; expect: (255 3 100.0)
(map (lambda (z) (string->number (number->string z 2) 2)) '(0.1 1.5+2.0i)) ; expect: (0.1 1.5+2.0i)
(thousandths (log (expt 10 -500))) ; expect: -1151293
(map string->number '("" "-" "." "1/0" "1e" "12" "1 " "#e+inf.0" "1/2.5" "i")) ; expect: (#f #f #f #f #f 12 #f #f #f #f)
