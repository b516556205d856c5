; A course path is met by a copy beside the loading file, which is never that file itself.
(load "project/tables.scm")
(print (list (fare 2) (make-table))) ; expect: (6 (*table*))

(require "obj")
(require racket/list (planet dyoo/simply-scheme))
(require "slib") ; expect warning: does not have the library "slib"
(require (only-in srfi/13 string-index)) ; expect warning: does not have the library srfi/13

(define-macro (swap! a b) `(let ((old ,a)) (set! ,a ,b) (set! ,b old)))
(define exchange! swap!)
(define lazy-pair cons-stream)
(define fn lambda)
(print ((fn (x y) (exchange! x y) (stream-car (lazy-pair x (car '())))) 1 2)) ; expect: 2

(define (first x) 'mine)
(define (area w h) (* w h))
(print (list ((with-module scheme first) 'abc) (with-module stk (first 'abc)))) ; expect: (a mine)
(print (map procedure-body (list area car 5))) ; expect: ((lambda (w h) (* w h)) #f #f)
