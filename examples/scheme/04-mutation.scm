;; Mutation
;; set-car! changes a pair, and all who point at that pair
;; see the change. set! only moves one variable's arrow.
;; Step back to watch each of them happen.
#lang scheme

(define basket (list 'apple 'pear 'plum))
(define alias basket)
(define copy (list-copy basket))

(set-car! basket 'fig)
(set! basket (cdr basket))

basket
alias
copy
