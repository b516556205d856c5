#lang racket
{let {[side 3]} {* side side}} ; expect: 9
'{a{b}c} ; expect: '(a (b) c)
(string->symbol "a{b") ; expect: '|a{b|
(map symbol->string '(\| a\ b \1)) ; expect: '("|" "a b" "1")
(2 . < . 3) ; expect: #t
'(a b . op . c d) ; expect: '(op a b c d)
'(a . (b)) ; expect: '(a b)
#[1 2] ; expect: '#(1 2)

(define prices #hash((tea . 2) ("bun" . (1 2))))
(hash-ref prices (string #\b #\u #\n)) ; expect: '(1 2)
(equal? prices (hash 'tea 2 "bun" '(1 2))) ; expect: #t
(immutable? prices) ; expect: #t
#hasheq([a . 1]) ; expect: '#hasheq((a . 1))
(unbox #&(1 b)) ; expect: '(1 b)
(read (open-input-string (~s (list (box 1) (hash 1 2))))) ; expect: '(#&1 #hash((1 . 2)))

(map char->integer (string->list "\033[\x41B\u3bb;\0")) ; expect: '(27 91 65 66 955 59 0)
"\33\1" ; expect: "\e\u0001"
(integer->char 17) ; expect: #\u0011

(define (unreadable? text)
  (with-handlers ([exn:fail:read? (const #t)]) (read (open-input-string text)) #f))
(map unreadable? '("{a)" "(a . b . c . d)" "#hash(1)" "#0=(#&#0#)" "(a . b .)" "(. a . b)"))
; expect: '(#t #t #t #t #t #t)
