;; A set holds a hash table whose keys are its members; it is mutable if that is. A list may stand
;; for an immutable set.

(define %set-type
  (%printed-by (%make-record-type 'set '(members) #f #t)
               (make-constructor-style-printer
                (lambda (items)
                  (~a (if (immutable? (%slot-ref items 0)) "set" "mutable-set")
                      (if (hash-equal? (%slot-ref items 0)) "" "eq")))
                (lambda (items) (hash-keys (%slot-ref items 0))))))

(define (%make-set immutable? items [by-content? #t])
  (%record %set-type (%make-hash by-content? immutable? (map (lambda (item) (cons item #t)) items))))

(define (set? value) (%record-of? value %set-type))
(define (%members who items) (if (set? items) (%slot-ref items 0) (%wrong-type who "a set" items)))

(define (%changeable who items immutable)
  (unless (eq? (immutable? (%members who items)) immutable)
    (%wrong-type who (if immutable "an immutable set" "a mutable set") items))
  (%slot-ref items 0))

(define (list->set items) (%make-set #t items))
(define (set . items) (%make-set #t items))
(define (mutable-set . items) (%make-set #f items))
(define (set->list items) (if (list? items) items (hash-keys (%members 'set->list items))))
(define (in-set items) (in-list (set->list items)))
(define (set-count items) (if (list? items) (length items) (hash-count (%members 'set-count items))))
(define (set-empty? items) (if (list? items) (null? items) (hash-empty? (%members 'set-empty? items))))

(define (set-member? items item)
  (if (list? items) (and (member item items) #t) (hash-has-key? (%members 'set-member? items) item)))

(define (set-add items item)
  (cond ((not (list? items)) (%record %set-type (hash-set (%changeable 'set-add items #t) item #t)))
        ((member item items) items)
        (else (cons item items))))

(define (set-add! items item) (hash-set! (%changeable 'set-add! items #f) item #t))
(define (set-remove! items item) (hash-remove! (%changeable 'set-remove! items #f) item))

(define (set-remove items item)
  (if (list? items)
      (remove* (list item) items)
      (%record %set-type (hash-remove (%changeable 'set-remove items #t) item))))

(define (set-union items . others)
  (%fold (lambda (item items) (set-add items item))
         (if (and (set? items) (not (immutable? (%slot-ref items 0)))) (list->set (set->list items)) items)
         (append-map set->list others)))

(define (set-subtract items . others)
  (%fold (lambda (item items) (set-remove items item))
         (if (list? items) (reverse items) items)
         (append-map set->list others)))

(define (set-intersect items . others)
  (apply set-subtract items (map (lambda (other) (filter-not (curry set-member? other) (set->list items))) others)))

(define (subset? items others) (andmap (curry set-member? others) (set->list items)))
(define (set-map items each) (map each (set->list items)))
(define (set-for-each items each) (for-each each (set->list items)))

(define-syntax for/set
  (%transformer (%for-collecting #f (lambda (items) (%syntax (list->set ,items))))))
