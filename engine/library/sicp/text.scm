;; Printing and formatting.

(define (write-line value)
  (write value)
  (newline))

(define (pp value)
  (cond ((%source-text value) => (lambda (text) (display text) (newline)))
        (else (write-line value))))

;; Gives the arguments that the template did not use.
(define (%format who port template arguments)
  (unless (string? template) (%wrong-type who "a format string" template))
  (let loop ((characters (string->list template)) (arguments arguments))
    (cond ((null? characters) arguments)
          ((or (not (char=? (car characters) #\~)) (null? (cdr characters)))
           (write-char (car characters) port)
           (loop (cdr characters) arguments))
          ((memv (cadr characters) '(#\a #\A #\s #\S))
           (when (null? arguments)
             (%error 'arity (string-append (symbol->string who) ": too few arguments for " (%show template))
                     "Each ~a and ~s takes one."))
           ((if (char-ci=? (cadr characters) #\a) display write) (car arguments) port)
           (loop (cddr characters) (cdr arguments)))
          (else
           (display (case (cadr characters)
                      ((#\% #\n) "\n")
                      ((#\~) "~")
                      (else (string #\~ (cadr characters))))
                    port)
           (loop (cddr characters) arguments)))))

;; Without a destination it gives a string, as it does in Racket.
(define (format destination . more)
  (if (string? destination)
      (apply format #f destination more)
      (let ((text (%call-with-output-string
                   (lambda (port)
                     (when (null? more) (%error 'arity "format: a format string must follow the destination"))
                     (unless (null? (%format 'format port (car more) (cdr more)))
                       (%error 'arity (string-append "format: too many arguments for " (%show (car more)))
                               "Each ~a and ~s takes one."))))))
        (cond ((not destination) text)
              ((eq? destination #t) (display text))
              ((output-port? destination) (display text destination))
              (else (%wrong-type 'format "#t, #f or an output port" destination))))))
