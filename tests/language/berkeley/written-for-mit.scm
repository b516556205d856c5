; Plain Scheme runs as this language, and MIT Scheme folded case too.
(define (make-bell)
  (named-lambda (bell message)
    (case message ((RING) (fold-right cons '() (append-map list '(ding dong)))))))

(print ((make-bell) 'ring)) ; expect: (ding dong)
(print (list (reduce - 0 '(1 2 3)) (reduce - '(1 2 3 4)))) ; expect: (2 -2)
(print (stream->list (stream-head (range 1 9) 2))) ; expect: (1 2)

; Where the two disagree, the course wins.
(print (list (remove 1 '(1 2)) (list-head '(a b c) 1) (every first '(ab cd)))) ; expect: ((2) (a b) (a c))
