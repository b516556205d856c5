#lang racket
(define-syntax-rule (outcome expression)
  (with-handlers ([exn:fail:object? (λ (e) 'object-error)] [exn:fail:contract? (λ (e) 'contract-error)])
    expression))

(define vehicle%
  (class object%
    (init-field wheels [(paint colour) 'grey])
    (init [label (format "~a wheels" wheels)])
    (field [(text title) label])
    (super-new)
    (define/public (show) (list text paint))))
(define van% (class vehicle% (init-field load) (super-new [wheels 4])))
(define (show object) (send object show))

(show (new vehicle% [wheels 2] [colour 'red])) ; expect: '("2 wheels" red)
(show (make-object vehicle% 3 'blue "trike")) ; expect: '("trike" blue)
(show (instantiate vehicle% (1) [label "unicycle"])) ; expect: '("unicycle" grey)
(get-field title (new van% [load 9] [label "van"])) ; expect: "van"
(outcome (new vehicle% [wheels 2] [paint 'red])) ; expect: 'object-error
(outcome (new vehicle%)) ; expect: 'object-error
(outcome (new van% [load 1] [wheels 6])) ; expect: 'object-error
(outcome (make-object vehicle% 1 2 3 4)) ; expect: 'object-error
(outcome (new 'vehicle)) ; expect: 'contract-error

;; The same name at two levels takes two arguments, the subclass's first.
(define trailer% (class vehicle% (init wheels) (field [own wheels]) (super-new)))
(let ([trailer (new trailer% [wheels 2] [wheels 6])])
  (list (get-field own trailer) (get-field wheels trailer))) ; expect: '(2 6)

(define convoy% (class object% (init leader) (init-rest others) (field [all (cons leader others)]) (super-new)))
(define escorted% (class convoy% (init escort) (apply super-make-object (list escort 'second))))
(get-field all (make-object convoy% 'a 'b 'c)) ; expect: '(a b c)
(get-field all (make-object escorted% 'car)) ; expect: '(car second)
(outcome (new convoy% [leader 'a] [other 'b])) ; expect: 'object-error

;; Clauses run in order, and nothing may be touched before its turn.
(outcome (new (class object% (field [a b] [b 1]) (super-new)))) ; expect: 'contract-error
(outcome (new (class object% (set! a 1) (define a 2) (super-new)))) ; expect: 'contract-error
(outcome (new (class object% (init [a b] [b 1]) (super-new)) [b 2])) ; expect: 'contract-error
(outcome (new (class vehicle% (inherit-field wheels) (display wheels) (super-new [wheels 1]))))
; expect: 'contract-error
(outcome (new (class object%))) ; expect: 'object-error
(outcome (new (class object% (super-new) (super-new)))) ; expect: 'object-error

;; A procedure in a field keeps an init variable alive.
(define meter% (class object% (init start) (super-new) (field [tick (λ () (set! start (add1 start)) start)])))
(let ([tick (get-field tick (new meter% [start 10]))]) (tick) (tick)) ; expect: 12
(get-field tick (new meter% [start 0])) ; expect: #<procedure:tick>
(let ([van (new van% [load 1])])
  (set-field! load van 5)
  (list (get-field load van) (field-bound? colour van) (field-bound? paint van) (outcome (get-field paint van))))
; expect: '(5 #t #f object-error)
