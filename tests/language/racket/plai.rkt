#lang plai
(define-type Shape [dot] [ring (radius (and/c real? positive?)) (inside Shape?)])
(define (depth shape) (type-case Shape shape [dot () 0] [ring (r inner) (+ 1 (depth inner))]))
(define target (ring 2 (make-ring 1 (dot))))
(set-ring-radius! target 3)
(list target (ring-radius target) (dot? target) (Shape? target))
(test (depth target) 2)
(test/exn (error 'ring "too wide") "wide")
(print-only-errors)
(test 1.001 1)
(test/pred 3 odd?)
(test/regexp (error 'ring "size 12") "[0-9]+")
; expect: (list (ring 3 (ring 1 (dot))) 3 #f #t)
; expect: good (depth target) at line 7
; expect:   expected: 2
; expect:   given: 2
; expect:
; expect: good (error (quote ring) "too wide") at line 8
; expect:   expected: "wide"
; expect:   given: "ring: too wide"
; expect:
