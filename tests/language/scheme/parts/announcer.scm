#lang racket
(provide calls)
(displayln "loaded")
(define calls (list 0))
