;; A tree that grows itself
;; Each branch is an object that draws itself with the
;; turtle, and then asks its twigs to do the same. Step
;; forward, and watch the drawing grow with each send.

(define-class (branch size)
  (instance-vars (twigs '()))
  (initialize
    (if (> size 32)
        (set! twigs
              (map (lambda (parts)
                     (instantiate branch
                                  (quotient (* size 3) parts)))
                   '(4 5)))))
  (method (draw turn)
    (right turn)
    (setpc (if (null? twigs) 2 14))
    (setpensize (/ size 12))
    (forward size)
    (if (pair? twigs)
        (begin (ask (car twigs) 'draw -22)
               (ask (cadr twigs) 'draw 38)))
    (penup)
    (back size)
    (pendown)
    (left turn)))

(define tree (instantiate branch 90))

(clearscreen)
(penup)
(setxy 10 -130)
(pendown)
(ask tree 'draw 0)
