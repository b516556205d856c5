;; 2htdp/batch-io: whole files at a time. The name 'stdin or 'stdout stands for the console.

(define (read-lines name)
  (if (memq name '(stdin standard-in)) (port->lines) (file->lines name)))

(define (read-file name) (string-join (read-lines name) "\n"))
(define (read-1strings name) (map string (string->list (read-file name))))
(define (read-words/line name) (map string-split (read-lines name)))
(define (read-words name) (append* (read-words/line name)))

(define (write-file name text)
  (%check-string 'write-file text)
  (if (memq name '(stdout standard-out))
      (display text)
      (call-with-port (%open-for-output name 'replace) (lambda (port) (display text port))))
  name)
