#lang racket/base
(require racket/class)
(provide (all-defined-out))
(displayln "counter runs")
(define made 0)
(define-local-member-name reset!)
(define counter%
  (class object%
    (super-new)
    (set! made (add1 made))
    (define/public (reset!) made)))
(define-syntax-rule (twice form) (begin form form))
(module+ main (displayln "only the file that is run has a main"))
