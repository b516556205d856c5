#lang racket
(define-syntax-rule (outcome expression) (with-handlers ([exn:fail:contract? (λ (e) 'refused)]) expression))

(define size 'outer)
(define (order dish [size size] #:to table #:extras [extras (list dish)] . notes)
  (list dish size table extras notes))
(order 'soup #:to 4) ; expect: '(soup outer 4 (soup) ())
(order #:extras '() 'soup 'large #:to 4 'hot 'fast) ; expect: '(soup large 4 () (hot fast))
(apply order 'tea '(small) #:to 1) ; expect: '(tea small 1 (tea) ())
(outcome (order 'soup)) ; expect: 'refused
(outcome (order #:to 1)) ; expect: 'refused
(outcome (order 'soup #:to 1 #:price 2)) ; expect: 'refused
(outcome ((λ ([a 1]) a) 1 2)) ; expect: 'refused
(define ((scale [by 2]) x #:plus [plus 0]) (+ plus (* by x)))
(list ((scale) 5) ((scale 3) 5 #:plus 1)) ; expect: '(10 16)
order ; expect: #<procedure:order>

(define oven%
  (class object%
    (super-new)
    (field [heat 180])
    (define/public (bake dish [at heat] #:for [minutes (/ at 9)]) (list dish at minutes))))
(define grill%
  (class oven%
    (super-new)
    (define/override (bake dish [at 250] #:for [minutes 5]) (super bake dish #:for minutes at))))
(send (new oven%) bake 'pie) ; expect: '(pie 180 20)
(send (new grill%) bake #:for 2 'toast) ; expect: '(toast 250 2)
(send/apply (new oven%) bake #:for 1 '(bun 90)) ; expect: '(bun 90 1)
(dynamic-send (new oven%) 'bake 'tart #:for 7) ; expect: '(tart 180 7)
(outcome (send (new oven%) bake)) ; expect: 'refused

;; A procedure without keyword parameters refuses a keyword, unless it is quoted.
(define (any . all) all)
(define tray (new (class object% (super-new) (define/public (hold . all) all))))
(list (outcome (any #:k 1)) (outcome (list #:k 1)) (outcome (apply any #:k 1 '())))
; expect: '(refused refused refused)
(list (outcome (send tray hold #:k 1)) (outcome (dynamic-send 'tray 'hold)))
; expect: '(refused refused)
(any '#:k 1)
; expect: '(#:k 1)
'#:k
; expect: '#:k
