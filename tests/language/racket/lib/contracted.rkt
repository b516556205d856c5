#lang racket
(provide (contract-out [struct item ([price number?])] [rename halve cheapen (item? . -> . item?)]
                       [till% (class/c [ring (->m positive? any)])])
         unpriced refund)
(provide/contract [opens (integer-in 0 23)])
(struct item (price) #:mutable)
(define (halve old) (item (/ (item-price old) 2)))
(define opens 9)
(define (unpriced) (item 'ask))
(define till% (class object% (super-new) (define/public (ring amount) amount)))
(define (refund amount) (send (new till%) ring (- amount)))
