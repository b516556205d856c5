#lang racket
(define/contract (size x) (-> bytes-or-so? natural?) x) ; expect warning: this contract is not checked
(size 'unchecked) ; expect: 'unchecked
(define/contract (half n) (-> even? any) (/ n 2))
(half 3) ; expect error: blaming: unchecked-contracts.rkt
; expect error: at: unchecked-contracts.rkt:4:19
