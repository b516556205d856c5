; R7RS 6.8 and 6.9.
; options: echo
(include "parts/helpers.scm")

(list (vector? #()) (vector? '()) (make-vector 2 'a) (vector 1 "b") (vector-length #(1 2)) (vector-ref #(a b) 1)) ; expect: (#t #f #(a a) #(1 "b") 2 b)
(let ((v (vector 1 2 3 4))) (vector-set! v 0 'a) (vector-fill! v 0 2 3) v) ; expect: #(a 2 0 4)
(list (vector->list #(1 2 3) 1) (list->vector '(1 2)) (vector->string #(#\a #\b #\c) 0 2) (string->vector "abc" 2)) ; expect: ((2 3) #(1 2) "ab" #(#\c))
(list (vector-copy #(1 2 3) 1 2) (vector-append) (vector-append #(1) #() #(2))) ; expect: (#(2) #() #(1 2))
(let ((v (vector 1 2 3 4 5))) (vector-copy! v 2 v 0 3) v) ; expect: #(1 2 1 2 3)
(failure (vector-copy! (vector 1) 0 #(1 2))) ; expect: "vector-copy!: there is no room for 2 elements at index 0"
(failure (vector-ref #(1) 1.0)) ; expect: "vector-ref: expected an exact integer as the index, but got 1.0"

(list (bytevector? #u8()) (bytevector? #()) (make-bytevector 2 7) (bytevector 1 2) (bytevector-length #u8(1))) ; expect: (#t #f #u8(7 7) #u8(1 2) 1)
(let ((b (bytevector 1 2 3))) (bytevector-u8-set! b 0 255) (list b (bytevector-u8-ref b 2))) ; expect: (#u8(255 2 3) 3)
(list (bytevector-copy #u8(1 2 3) 1) (bytevector-append #u8(1) #u8() #u8(2))) ; expect: (#u8(2 3) #u8(1 2))
(let ((b (bytevector 1 2 3 4))) (bytevector-copy! b 0 b 1 3) b) ; expect: #u8(2 3 3 4)
(list (string->utf8 "a€b" 1 2) (utf8->string #u8(97 195 169 98) 1)) ; expect: (#u8(226 130 172) "éb")
(failure (bytevector 256)) ; expect: "bytevector: expected an integer from 0 to 255, but got 256"
