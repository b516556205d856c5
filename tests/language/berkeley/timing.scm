; `time` reports and gives its expression's value. A program may have the name for itself.
(define answer #f)
(define report (with-output-to-string (lambda () (set! answer (time (* 6 7))))))
(define words (with-input-from-string report read-line))
(print (list answer (item 2 words) (number? (item 3 words)) (last words))) ; expect: (42 "Time:" #t ms)

(define-class (clock time) (method (tick) (set! time (+ time 1)) time))
(print (ask (instantiate clock 7) 'tick)) ; expect: 8
