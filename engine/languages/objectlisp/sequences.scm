;; Functions on lists, vectors and strings alike. Most work on a list of the elements.

(define (test:vectorp value) (or (vector? value) (string? value)))

(define (%elements sequence)
  (cond ((list? sequence) sequence)
        ((vector? sequence) (vector->list sequence))
        ((string? sequence) (string->list sequence))
        (else (%expected "a list, a vector or a string" sequence))))

;; A sequence of the same type as `model`.
(define (%like model items)
  (cond ((vector? model) (list->vector items))
        ((string? model) (list->string items))
        (else items)))

(define (%of-type type items)
  (case type
    ((LIST CONS) items)
    ((VECTOR SIMPLE-VECTOR ARRAY) (list->vector items))
    ((STRING SIMPLE-STRING) (list->string items))
    (else (%expected "list, vector or string as the type" type))))

(define (lisp:length sequence)
  (cond ((vector? sequence) (vector-length sequence))
        ((string? sequence) (string-length sequence))
        (else (length (%elements sequence)))))

;; Calls `use` with the start and end, which may each be left out or NIL.
(define (%bounds size start end use)
  (let ((start (%check-index (or start 0)))
        (end (if (%given? end) (%check-index end) size)))
    (unless (<= start end size)
      (%complain (lisp:format '() "the range from ~d to ~d does not fit a length of ~d" start end
                              size)))
    (use start end)))

;; Calls `use` with the elements before the range, in it and after it.
(define (%split sequence start end use)
  (let ((items (%elements sequence)))
    (if (or start end)
        (%bounds (length items) start end
                 (lambda (start end)
                   (use (%take items start) (%take (list-tail items start) (- end start))
                        (list-tail items end))))
        (use '() items '()))))

(define (%range sequence start end)
  (%split sequence start end (lambda (before items after) items)))

(define (lisp:subseq sequence start . more)
  (%with-optionals more (end)
    (if (test:vectorp sequence)
        (%bounds (lisp:length sequence) start end
                 (lambda (start end)
                   ((if (string? sequence) string-copy vector-copy) sequence start end)))
        (%range sequence start end))))

(define (lisp:copy-seq sequence) (lisp:subseq sequence 0))
(define (lisp:reverse sequence) (%like sequence (reverse (%elements sequence))))

