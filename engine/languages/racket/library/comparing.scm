;; Values that compare themselves. Only self_comparing.cpp and data.cpp know when they are met.

(define equal<%>
  (%compared-by (%make-interface 'equal<%> '()
                                 'equal-to? 'equal-hash-code-of 'equal-secondary-hash-code-of)
                (lambda (a b same?) ((%method-named a 'equal-to?) a b same?))))

;; Without a comparer, `a` is a container; if it is a structure, `b` has its type.
(define (%compare a b comparer)
  (define (both kind?) (and (kind? a) (kind? b)))
  (cond (comparer (and (comparer a b equal?) #t))
        ((both pair?) (and (equal? (car a) (car b)) (equal? (cdr a) (cdr b))))
        ((both hash?)
         (and (eq? (immutable? a) (immutable? b))
              (eq? (hash-equal? a) (hash-equal? b))
              (= (hash-count a) (hash-count b))
              (andmap (lambda (key)
                        (and (hash-has-key? b key) (equal? (hash-ref a key) (hash-ref b key))))
                      (hash-keys a))))
        (else (and (ormap both (list struct? vector? box? mpair?))
                   (equal? (%contents a) (%contents b))))))

;; The libraries below this one use an `equal?` that knows nothing of comparers.
(define member
  (case-lambda
    ((item items)
     (if (%holds-self-comparing? item) (%member item items equal?) (%base:member item items)))
    ((item items same?) (%member item items same?))))

(define (remove item items [same? equal?]) (%remove item items same?))

(define assoc
  (case-lambda
    ((key items)
     (if (%holds-self-comparing? key) (%assoc key items equal?) (%base:assoc key items)))
    ((key items same?) (%assoc key items same?))))

;; Calls `operation` with the table's own key in place of an equal one.
(define (%with-known-key operation table key . more)
  (let ((known (%member key (hash-keys table) equal?)))
    (apply operation table (if known (car known) key) more)))

(define (%make-hash-key-by-key immutable? entries)
  (let ((table (make-hash)))
    (for-each (lambda (entry) (hash-set! table (car entry) (cdr entry))) entries)
    (%make-hash-as-given #t immutable? (hash->list table))))

;; Tables never ask a value for its code, so one that compares itself needs no better than this.
(define (equal-hash-code value) (if (%holds-self-comparing? value) 0 (%content-hash value)))
(define equal-secondary-hash-code (%named 'equal-secondary-hash-code equal-hash-code))
