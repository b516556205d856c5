#lang racket
(define (draws seed) (random-seed seed) (list (random 100) (random 100) (random) (random 5 10)))
(draws 42)
(draws 2147483647)
(equal? (draws 0) (draws 0))
(with-handlers ([exn:fail:contract? (λ (e) 'refused)]) (random-seed -1))
; expect: '(7 8 0.9816760481774385 6)
; expect: '(48 51 0.35651030395043626 9)
; expect: #t
; expect: 'refused
