#lang racket
(require test-engine/racket-tests)
(check-expect (share 6 2) 3)
(check-within (share 1 3) 0.33 0.01)
(check-error (share 1 0) "nobody")
(check-error (share 1 0) "another message")
(check-expect (share 1 0) 0)
(define (share cake people) (if (zero? people) (error "nobody") (/ cake people)))
(test)
; expect: Ran 5 tests.
; expect: 2 of the 5 tests failed.
