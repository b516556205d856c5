#lang racket
(require rackunit "extras.rkt")
(check-location "09" "begin-for-test.rkt")
(begin-for-test
  (check-equal? (area 2) 4)
  (check-error (area 'wide))
  (test-case "two checks, one test" (check-within (area 1.1) 1.2 0.1) (check-match (area 0) 0)))
(define (area side) (* side side))
(begin-for-test (check-equal? (area 3) 6))
'defined ; expect: 'defined
; expect: Running tests from begin-for-test.rkt...
; expect: 3 of 4 tests passed.
