;; racket/sequence, and the less common loops. An element of several values is passed about as one.

(define (sequence? value)
  (or (list? value) (vector? value) (string? value) (hash? value) (set? value)
      (exact-nonnegative-integer? value) (%record-of? value %sequence-type)
      (and (or (%sequence-view value) (%bytes-data value)) #t)))

(define empty-sequence (in-list '()))
(define (%finished? item) (eq? item %finished))

;; `make-next` is given an iterator of `sequence`, and gives one of the new sequence.
(define (%derived who sequence make-next)
  (unless (sequence? sequence) (%wrong-type who "a sequence" sequence))
  (%sequence (lambda () (make-next (%iterator sequence)))))

(define (sequence-map change sequence)
  (%derived 'sequence-map sequence
            (lambda (next)
              (lambda () (let ((item (next))) (if (%finished? item) item (%apply-values change item)))))))

(define (sequence-filter keep? sequence)
  (%derived 'sequence-filter sequence
            (lambda (next)
              (lambda ()
                (do ((item (next) (next))) ((or (%finished? item) (%apply-values keep? item)) item))))))

(define (sequence-tail sequence count)
  (%check-count 'sequence-tail count)
  (%derived 'sequence-tail sequence
            (lambda (next)
              (do ((i 0 (+ i 1))) ((= i count) next)
                (when (%finished? (next))
                  (%error 'range (format "the sequence has fewer than ~a elements" count)))))))

(define (sequence-ref sequence index)
  (let ((item ((%iterator (sequence-tail sequence index)))))
    (when (%finished? item) (%error 'range (format "sequence-ref: there is no element ~a" index)))
    item))

(define (sequence-append . sequences)
  (%sequence (lambda ()
               (let ((next (const %finished)) (rest sequences))
                 (lambda ()
                   (do ((item (next) (next))) ((or (not (%finished? item)) (null? rest)) item)
                     (set! next (%iterator (car rest)))
                     (set! rest (cdr rest))))))))

(define in-sequences (%named 'in-sequences sequence-append))

(define (sequence-add-between sequence separator)
  (%derived 'sequence-add-between sequence
            (lambda (next)
              (let ((held '()) (started? #f))
                (lambda ()
                  (if (pair? held)
                      (begin0 (car held) (set! held '()))
                      (let ((item (next)))
                        (cond ((and started? (not (%finished? item))) (set! held (list item)) separator)
                              (else (set! started? #t) item)))))))))

(define (in-parallel . sequences)
  (%sequence (lambda ()
               (let ((iterators (map %iterator sequences)))
                 (lambda ()
                   (let ((items (map (lambda (next) (next)) iterators)))
                     (if (ormap %finished? items) %finished (apply values items))))))))

(define (in-slice size sequence)
  (unless (exact-positive-integer? size) (%wrong-type 'in-slice "an exact integer above 0" size))
  (%derived 'in-slice sequence
            (lambda (next)
              (lambda ()
                (let gather ((items '()) (left size))
                  (let ((item (if (= left 0) %finished (next))))
                    (cond ((not (%finished? item)) (gather (cons item items) (- left 1)))
                          ((null? items) %finished)
                          (else (reverse items)))))))))

(define (stop-before sequence stop?)
  (sequence-map (lambda item (if (apply stop? item) %finished (apply values item))) sequence))

(define (stop-after sequence stop?)
  (%derived 'stop-after sequence
            (lambda (next)
              (lambda ()
                (let ((item (next)))
                  (when (and (not (%finished? item)) (%apply-values stop? item))
                    (set! next (const %finished)))
                  item)))))

(define (in-mlist items)
  (%sequence (lambda ()
               (let ((rest items))
                 (lambda () (if (null? rest) %finished (begin0 (mcar rest) (set! rest (mcdr rest)))))))))

(define (in-input-port-chars port) (in-port read-char port))

(define (sequence-fold combine sofar sequence)
  (let ((next (%iterator sequence)))
    (do ((item (next) (next))) ((%finished? item) sofar)
      (set! sofar (apply combine sofar (%values->list item))))))

(define (sequence-for-each each sequence)
  (sequence-fold (lambda (nothing . item) (apply each item) nothing) (void) sequence))

(define (sequence-length sequence) (sequence-fold (lambda (count . item) (+ count 1)) 0 sequence))
(define (sequence-count test sequence) (sequence-length (sequence-filter test sequence)))
(define (sequence-andmap test sequence) (for/and ((result (sequence-map test sequence))) result))
(define (sequence-ormap test sequence) (for/or ((result (sequence-map test sequence))) result))

(define (sequence-generate sequence)
  (let ((next (%iterator sequence)) (held '()))
    (define (more?)
      (when (null? held) (set! held (list (next))))
      (not (%finished? (car held))))
    (values more?
            (lambda ()
              (unless (more?) (%error 'range "the sequence has no more elements"))
              (begin0 (car held) (set! held '()))))))

;;; Loops

(define (%for-set nested? immutable? by-content?)
  (%for-collecting nested? (lambda (items) (%syntax (%make-set ,immutable? ,items ,by-content?)))))

(define-syntax for*/set (%transformer (%for-set #t #t #t)))
(define-syntax for/seteq (%transformer (%for-set #f #t #f)))
(define-syntax for/mutable-set (%transformer (%for-set #f #f #t)))
(define-syntax for*/mutable-set (%transformer (%for-set #t #f #t)))
(define-syntax for*/hasheq (%transformer (%for-hash #t #f)))
(define-syntax for/hasheqv (%transformer (%for-hash #f #f)))
(define-syntax for*/last (%transformer (%for-latest #t #f #f)))
(define-syntax for*/product (%transformer (%for-arithmetic #t '* 1)))

;; Calls `expand` with a loop's accumulators, its result expression or #f, its clauses, the part of
;; its body that may end the loop, and its last expression.
(define (%with-accumulators usage accumulator? expand)
  (lambda (form)
    (unless (and (list? form) (>= (length form) 4) (list? (cadr form))) (%malformed form usage))
    (let-values (((accumulators ending) (splitf-at (cadr form) accumulator?)))
      (unless (or (null? ending)
                  (and (= (length ending) 2) (eq? (%keyword->symbol (car ending)) 'result)))
        (%malformed form usage))
      (expand accumulators (and (pair? ending) (cadr ending)) (caddr form)
              (drop-right (cdddr form) 1) (last form)))))

(define (%for-lists fold)
  (%with-accumulators
   "(for/lists (name ...) ([name sequence] ...) body ...)" %identifier?
   (lambda (names result clauses before value)
     (let ((items (map (lambda (name) (%temporary 'item)) names)))
       (%syntax
        (let-values ((,names (,(%rename fold) ,(map (lambda (name) (%syntax (,name '()))) names) ,clauses
                              ,@before
                              (let-values ((,items ,value))
                                (values ,@(map (lambda (item name) (%syntax (cons ,item ,name)))
                                               items names))))))
          (let ,(map (lambda (name) (%syntax (,name (reverse ,name)))) names)
            ,(or result (%syntax (values ,@names))))))))))

(define (%for-foldr collect)
  (%with-accumulators
   "(for/foldr ([name start] ...) ([name sequence] ...) body ...)"
   (lambda (each) (and (list? each) (= (length each) 2)))
   (lambda (accumulators result clauses before value)
     (let* ((names (map car accumulators))
            (to-last-keyword (memf keyword? (reverse before)))
            (guards (if to-last-keyword (take before (+ (length to-last-keyword) 1)) '())))
       (%syntax
        (let-values ((,names (%fold (lambda (step sofar) (%apply-values step sofar))
                                    (values ,@(map cadr accumulators))
                                    (reverse (,(%rename collect) ,clauses ,@guards
                                              (lambda ,names ,@(drop before (length guards)) ,value))))))
          ,(or result (%syntax (values ,@names)))))))))

(define-syntax for/lists (%transformer (%for-lists 'for/fold)))
(define-syntax for*/lists (%transformer (%for-lists 'for*/fold)))
(define-syntax for/foldr (%transformer (%for-foldr 'for/list)))
(define-syntax for*/foldr (%transformer (%for-foldr 'for*/list)))
