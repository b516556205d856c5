;; The order in which an object looks for a method.
(define-class (base size)
  (instance-vars (colour 'red))
  (class-vars (made 0))
  (method (who) 'base)
  (method (twice n) (* 2 n)))

(define-class (middle size . extras)
  (parent (base (+ size 1)))
  (method (colour) 'painted)
  (method (7) 'seven)
  (method (gather first . others) (list first others extras)))

(define m (instantiate middle 1 'x 'y))
(print (list (ask m 'who) (ask m 'colour) (ask m 'size) (ask m 'made) (ask m 7)))
; expect: (base painted 1 0 seven)
(print (ask m 'gather 1 2 3 4 5)) ; expect: (1 (2 3 4 5) (x y))
(print (map m '(extras self my-base))) ; expect: ((no-method middle) (no-method middle) (no-method middle))
(print (list (ask m 'class-name) (ask middle 'class-name) (catch (ask middle 'made))))
; expect: (middle middle #t)
(print (list m middle (object? m) (object? car) (object? (lambda (a . b) a))))
; expect: (#<object middle> #<class middle> #t #f #f)

;; A method wins over class-name, which wins over a variable; nothing wins over initialize.
(define-class (odd class-name initialize))
(define-class (masked) (method (class-name) 'nobody))
(print (ask (instantiate odd 1 2) 'class-name)) ; expect: odd
(print (catch (ask (instantiate odd 1 2) 'initialize))) ; expect: #t
(print (ask (instantiate masked) 'class-name)) ; expect: nobody

;; A parent's default-method hides later parents, and the child's own.
(define-class (sponge) (default-method (cons message args)))
(define-class (sponge-first) (parent (sponge) (base 0)) (default-method 'never))
(define-class (sponge-last) (parent (base 0) (sponge)))
(define-class (fallback) (parent (base 0)) (default-method (list 'own message)))
(print (ask (instantiate sponge-first) 'twice 4)) ; expect: (twice 4)
(print (ask (instantiate sponge-last) 'twice 4)) ; expect: 8
(print (map (lambda (message) (ask (instantiate fallback) message)) '(who why)))
; expect: (base (own why))

;; A send in tail position takes no stack.
(define-class (timer) (method (run n) (if (= n 0) 'rang (ask self 'run (- n 1)))))
(print (ask (instantiate timer) 'run 200)) ; expect: rang
(print (apply ask (list m 'twice 21))) ; expect: 42
