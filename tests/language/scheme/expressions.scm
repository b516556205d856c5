; R7RS 4.1 to 4.2.4: primitive expressions, conditionals, bindings and iteration.
; options: echo
(include "parts/helpers.scm")

(quote (1 "two" #\3)) ; expect: (1 "two" #\3)
((lambda all all) 1 2) ; expect: (1 2)
((lambda (a b . rest) (list rest b a)) 1 2 3 4) ; expect: ((3 4) 2 1)
(list (if 0 'yes 'no) (if '() 'yes 'no) (if #f 'yes 'no)) ; expect: (yes yes no)
(let ((n 1)) (set! n (+ n 1)) n) ; expect: 2

(cond (#f 1) ((memv 2 '(1 2 3))) (else 0)) ; expect: (2 3)
(cond ((assv 2 '((2 . two))) => cdr) (else 0)) ; expect: two
(let ((=> #f)) (cond (#t => 'plain))) ; expect: plain
(let ((else #f)) (cond (else 1) (#t 2))) ; expect: 2
(map (lambda (x) (case x ((1 2) 'low) ((#\a 2.5 ()) 'odd) ((9) => -) (else => list))) '(2 2.5 () 9 "a"))
; expect: (low odd odd -9 ("a"))
(case (expt 10 30) ((1000000000000000000000000000000) 'big) (else 'missed)) ; expect: big
(list (and) (and 1 2) (and #f (car '())) (or) (or #f 3 (car '()))) ; expect: (#t 2 #f #f 3)
(list (when 1 2 3) (unless #f 4 5)) ; expect: (3 5)

(let ((a 1)) (let ((a 2) (b a)) (list a b))) ; expect: (2 1)
(let* ((a 1) (a (+ a 1)) (b a)) (list a b)) ; expect: (2 2)
(letrec ((ping (lambda (n) (if (= n 0) 'ping (pong (- n 1)))))
         (pong (lambda (n) (if (= n 0) 'pong (ping (- n 1))))))
  (ping 5)) ; expect: pong
(letrec* ((a 2) (b (* a a))) b) ; expect: 4
(failure (letrec ((a b) (b 1)) a)) ; expect: "b is used before its definition has run"
(let ((a 'outer))
  (let-values (((a . more) (values 1 2 3)) (rest (values a)) (() (values))) (list a more rest)))
; expect: (1 (2 3) (outer))
(let*-values (((a b) (values 1 2)) ((a) (+ a b))) (define c a) c) ; expect: 3

(let ((n 0)) (begin (set! n 1) (set! n (* n 5))) n) ; expect: 5
(do ((i 0 (+ i 1)) (thunks '() (cons (lambda () i) thunks)) (same 'kept))
    ((= i 3) 'ignored (cons same (map (lambda (thunk) (thunk)) thunks))))
; expect: (kept 2 1 0)
(let swap ((a 1) (b 2) (n 3)) (if (= n 0) (list a b) (swap b a (- n 1)))) ; expect: (2 1)
(let ((loop -)) (let loop ((n (loop 4))) n)) ; expect: -4

(define area
  (case-lambda (() 0) ((side) (* side side)) ((a b) (* a b)) ((a b . more) more)))
(list (area) (area 3) (area 3 4) (area 1 2 3)) ; expect: (0 9 12 (3))
(failure ((case-lambda ((a) a)))) ; expect: "this procedure expects 1 argument, but was given none"

(let ((n 2) (l '(a b))) `(1 ,n ,@l ,@'() #(,n ,@l) . ,n)) ; expect: (1 2 a b #(2 a b) . 2)
(quasiquote ((unquote (+ 1 1)) (unquote-splicing (list 3)))) ; expect: (2 3)
(equal? `(a `(b ,(c ,(+ 1 2) ,@(list 4)))) '(a `(b ,(c 3 4)))) ; expect: #t
(let ((list 0) (cons 0) (append 0)) `(,list ,@'(1) 2)) ; expect: (0 1 2)
