(define (exn? value) (error-object? value))
(define (exn:object? value) (%error-of-kind? value '(object)))
(define (exn:application:type? value) (%error-of-kind? value '(type)))

(define (exn-message exception)
  (unless (exn? exception) (%wrong-type 'exn-message "an exception" exception))
  (%error-message exception))

(define sort (%named 'sort %sort))
(define quicksort (%named 'quicksort %sort))
(define mergesort (%named 'mergesort %sort))
