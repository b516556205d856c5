; R7RS 6.13's file ports. This is not among the language scripts, which would write real files.
(define (show . items) (write items) (newline))

(call-with-output-file "notes.txt" (lambda (port) (write '(1 "é") port)))
(show (file-exists? "notes.txt") (call-with-input-file "notes.txt" read)) ; expect: (#t (1 "é"))
(with-output-to-file "notes.txt" (lambda () (display "replaced")))
(show (with-input-from-file "notes.txt" read-line)) ; expect: ("replaced")

(define out (open-output-file "code.scm"))
(write '(show 'loaded) out)
(flush-output-port out)
(show (read-char (open-input-file "code.scm"))) ; expect: (#\()
(load "code.scm") ; expect: (loaded)

(call-with-port (open-binary-output-file "bytes") (lambda (port) (write-bytevector #u8(0 255 13 10) port)))
(show (read-bytevector 9 (open-binary-input-file "bytes"))) ; expect: (#u8(0 255 13 10))

(delete-file "bytes")
(show (file-exists? "bytes") (guard (e (#t (file-error? e))) (delete-file "bytes"))) ; expect: (#f #t)
