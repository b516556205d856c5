;; The names of Racket's that files for `#lang sicp` and for CS 61A's ports to Racket borrow. Other
;; files do not see them.

(define null '())
(define empty '())
(define pi 3.141592653589793)

(define-syntax λ
  (syntax-rules ()
    ((_ formals body ...) (lambda formals body ...))))

(define-syntax define-syntax-rule
  (syntax-rules ()
    ((_ (name . pattern) template) (define-syntax name (syntax-rules () ((_ . pattern) template))))))

;; Every file shares one top level.
(define-syntax provide
  (syntax-rules ()
    ((_ what ...) (begin))))

;; As in DrRacket, a submodule such as test or main runs with its file.
(define-syntax module+
  (syntax-rules ()
    ((_ name body ...) (begin body ...))))

(define (void . ignored) (if #f #f))
(define (identity value) value)
(define (add1 n) (+ n 1))
(define (sub1 n) (- n 1))
(define (sqr n) (* n n))
(define cons? (%named 'cons? pair?))
(define (current-seconds) (quotient (current-jiffy) 1000))
(define current-milliseconds (%named 'current-milliseconds current-jiffy))
(define current-inexact-milliseconds (%named 'current-inexact-milliseconds real-time))

;; Each run has a seed of its own, which a replay must keep.
(define (random-seed seed) (if #f #f))

(define random
  (case-lambda
    (() (%random 1.0))
    ((limit) (%any-random limit))
    ((low high) (+ low (%any-random (- high low))))))

(define %any-random (%named 'random %random))

(define (displayln value . port)
  (apply display value port)
  (apply newline port))

(define println (%named 'println write-line))
(define (printf template . arguments) (apply format #t template arguments))
(define flush-output (%named 'flush-output flush-output-port))

(define foldl (%named 'foldl fold))
(define foldr (%named 'foldr fold-right))
(define (build-list n make) (map make (iota n)))
(define (take items n) (%sublist 'take items 0 n))
(define drop (%named 'drop list-tail))
(define ormap (%named 'ormap any))
(define (andmap test items) (%every 'andmap test items))

(define (compose . procedures)
  (lambda (value) (%fold-right (lambda (f result) (f result)) value procedures)))

(define (make-hash) (%make-table #t))
(define hash-set! (%named 'hash-set! %table-set!))

(define (hash-has-key? table key)
  (let ((absent (list 'absent)))
    (not (eq? absent (%table-ref (%checked-table 'hash-has-key? table) key absent)))))

(define (hash-ref table key . default)
  (if (and (pair? default) (procedure? (car default)) (not (hash-has-key? table key)))
      ((car default))
      (%table-value 'hash-ref table key default)))

(define-syntax stream-cons
  (syntax-rules ()
    ((_ first rest) (cons-stream first rest))))

(define empty-stream '())
(define stream-empty? (%named 'stream-empty? null?))

;; Every pair here can be changed.
(define mcons (%named 'mcons cons))
(define mcar (%named 'mcar car))
(define mcdr (%named 'mcdr cdr))
(define mlist (%named 'mlist list))
(define mpair? (%named 'mpair? pair?))
(define set-mcar! (%named 'set-mcar! set-car!))
(define set-mcdr! (%named 'set-mcdr! set-cdr!))

;; As in RackUnit, a check that fails says so and the program goes on.
(define (%check who passed? actual expected)
  (unless passed?
    (%warn (format #f "~a failed: got ~a, but expected ~a" who (%show actual) (%show expected)))))

(define (check same? actual expected . note) (%check 'check (same? actual expected) actual expected))
(define (check-equal? actual expected . note)
  (%check 'check-equal? (equal? actual expected) actual expected))
(define (check-eq? actual expected . note) (%check 'check-eq? (eq? actual expected) actual expected))
(define (check-= actual expected tolerance . note)
  (%check 'check-= (<= (abs (- actual expected)) tolerance) actual expected))
(define check-within (%named 'check-within check-=))
(define (check-true actual . note) (%check 'check-true (eq? actual #t) actual #t))
(define (check-false actual . note) (%check 'check-false (not actual) actual #f))

(define-syntax test-case
  (syntax-rules ()
    ((_ name body ...) (let () body ... (if #f #f)))))
