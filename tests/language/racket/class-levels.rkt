; A teaching language of classes is refused, with the way to write its classes.
#lang class/1 ; expect error: (define c% (class object% (init-field x)
(define-class lamp% (fields lit?))
