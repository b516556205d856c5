#lang racket
(for/list ([x '(a b c)] [i (in-naturals 1)] [c "xy"]) (list x i c)) ; expect: '((a 1 #\x) (b 2 #\y))
(for*/list ([x 3] [y (in-range x)]) (cons x y)) ; expect: '((1 . 0) (2 . 0) (2 . 1))
(for/list ([x (in-range 10 0 -3)] #:unless (= x 7) [y (vector 'l 'r)] #:break (= x 1)) (list x y))
; expect: '((10 l) (10 r) (4 l) (4 r))
(for/list ([x 5]) (define square (* x x)) #:break (> square 5) square) ; expect: '(0 1 4)
(for/fold ([low 9] [high 0]) ([x '(4 7 2)]) (values (min low x) (max high x)))
; expect: 2
; expect: 7
(let ([items '(1 2 3)]) (for/fold ([items '()] #:result (list->vector items)) ([x items]) (cons x items)))
; expect: '#(3 2 1)
(for/sum ([(key value) (hash 'a 1 'b 2)]) value) ; expect: 3
(for/hash ([x '(1)]) (values x (- x))) ; expect: '#hash((1 . -1))
(for/vector ([x (in-range 0 1 1/2)]) x) ; expect: '#(0 1/2)
(list (for/and ([x '()]) #f) (for/and ([x '(1 2)]) x) (for/or ([x '(#f 3 4)]) x) (for/last ([x 3]) x))
; expect: '(#t 2 3 2)
(for/first ([n (in-naturals)] #:when (> (* n n) 50)) n) ; expect: 8
(for/list () 'once) ; expect: '(once)
(for/list (#:when #f) 'never) ; expect: '()
(map (λ (get) (get)) (for/list ([i (in-range 3)]) (λ () i))) ; expect: '(0 1 2)
(for/list ([(x i) (in-indexed '(a b))] [side (in-cycle '(l r))]) (list x i side))
; expect: '((a 0 l) (b 1 r))
(let ([cells (vector 1 0 0)])
  (for ([x cells] [i (in-range 1 3)]) (vector-set! cells i (* 2 x)))
  cells) ; expect: '#(1 2 4)
(with-handlers ([exn:fail:contract? (λ (e) 'refused)]) (for ([x 'nothing]) x)) ; expect: 'refused
(let/ec leave (for ([x (in-naturals)]) (when (= x 3) (leave x)))) ; expect: 3

(range +nan.0 1) ; expect: '()
