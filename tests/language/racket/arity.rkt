#lang racket
(define oven
  (new (class object%
         (super-new)
         (define/public (open) 1)
         (define/public (bake dish [minutes 20] #:fan? [fan? #f]) 2)
         (define/public (load-up tray . trays) 3))))
(define (counts name) (filter (curry object-method-arity-includes? oven name) (range 4)))
(map counts '(open bake load-up fry)) ; expect: '((0) (1 2) (1 2 3) ())
(((curry (lambda (a b [c 3]) (list a b c))) 1) 2) ; expect: '(1 2 3)
