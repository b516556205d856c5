#lang racket
(require rackunit rackunit/text-ui)
(define sums
  (test-suite "sums"
    (check-equal? (+ 1 1) 2)
    (test-case "several checks" (check-true #t) (check-false #f))
    (test-suite "inner" (test-equal? "one" 1 1))))
(run-tests sums)
; expect: 3 success(es) 0 failure(s) 0 error(s) 3 test(s) run
; expect: 0
(run-tests (test-suite "broken" (test-case "a" (fail)) (test-case "b" (car 1)) (check-true #t)))
; expect: 2
