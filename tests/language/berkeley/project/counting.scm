(define (tally)
  (define seen '())
  (dotimes 3 (lambda (i) (set! seen (cons i seen))))
  seen)

(define (dotimes n visit)
  (for-each visit (enumerate-interval 1 n)))
