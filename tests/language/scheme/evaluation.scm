; R7RS 6.12 and 6.14.
; options: echo
(include "parts/helpers.scm")

(eval '(let ((n 3)) (* n n)) (environment '(scheme base))) ; expect: 9
(eval '(first '(1)) (environment '(only (scheme base) quote) '(rename (scheme base) (car first)))) ; expect: 1
(failure (eval 'sin (environment '(scheme base)))) ; expect: "sin is not defined"
(eval '(exact->inexact 1) (scheme-report-environment 5)) ; expect: 1.0
((eval '(lambda (f) (let-syntax ((m (syntax-rules () ((_ x ...) (f x ...))))) (m 1 2))) (null-environment 5)) +) ; expect: 3
(failure (eval 'car (null-environment 5))) ; expect: "car is not defined"
(eval '(define made 'here) (interaction-environment))
made ; expect: here
(all (eval '(values 1 2) (interaction-environment))) ; expect: (1 2)
(failure (eval '(if) (interaction-environment))) ; expect: "bad syntax: this should look like (if test consequent alternative)"
(load "parts/greeting.scm")
(Greeting) ; expect: Hello

(list (command-line) (get-environment-variable "HOME") (get-environment-variables)) ; expect: (("consbox") #f ())
(list (exact-integer? (current-jiffy)) (jiffies-per-second) (inexact? (current-second))) ; expect: (#t 1000 #t)
(and (memq 'r7rs (features)) (memq 'full-unicode (features)) #t) ; expect: #t
(dynamic-wind list (lambda () (emergency-exit #t)) (lambda () (display "unreached")))
