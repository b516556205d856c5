;; Printing, reading lines, strings and errors.

(define print (%named 'print write-line))

(define (%optional-port who extras)
  (cond ((null? extras) (current-output-port))
        ((and (output-port? (car extras)) (null? (cdr extras))) (car extras))
        (else (%error 'type
                      (format #f "~a: expected one value and perhaps a port, but also got ~a"
                              who (%show (car (last-pair extras))))
                      "To show several things, join them with se or list."))))

(define (show value . extras)
  (let ((port (%optional-port 'show extras)))
    (display value port)
    (newline port)))

(define (%display-spaced items port)
  (unless (null? items)
    (display (car items) port)
    (for-each (lambda (item) (display " " port) (display item port)) (cdr items))))

(define (show-line items . extras)
  (let ((port (%optional-port 'show-line extras)))
    (%display-spaced (%checked-list 'show-line items) port)
    (newline port)))

(define flush (%named 'flush flush-output-port))

;; An input file holds nothing open, so only output files need it.
(define (close-all-ports)
  (for-each close-port (%open-output-files))
  'closed)

(define read-string (%named 'read-string %base:read-line))

(define (read-line . port)
  (let ((line (apply read-string port)))
    (if (eof-object? line) line (map string->word (split-string line)))))

(define string-upper (%named 'string-upper string-upcase))
(define string-lower (%named 'string-lower string-downcase))

(define (split-string text . separators)
  (unless (string? text) (%wrong-type 'split-string "a string" text))
  (let ((separator? (if (pair? separators)
                        (let ((characters (string->list (car separators))))
                          (lambda (c) (memv c characters)))
                        char-whitespace?)))
    (let loop ((start 0) (end 0))
      (cond ((> end (string-length text)) '())
            ((and (< end (string-length text)) (not (separator? (string-ref text end))))
             (loop start (+ end 1)))
            ((= start end) (loop (+ end 1) (+ end 1)))
            (else (cons (substring text start end) (loop (+ end 1) (+ end 1))))))))

(define (%without-final-space text)
  (let ((last (- (string-length text) 1)))
    (if (and (>= last 0) (char=? (string-ref text last) #\space)) (substring text 0 last) text)))

(define (error . parts)
  (%error
   'error
   (%call-with-output-string
    (lambda (port)
      (cond ((null? parts) (display "error" port))
            ((and (string? (car parts)) (memv #\~ (string->list (car parts))))
             (%display-spaced (cons "" (%format 'error port (car parts) (cdr parts))) port))
            ;; STk puts nothing between the parts, so a program may have put the space there.
            (else (%display-spaced (map (lambda (part) (if (string? part) (%without-final-space part) part))
                                        parts)
                                   port)))))))

(define quit (%named 'quit exit))
(define bye (%named 'bye exit))
