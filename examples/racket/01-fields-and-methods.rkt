;; Fields and methods
;; Each object has fields of its own, and shares its class's methods.
;; Compare the two cards: history is private, and both point to the same owner.
#lang racket

(define card%
  (class object%
    (init-field owner [credit 0])
    (define history '())
    (super-new)
    (define/public (top-up! amount)
      (set! credit (+ credit amount))
      (set! history (cons amount history))
      credit)))

(define family (list 'Noor 'Sami))
(define bus-card (new card% [owner family]))
(define lunch-card (new card% [owner family] [credit 3]))

(send bus-card top-up! 10)
(send bus-card top-up! 5)
(get-field credit lunch-card)
