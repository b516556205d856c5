;; Message passing
;; An object can be just a procedure that turns a message
;; into a method. Its fields and its methods all live in
;; the one frame that lamp points to.
#lang scheme

(define (make-lamp brightness)
  (define (dim! amount)
    (set! brightness (max 0 (- brightness amount)))
    brightness)
  (define (lit?)
    (> brightness 0))
  (lambda (message)
    (case message
      ((dim!) dim!)
      ((lit?) lit?)
      (else (error "a lamp does not understand" message)))))

(define lamp (make-lamp 10))

((lamp 'dim!) 4)
((lamp 'lit?))
