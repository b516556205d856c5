#lang sicp
(#%provide weigh tared (rename unit scale-unit) append)
(define unit "g")
(define (show amount) (list amount unit))
(define (weigh amount) (show (length amount)))
(define (append a b) 'joined)
(define (zero) 0)
(define (forgotten) (quote found))
(define-syntax tared
  (syntax-rules ()
    ((_ amount) (- amount (zero)))))
(define-syntax doubled
  (syntax-rules ()
    ((_ amount) (* 2 amount))))
