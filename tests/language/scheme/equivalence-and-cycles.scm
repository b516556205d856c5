; R7RS 6.1, 6.3 and 6.5, and the procedures that must end on circular data.
; options: echo
(include "parts/helpers.scm")

(list (eqv? 2 2) (eqv? 2 2.0) (eqv? 0.0 -0.0) (eqv? 1/3 1/3) (eqv? 1e300 1e300) (eqv? 1+2i 1+2i)) ; expect: (#t #f #f #t #t #t)
(list (eqv? (expt 3 50) (expt 3 50)) (eqv? (list 1) (list 1)) (eqv? car car) (eqv? #\a #\a)) ; expect: (#t #f #t #t)
(list (eq? '() '()) (eq? 'a 'a) (eq? (string #\a) (string #\a))) ; expect: (#t #t #f)
(list (equal? '(#("a" #u8(1))) (list (vector "a" (bytevector 1)))) (equal? 1 1.0) (equal? "a" "A")) ; expect: (#t #f #f)
(list (not #f) (not 0) (boolean? #f) (boolean? '()) (boolean=? #f #f #f) (boolean=? #t #t #f)) ; expect: (#t #f #t #f #t #f)
(list (symbol? 'a) (symbol? "a") (symbol=? 'a 'a 'a) (symbol=? 'a 'a 'b)) ; expect: (#t #f #t #f)
(list (symbol->string 'Ab) (string->symbol "a b")) ; expect: ("Ab" |a b|)

(define (ring . items) (set-cdr! (list-tail items (- (length items) 1)) items) items)
(list (equal? (ring 1 2) (ring 1 2 1 2)) (equal? (ring 1 2) (ring 1 2 1))) ; expect: (#t #f)
(define (knot) (let ((v (vector 1 2))) (vector-set! v 0 v) v))
(equal? (knot) (vector (knot) 2)) ; expect: #t
(list? (ring 1)) ; expect: #f
(failure (length (ring 1 2))) ; expect: "length: expected a list, but got #0=(1 2 . #0#)"
(failure (member 3 (ring 1 2) =)) ; expect: "member: expected a list that is not circular, but got #0=(1 2 . #0#)"
(failure (map - (ring 1 2))) ; expect: "map: expected a list, but got #0=(1 2 . #0#)"
(map + (ring 10 20) '(1 2 3)) ; expect: (11 22 13)
(list-ref (ring 'a 'b 'c) (expt 2 40)) ; expect: b
(display (list (knot) (ring "a"))) (newline) ; expect: (#0=#(#0# 2) #1=(a . #1#))

(define shared (let ((part (list 1))) (list part part)))
(write shared) (write-simple shared) (write-shared shared) (newline) ; expect: ((1) (1))((1) (1))(#0=(1) #0#)
