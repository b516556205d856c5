#cs
(module library mzscheme
  (require "lib/shelf.ss" "lib/shelf.ss") ; expect: shelved once
  (provide (all-defined))
  (define shelf (make-object shelf%))
  (for-each (lambda {title} (send shelf add! (make-book title))) '("Emma" "Kim")))
(require library)

(define lent (send shelf lend! (string #\K #\i #\m)))
(set-book-title! lent "Kim, torn")
(printf "~a ~a ~s~n" (book-title lent) (send shelf find "Kim") (send shelf titles))
; expect: Kim, torn out ("Emma")
(hash-table-get (make-hash-table) 'a) ; expect error: no value found for the key a
