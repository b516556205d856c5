;; Pairs
;; cons makes a box of two cells: the car on the left and
;; the cdr on the right. A cell holds a simple value, or an
;; arrow to another box.
#lang scheme

(define point (cons 3 4))
(define segment (cons point (cons 6 8)))

(car point)
(cdr (car segment))
segment
