(define (show . values) (write values) (newline))

;; Supplied arguments are in place at once; everything else is undefined until its turn.
(define kettle%
  (class object%
    (show litres level) ; expect: (2 #<undefined>)
    (set! level 'early)
    (init-field (litres 1))
    (init (spare later) (later 'set))
    (field (level 0))
    (show spare later level) ; expect: (#<undefined> set 0)
    (public (add fill!) pour count-down)
    (define add (case-lambda (() (add 1)) ((n) (set! level (+ level n)) level)))
    (define pour (let-values (((half) (lambda (n) (/ n 2)))) (lambda () (half level))))
    (define-values (count-down)
      (letrec-values (((from) (lambda (n) (if (> n level) '() (cons n (from (+ n 1))))))) from))
    (define-syntax define-getter
      (syntax-rules () ((_ name value) (begin (public name) (define (name) value)))))
    (define-getter capacity litres)
    (super-instantiate ())))
(define kettle (instantiate kettle% () (litres 2)))
(define amounts '(3))
(show (send kettle fill!) (send kettle fill! . amounts) (send/apply kettle fill! '(2))) ; expect: (1 4 6)
(show (send kettle pour) (send kettle count-down 5) (send kettle capacity)) ; expect: (3 (5 6) 2)
((class-field-mutator kettle% level) kettle 10)
(show ((class-field-accessor kettle% level) kettle) (send-generic kettle (make-generic kettle% 'pour)))
; expect: (10 5)

;; A class's own names for its words, seen from a class inside it.
(define this 'global)
(define nest%
  (class*/names (nest start) object% ()
    (define/public (plain-this) this)
    (define/public (egg)
      (make-object (class object% (define/public (both) (list this nest)) (super-make-object))))
    (start ())))
(define nest (make-object nest%))
(show (send nest plain-this) (map (lambda (each) (eq? each nest)) (send (send nest egg) both)))
; expect: (global (#f #t))

;; Each run of define-local-member-name makes a name of its own, even at one call site.
(define (make-safe)
  (define-local-member-name code)
  (cons (make-object (class object% (define/public (code) 42) (super-make-object)))
        (lambda (safe) (with-handlers ((exn:object? (lambda (e) 'hidden))) (send safe code)))))
(define mine (make-safe))
(define yours (make-safe))
(show ((cdr mine) (car mine)) ((cdr yours) (car mine)) (interface->method-names (object-interface (car mine))))
; expect: (42 hidden ())

;; Racket's words are free, pairs can change, and output comes before a later syntax error.
(define (new super) (set-car! super 'changed) super)
(show (new (list 1)) (with-handlers ((exn? exn-message)) (error "bad:" "text" 'name)))
; expect: ((changed) "bad: \"text\" name")
(class object% (field size)) ; expect error: a field needs a first value
