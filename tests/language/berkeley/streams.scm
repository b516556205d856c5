(define fibs (cons-stream 0 (cons-stream 1 (stream-map + fibs (stream-cdr fibs)))))
(print (ss fibs)) ; expect: (0 1 1 2 3 5 8 13 21 34 ...)
(print (stream-ref fibs 15)) ; expect: 610
(print (ss (stream-filter odd? fibs) 3)) ; expect: (1 1 3 ...)
(print (ss (make-stream fibs '(a)) 2)) ; expect: ((0 1 ...) (a))
(print (ss (stream-flatten (make-stream (range 1 2) (range 5 7))))) ; expect: (1 5 2 6 7)
(print (ss (interleave-delayed (range 1 2) (delay (range 8 9))))) ; expect: (1 8 2 9)
(print (stream-accumulate cons '() (stream-append (range 1 1) (list->stream '(x))))) ; expect: (1 x)
(print (display-stream (range 1 1)))
; expect:
; expect: 1done
(stream-cdr '(1 2)) ; expect error: stream-cdr: expected a stream that is not empty, but got (1 2)
