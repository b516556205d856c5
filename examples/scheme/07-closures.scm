;; Closures
;; A procedure is its code together with the frame it was
;; made in. double and triple have the same code, but each
;; points to a factor of its own.
#lang scheme

(define (scaler factor)
  (lambda (amount) (* factor amount)))

(define double (scaler 2))
(define triple (scaler 3))

(double 10)
(triple 10)
