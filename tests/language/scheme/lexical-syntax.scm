; R7RS 2 and 7.1: identifiers, comments, directives and datum labels.
; options: echo
(include "parts/helpers.scm")

'(+ - ... +a -a .a +.a -.. ->x a.b !$%&*/:<=>?^_~ λ) ; expect: (+ - ... +a -a .a +.a -.. ->x a.b !$%&*/:<=>?^_~ λ)
'(|two words| || |a\x41;\|b| |plain| |1| |+i| |.|) ; expect: (|two words| || |aA\|b| plain |1| |+i| |.|)
(eq? 'Case 'case) ; expect: #f
#!fold-case
'(Case #\SPACE #\A) ; expect: (case #\space #\A)
#!no-fold-case
'Case ; expect: Case

'(a #| one #| two |# |# b #;(c d) #; #; e f g) ; expect: (a b g)
'(a . #;b c #;d) ; expect: (a . c)
'(a . (b . (c))) ; expect: (a b c)
'(#t #true #f #false) ; expect: (#t #t #f #f)
(map car '('a `b ,c ,@d)) ; expect: (quote quasiquote unquote unquote-splicing)
(list #(1 #(a)) #u8(0 #xff)) ; expect: (#(1 #(a)) #u8(0 255))

(map char->integer '(#\alarm #\backspace #\delete #\escape #\newline #\null #\return #\space #\tab))
; expect: (7 8 127 27 10 0 13 32 9)
'(#\x #\x41 #\( #\; #\x3bb #\x7f #\x1) ; expect: (#\x #\A #\( #\; #\λ #\delete #\x1)
(map char->integer (string->list "\a\b\t\n\r\"\\\|\x1F600;")) ; expect: (7 8 9 10 13 34 92 124 128512)
"one \
   line" ; expect: "one line"

(let ((x '(#0=(a) #0#))) (eq? (car x) (cadr x))) ; expect: #t
'#1=(tick tock . #1#) ; expect: #0=(tick tock . #0#)

'(#b-101 #o17 #xAf #d10 #e1.25 #i3/4 #x#e10 #e#x10 #e1e3 6/4 -0 +5) ; expect: (-5 15 175 10 5/4 0.75 16 16 1000 3/2 0 5)
'(1. .5 -.5e1 1E2 +inf.0 -INF.0 +nan.0 -0.0) ; expect: (1.0 0.5 -5.0 100.0 +inf.0 -inf.0 +nan.0 -0.0)
'(+i -i 1+2i 1/2-3/4i 1.5+2i 3+0i 2@0 +inf.0i) ; expect: (+i -i 1+2i 1/2-3/4i 1.5+2.0i 3 2 0.0+inf.0i)
(read (open-input-string "(a ; note\rb \"c\\\r\n  d\")")) ; expect: (a b "cd")
