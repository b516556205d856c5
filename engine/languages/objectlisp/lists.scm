;; Predicates, lists, trees, sets, property lists and hash tables.

(define test:eq eq?)
(define test:eql eqv?)
(define test:null null?)
(define test:not null?)
(define test:consp pair?)
(define test:functionp procedure?)
(define (test:atom value) (not (pair? value)))
(define (test:listp value) (or (pair? value) (null? value)))
(define (test:endp items) (null? (%check-items items)))

(define lisp:cons cons)
(define lisp:list list)
(define lisp:list* %list*)
(define lisp:append append)

(define (lisp:fifth items) (lisp:nth 4 items))
(define (lisp:sixth items) (lisp:nth 5 items))
(define (lisp:seventh items) (lisp:nth 6 items))
(define (lisp:eighth items) (lisp:nth 7 items))
(define (lisp:ninth items) (lisp:nth 8 items))
(define (lisp:tenth items) (lisp:nth 9 items))

(define (lisp:nthcdr count items)
  (let loop ((left (%check-index count)) (rest (%check-items items)))
    (cond ((or (= left 0) (null? rest)) rest)
          ((pair? rest) (loop (- left 1) (cdr rest)))
          (else (%expected "a list" items)))))

(define (lisp:nth index items)
  (let ((rest (lisp:nthcdr index items)))
    (if (null? (%check-items rest)) rest (car rest))))

(define (lisp:copy-list items) (list-copy (%check-items items)))

;; The list may be dotted.
(define (%count-pairs items)
  (if (list? items)
      (length items)
      (do ((rest (lisp:copy-list items) (cdr rest))
           (count 0 (+ count 1)))
          ((not (pair? rest)) count))))

(define (%length-without items arguments)
  (%with-optionals arguments (count)
    (max 0 (- (%count-pairs items) (%check-index (or count 1))))))

