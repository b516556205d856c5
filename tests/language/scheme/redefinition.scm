; options: echo
; Inlined primitives give way to a redefinition, even in code that was compiled earlier.
(define (sum a b) (+ a b))
(define (apart? a b) (if (not (= a b)) 'yes 'no))
(sum 1 2) ; expect: 3
(apart? 1 2) ; expect: yes
(define (+ a b) (list a 'plus b))
(sum 1 2) ; expect: (1 plus 2)
(set! not (lambda (x) x))
(apart? 1 2) ; expect: no

; The library keeps the originals.
(define (car x) 'mine)
(map (lambda (x) x) '(1 2)) ; expect: (1 2)
(car '(1)) ; expect: mine

(define (describe x y) (list (number? x) (max x y) (list x) `(,x . ,y)))
(describe 1 2) ; expect: (#t 2 (1) (1 . 2))
(describe 1/2 0.25) ; expect: (#t 0.5 (1/2) (1/2 . 0.25))
(set! max min)
(set! number? symbol?)
(set! list vector)
(describe 1 2) ; expect: #(#f 1 #(1) (1 . 2))
