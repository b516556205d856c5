; R7RS 4.2.7 and 6.11.
; options: echo
(include "parts/helpers.scm")

(with-exception-handler (lambda (e) (* e 2)) (lambda () (+ 1 (raise-continuable 20)))) ; expect: 41
(with-exception-handler
 (lambda (e) (list 'outer e))
 (lambda () (with-exception-handler (lambda (e) (raise-continuable (list 'inner e))) (lambda () (raise-continuable 0)))))
; expect: (outer (inner 0))
(failure (with-exception-handler list (lambda () (raise 'oops))))
; expect: "a handler returned from an error that cannot be continued: oops"

(guard (e ((symbol? e) 'symbol) ((assq 'code e) => cdr)) (raise '((code . 7)))) ; expect: 7
(guard (e (else (list 'outer e))) (guard (e ((string? e) 'inner)) (raise 1))) ; expect: (outer 1)
(all (guard (e (#f 0)) (define two 2) (values 1 two))) ; expect: (1 2)
(guard (e ((error-object? e) (cons (error-object-message e) (error-object-irritants e)))) (error "no" 1 "b")) ; expect: ("no" 1 "b")
(define (kinds thunk) (guard (e (#t (list (error-object? e) (read-error? e) (file-error? e)))) (thunk)))
(kinds (lambda () (raise 1))) ; expect: (#f #f #f)
(kinds (lambda () (vector-ref #() 0))) ; expect: (#t #f #f)
(kinds (lambda () (read (open-input-string "(1")))) ; expect: (#t #t #f)
(kinds (lambda () (open-input-file "no such file"))) ; expect: (#t #f #t)
(failure (no-such-procedure)) ; expect: "no-such-procedure is not defined"

; guard's clauses run outside the body; with none that fits, the handlers further out run inside it.
(with-exception-handler
 (lambda (e) (display "handler ") 5)
 (lambda ()
   (guard (e ((begin (display "clause ") #f) 0))
     (dynamic-wind (lambda () (display "in ")) (lambda () (raise-continuable 1)) (lambda () (display "out "))))))
; expect: in out clause in handler out
; expect: 5

(guard (e ((string? e) e))
  (error "out of range:" 'x "y")) ; expect error: out of range: x "y"
