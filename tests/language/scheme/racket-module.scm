#lang racket
(require r5rs "parts/announcer.scm") ; expect: loaded
(provide calls)

(set-car! calls (add1 (car calls)))
(require "./parts/announcer.scm")
(displayln calls) ; expect: (1)
