;; Files for `#lang sicp` and for CS 61A's ports to Racket borrow names from Racket. Most are
;; Racket's own definitions, which engine/libraries.js imports. These are the few that must differ,
;; because such files have mutable pairs, and the book's streams and tables.

(define-syntax λ
  (syntax-rules ()
    ((_ formals body ...) (lambda formals body ...))))

(define-syntax provide
  (syntax-rules ()
    ((_ what ...) (begin))))

;; As in DrRacket, a submodule such as test or main runs with its file.
(define-syntax module+
  (syntax-rules ()
    ((_ name body ...) (begin body ...))))

;; Links count the steps inside this expansion, so it cannot become rackunit's.
(define-syntax test-case
  (syntax-rules ()
    ((_ name body ...) (let () body ... (if #f #f)))))

;; The book's own `random` also takes a limit that is inexact.
(define random
  (case-lambda
    ((limit) (%any-random limit))
    (bounds (apply %racket:random bounds))))

(define %any-random (%named 'random %random))

;; A program may use MIT's or STk's procedures on the same table.
(define (make-hash . optional)
  (let ((table (%make-table #t)))
    (for-each (lambda (entry) (%table-set! table (car entry) (cdr entry)))
              (if (pair? optional) (car optional) '()))
    table))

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

(define mcons (%named 'mcons cons))
(define mcar (%named 'mcar car))
(define mcdr (%named 'mcdr cdr))
(define mlist (%named 'mlist list))
(define mpair? (%named 'mpair? pair?))
(define set-mcar! (%named 'set-mcar! set-car!))
(define set-mcdr! (%named 'set-mcdr! set-cdr!))
