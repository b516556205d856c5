#lang racket
(require rackunit)
(define (near? a b) (check-= a b 1) (displayln "near") #t)
(check-true (near? 1 2))
(check-true (near? 1 5))
(check-equal? (begin (displayln "first") (car '())) (displayln "second"))
(for-each check-false (list #f #t #f))
(test-case "a case" (check-true (near? 1 5)) (displayln "skipped"))
'end
; expect: near
; expect: first
; expect: 'end
