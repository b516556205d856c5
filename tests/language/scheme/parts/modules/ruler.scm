#lang sicp
(#%require (only "scales.scm" weigh))
(#%provide (all-defined-except show))
(define marks 0)
(define (show amount) (append (list amount) '(cm)))
(define (measure amount)
  (set! marks (+ marks 1))
  (list (show amount) (weigh '(x))))
