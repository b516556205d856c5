#lang racket
(require racket/trait)
(define (make t [base object%]) (new ((trait->mixin t) base)))
(define-syntax-rule (outcome e)
  (with-handlers ([exn:fail:object? (λ (x) 'object-error)] [exn:fail:contract? (λ (x) 'refused)]) e))

(define lamp% (class object% (super-new) (field [watts 40])
                (define/public (hum) 'quiet)
                (define/pubment (label) (cons 'lamp (inner '() label)))))
(define buzzes (trait (define/public (hum) 'bzz) (define/public (twice) (list (hum) (hum)))))
(define dims (trait (inherit-field watts) (field [level 2])
                    (define/public (dim! [by 1] #:floor [floor 0]) (set! level (max floor (- level by))))
                    (define/public (glow) (* watts level))))

(list buzzes (trait? buzzes) (trait? lamp%)) ; expect: '(#<trait> #t #f)
(send (make buzzes) twice) ; expect: '(bzz bzz)
(let ([o (make dims lamp%)]) (send o dim! 5 #:floor 1) (list (send o glow) (get-field level o) (is-a? o lamp%))) ; expect: '(40 1 #t)

;; An exclusion leaves the calls, an alias copies the method, and a renaming changes both.
(send (make (trait-exclude buzzes hum) lamp%) twice) ; expect: '(quiet quiet)
(let ([o (make (trait-exclude (trait-alias buzzes hum drone) hum) lamp%)]) (list (send o drone) (send o twice))) ; expect: '(bzz (quiet quiet))
(let ([o (make (trait-rename buzzes hum drone) lamp%)]) (list (send o hum) (send o twice))) ; expect: '(quiet (bzz bzz))
(let ([o (make (trait-rename-field dims level notch) lamp%)]) (list (send o glow) (field-bound? level o) (get-field notch o))) ; expect: '(80 #f 2)
(send (make (trait-sum (trait-exclude-field dims level) (trait (field [level 3]))) lamp%) glow) ; expect: 120
(send (make (trait-rename (trait (inherit noise) (define/public (ask) (noise))) noise hum) lamp%) ask) ; expect: 'quiet

;; Overriding and augmenting.
(define louder (trait (define/override (hum) (list 'loud (super hum)))))
(send (make louder ((trait->mixin louder) lamp%)) hum) ; expect: '(loud (loud quiet))
(send (make (trait-sum louder (trait (inherit/super hum) (define/public (old) (super hum)))) lamp%) old) ; expect: 'quiet
(send (make (trait (define/augment (label) '(red))) lamp%) label) ; expect: '(lamp red)
(send (new (class ((trait->mixin (trait (define/pubment (size) (+ 1 (inner 0 size))))) object%)
             (super-new) (define/augment (size) 9))) size) ; expect: 10
(send (new (class ((trait->mixin buzzes) object%) (super-new) (define/override (hum) 'mm))) twice) ; expect: '(mm mm)

;; Each object has fields of its own, whose first values see the scope around the trait.
(define (tagged given) (trait (field [tag given] [me this]) (public get) (define (get) tag)))
(let ([a (make (tagged 'a))] [b (make (tagged 'b))]) (list (send a get) (send b get) (eq? a (get-field me a)))) ; expect: '(a b #t)
(get-field x (new ((trait->mixin buzzes) (class object% (init-field x) (super-new))) [x 7])) ; expect: 7
(let () (define-local-member-name secret)
  (define o (make (trait (define/public (secret) 1))))
  (list (send o secret) (outcome (dynamic-send o 'secret)))) ; expect: '(1 object-error)

(list (outcome (trait-sum buzzes buzzes)) (outcome (trait-sum dims (trait (field [level 0]))))
      (outcome (trait-alias buzzes hum twice)) (outcome (trait-rename buzzes hum twice))
      (outcome (trait-exclude buzzes glow)) (outcome (trait-exclude-field dims watts))
      (outcome (trait-sum buzzes 1)) (outcome (trait->mixin lamp%))) ; expect: '(refused refused refused refused refused refused refused refused)
(list (outcome (make buzzes lamp%)) (outcome (make dims)) (outcome (make louder))
      (outcome (make (trait-exclude buzzes hum))) (outcome ((trait->mixin buzzes) 1))) ; expect: '(object-error object-error object-error object-error object-error)
