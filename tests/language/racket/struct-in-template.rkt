#lang racket
;; A structure that a template names has procedures of its own for each use of the macro.
(define-syntax-rule (define-cell make get)
  (begin (struct cell (value)) (define make cell) (define get cell-value)))
(define-cell make-a get-a)
(define-cell make-b get-b)
(list (get-a (make-a 1)) (get-b (make-b 2))) ; expect: '(1 2)

;; The macro's user sees them too, as in the first release.
(define-syntax-rule (define-points) (define-struct point (x y) #:mutable))
(define-points)
(define corner (make-point 1 2))
(set-point-y! corner 5)
(list (point? corner) (point-x corner) (map point-y (list corner))) ; expect: '(#t 1 (5))
(let ()
  (define-syntax-rule (define-tags) (define-struct tag (text)))
  (define-tags)
  (tag-text (make-tag 'local))) ; expect: 'local

;; But the user's own names win, wherever they are defined.
(define (node-next node) 'before)
(define-syntax-rule (define-nodes) (struct node (next item)))
(define-nodes)
(define (node-item node) 'after)
(list (node-next 0) (node-item 0)) ; expect: '(before after)
(let ()
  (define-nodes)
  (define (node? value) 'local)
  (list (node? 0) (node-next 0))) ; expect: '(local before)
