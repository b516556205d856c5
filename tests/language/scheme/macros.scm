; R7RS 4.3: hygiene and the pattern language.
; options: echo
(include "parts/helpers.scm")

(define-syntax first-true
  (syntax-rules () ((_) #f) ((_ a b ...) (let ((found a)) (if found found (first-true b ...))))))
(let ((found 5) (if list) (let 0)) (first-true #f found)) ; expect: 5
(let ((n 'defined)) (let-syntax ((get (syntax-rules () ((_) n)))) (let ((n 'used)) (get)))) ; expect: defined
(letrec-syntax ((even (syntax-rules () ((_) #t) ((_ a b ...) (odd b ...))))
                (odd (syntax-rules () ((_) #f) ((_ a b ...) (even b ...)))))
  (list (even x x) (even x x x))) ; expect: (#t #f)
(let ((f (lambda () 'procedure)))
  (let-syntax ((f (syntax-rules () ((_) 'macro))) (g (syntax-rules () ((_) (f))))) (g))) ; expect: procedure

; Literals match by binding, and _ matches anything unless it is a literal.
(define-syntax way (syntax-rules (to) ((_ to) 'literal) ((_ _) 'other)))
(list (way to) (let ((to 1)) (way to)) (way from)) ; expect: (literal other other)
(define-syntax blank (syntax-rules (_) ((m _) 'blank) ((m x) 'filled)))
(list (blank _) (blank 1)) ; expect: (blank filled)
(define-syntax datum (syntax-rules () ((_ 1 "s" #\c #t) 'all) ((_ . rest) 'rest)))
(list (datum 1 "s" #\c #t) (datum 1.0 . 2)) ; expect: (all (1.0 . 2))

(define-syntax table
  (syntax-rules () ((_ (key value ...) ...) '((key ...) ((key value) ...) ... value ... ...))))
(table (a 1 2) (b) (c 3)) ; expect: ((a b c) ((a 1) (a 2)) () ((c 3)) 1 2 3)
(define-syntax deep (syntax-rules () ((_ ((x ...) ...) ...) '((x ... ...) ...))))
(deep ((1 2) (3)) () ((4))) ; expect: ((1 2 3) () (4))
(define-syntax ends (syntax-rules () ((_ a b ... y z . tail) '(z y (b ...) a tail))))
(list (ends 1 2 3) (ends 1 2 3 4 5 . 6)) ; expect: ((3 2 () 1 ()) (5 4 (2 3) 1 6))
(define-syntax rotate (syntax-rules () ((_ #(a b ... z)) '#(z a b ...))))
(rotate #(1 2 3 4)) ; expect: #(4 1 2 3)

(define-syntax define-quoter
  (syntax-rules () ((_ name) (define-syntax name (syntax-rules () ((_ x (... ...)) '(name x (... ...))))))))
(define-quoter say)
(say 1 2) ; expect: (say 1 2)
(define-syntax escaped (syntax-rules () ((_ x) '(... (x ...)))))
(escaped 1) ; expect: (1 ...)
(define-syntax custom (syntax-rules etc () ((_ x etc) '((x ...) etc))))
(custom 1 2) ; expect: ((1 ...) (2 ...))
(define-syntax dots (syntax-rules (...) ((_ a ...) 'dots) ((_ a b) 'two)))
(list (dots 1 ...) (dots 1 2)) ; expect: (dots two)

; Each use has its own copy of a name that the macro introduces.
(define-syntax define-counter
  (syntax-rules () ((_ name) (begin (define count 0) (define (name) (set! count (+ count 1)) count)))))
(define count 'mine)
(define-counter tick)
(define-counter tock)
(list (tick) (tick) (tock) count) ; expect: (1 2 1 mine)
(define-syntax temporaries
  (syntax-rules ()
    ((_ () (name value) ...) (let ((name value) ...) (list name ...)))
    ((_ (e more ...) done ...) (temporaries (more ...) done ... (t e)))))
(temporaries (1 2 3)) ; expect: (1 2 3)

;; A variable that an inner ellipsis uses up is repeated whole by the outer one.
(define-syntax each-with-all
  (syntax-rules () ((_ (a ...) (b ...)) '((a b ...) ...))))
(each-with-all (1 2) (x y z)) ; expect: ((1 x y z) (2 x y z))
(define-syntax paired
  (syntax-rules () ((_ (c ...) (a b ...) ...) '(((a b) ... c ...) ...))))
(paired (end) (1 x y) (2) (3 z)) ; expect: (((1 x) (1 y) end) (end) ((3 z) end))

(define-syntax pair-only
  (syntax-rules () ((_ (a . b)) 'pair) ((_ other) (syntax-error "needs a pair:" other))))
(lambda () (pair-only 7)) ; expect error: needs a pair: 7
