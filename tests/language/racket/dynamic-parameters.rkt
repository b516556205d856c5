#lang racket
(define volume (make-parameter 1 (curry min 10)))
(volume 2)
(parameterize ([volume 99]) (list (volume) (begin (volume 5) (volume)))) ; expect: '(10 5)
(volume) ; expect: 2
(volume 11)
(volume) ; expect: 10
(parameterize ([current-output-port (open-output-string)]) (display "unseen"))
(parameterize ([car 1]) 2) ; expect error: is not a parameter
