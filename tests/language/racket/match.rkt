#lang racket
(struct node (left right))
(struct red node (weight))
(define (look value)
  (match value
    [(or 0 "zero" #\0 'nought) 'nothing]
    [(? number? (and n (not 1))) #:when (odd? n) (list 'odd n)]
    [(list same same) (list 'twins same)]
    [(list (list keys values) ... 'end) (list keys values)]
    [(list before ... '/ after ...) (list before after)]
    [(or (vector x 0) (vector 0 x)) (list 'axis x)]
    [(vector first more ..2) more]
    [`(sum ,a ,@others) (cons a others)]
    [`(pair . ,rest) rest]
    [(red _ _ weight) weight]
    [(node (node a _) b) (define both (list a b)) both]
    [(cons head _) head]
    [else (list 'other else)]))
(map look '(0 "zero" nought 3 1 4)) ; expect: '(nothing nothing nothing (odd 3) (other 1) (other 4))
(map look '((a a) ((k 1) (l 2) end) (1 / 2 / 3) (sum 1 2 3) (pair . 5) (z)))
; expect: '((twins a) ((k l) (1 2)) ((1 / 2) (3)) (1 2 3) 5 z)
(map look (list #(3 0) #(0 4) #(1 2 3) #(1 2))) ; expect: '((axis 3) (axis 4) (2 3) (other #(1 2)))
(map look (list (red 1 2 3) (node (red 'l 'r 0) 'b))) ; expect: '(3 (l b))
(with-handlers ([exn:fail? exn-message]) (match '(1 "a") [(list) 0]))
; expect: "match: no matching clause for '(1 \"a\")"
(match-define (list width (cons height _)) '(3 (4 5)))
(* width height) ; expect: 12
(match* (1 '(2)) [(a '()) a] [(a (list b)) (+ a b)]) ; expect: 3
((match-lambda [(app length 2) 'two] [_ 'other]) '(a b)) ; expect: 'two
