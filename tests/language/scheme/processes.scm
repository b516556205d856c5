; Each experiment is repeated until every outcome that it should have has come up.
; options: heavy
(define (outcomes count experiment)
  (do ((trials 0 (+ trials 1))
       (seen '() (let ((result (experiment))) (cons result (delete result seen)))))
      ((and (> trials 200) (>= (length seen) count)) (write-line (sort seen <)))
    (assert (< trials 20000))))

(define (race protect)
  (define stock 3)
  (parallel-execute (protect (lambda () (set! stock (* stock stock))))
                    (protect (lambda () (set! stock (- stock 1)))))
  stock)

(outcomes 5 (lambda () (race identity))) ; expect: (2 4 6 8 9)
(outcomes 2 (lambda () (race (make-serializer)))) ; expect: (4 8)
(outcomes 2 (lambda () (race (lambda (thunk) (lambda () (without-interrupts thunk)))))) ; expect: (4 8)

; A lock that the program makes for itself waits without stopping the others.
(define (make-lock)
  (define taken (list #f))
  (define (take!) (if (car taken) (take!) (set-car! taken #t)))
  (lambda (thunk) (lambda () (take!) (thunk) (set-car! taken #f))))

(outcomes 2 (lambda () (race (make-lock)))) ; expect: (4 8)

(let ((+ list) (total 0))
  (set! total (+ 1 2))
  (write-line total)) ; expect: (1 2)

(define once (make-serializer))
((once (once list))) ; expect error: deadlock
