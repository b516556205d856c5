;; Overriding and super
;; receipt is written once, yet its call of price starts
;; from the object's own class. Step to each send in the
;; Classes view, and watch super climb one class at a time.
#lang racket

(define drink%
  (class object%
    (init-field name)
    (super-new)
    (define/public (price) 3)
    (define/public (receipt) (list name (price)))))

(define large-drink%
  (class drink%
    (super-new)
    (define/override (price) (* 2 (super price)))))

(define takeaway%
  (class large-drink%
    (init-field [deposit 1])
    (super-new)
    (define/override (price) (+ deposit (super price)))))

(define tea (new drink% [name 'tea]))
(define cocoa (new takeaway% [name 'cocoa]))

(send tea receipt)
(send cocoa receipt)
