(define press%
  (class object%
    (public fold stack)
    (define fold
      (let* ((half (lambda (n) (/ n 2))) (twice (lambda (n) (half (half n)))))
        (lambda (width) (twice width))))
    (define stack
      (letrec ((down (lambda (n) (if (= n 0) (fold 8) (down (- n 1))))))
        (let-values (((start) (lambda (n) (down n))))
          start)))
    (super-instantiate ())))
(define press (make-object press%))
(display (list (send press fold 12) (send press stack 3))) ; expect: (3 2)
