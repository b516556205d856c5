; R7RS 6.13.
; options: echo
(include "parts/helpers.scm")

(define (kinds p) (list (port? p) (input-port? p) (output-port? p) (textual-port? p) (binary-port? p)))
(map kinds (list (open-input-string "") (open-output-bytevector) 1)) ; expect: ((#t #t #f #t #f) (#t #f #t #f #t) (#f #f #f #f #f))
(list (input-port? (current-input-port)) (output-port? (current-error-port))) ; expect: (#t #t)

(define in (open-input-string "éa line\r\nnext\rrest (1 . #(2)) ;x"))
(list (char-ready? in) (peek-char in) (read-char in) (read-line in) (read-line in) (read-string 2 in))
; expect: (#t #\é #\é "a line" "next" "re")
(list (read in) (read in) (eof-object? (read in)) (eof-object? (read-line in)) (eq? (read-char in) (eof-object)))
; expect: (st (1 . #(2)) #t #t #t)
(list (input-port-open? in) (begin (close-input-port in) (close-port in) (input-port-open? in))) ; expect: (#t #f)
(failure (read-char in)) ; expect: "read-char: the port is closed"
(let ((in (open-input-string "#!fold-case A B"))) (list (read in) (read in))) ; expect: (a b)

(define out (open-output-string))
(write '("a" #\b |c d|) out)
(display '("a" #\b |c d|) out)
(newline out)
(write-char #\λ out)
(write-string "planet" out 1 4)
(flush-output-port out)
(parameterize ((current-output-port out)) (display 1))
(get-output-string out) ; expect: "(\"a\" #\\b |c d|)(a b c d)\nλlan1"
(list (output-port-open? out) (begin (close-output-port out) (output-port-open? out))) ; expect: (#t #f)
(failure (write-u8 1 (open-output-string))) ; expect: "write-u8: expected a binary output port, but got #<output-port>"

(define bytes (open-input-bytevector #u8(1 2 3 4 5)))
(define buffer (make-bytevector 4 0))
(list (u8-ready? bytes) (peek-u8 bytes) (read-u8 bytes) (read-bytevector 2 bytes) (read-bytevector! buffer bytes 1))
; expect: (#t 1 1 #u8(2 3) 2)
(list buffer (eof-object? (read-u8 bytes)) (eof-object? (read-bytevector! buffer bytes))) ; expect: (#u8(0 4 5 0) #t #t)
(let ((out (open-output-bytevector)))
  (write-u8 200 out)
  (write-bytevector #u8(1 2 3) out 1)
  (get-output-bytevector out)) ; expect: #u8(200 2 3)
(let* ((port (open-input-string "x")) (results (all (call-with-port port (lambda (p) (values (read p) 2))))))
  (list results (input-port-open? port))) ; expect: ((x 2) #f)

; input: (two
; input: lines) tail
(list (read) (read-line) (eof-object? (read-char))) ; expect: ((two lines) " tail" #t)
