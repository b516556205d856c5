#lang racket
(define coin%
  (class* object% (equal<%>)
    (init-field pence [year 2000])
    (super-new)
    (define/public (equal-to? other same?) (same? pence (get-field pence other)))
    (define/public (equal-hash-code-of code) (code pence))
    (define/public (equal-secondary-hash-code-of code) (equal-hash-code pence))))
(define proof% (class coin% (super-new)))
(define token%
  (class* object% (equal<%>)
    (super-new)
    (define/public (equal-to? other same?) 'always)
    (define/public (equal-hash-code-of code) 0)
    (define/public (equal-secondary-hash-code-of code) 0)))
(define (coin pence) (make-object coin% pence))

(list (equal? (coin 5) (coin 5)) (equal? (coin 5) (coin 2)) (eqv? (coin 5) (coin 5))) ; expect: '(#t #f #f)
(equal? (coin 5) (new proof% [pence 5] [year 1990])) ; expect: #t
;; Only values that have the interface from one class are asked.
(list (equal? (new token%) (coin 5)) (equal? (new token%) 5) (equal? (new token%) (new token%))) ; expect: '(#f #f #t)

(struct purse (coins) #:transparent)
(struct wallet (coins) #:transparent)
(for/list ([wrap (list list vector box purse set (curry mcons 0) (curry hash 'key))])
  (list (equal? (wrap (coin 1)) (wrap (coin 1))) (equal? (wrap (coin 1)) (wrap (coin 2)))))
; expect: '((#t #f) (#t #f) (#t #f) (#t #f) (#t #f) (#t #f) (#t #f))
(list (equal? (purse (coin 1)) (wallet (coin 1))) (equal? (box (coin 1)) (vector (coin 1)))) ; expect: '(#f #f)

(define change (map coin '(1 2 1 5)))
(length (member (coin 2) change)) ; expect: 3
(cdr (assoc (coin 2) (map cons change '(a b c d)))) ; expect: 'b
(map length (list (remove (coin 5) change) (remove-duplicates change) (set->list (list->set change)))) ; expect: '(3 3 3)
(define tally (make-hash))
(for ([each change]) (hash-update! tally each add1 0))
(hash-remove! tally (coin 2))
(hash-values tally) ; expect: '(2 1)
(hash-ref (hash-set (hash (coin 1) 'old) (coin 1) 'new) (coin 1)) ; expect: 'new
(hash-has-key? (hasheq (coin 1) 'old) (coin 1)) ; expect: #f
(= (equal-hash-code (list "a" 1)) (equal-hash-code (list (string #\a) 1))) ; expect: #t

(struct word (text)
  #:methods gen:equal+hash
  [(define (equal-proc a b same?) (string-ci=? (word-text a) (word-text b)))
   (define (hash-proc a code) 1)
   (define (hash2-proc a code) 1)]
  #:methods gen:custom-write
  [(define (write-proc a port mode) (display (word-text a) port))])
(struct hour (count)
  #:property prop:equal+hash
  (list (λ (a b same?) (= 0 (modulo (- (hour-count a) (hour-count b)) 12))) (const 0) (const 0)))
(list (equal? (word "Oak") (word "OAK")) (equal? (word "oak") (word "elm"))) ; expect: '(#t #f)
(list (equal? (hour 1) (hour 13)) (equal? (hour 1) (word "one"))) ; expect: '(#t #f)
(word "ash") ; expect: ash

(hash-ref tally (coin 50)) ; expect error: hash-ref: no value found for the key
