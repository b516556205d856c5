;; An iterator is a thunk that gives the next element of a sequence, or %finished.

(define %finished (list 'finished))
(define %sequence-type (%make-record-type 'sequence '(start) #f #f))
(define (%sequence start) (%record %sequence-type start))

;; From the record type of each library's collection to a procedure that gives it as a sequence.
(define %collections (%make-table #f))

(define (%iterated-by type as-sequence)
  (%table-set! %collections type as-sequence)
  type)

;; What a table of record types holds for the type of `value`, or for its nearest ancestor.
(define (%by-type table value)
  (let search ((type (%type-of-record value)))
    (and type (or (%table-ref table type #f) (search (%record-type-parent type))))))

(define (%sequence-view value) (%by-type %collections value))

(define (%list-iterator who items)
  (let ((rest items))
    (lambda ()
      (cond ((pair? rest) (let ((item (car rest))) (set! rest (cdr rest)) item))
            (else (%end-of-list who rest items) %finished)))))

;; With no end, it goes on for ever.
(define (%counter next end step element)
  (lambda ()
    (let ((n next))
      (cond ((and end (not (if (< step 0) (> n end) (< n end)))) %finished)
            (else (set! next (+ n step)) (element n))))))

(define (%iterator sequence)
  (cond ((or (pair? sequence) (null? sequence)) (%list-iterator 'for sequence))
        ((%record-of? sequence %sequence-type) ((%slot-ref sequence 0)))
        ((exact-nonnegative-integer? sequence) (%counter 0 sequence 1 values))
        ((vector? sequence) (%iterator (in-vector sequence)))
        ((string? sequence) (%iterator (in-string sequence)))
        ((hash? sequence) (%iterator (in-hash sequence)))
        ((set? sequence) (%iterator (set->list sequence)))
        ((%sequence-view sequence) => (lambda (as-sequence) (%iterator (as-sequence sequence))))
        ((%bytes-data sequence)
         => (lambda (data) (%counter 0 (bytevector-length data) 1 (lambda (i) (bytevector-u8-ref data i)))))
        (else (%wrong-type 'for "a list, a vector, a string, a count or another sequence"
                           sequence))))

(define (sequence->list sequence)
  (let ((next (%iterator sequence)))
    (let loop ((items '()))
      (let ((item (next)))
        (if (eq? item %finished) (reverse items) (loop (cons item items)))))))

(define (%bound who value)
  (if (real? value) value (%wrong-type who "a real number" value)))

(define %range
  (case-lambda
    ((who end) (%range who 0 end 1))
    ((who start end) (%range who start end 1))
    ((who start end step)
     (for-each (lambda (bound) (%bound who bound)) (list start end step))
     (%sequence (lambda () (%counter start end step values))))
    ((who . others) (%error 'arity (format "~a expects 1 to 3 arguments" who)))))

(define (in-range . bounds) (apply %range 'in-range bounds))

(define (in-inclusive-range start end [step 1])
  (%sequence (lambda ()
               (%counter start #f step
                         (lambda (n) (if (if (< step 0) (< n end) (> n end)) %finished n))))))

(define (in-naturals [start 0])
  (%check-count 'in-naturals start)
  (%sequence (lambda () (%counter start #f 1 values))))

(define (in-list items)
  (%check-list 'in-list items)
  (%sequence (lambda () (%list-iterator 'in-list items))))

(define (in-value value) (in-list (list value)))

(define (in-vector items [start 0] [end #f] [step 1])
  (unless (vector? items) (%wrong-type 'in-vector "a vector" items))
  (%sequence (lambda ()
               (%counter start (or end (vector-length items)) step
                         (lambda (i) (vector-ref items i))))))

(define (in-string text [start 0] [end #f] [step 1])
  (%check-string 'in-string text)
  (%sequence (lambda ()
               (%counter start (or end (string-length text)) step
                         (lambda (i) (string-ref text i))))))

(define (in-hash table)
  (in-list (map (lambda (entry) (values (car entry) (cdr entry))) (%entries 'in-hash table))))

(define (in-hash-keys table) (in-list (hash-keys table)))
(define (in-hash-values table) (in-list (hash-values table)))
(define (in-hash-pairs table) (in-list (hash->list table)))

(define (in-indexed sequence)
  (%sequence (lambda ()
               (let ((next (%iterator sequence)))
                 (%counter 0 #f 1
                           (lambda (i)
                             (let ((item (next)))
                               (if (eq? item %finished) item (values item i)))))))))

(define (in-cycle . sequences)
  (let ((items (list->vector (append-map sequence->list sequences))))
    (%sequence (lambda ()
                 (%counter 0 (and (vector-empty? items) 0) 1
                           (lambda (i) (vector-ref items (modulo i (vector-length items)))))))))

(define (in-port [next read] [port (current-input-port)])
  (%sequence (lambda ()
               (lambda () (let ((item (next port))) (if (eof-object? item) %finished item))))))

(define (in-lines [port (current-input-port)]) (in-port read-line port))
