#lang racket
;; A template's names mean what they do in its own module, whichever module uses the macro.
(module helpers racket
  (require (for-template racket/base) syntax/parse)
  (provide doubled couple)
  (define-syntax-class couple (pattern (left right)))
  (define (doubled stx) #`(list #,stx #,stx)))

(module counters racket
  (require (for-syntax racket/syntax syntax/parse))
  (provide (for-syntax getter-name) reveal define-counter)
  (define secret 42)
  (define-for-syntax (getter-name name) (format-id name "get-~a" name))
  (define-syntax (reveal stx) #'secret)
  (define-syntax (define-counter stx)
    (syntax-parse stx
      [(_ name:id)
       #'(begin (struct tally (count) #:mutable)
                (define own (tally 0))
                (define-syntax (name use)
                  (syntax-parse use
                    [(_) #'(begin (set-tally-count! own (+ (tally-count own) 1)) (tally-count own))])))])))

(require 'counters (for-syntax (submod "." helpers) syntax/parse))

(define-syntax (left-twice stx) (syntax-parse stx [(_ c:couple) (doubled #'c.left)]))
(let ([list vector]) (left-twice (1 2)))
; expect: '(1 1)

(define secret 'other)
(define-syntax (define-getter stx)
  (syntax-case stx () [(_ name) #`(define (#,(getter-name #'name)) (reveal))]))
(define-getter code)
(get-code)
; expect: 42

(define-counter up)
(define-counter down)
(list (up) (up) (down))
; expect: '(1 2 1)
