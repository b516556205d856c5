;; The less common procedures on hash tables and sets.

(define hasheqv (%named 'hasheqv hasheq))
(define make-immutable-hasheqv (%named 'make-immutable-hasheqv make-immutable-hasheq))
(define make-weak-hash (%named 'make-weak-hash make-hash))
(define make-weak-hasheq (%named 'make-weak-hasheq make-hasheq))
(define (hash-eq? table) (not (hash-equal? table)))

(define (%hash-like table entries) (%make-hash (hash-equal? table) (immutable? table) entries))
(define (hash-copy-clear table) (%hash-like table '()))

(define (hash-clear table)
  (unless (immutable? table) (%wrong-type 'hash-clear "an immutable hash table" table))
  (hash-copy-clear table))

(define (hash-map/copy table change)
  (%hash-like table (hash-map table (lambda (key value) (%apply-values cons (change key value))))))

(define (hash-keys-subset? table other) (andmap (curry hash-has-key? other) (hash-keys table)))

;; Keys are put in order if they are all real numbers, all strings, all symbols or all characters.
(define (%ordered-entries table)
  (let* ((entries (hash->list table))
         (order (findf (lambda (order) (andmap (compose (car order) car) entries))
                       (list (cons real? <) (cons string? string<?) (cons symbol? symbol<?)
                             (cons char? char<?)))))
    (if order (%sort entries (lambda (a b) ((cdr order) (car a) (car b)))) entries)))

;; A position is the list of the entries from there on.
(define (hash-iterate-first table)
  (let ((entries (%entries 'hash-iterate-first table))) (and (pair? entries) entries)))

(define (%position who position)
  (if (pair? position) position (%wrong-type who "a position in the table" position)))

(define (hash-iterate-next table position)
  (and (pair? (cdr (%position 'hash-iterate-next position))) (cdr position)))

(define (hash-iterate-key table position) (caar (%position 'hash-iterate-key position)))
(define (hash-iterate-value table position) (hash-ref table (hash-iterate-key table position)))

(define (seteq . items) (%make-set #t items #f))
(define (mutable-seteq . items) (%make-set #f items #f))
(define (list->seteq items) (%make-set #t items #f))
(define (list->mutable-set items) (%make-set #f items))
(define (generic-set? value) (or (set? value) (list? value)))
(define (set-mutable? value) (and (set? value) (not (immutable? (%slot-ref value 0)))))

(define (set-first items)
  (when (set-empty? items) (%wrong-type 'set-first "a set that is not empty" items))
  (car (set->list items)))

(define (set-rest items) (set-remove items (set-first items)))
(define (set=? a b) (and (subset? a b) (subset? b a)))
(define (proper-subset? a b) (and (subset? a b) (not (subset? b a))))
(define (set-copy items) (%record %set-type (hash-copy (%members 'set-copy items))))
(define (set-copy-clear items) (%record %set-type (hash-copy-clear (%members 'set-copy-clear items))))
(define (set-clear items) (set-subtract items items))
(define (set-clear! items) (hash-clear! (%changeable 'set-clear! items #f)))

(define (%change-each! who change! items others)
  (%changeable who items #f)
  (for-each (lambda (item) (change! items item)) (append-map set->list others)))

(define (set-union! items . others) (%change-each! 'set-union! set-add! items others))
(define (set-subtract! items . others) (%change-each! 'set-subtract! set-remove! items others))

(define (set-intersect! items . others)
  (%change-each! 'set-intersect! set-remove! items
                 (map (lambda (other) (filter-not (curry set-member? other) (set->list items))) others)))

(define (%toggling add remove)
  (lambda (items item) ((if (set-member? items item) remove add) items item)))

(define (set-symmetric-difference! items . others)
  (%change-each! 'set-symmetric-difference! (%toggling set-add! set-remove!) items others))

(define (set-symmetric-difference items . others)
  (%fold (lambda (item items) ((%toggling set-add set-remove) items item))
         items
         (append-map set->list others)))
