#lang racket
(define/contract (double n) (-> integer? integer?) (* n 2)) ; expect warning: does not check contracts
(require (prefix-in shop: "lib/contracted.rkt") racket/contract)
(define gauge<%> (interface () [level (->m number?)]))
(define gauge/c (class/c [level (->m (between/c 0 10))]))
(define/contract tank% gauge/c
  (class* object% (gauge<%>)
    (super-new)
    (define/contract litres natural? 12)
    (define/public (level) litres)))
(double (send (new tank%) level)) ; expect: 24
(shop:item-price (shop:cheapen (shop:item 10))) ; expect: 5
shop:opens ; expect: 9
