;; What SICP's programs take for granted, from the book or from MIT Scheme. This folder is the first
;; layer of the libraries of both `scheme` and `berkeley`.

(define nil '())

(define (cube x) (* x x x))

;; In microseconds, as in the book.
(define (runtime) (* 1000 (current-jiffy)))
(define (real-time) (inexact (current-jiffy)))

;; Programs also seed it from the clock in milliseconds, which is more than Racket takes.
(define (random-seed seed)
  (unless (real? seed) (%wrong-type 'random-seed "a number" seed))
  (%random-seed (modulo (exact (floor seed)) 2147483648)))

(define user-initial-environment (interaction-environment))
(define system-global-environment (interaction-environment))

;; MIT Scheme's directions to its compiler and its loader have nothing to do here.
(define-syntax declare (syntax-rules () ((_ advice ...) (begin))))
(define (load-option name) (if #f #f))

(define (assert holds? . why)
  (unless holds? (apply error "assertion failed" why)))

(define (symbol-append . symbols)
  (string->symbol (apply string-append (map symbol->string symbols))))

(define-syntax fluid-let
  (syntax-rules ()
    ((_ ((name value) ...) body more ...)
     (let* ((others (list value ...))
            (swap! (lambda ()
                     (let ((incoming others))
                       (set! others (list name ...))
                       (begin (set! name (car incoming)) (set! incoming (cdr incoming))) ...
                       #t))))
       (dynamic-wind swap! (lambda () body more ...) swap!)))))

(define-syntax named-lambda
  (syntax-rules ()
    ((_ (name . formals) body more ...) (%lambda (name #t #f) formals body more ...))))

;; The object system of MIT's own course recognises a message handler by its name.
(define (compound-procedure? value) (and (%source-text value) #t))
(define (procedure-lambda procedure) (%checked-procedure 'procedure-lambda procedure))
(define lambda-name (%named 'lambda-name %procedure-name))
