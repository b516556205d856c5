#lang racket
(list 1e13 1.5e14 -1e20 1.25e22 123456789012345.0 0.0001 -0.00009 1.25e-6 1e-10)
; expect: '(10000000000000.0 1.5e+14 -1e+20 1.25e+22 123456789012345.0 0.0001 -9e-5 1.25e-6 1e-10)
(list (bitwise-and 12 -3) (bitwise-ior 1 6) (bitwise-xor -1 5) (arithmetic-shift -5 -1) (sgn -2.5))
; expect: '(12 7 -6 -3 -1.0)
(list (exact-floor -1.5) (integer-sqrt 17) (sqr 1/2) (sub1 0) (< 3.14 pi 3.15))
; expect: '(-2 4 1/4 -1 #t)
(for/and ([i 50]) (and (< -1 (random 3) 3) (<= 5 (random 5 7) 6) (<= 0.0 (random) 1.0)))
; expect: #t
