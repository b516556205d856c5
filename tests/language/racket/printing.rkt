#lang racket
(struct spot (x y) #:transparent)
(struct sealed (x))
(define lamp% (class object% (super-new)))
(define lamp (new lamp%))

(list 1 "two" #\3 'four 5.0 #t) ; expect: '(1 "two" #\3 four 5.0 #t)
(list 'a ''b '`(c ,d)) ; expect: '(a 'b `(c ,d))
(vector '() (box 'x) (hash 'k "v")) ; expect: '#(() #&x #hash((k . "v")))
(list (void) (sealed 1) lamp% car '#:key)
; expect: '(#<void> #<sealed> #<class:lamp%> #<procedure:car> #:key)
(list 'a (list 'b) (spot 1 'c)) ; expect: (list 'a '(b) (spot 1 'c))
(cons lamp 1) ; expect: (cons (object:lamp% ...) 1)
(list* 1 2 lamp) ; expect: (list* 1 2 (object:lamp% ...))
(vector (box lamp) (hash 'k (spot 1 2)))
; expect: (vector (box (object:lamp% ...)) (hash 'k (spot 1 2)))
(mcons 'a (mcons "b" '())) ; expect: (mcons 'a (mcons "b" '()))
(displayln (list lamp (spot "s" #\c) (mcons 1 (mcons "b" 3)) (hash 'k "v")))
; expect: (#(struct:object:lamp% ...) #(struct:spot s c) {1 b . 3} #hash((k . v)))
(writeln (list lamp (spot "s" #\c) (mcons "a" '()) ''q))
; expect: (#(struct:object:lamp% ...) #(struct:spot "s" #\c) {"a"} (quote q))
(list 1e21 1e-7 0.000001 1.5e-10 123456789.125 -0.0)
; expect: '(1e+21 1e-7 1e-6 1.5e-10 123456789.125 -0.0)
(values 1 (void) 'b)
; expect: 1
; expect: 'b
(begin 'first (define defined 1) 'second)
; expect: 'first
; expect: 'second
(let ([ring (mcons 1 '())]) (set-mcdr! ring ring) (displayln ring)) ; expect: #0={1 . #0#}
(printf "~a ~s ~v ~~ ~x~%" "a" "s" 'v 255) ; expect: a "s" 'v ~ ff
(list (~a 1 'b "c") (~a 7 #:min-width 3 #:align 'right) (~r 2/3 #:precision 2) (~r 2.5 #:precision '(= 2)) (~r 10))
; expect: '("1bc" "  7" "0.67" "2.50" "10")
(real->decimal-string -0.125 4) ; expect: "-0.1250"
