;; A program with a `forward` of its own does not get the turtle's other names.
(define (forward steps) (* 2 steps))
(print (forward 4)) ; expect: 8
(print (list (catch left) (catch pos) (catch cs))) ; expect: (#t #t #t)
(right '(1 2)) ; expect error: clearscreen
