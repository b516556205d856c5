;; Local state
;; set! on a captured variable gives a procedure a memory.
;; Each dispenser has a frame with its own next, and both
;; reach one frame with total.
#lang scheme

(define make-dispenser
  (let ((total 0))
    (lambda (next)
      (lambda ()
        (set! total (+ total 1))
        (set! next (+ next 1))
        (list 'ticket (- next 1) 'of total 'issued)))))

(define bakery (make-dispenser 1))
(define post-office (make-dispenser 500))

(bakery)
(bakery)
(post-office)
