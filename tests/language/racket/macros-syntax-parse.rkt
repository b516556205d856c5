#lang racket
; options: heavy
(require syntax/parse syntax/parse/define (for-syntax syntax/parse racket/syntax))
(define-syntax-rule (try input clause ...)
  (with-handlers ([exn:fail:syntax? (λ (e) (car (regexp-match #rx"m: [^\n]*" (exn-message e))))])
    (let ([result (syntax-parse #'input clause ...)]) (if (syntax? result) (syntax->datum result) result))))
(try (m a 1 "s" #t #:k) [(_ x:id n:nat s:str b:boolean k:keyword) #'(k b s n x)])
(try (m 1 2 a b) [(_ n:number ... x:id ...+) #'((n ...) (x ...))])
(try (m a b c) [(_ x ... y z) #'(z y x ...)])
(try (m #:a 1 #:b 2) [(_ (~seq k:keyword v:expr) ...) #'((k v) ...)])
(try (m 1) [(_ (~optional (~seq #:to n) #:defaults ([n #'0])) e) #'(n e)])
(try (m 1) [(_ (~optional x:id) e) (list (attribute x) (syntax->datum #'(~? x none)))])
(try (m a 1 b 2) [(_ (~or x:id n:nat) ...) #'((x ...) (n ...))])
(try (m #:b 2 #:a 1) [(_ (~alt (~once (~seq #:a a)) (~optional (~seq #:b b)) (~optional (~seq #:c c) #:defaults ([c #'3]))) ...) #'(a b c)])
(try (m (x y)) [(_ (~and whole (a b))) #'(whole b)])
(try (m else to) [(_ (~literal else) (~datum to)) 'both])
(try (m => in) #:literals (=>) #:datum-literals (in) [(_ => in) 'both])
(try (m 2) [(_ n) #:when (odd? (syntax-e #'n)) 'odd] [(_ n) #:do [(define k (* 2 (syntax-e #'n)))] #:with (a b) (list k k) #'(a b)])
(try (m a . b) [(_ (~not 1) . rest) #'rest])
(try (m 3) [(_ (~or* (~and x:id (~bind [kind 'name])) (~and n (~bind [kind 'other])))) (attribute kind)])
(define-syntax-class binding
  #:description "binding pair"
  (pattern [name:id value:expr])
  (pattern name:id #:with value #'#f))
(define-syntax-class tree
  #:attributes ([leaf 1])
  (pattern x:id #:with (leaf ...) #'(x))
  (pattern (t:tree ...) #:with (leaf ...) #'(t.leaf ... ...)))
(define-syntax-class (above least)
  (pattern n:nat #:fail-unless (> (syntax-e #'n) least) "too small" #:attr half (/ (syntax-e #'n) 2)))
(define-splicing-syntax-class parent (pattern (~seq #:extends name:id)) (pattern (~seq) #:with name #'object))
(try (m [a 1] b) [(_ b:binding ...) #'((b.name ...) (b.value ...) b ...)])
(try (a (b (c)) d) [t:tree #'(t.leaf ...)])
(try (m 8) [(_ (~var n (above 5))) (attribute n.half)])
(try (m 8) [(_ n) #:declare n (above 5) (attribute n.half)])
(try (m #:extends a 1) [(_ p:parent e) #'(p.name p e)])
(try (m 1) [(_ :parent e) #'(name e)])
;; The furthest failure is the one reported.
(try (m 1) [(_ x:id) 0])
(try (m) [(_ x:id) 0])
(try (m a b) [(_ x:id) 0])
(try (m a 1) [(_ x:id ...) 0])
(try (m "s") [(_ (~or* x:id n:number)) 0])
(try (m 5) [(_ b:binding) 0])
(try (m [1 2]) [(_ b:binding) 0])
(try (m 2) [(_ (~var n (above 5))) 0])
(try (m 5) [(_ (a b)) 0])
(try (m on) [(_ (~datum off)) 0])
(try (m a (b 1)) [(_ n:nat e) 0] [(_ x:id (y:id z:id)) 0])
(try (m a a) [(_ x ...) #:fail-when (check-duplicate-identifier (attribute x)) "duplicate name" 0])
(try (m) [(_ (~alt (~once (~seq #:a a) #:name "#:a option")) ...) 0])
(try (m #:a 1 #:a 2) [(_ (~alt (~once (~seq #:a a) #:name "#:a option")) ...) 0])
;; As macros.
(begin-for-syntax
  (define-syntax-class member-clause
    #:datum-literals (method)
    (pattern (method (name:id parameter:id ...) body ...+) #:with procedure #'(λ (parameter ...) body ...))))
(define-syntax (object stx)
  (syntax-parse stx
    [(_ m:member-clause ...)
     #:with self (datum->syntax this-syntax 'self)
     #'(letrec ([self (λ (message . arguments) (apply (case message [(m.name) m.procedure] ...) arguments))]) self)]))
((object (method (double n) (* 2 n)) (method (four) (self 'double 2))) 'four)
(define-syntax-parse-rule (define-flag name:id (~optional start:expr))
  #:with test (format-id #'name "~a?" #'name)
  (define (test) (~? start #f)))
(define-flag open)
(define-flag lit #t)
(define-simple-macro (twice e:expr) (list e e))
(define-syntax-parser count-of [(_) #'0] [(_ a b ...) #'(+ 1 (count-of b ...))])
(list (open?) (lit?) (twice 1) (count-of a b c))
; expect: '(#:k #t "s" 1 a)
; expect: '((1 2) (a b))
; expect: '(c b a)
; expect: '((#:a 1) (#:b 2))
; expect: '(0 1)
; expect: '(#f none)
; expect: '((a b) (1 2))
; expect: '(1 2 3)
; expect: '((x y) y)
; expect: 'both
; expect: 'both
; expect: '(4 4)
; expect: 'b
; expect: 'other
; expect: '((a b) (1 #f) (a 1) b)
; expect: '(a b c d)
; expect: 4
; expect: 4
; expect: '(a (#:extends a) 1)
; expect: '(object 1)
; expect: "m: expected identifier"
; expect: "m: expected more terms starting with identifier"
; expect: "m: unexpected term"
; expect: "m: expected identifier"
; expect: "m: expected identifier or expected number"
; expect: "m: expected binding pair"
; expect: "m: expected identifier"
; expect: "m: too small"
; expect: "m: bad syntax"
; expect: "m: expected the literal symbol `off'"
; expect: "m: expected identifier"
; expect: "m: duplicate name"
; expect: "m: missing required occurrence of #:a option"
; expect: "m: too many occurrences of #:a option"
; expect: 4
; expect: '(#f #t (1 1) 3)
