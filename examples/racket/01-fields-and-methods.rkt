;; Fields and methods
;; Each object has fields of its own, and shares its class's
;; methods. Compare the two cards: history is private, and
;; both point to the same zones.
#lang racket

(define card%
  (class object%
    (init-field zones [credit 0])
    (define history '())
    (super-new)
    (define/public (top-up! amount)
      (set! credit (+ credit amount))
      (set! history (cons amount history))
      credit)))

(define city (list 'centre 'harbour))
(define bus-card (new card% [zones city]))
(define tram-card (new card% [zones city] [credit 3]))

(send bus-card top-up! 10)
(send bus-card top-up! 5)
(get-field credit tram-card)
