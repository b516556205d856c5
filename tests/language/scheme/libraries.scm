; R7RS 5.2, 5.6 and 4.2.1's cond-expand.
; options: echo

(import (scheme base) (scheme write) (prefix (only (scheme char) char-upcase) c:))
(c:char-upcase #\a) ; expect: #\A

(define-library (tally 1)
  (export (rename add! bump!) total bump-twice! car)
  (import (except (scheme base) length))
  (cond-expand ((and r7rs (not (library (no such)))) (begin (define step 10))) (else (begin (define step 1))))
  (begin
    (define total 0)
    (define (length) step)
    (define (add!) (set! total (+ total (length))) total)
    (define-syntax bump-twice! (syntax-rules () ((_) (begin (add!) (add!)))))))
(define-library (audit)
  (export report)
  (import (scheme base) (rename (tally 1) (total sum)))
  (begin (define (report) (list 'sum sum))))
(import (tally 1) (audit))

; Importers share one instance, whose private names are its own.
(define (add!) 'mine)
(list (bump!) (bump-twice!) total (report) (add!) (length '(1))) ; expect: (10 30 30 (sum 30) mine 1)
(guard (e (#t (error-object-message e))) step) ; expect: "step is not defined"

(define-library (folded) (include-library-declarations "parts/declarations.scm") (include-ci "parts/greeting.scm"))
(import (folded))
(greeting) ; expect: hello
(let () (include "parts/greeting.scm") (Greeting)) ; expect: Hello
(let () (include-ci "parts/greeting.scm") (greeting)) ; expect: hello
(cond-expand ((or) 1) ((library (tally 1)) 2) (else 3)) ; expect: 2

; A library that is not yet defined is looked for in a file, once.
(import (only (parts shapes square) area)) ; expect: units loaded
(import (parts shapes units))
(list (area 3) unit) ; expect: ((9 cm2) cm2)

(import (srfi 1000)) ; expect error: there is no library (srfi 1000)
