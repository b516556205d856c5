;; Code that was defined earlier sees a redefinition, and the library does not.
(define-class (cell value))
(define (peek object) (ask object 'value))
(define c (instantiate cell 1))
(define library-ask ask)
(define (ask object message) (list 'asked (library-ask object message)))
(print (peek c)) ; expect: (asked 1)

(define (initial name) (first name))
(define (first x) 'mine)
(define (eq? a b) 'mine)
(define (list . items) 'mine)
(print (initial '(a b))) ; expect: mine
(print (library-ask (instantiate cell (every last '(ab cd))) 'value)) ; expect: (b d)

;; So it does when the name was a macro's.
(define (chant) (repeat 2 'ho))
(define (patrol) (instantiate guard))
(define (loops) (map while '(1 2)))
(print (chant)) ; expect: done
(define (repeat n item) (if (= n 0) '() (cons item (repeat (- n 1) item))))
(define-class (guard))
(define while -)
(print (chant)) ; expect: (ho ho)
(print (patrol)) ; expect: #<object guard>
(print (loops)) ; expect: (-1 -2)

;; A use that makes no sense as the macro's is a call, and draws no warning.
(define (wait) (fluid-let 'noon))
(define (fluid-let time) (cond (#f 'never) (else time)))
(define else #t)
(print (wait)) ; expect: noon

(load "project/counting")
(print (tally)) ; expect: (3 2 1)
