;; Lists
;; A list is a chain of pairs joined by their cdrs, and a
;; slash marks its end. A list inside a list hangs down
;; from a car.
#lang scheme

(define scale (cons 'do (cons 're (cons 'mi '()))))
(define tune (list 'sol (list 'la 'ti) 'do))

scale
(length tune)
(car (cdr tune))
