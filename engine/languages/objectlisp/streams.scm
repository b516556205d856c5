;; Printing and reading. A stream is one of the engine's ports.

;; `stream` may be left out. T is the terminal, whatever the variable is bound to.
(define (%stream stream variable terminal fits? noun)
  (%check fits? noun (cond ((eq? stream #t) (terminal))
                           ((%given? stream) stream)
                           (else (%global-value variable)))))

(define (%output arguments)
  (%with-optionals arguments (stream)
    (%stream stream '*STANDARD-OUTPUT* current-output-port output-port? "an output stream")))

(define (%input stream)
  (%stream stream '*STANDARD-INPUT* current-input-port input-port? "an input stream"))

(define (%write value escape? port)
  (for-each (lambda (piece)
              (if (string? piece)
                  (write-string piece port)
                  (begin (%bind '*STANDARD-OUTPUT* port)
                         (%ask-funcall piece 'PRINT-SELF)
                         (%unbind 1))))
            (%printed-pieces value escape?))
  value)

(define (%printed value escape?)
  (%call-with-output-string (lambda (port) (%write value escape? port))))

(define (lisp:princ value . stream) (%write value #f (%output stream)))
(define (lisp:prin1 value . stream) (%write value #t (%output stream)))
(define (lisp:princ-to-string value) (%printed value #f))
(define (lisp:prin1-to-string value) (%printed value #t))

(define (lisp:print value . stream)
  (let ((port (%output stream)))
    (newline port)
    (%write value #t port)
    (write-char #\space port)
    value))

(define (lisp:terpri . stream) (newline (%output stream)) '())

(define (test:fresh-line . stream)
  (let ((port (%output stream)))
    (and (> (%port-column port) 0) (newline port) #t)))

(define (lisp:write-char c . stream) (write-char c (%output stream)) c)

(define (%write-text text arguments ending)
  (let ((port (%output (if (null? arguments) '() (list (car arguments))))))
    (%with-keys (lisp:cdr arguments) ((:START start) (:END end))
      (write-string (lisp:subseq (%check-string text) (or start 0) (%false->nil end)) port)
      (write-string ending port)
      text)))

(define (lisp:write-string text . arguments) (%write-text text arguments ""))
(define (lisp:write-line text . arguments) (%write-text text arguments "\n"))

(define macro:with-output-to-string
  (%macro (header . body) "(with-output-to-string (variable) form ...)"
    (%with-parts header (name) "(with-output-to-string (variable) form ...)"
      (let ((port (%gensym)))
        `(LET ((,port (,open-output-string)))
           (LET ((,name ,port)) ,@body)
           (,get-output-string ,port))))))

(define (%unless-at-end datum fails? at-end)
  (cond ((not (eof-object? datum)) (%false->nil datum))
        ((null? fails?) (%false->nil at-end))
        (else (%complain "the input has ended"))))

(define (lisp:read . arguments)
  (%with-optionals arguments (stream fails? at-end recursive?)
    (%unless-at-end (%read (%input stream)) fails? at-end)))

(define (lisp:read-line . arguments)
  (%with-optionals arguments (stream fails? at-end recursive?)
    (let ((line (read-line (%input stream))))
      (values (%unless-at-end line fails? at-end) (%false->nil (eof-object? line))))))

;; A blank after the datum is read too, so a line that holds one datum is used up.
(define (%read port)
  (let ((datum (read port)))
    (when (and (char-ready? port) (memv (peek-char port) '(#\space #\newline #\tab)))
      (read-char port))
    datum))

(define (lisp:read-from-string text . arguments)
  (let ((optional (%take arguments (min 2 (length arguments)))))
    (%with-optionals optional (fails? at-end)
      (%with-keys (list-tail arguments (length optional)) ((:START start) (:END end))
        (let* ((part (lisp:subseq (%check-string text) (or start 0) (%false->nil end)))
               (port (open-input-string part))
               (datum (%unless-at-end (%read port) fails? at-end))
               (unread (read-string (+ (string-length part) 1) port)))
          (values datum
                  (+ (or start 0)
                     (string-length part)
                     (if (string? unread) (- (string-length unread)) 0))))))))
