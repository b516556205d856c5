;; Arithmetic.
; options: heavy
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(defmacro all (form) `(multiple-value-list ,form))
(see (+) (- 3) (* 1/2 4) (* 0 1.5) (/ 2) (/ 1 2 3) (/ 3.0 2) (1+ 1/2) (1- 0) (expt 3 40))
; expect: 0 -3 2 0.0 1/2 1/6 1.5 3/2 -1 12157665459056928801
(see (= 1 1.0) (/= 1 2 1) (/= 1 2 3) (<= 1 1 2) (> 2 1 1) (>= 2 2) (min 1 2.0) (max 1/2 1/3) (abs -1/2))
; expect: T NIL T T NIL T 1 1/2 1/2
(see (all (floor -7 2)) (all (ceiling 7 2)) (all (truncate -3.5)) (all (round 2.5)) (all (round 7 2)) (all (floor 7/2)))
; expect: (-4 1) (4 -1) (-3 -0.5) (2 0.5) (4 -1) (3 1/2)
(see (mod -1 5) (rem -1 5) (mod 5.5 2) (gcd) (gcd 8 12) (lcm 4 6) (isqrt 17))
; expect: 4 -1 1.5 0 4 12 4
(see (sqrt 16) (expt 2 -2) (expt 4 1/2) (expt 2.0 0) (exp 0) (log 1) (log 8 2) (sin 0) (cos 0) (= (atan 1 1) (/ pi 4)))
; expect: 4.0 1/4 2.0 1.0 1.0 0.0 3.0 0.0 1.0 T
(see (float 1/4) (numerator 6/4) (denominator 2) (signum -9) (signum 2.5) (signum 0))
; expect: 0.25 3 1 -1 1.0 0
(see (zerop 0.0) (plusp 0) (minusp -1/2) (evenp 0) (oddp (expt 3 50)) (random 1) (floatp (random 2.0)))
; expect: T NIL T T T 0 T
(see (ignore-errors (/ 1.0 0.0)) (ignore-errors (mod 1 0)) (ignore-errors (evenp 1.5)))
; expect: NIL NIL NIL
(sqrt -1) ; expect error: SQRT: the result would be a complex number
