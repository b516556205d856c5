#lang racket
(require "counter.rkt")
(provide (struct-out item) (rename-out [till shop-till]))
(struct item (name price) #:transparent)
(define till (new counter%))
(define hidden 'shop)
(displayln "shop runs")
