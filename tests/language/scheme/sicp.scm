; What SICP's programs take for granted, and the habits of MIT Scheme that go with them.
; options: echo
(include "parts/helpers.scm")

(list nil true false (1+ 1) (-1+ 1) (inc 1) (dec 1) (identity 'a)) ; expect: (() #t #f 2 0 2 0 a)
(list (<= 0 (random 3) 2) (exact? (random (expt 10 30))) (inexact? (random 1.0)) (<= (runtime) (runtime))) ; expect: (#t #t #t #t)
(failure (random 0)) ; expect: "random: expected a positive number, but got 0"

(define (from n) (cons-stream n (from (+ n 1))))
(define doubles (cons-stream 1 (stream-map + doubles doubles)))
(stream->list (stream-head (stream-filter odd? (from 0)) 3)) ; expect: (1 3 5)
(list (stream-ref doubles 70) (stream-car (stream-tail (from 0) 4))) ; expect: (1180591620717411303424 4)
(list (stream-null? the-empty-stream) (stream-pair? doubles) (stream-pair? '(1))) ; expect: (#t #t #f)
(stream-for-each display (cons-stream 1 (cons-stream 2 the-empty-stream)))
; expect: 12
; expect: done
(failure (stream-cdr the-empty-stream)) ; expect: "stream-cdr: expected a stream that is not empty, but got ()"

(list (filter odd? (iota 5)) (iota 3 1 2) (sort '(3 1 2) <) (last-pair '(1 2))) ; expect: ((1 3) (1 3 5) (1 2 3) (2))
(list (fold-left list 0 '(1 2)) (fold-right list 0 '(1 2)) (reduce - 0 '(1 2 3)) (reduce + 'none '()))
; expect: (((0 1) 2) (1 (2 0)) 2 none)
(list (failure (assert 1)) (failure (assert #f))) ; expect: (no-error "assertion failed")
(write-line "a") ; expect: "a"
(put 'scale '(length) 1)
(put 'scale '(length) 2)
(list (get 'scale (list 'length)) (get 'scale 'other)) ; expect: (2 #f)
(list (eval 'nil user-initial-environment) (eval '(inc 1) system-global-environment)) ; expect: (() 2)

(define (require holds?) (if (not holds?) (amb)))
(let* ((a (amb 1 2 3)) (b (amb 4 5 6))) (require (= (* a b) 12)) (list a b)) ; expect: (2 6)
(amb) ; expect: (3 4)
(#%require (only racket/base random) "parts/greeting.scm")
(#%provide require)
(Greeting) ; expect: Hello
(load "parts/greeting")

; The book redefines built-in procedures, even apply and force, and the library goes on working.
(define apply-in-underlying-scheme apply)
(define (apply procedure arguments) (list 'applied (apply-in-underlying-scheme procedure arguments)))
(define (force thunk) (thunk))
(define (stream-car stream) 'mine)
(define (get key) key)
(list (apply + '(1 2)) (map + '(1) '(2)) (stream-ref (from 0) 2) (get 1)) ; expect: ((applied 3) (3) 2 1)

; Its delay is a procedure's name in the circuit simulator.
(define (after-delay delay action) (action delay))
(after-delay 5 list) ; expect: (5)
(error "Unknown request: DISPATCH" 'fly) ; expect error: Unknown request: DISPATCH fly