(define (%take items count)
  (do ((rest items (cdr rest))
       (left count (- left 1))
       (taken '() (cons (car rest) taken)))
      ((= left 0) (reverse taken))))

(define (lisp:last items . count) (list-tail items (%length-without items count)))
(define (lisp:butlast items . count) (%take items (%length-without items count)))

(define (lisp:make-list size . options)
  (%with-keys options ((:INITIAL-ELEMENT element))
    (make-list (%check-index size) (%false->nil element))))

(define (lisp:rplaca pair value) (set-car! pair value) pair)
(define (lisp:rplacd pair value) (set-cdr! pair value) pair)

(define (%nconc lists)
  (if (null? lists)
      '()
      (let ((backwards (reverse lists)))
        (%fold (lambda (items joined)
                 (if (null? items) joined (begin (set-cdr! (lisp:last items) joined) items)))
               (car backwards)
               (cdr backwards)))))

(define (lisp:nconc . lists) (%nconc lists))

(define (lisp:copy-tree tree)
  (if (pair? tree) (cons (lisp:copy-tree (car tree)) (lisp:copy-tree (cdr tree))) tree))

(define (lisp:subst new old tree . options)
  (let ((matches? (%matcher old options)))
    (let replace ((tree tree))
      (cond ((matches? tree) new)
            ((pair? tree) (cons (replace (car tree)) (replace (cdr tree))))
            (else tree)))))

(define (%matcher item options)
  (%with-keys options ((:TEST test) (:KEY key)) (%matching item test key)))

(define (%tail-where matches? items)
  (let loop ((rest (%check-list items)))
    (if (or (not (pair? rest)) (matches? (car rest))) rest (loop (cdr rest)))))

(define (lisp:member item items . options)
  (if (null? options) (%false->nil (memv item items)) (%tail-where (%matcher item options) items)))

(define (lisp:member-if predicate items . options)
  (%with-keys options ((:KEY key)) (%tail-where (%satisfying predicate key) items)))

(define (%association part item alist options)
  (let ((matches? (%matcher item options)))
    (lisp:car (%tail-where (lambda (entry)
                             (and (not (null? entry))
                                  (matches? (part (%check pair? "a cons as each element" entry)))))
                           alist))))

(define (lisp:assoc item alist . options) (%association car item alist options))
(define (lisp:rassoc item alist . options) (%association cdr item alist options))
(define (lisp:acons key value alist) (cons (cons key value) alist))

(define (lisp:pairlis keys data . more)
  (unless (= (length keys) (length data)) (%complain "the two lists differ in length"))
  (%with-optionals more (alist) (%fold cons (%false->nil alist) (map cons keys data))))

;; A predicate for being an element of `items`, where the key applies to both sides.
(define (%membership items options)
  (%check-list items)
  (%with-keys options ((:TEST test) (:KEY key))
    (let ((same? (%test-function test))
          (key (%key-function key)))
      (lambda (item)
        (let ((wanted (key item)))
          (%any? (lambda (element) (same? wanted (key element))) items))))))

(define (lisp:adjoin item items . options)
  (if ((%membership items options) item) items (cons item items)))

(define (lisp:intersection a b . options) (%filter (%membership b options) (%check-list a)))

(define (lisp:set-difference a b . options)
  (let ((in-b? (%membership b options)))
    (%filter (lambda (item) (not (in-b? item))) (%check-list a))))

(define (lisp:union a b . options) (append (apply lisp:set-difference a b options) b))
(define (test:subsetp a b . options) (null? (apply lisp:set-difference a b options)))

;; One list may be circular, as long as another ends.
(define (%check-lists lists)
  (for-each %check-items lists)
  (unless (%any? list? lists) (%check-list (car lists)))
  lists)

(define (%mapcar function lists)
  (let ((function (%designated function)))
    (if (null? (cdr lists))
        (map (lambda (item) (%first-value (function item))) (%check-list (car lists)))
        (apply map (lambda items (%first-value (apply function items))) (%check-lists lists)))))

(define (lisp:mapcar function items . more) (%mapcar function (cons items more)))
(define (lisp:mapcan function items . more) (%nconc (%mapcar function (cons items more))))

(define (lisp:mapc function items . more)
  (apply for-each (%designated function) (%check-lists (cons items more)))
  items)

(define (lisp:maplist function items . more)
  (let ((function (%designated function)))
    (let loop ((lists (%check-lists (cons items more))))
      (if (%any? test:atom lists)
          '()
          (let ((item (%first-value (apply function lists))))
            (cons item (loop (map cdr lists))))))))

(define (%find-property properties key)
  (unless (and (list? properties) (even? (length properties)))
    (%expected "a list of keys and values" properties))
  (%find-key properties key))

(define (lisp:getf properties key . more)
  (%with-optionals more (default)
    (let ((found (%find-property properties key)))
      (if found (car found) (%false->nil default)))))

(define (%put-property properties key value)
  (let ((found (%find-property properties key)))
    (if found
        (begin (set-car! found value) properties)
        (%list* key value properties))))

(define (lisp:get symbol key . default) (apply lisp:getf (%properties symbol) key default))

(define (setf:get! value symbol key . default)
  (%properties symbol (%put-property (%properties symbol) key value))
  value)

(define (test:remprop symbol key)
  (and (%find-key (%properties symbol) key)
       (%properties symbol (let without ((rest (%properties symbol)))
                             (if (eq? (car rest) key)
                                 (cddr rest)
                                 (%list* (car rest) (cadr rest) (without (cddr rest))))))
       #t))

(define test:hash-table-p %table?)
(define lisp:hash-table-count %table-count)

(define (lisp:make-hash-table . options)
  (%with-keys options ((:TEST test) (:SIZE size))
    (let ((is? (lambda (name) (or (eq? test name) (eq? test (%global-function name))))))
      (cond ((or (not test) (is? 'EQL) (is? 'EQ)) (%make-table #f))
            ((is? 'EQUAL) (%make-equal-table))
            (else (%expected "eq, eql or equal as the test" test))))))

(define (lisp:gethash key table . more)
  (let ((value (%table-ref table key #f)))
    (if value
        (values value #t)
        (%with-optionals more (default) (values (%false->nil default) '())))))

(define (setf:gethash! value key table . default) (%table-set! table key value) value)
(define (test:remhash key table) (%table-remove! table key))
(define (lisp:clrhash table) (%table-clear! table) table)

(define (lisp:maphash function table)
  (let ((function (%designated function)))
    (for-each (lambda (entry) (function (car entry) (cdr entry))) (%table->alist table))
    '()))
