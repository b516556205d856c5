#lang racket
(require "lib/blame.rkt")
(module bank racket
  (provide (contract-out [deposit (-> positive? any)] [safe% (class/c [open (->m symbol? any)])])
           pay-in rattle)
  (define (deposit sum) sum)
  (define safe% (class object% (super-new) (define/public (open key) key) (define/public (jam) (send this open 1))))
  (define (pay-in how) (list (deposit -1) (how -2)))
  (define (rattle safe) (send safe open 2)))
(require 'bank)
(list (deposit 1) (verdict (deposit -1)) (pay-in -) (verdict (pay-in deposit)))
(list (verdict (send (new safe%) jam)) (verdict (rattle (new safe%))))
(provide (contract-out [half (-> even? any)]))
(define (half n) (/ n 2))
(half 1)
(module+ main
  (require (submod "..") (submod ".." bank))
  (verdict (half 1))
  (with-handlers ([exn:fail? (λ (e) (regexp-match* #px"(from|blaming):\\s+\\S+\\s+(\\w+)" (exn-message e) #:match-select caddr))])
    (deposit 0)))
; expect: '(1 client (-1 2) client)
; expect: '(client client)
; expect: 1/2
; expect: 'client
; expect: '("bank" "main")