(define (lisp:nreverse sequence)
  (if (list? sequence)
      (let loop ((rest sequence) (reversed '()))
        (if (null? rest)
            reversed
            (let ((next (cdr rest)))
              (set-cdr! rest reversed)
              (loop next rest))))
      (%refill! sequence (reverse (%elements sequence)))))

(define (%refill! sequence items)
  (cond ((vector? sequence) (vector-copy! sequence 0 (list->vector items)))
        ((string? sequence) (string-copy! sequence 0 (list->string items)))
        (else (%fold (lambda (item rest) (set-car! rest item) (cdr rest)) sequence items)))
  sequence)

(define (lisp:vector . items) (list->vector items))

(define (lisp:make-array dimensions . options)
  (%with-keys options ((:INITIAL-ELEMENT element) (:INITIAL-CONTENTS contents))
    (when (and (pair? dimensions) (pair? (cdr dimensions)))
      (%error 'unsupported "arrays of more than one dimension are not provided"
              "Use a vector of vectors."))
    (let ((size (%check-index (if (pair? dimensions) (car dimensions) dimensions))))
      (cond ((not contents) (make-vector size (or element 0)))
            ((= size (lisp:length contents)) (list->vector (%elements contents)))
            (else (%expected (lisp:format '() "~d element~:p as the contents" size) contents))))))

(define lisp:svref vector-ref)
(define (setf:svref! value vector index) (vector-set! vector index value) value)

(define (lisp:aref vector index)
  (if (string? vector) (string-ref vector index) (vector-ref vector index)))

(define (setf:aref! value vector index)
  (if (string? vector) (string-set! vector index value) (vector-set! vector index value))
  value)

(define (lisp:elt sequence index)
  (if (test:vectorp sequence) (lisp:aref sequence index) (list-ref (%check-items sequence) index)))

(define (setf:elt! value sequence index)
  (if (test:vectorp sequence) (setf:aref! value sequence index) (list-set! sequence index value))
  value)

(define (lisp:concatenate type . sequences)
  (%of-type type (list-copy (%append-map %elements sequences))))

(define (lisp:coerce value type)
  (case type
    ((FLOAT DOUBLE-FLOAT SINGLE-FLOAT) (lisp:float value))
    ((CHARACTER)
     (let ((text (lisp:string value)))
       (if (= (string-length text) 1) (string-ref text 0) (%expected "one character" value))))
    ((FUNCTION)
     (if (pair? value) (lisp:eval value) (if (procedure? value) value (%function value))))
    (else (if (test:typep value type) value (%of-type type (%elements value))))))

(define (lisp:map type function sequence . more)
  (let ((items (%mapcar function (map %elements (cons sequence more)))))
    (if (null? type) '() (%of-type type items))))

(define (lisp:reduce function sequence . options)
  (%with-keys options ((:KEY key) (:START start) (:END end) (:FROM-END from-end)
                       (:INITIAL-VALUE initial))
    (let* ((function (%designated function))
           (backwards? (%given? from-end))
           (items (%range sequence start end))
           (items (if (%given? key) (map (%unary key) items) items))
           (items (if backwards? (reverse items) items))
           (items (if initial (cons initial items) items)))
      (if (null? items)
          (%first-value (function))
          (%fold (lambda (item result)
                   (%first-value (if backwards? (function item result) (function result item))))
                 (car items)
                 (cdr items))))))

;; The first result of the function that `stops?`, in a list; or #f.
(define (%first-result stops? function sequences)
  (let ((function (%designated function)))
    (let loop ((lists (map %elements sequences)))
      (and (not (%any? test:atom lists))
           (let ((result (%first-value (apply function (map car lists)))))
             (if (stops? result) (list result) (loop (map cdr lists))))))))

(define (test:every function sequence . more)
  (not (%first-result null? function (cons sequence more))))
(define (test:notany function sequence . more)
  (not (%first-result %given? function (cons sequence more))))

(define (lisp:some function sequence . more)
  (lisp:car (%false->nil (%first-result %given? function (cons sequence more)))))

;; The next three take a procedure from the test and key to a predicate on elements.
(define (%by-item item) (lambda (test key) (%matching item test key)))

(define (%by-predicate predicate)
  (lambda (test key)
    (when test (%complain "there is no key :TEST"))
    (%satisfying predicate key)))

;; Calls `use` with a predicate, the elements in the order to try them, and each one's index.
(define (%scan make-predicate sequence options use)
  (%with-keys options ((:TEST test) (:KEY key) (:START start) (:END end) (:FROM-END from-end))
    (let ((items (%range sequence start end))
          (matches? (make-predicate test key))
          (start (or start 0)))
      (if (%given? from-end)
          (use matches? (reverse items) (+ start (length items) -1) -1)
          (use matches? items start 1)))))

(define (%find make-predicate sequence options)
  (%scan make-predicate sequence options
         (lambda (matches? items index step) (lisp:car (%tail-where matches? items)))))

(define (%position make-predicate sequence options)
  (%scan make-predicate sequence options
         (lambda (matches? items index step)
           (let loop ((rest items) (index index))
             (cond ((not (pair? rest)) '())
                   ((matches? (car rest)) index)
                   (else (loop (cdr rest) (+ index step))))))))

(define (%count make-predicate sequence options)
  (%scan make-predicate sequence options
         (lambda (matches? items index step) (length (%filter matches? items)))))

(define (lisp:find item sequence . options) (%find (%by-item item) sequence options))
(define (lisp:find-if predicate sequence . options)
  (%find (%by-predicate predicate) sequence options))
(define (lisp:position item sequence . options) (%position (%by-item item) sequence options))
(define (lisp:position-if predicate sequence . options)
  (%position (%by-predicate predicate) sequence options))
(define (lisp:count item sequence . options) (%count (%by-item item) sequence options))
(define (lisp:count-if predicate sequence . options)
  (%count (%by-predicate predicate) sequence options))

;; A copy with the elements of the list `replacement` in place of each one that matches.
(define (%replace replacement make-predicate sequence options)
  (%with-keys options ((:TEST test) (:KEY key) (:START start) (:END end) (:FROM-END from-end)
                       (:COUNT count))
    (%split sequence start end
      (lambda (before items after)
        (let ((matches? (make-predicate test key))
              (backwards? (%given? from-end)))
          (let loop ((rest (if backwards? (reverse items) items))
                     (left (if (%given? count) (%check-count count) (length items)))
                     (kept '()))
            (cond ((not (pair? rest))
                   (%like sequence (append before (if backwards? kept (reverse kept)) after)))
                  ((and (> left 0) (matches? (car rest)))
                   (loop (cdr rest) (- left 1) (append replacement kept)))
                  (else (loop (cdr rest) left (cons (car rest) kept))))))))))

(define (lisp:remove item sequence . options) (%replace '() (%by-item item) sequence options))
(define (lisp:remove-if predicate sequence . options)
  (%replace '() (%by-predicate predicate) sequence options))

(define (lisp:substitute new old sequence . options)
  (%replace (list new) (%by-item old) sequence options))

(define (lisp:remove-if-not predicate sequence . options)
  (%replace '()
            (lambda (test key)
              (let ((holds? ((%by-predicate predicate) test key)))
                (lambda (element) (not (holds? element)))))
            sequence
            options))

;; The elements in `kept` again, but in the pairs of the list that they were taken from.
(define (%relink! sequence kept)
  (if (pair? kept)
      (let ((first (memv (car kept) sequence)))
        (set-cdr! (%fold (lambda (item last)
                           (set-cdr! last (memv item (cdr last)))
                           (cdr last))
                         first
                         (cdr kept))
                  '())
        first)
      kept))

(define (lisp:delete item sequence . options)
  (%relink! sequence (apply lisp:remove item sequence options)))

(define (lisp:delete-if predicate sequence . options)
  (%relink! sequence (apply lisp:remove-if predicate sequence options)))

(define (lisp:remove-duplicates sequence . options)
  (%with-keys options ((:TEST test) (:KEY key) (:START start) (:END end) (:FROM-END from-end))
    (%split sequence start end
      (lambda (before items after)
        (let* ((same? (%test-function test))
               (key (%key-function key))
               (keeps-first? (%given? from-end))
               (kept (%fold (lambda (item kept)
                              (if (%any? (lambda (other) (same? (key item) (key other))) kept)
                                  kept
                                  (cons item kept)))
                            '()
                            (if keeps-first? items (reverse items)))))
          (%like sequence (append before (if keeps-first? (reverse kept) kept) after)))))))

(define (lisp:search pattern sequence . options)
  (%with-keys options ((:TEST test) (:KEY key) (:FROM-END from-end)
                       (:START1 start1) (:END1 end1) (:START2 start2) (:END2 end2))
    (let* ((same? (%test-function test))
           (key (%key-function key))
           (wanted (map key (%range pattern start1 end1))))
      (define (starts? wanted items)
        (or (null? wanted)
            (and (pair? items)
                 (same? (car wanted) (car items))
                 (starts? (cdr wanted) (cdr items)))))
      (let loop ((rest (map key (%range sequence start2 end2))) (index (or start2 0)) (found '()))
        (let ((found (if (starts? wanted rest) index found)))
          (if (or (null? rest) (and (%given? found) (not (%given? from-end))))
              found
              (loop (cdr rest) (+ index 1) found)))))))

;; The sorted elements go back into the sequence itself.
(define (lisp:stable-sort sequence predicate . options)
  (%with-keys options ((:KEY key))
    (let ((less? (%relation predicate))
          (key (%key-function key)))
      (%refill! sequence (%sort (%elements sequence) (lambda (a b) (less? (key a) (key b))))))))

(define lisp:sort lisp:stable-sort)
