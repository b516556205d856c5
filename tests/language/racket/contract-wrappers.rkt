#lang racket
;; A contract binds only those who hold the value that came through it.
(define-syntax-rule (outcome e) (with-handlers ([exn:fail:contract:blame? (λ (x) 'blamed)]) e))

(define/contract (same f) (-> (-> any) (-> any)) f)
(define (ring) 'ding)
(list (equal? (same ring) ring) (equal? (same ring) (same ring)) (equal? (same void) void) (equal? (same ring) void)) ; expect: '(#t #t #t #f)
(list (remove ring (list (same ring))) (hash-ref (hash ring 1) (same ring)) (set-count (set ring (same ring)))) ; expect: '(() 1 1)

(define jar% (class object% (init-field [top 0]) (super-new)
               (define/public (put x) (set! top x) this)
               (define/public (spoil) (send this put 'mould) top)))
(define/contract coin-jar% (class/c (init-field [top number?]) [put (->m number? any)]) jar%)
(define/contract note-jar% (class/c [put (->m string? any)]) jar%)
(define (puts jar) (for/list ([x '(1 "a")]) (outcome (begin (send jar put x) x))))
(map (λ (c) (puts (new c))) (list jar% coin-jar% note-jar% (class coin-jar% (super-new)) (class jar% (super-new)))) ; expect: '((1 "a") (1 blamed) (blamed "a") (1 blamed) (1 "a"))
(for/list ([c (list jar% coin-jar% (class coin-jar% (super-new)))]) (outcome (get-field top (new c [top 'lid])))) ; expect: '(lid blamed blamed)
(list (is-a? (new coin-jar%) jar%) (is-a? (new jar%) coin-jar%) (subclass? coin-jar% jar%) (equal? coin-jar% jar%)) ; expect: '(#t #t #t #t)

(define jar (new jar%))
(define/contract coins (object/c (field [top number?]) [put (->m number? any)]) jar)
(list (puts jar) (puts coins) (get-field top jar)) ; expect: '((1 "a") (1 blamed) 1)
(list (outcome (set-field! top coins 'lid)) (begin (set-field! top coins 5) (get-field top jar))) ; expect: '(blamed 5)
(list (begin (set-field! top jar 'lid) (get-field top jar)) (outcome (get-field top coins))) ; expect: '(lid blamed)
(list (outcome (send coins spoil)) (send jar spoil) (eq? (send coins put 2) coins) ((class-field-accessor jar% top) coins)) ; expect: '(blamed mould #t 2)
(list (equal? coins jar) (object=? coins jar) (is-a? coins jar%) coins) ; expect: (list #t #t #t (object:jar% ...))
(list (outcome (send/apply coins put '(a))) (outcome (dynamic-send coins 'put 'a)) (object-method-arity-includes? coins 'spoil 0)) ; expect: '(blamed blamed #t)
(define/contract small (object/c [put (->m (</c 5) any)]) coins)
(list (outcome (send small put 7)) (outcome (send small put 'x)) (get-field top (send coins put 7))) ; expect: '(blamed blamed 7)

;; An interface may tighten a method that it inherits.
(define scale<%> (interface () [weigh (->m number? any)]))
(define whole<%> (interface (scale<%>) [weigh (->m integer? any)]))
(for/list ([kind (list scale<%> whole<%>)])
  (outcome (send (new (class* object% (kind) (super-new) (define/public (weigh x) x))) weigh 1.5))) ; expect: '(1.5 blamed)
