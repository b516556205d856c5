;; What several of the languages add to R7RS under one name and with one meaning. Each prelude
;; imports those that its language has.

(define true #t)
(define false #f)
(define (identity value) value)
(define list* (%named 'list* %list*))

(define (filter keep? items)
  (unless (procedure? keep?) (%wrong-type 'filter "a procedure" keep?))
  (%filter keep? items))

(define (%at-least who count items)
  (%wrong-type who
               (string-append "a list of at least " (%show count) (if (= count 1) " element" " elements"))
               items))

;; It counts from 1.
(define (%nth who count items)
  (let loop ((rest items) (left count))
    (cond ((not (pair? rest)) (%at-least who count items))
          ((= left 1) (car rest))
          (else (loop (cdr rest) (- left 1))))))

(define (second items) (%nth 'second 2 items))
(define (third items) (%nth 'third 3 items))
(define (fourth items) (%nth 'fourth 4 items))
(define (fifth items) (%nth 'fifth 5 items))

(define (last-pair items)
  (unless (pair? items) (%wrong-type 'last-pair "a pair" items))
  (let loop ((rest items))
    (if (pair? (cdr rest)) (loop (cdr rest)) rest)))

(define call-with-output-string (%named 'call-with-output-string %call-with-output-string))

(define (with-output-to-string thunk)
  (%call-with-output-string (lambda (port) (parameterize ((current-output-port port)) (thunk)))))

(define (with-input-from-string text thunk)
  (parameterize ((current-input-port (open-input-string text))) (thunk)))

(define port->string
  (case-lambda
    (() (port->string (current-input-port)))
    ((port)
     (let loop ((parts '()))
       (let ((part (read-string 4096 port)))
         (if (eof-object? part) (apply string-append (reverse parts)) (loop (cons part parts))))))))

(define (call-with-input-string text use) (use (open-input-string text)))
