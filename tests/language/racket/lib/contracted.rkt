#lang racket
(provide (contract-out [struct item ([price number?])] [rename halve cheapen (item? . -> . item?)]))
(provide/contract [opens (integer-in 0 23)])
(struct item (price))
(define (halve old) (item (/ (item-price old) 2)))
(define opens 9)
