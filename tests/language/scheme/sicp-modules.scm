#lang sicp
; options: echo
(define (early) (measure 1))
(#%require "parts/modules/ruler.scm" (prefix s: "parts/modules/scales.scm"))

; Each file keeps its own `show`, and the language's own `length` and `append`.
(define (show amount) 'mine)
(define (length items) 'mine)
(list (early) (show 1) marks) ; expect: (((1 cm) (1 "g")) mine 1)
(list (append '(a) '(b)) (s:append 1 2) s:scale-unit (s:tared 5)) ; expect: ((a b) joined "g" 5)

; What is not provided still works, with one warning for each name.
(forgotten) ; expect warning: forgotten is defined in parts/modules/scales.scm
; expect: found
(forgotten) ; expect: found
(doubled 4) ; expect warning: doubled is defined in parts/modules/scales.scm
; expect: 8

(list (eq? "g" s:scale-unit) (eq? "g" (car '("g"))) (eq? "g" (string #\g))) ; expect: (#t #t #f)
'(1st 3d) ; expect: (1st 3d)
