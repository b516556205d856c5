#lang racket
;; Reflection, and interfaces with properties.
(keyword-apply (λ (a #:k k #:z [z 0]) (list a k z)) '(#:k) '(1) 2 '() #:z 5) ; expect: '(2 1 5)
(define open% (class object% (inspect #f) (super-new) (field [x 1] [y 2]) (define/public (m) 1)))
(define shut% (class object% (super-new) (field [x 1])))
(list (object->vector (new open%)) (object->vector (new shut%) '?)) ; expect: '(#(object:open% ... 1 2) #(object:shut% ?))
(for/list ([c (list open% shut%)]) (call-with-values (λ () (object-info (new c))) list)) ; expect: '((#<class:open%> #f) (#f #t))
(list (generic? (generic open% m)) (generic? open%)) ; expect: '(#t #f)
(let ([o (new shut%)]) (= (object=-hash-code o) (object=-hash-code o))) ; expect: #t
(define coin<%>
  (interface* () ([prop:custom-write (λ (o port mode) (fprintf port "~ap" (send o pence)))]
                  [prop:equal+hash (list (λ (a b same?) (same? (send a pence) (send b pence))) (λ (a f) 1) (λ (a f) 1))])
    pence))
(define coin% (class* object% (coin<%>) (super-new) (init-field n) (define/public (pence) n)))
(list (~a (make-object coin% 5)) (equal? (make-object coin% 5) (make-object coin% 5))) ; expect: '("5p" #t)
