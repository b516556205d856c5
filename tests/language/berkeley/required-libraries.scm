(require srfi/1 compatibility/defmacro 2htdp/image)
;; A library adds names, and leaves the course's own as they are.
(define-macro (twice form) (list 'se form form))
(print (twice (every first '(ab cd)))) ; expect: (a c a c)
(print (square 3)) ; expect: 9
(print (take-while odd? '(1 2))) ; expect: (1)
(require (only-in 2htdp/image square))
(print (image-width (square 5 "solid" "red"))) ; expect: 5
