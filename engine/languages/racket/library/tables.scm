(define (%pair-up who items)
  (cond ((null? items) '())
        ((null? (cdr items)) (%error 'arity (format "~a: the key ~e has no value" who (car items))))
        (else (cons (cons (car items) (cadr items)) (%pair-up who (cddr items))))))

(define (make-hash [entries '()]) (%make-hash #t #f entries))
(define (make-hasheq [entries '()]) (%make-hash #f #f entries))
(define make-hasheqv make-hasheq)
(define (make-immutable-hash [entries '()]) (%make-hash #t #t entries))
(define (make-immutable-hasheq [entries '()]) (%make-hash #f #t entries))
(define (hash . items) (%make-hash #t #t (%pair-up 'hash items)))
(define (hasheq . items) (%make-hash #f #t (%pair-up 'hasheq items)))

(define (%entries who table . ordered?)
  (if (hash? table) (apply hash->list table ordered?) (%wrong-type who "a hash table" table)))

(define (hash-copy table)
  (let ((entries (%entries 'hash-copy table)))
    (%make-hash (hash-equal? table) #f entries)))

(define (hash-empty? table) (= (hash-count table) 0))
(define (hash-keys table [ordered? #f]) (map car (%entries 'hash-keys table ordered?)))
(define (hash-values table [ordered? #f]) (map cdr (%entries 'hash-values table ordered?)))
(define (hash-clear! table) (for-each (lambda (key) (hash-remove! table key)) (hash-keys table)))

(define (hash-map table each [ordered? #f])
  (map (lambda (entry) (each (car entry) (cdr entry))) (%entries 'hash-map table ordered?)))

(define (hash-for-each table each [ordered? #f])
  (for-each (lambda (entry) (each (car entry) (cdr entry))) (%entries 'hash-for-each table ordered?)))

(define (hash-ref! table key default)
  (let ((value (hash-ref table key default)))
    (hash-set! table key value)
    value))

(define hash-update!
  (case-lambda
    ((table key change) (hash-set! table key (change (hash-ref table key))))
    ((table key change default) (hash-set! table key (change (hash-ref table key default))))))

(define hash-update
  (case-lambda
    ((table key change) (hash-set table key (change (hash-ref table key))))
    ((table key change default) (hash-set table key (change (hash-ref table key default))))))

(define (hash-set* table . items)
  (%fold (lambda (entry table) (hash-set table (car entry) (cdr entry))) table
         (%pair-up 'hash-set* items)))

(define (hash-set*! table . items)
  (for-each (lambda (entry) (hash-set! table (car entry) (cdr entry)))
            (%pair-up 'hash-set*! items)))
