#lang racket
(list '#3(a b) '#1("a") '#2[] '#0())
(write #<<the end
(a "line" \n
the end is near

the end
)
(newline)
#<<E
E
(list (quotient 0 2.0) (remainder 0 2.0) (modulo 0 2.0) (modulo -7 2.0) (quotient 7.0 2) (remainder -7 2))
(let ([open% (class object% (inspect (make-inspector)) (init-field x) (super-new))]) (new open% [x 1]))
; expect: '(#(a b b) #("a") #(0 0) #())
; expect: "(a \"line\" \\n\nthe end is near\n"
; expect: ""
; expect: '(0 0 0 1.0 3.0 -1)
; expect: (object:open% 1)
