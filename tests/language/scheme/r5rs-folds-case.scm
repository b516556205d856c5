#lang r5rs
(define (Greet) 'Hello)
(write (list (greet) (eq? 'a 'A) (string->symbol "B"))) ; expect: (hello #t |B|)
