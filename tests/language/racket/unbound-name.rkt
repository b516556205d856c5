#lang racket
;; The whole file is checked first, so nothing is printed.
(displayln "never")
(define (area width height)
  (* width heigth)) ; expect error: heigth is not defined
; expect error: Did you mean height?
