;; Symbolic data, map and apply.
(define (derive e)
  (cond ((number? e) 0)
        ((symbol? e) (if (eq? e 'x) 1 0))
        ((eq? (car e) '+) (cons '+ (map derive (cdr e))))
        (else (list '+
                    (list '* (cadr e) (derive (caddr e)))
                    (list '* (derive (cadr e)) (caddr e))))))
(define (size e) (if (pair? e) (apply + (map size e)) 1))
(define (round-of-work)
  (size (derive (derive (derive (derive (derive '(+ (* x (* x x)) (* a (* x x)) 5))))))))
