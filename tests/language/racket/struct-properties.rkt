#lang racket
(struct actor (methods)
  #:property prop:procedure
  (λ (self message #:times [times 1] . arguments)
    (make-list times (apply (hash-ref (actor-methods self) message) self arguments))))
(struct extra actor ())
(define methods (hash 'greet (λ (self name) (list 'hello name (actor? self)))))
((actor methods) 'greet 'ann) ; expect: '((hello ann #t))
((extra methods) 'greet 'bo #:times 2) ; expect: '((hello bo #t) (hello bo #t))
(apply (actor methods) 'greet '(cy)) ; expect: '((hello cy #t))
(list (procedure? (actor methods)) (procedure? methods)) ; expect: '(#t #f)
(struct named (name) #:transparent)
(struct rule named (weight run) #:property prop:procedure (struct-field-index run))
(map (rule 'double 1 (λ (x) (* 2 x))) '(1 2)) ; expect: '(2 4)
(sort '(2 3 1) (rule 'down 1 >)) ; expect: '(3 2 1)
((compose (rule 'up 1 add1) (rule 'up 1 add1)) 1) ; expect: 3
(with-handlers ([exn:fail:contract? (λ (e) 'not-callable)]) ((named 'a) 1)) ; expect: 'not-callable
(with-handlers ([exn:fail:contract? (λ (e) 'no-such-field)]) (struct odd (x) #:property prop:procedure 1) odd)
; expect: 'no-such-field
(define-values (prop:legs legs? legs) (make-struct-type-property 'legs (λ (n info) (abs n))))
(struct dog () #:property prop:legs -4)
(struct puppy dog ())
(list (legs (puppy)) (legs? (dog)) (legs? 4) (legs 'worm 0)) ; expect: '(4 #t #f 0)
(with-handlers ([exn:fail:contract? (λ (e) 'none)]) (legs 'worm)) ; expect: 'none
(with-handlers ([exn:fail:contract? (λ (e) 'no-property)]) (struct odd () #:property car 1) odd)
; expect: 'no-property
(struct bag (items) #:property prop:sequence (λ (self) (in-list (bag-items self))))
(struct sack bag ())
(list (for/list ([x (sack '(1 2))]) x) (sequence? (bag '()))) ; expect: '((1 2) #t)
(struct countdown (n)
  #:methods gen:stream
  [(define (stream-empty? s) (zero? (countdown-n s)))
   (define (stream-first s) (countdown-n s))
   (define (stream-rest s) (countdown (sub1 (countdown-n s))))])
(list (for/list ([n (countdown 3)]) n) (stream? (countdown 0)) (countdown-n (stream-rest (countdown 3))))
; expect: '((3 2 1) #t 2)
(stream->list (stream-map sqr (stream-append (countdown 2) (stream 5)))) ; expect: '(4 1 25)
(struct fallback (value) #:property prop:procedure (λ (self) (fallback-value self)))
(hash-ref (hash) 'absent (fallback 5)) ; expect: 5
