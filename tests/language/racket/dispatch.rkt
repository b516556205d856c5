#lang racket
(define-syntax-rule (outcome expression)
  (with-handlers ([exn:fail:object? (λ (e) 'object-error)] [exn:fail:contract? (λ (e) 'contract-error)])
    expression))

(define bird%
  (class object%
    (super-new)
    (define secret 'egg)
    (define/private (twice x) (list x x))
    (define/public (call) 'tweet)
    (define/public (song) (twice (call)))
    (define/public (reveal) secret)
    (define/public (kind) this%)
    (define/public (echo . sounds) sounds)
    (define/public (me) this)))
(define owl%
  (class bird%
    (super-new)
    (inherit song)
    (inherit/super echo)
    (define secret 'mouse)
    (define/private (twice x) 'never)
    (define/override (call) (list 'hoo (super call)))
    (define/public (night . more) (list secret (song) (super echo 1 . more)))))
(define owl (new owl%))

;; One call site sees objects of different classes in turn.
(for/list ([bird (list (new bird%) owl (new bird%) owl)]) (send bird call))
; expect: '(tweet (hoo tweet) tweet (hoo tweet))
(send owl night 2 3) ; expect: '(mouse ((hoo tweet) (hoo tweet)) (1 2 3))
(list (send owl reveal) (send owl kind)) ; expect: '(egg #<class:owl%>)
(send/apply owl echo 1 '(2 3)) ; expect: '(1 2 3)
(send* owl (call) (echo 'last)) ; expect: '(last)
(send+ owl (me) (me) (reveal)) ; expect: 'egg
(dynamic-send owl 'echo 4) ; expect: '(4)
(send-generic owl (generic bird% call)) ; expect: '(hoo tweet)
(with-method ([repeat (owl echo)]) (repeat 5 6)) ; expect: '(5 6)
(outcome (send owl twice 1)) ; expect: 'object-error
(outcome (send owl call 1)) ; expect: 'contract-error
(outcome (send 'owl call)) ; expect: 'object-error
(outcome (send owl fly (displayln "never evaluated"))) ; expect: 'object-error

(define page%
  (class object% (super-new) (define/pubment (render) (list 'page (inner 'blank render)))))
(define plain% (class page% (super-new)))
(define article% (class plain% (super-new) (define/augment (render) (list 'article (inner 'empty render)))))
(define note% (class article% (super-new) (define/augride (render) 'note)))
(define memo% (class note% (super-new) (define/override (render) (list 'memo (super render)))))
(for/list ([class (list plain% article% note% memo%)]) (send (new class) render))
; expect: '((page blank) (page (article empty)) (page (article note)) (page (article (memo note))))
(outcome (class page% (super-new) (define/override (render) 1))) ; expect: 'object-error
(outcome (class bird% (super-new) (define/augment (call) 1))) ; expect: 'object-error
(define framed% (class bird% (super-new) (define/overment (call) (list (super call) (inner '- call)))))
(send (new (class framed% (super-new) (define/augment (call) 'caw))) song)
; expect: '((tweet caw) (tweet caw))

(define sized<%> (interface () size))
(define shape% (class* object% (sized<%>) (super-new) (abstract size) (define/public (double) (* 2 (size)))))
(outcome (new shape%)) ; expect: 'object-error
(define padded (mixin (sized<%>) () (super-new) (define/override (size) (+ 2 (super size)))))
(send (new (padded (padded (class shape% (super-new) (define/override (size) 1))))) double)
; expect: 10
(outcome (padded bird%)) ; expect: 'object-error

;; A macro from outside the class may mention this and super-new, and declare methods.
(define-syntax-rule (chaining name effect) (define/public (name) effect this))
(define-syntax-rule (ready) (super-new))
(get-field n (send+ (new (class object% (field [n 0]) (ready) (chaining up (set! n (add1 n))))) (up) (up)))
; expect: 2

;; Members hide built-in names, even those of forms.
(send (new (class object% (super-new) (define/public (time) 'noon) (field [list (time)]) (define/public (length) list))) length)
; expect: 'noon

(define point% (class object% (inspect #f) (init-field x) (super-new)))
(list (new point% [x 1]) (equal? (new point% [x 1]) (new point% [x 1])) (equal? (new bird%) (new bird%)))
; expect: (list (object:point% 1) #t #f)
(list (is-a? owl bird%) (subclass? bird% owl%) (implementation? shape% sized<%>) (object? owl%))
; expect: '(#t #f #t #f)

;; More classes at one site than its cache holds.
(define numbered
  (for/list ([i 12]) (new (class object% (super-new) (field [n i]) (define/public (get) n)))))
(for*/sum ([round 2] [each numbered]) (+ (send each get) (get-field n each))) ; expect: 264
