#lang racket
(require rackunit)
(check-equal? (list 1) (list 1))
(check-not-equal? 1 2 "a message")
(check-eq? 'a 'a)
(check-= 1.0 1.05 0.1)
(check-pred even? 2)
(check-exn exn:fail? (λ () (car 1)))
(check-not-exn void)
(check-false (begin (displayln "evaluated") #f)) ; expect: evaluated
(check-true 'truthy)
(test-case "a failure leaves its test case"
  (check-true #t)
  (displayln "before") ; expect: before
  (check-equal? 1 2)
  (displayln "after"))
(test-case "so does an error" (error "broken") (displayln "after"))
'goes-on ; expect: 'goes-on
