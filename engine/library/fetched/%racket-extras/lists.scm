;; The less common parts of racket/list and racket/vector.

(define (inclusive-range start end [step 1]) (sequence->list (in-inclusive-range start end step)))
(define (remv* unwanted items) (remove* unwanted items eqv?))
(define (remf* test items) (%check-list 'remf* items) (filter-not test items))

(define (indexes-where items test)
  (%check-list 'indexes-where items)
  (filter-map (lambda (item index) (and (test item) index)) items (%positions items)))

(define (indexes-of items item [same? equal?]) (indexes-where items (lambda (each) (same? each item))))

(define (splitf-at items test)
  (let ((front (takef items test))) (values front (drop items (length front)))))

(define (split-at-right items count) (values (drop-right items count) (take-right items count)))
(define (splitf-at-right items test) (split-at-right items (length (takef (reverse items) test))))
(define (takef-right items test) (reverse (takef (reverse items) test)))
(define (dropf-right items test) (reverse (dropf (reverse items) test)))

(define (take-common-prefix a b [same? equal?])
  (if (and (pair? a) (pair? b) (same? (car a) (car b)))
      (cons (car a) (take-common-prefix (cdr a) (cdr b) same?))
      '()))

(define (drop-common-prefix a b [same? equal?])
  (let ((count (length (take-common-prefix a b same?)))) (values (drop a count) (drop b count))))

(define (split-common-prefix a b [same? equal?])
  (let ((prefix (take-common-prefix a b same?)))
    (values prefix (drop a (length prefix)) (drop b (length prefix)))))

(define (list-prefix? prefix items [same? equal?])
  (%check-list 'list-prefix? prefix)
  (= (length prefix) (length (take-common-prefix prefix items same?))))

;; Both give their lists in the order that Racket does.
(define (combinations items [size #f])
  (%check-list 'combinations items)
  (when size (%check-count 'combinations size))
  (let choose ((items items) (size size))
    (cond ((eqv? size 0) '(()))
          ((null? items) (if size '() '(())))
          (size (append (map (lambda (rest) (cons (car items) rest)) (choose (cdr items) (- size 1)))
                        (choose (cdr items) size)))
          (else (append-map (lambda (rest) (list rest (cons (car items) rest)))
                            (choose (cdr items) #f))))))

(define (permutations items)
  (%check-list 'permutations items)
  (let arrange ((left items) (chosen '()) (later '()))
    (if (null? left)
        (cons chosen later)
        (%fold (lambda (index later)
                 (arrange (append (take left index) (drop left (+ index 1)))
                          (cons (list-ref left index) chosen)
                          later))
               later
               (%positions left)))))

(define (in-combinations items [size #f]) (in-list (combinations items size)))
(define (in-permutations items) (in-list (permutations items)))

(define (%vector-items who items)
  (if (vector? items) (vector->list items) (%wrong-type who "a vector" items)))

(define (vector-argmin score items) (%best 'vector-argmin < score (%vector-items 'vector-argmin items)))
(define (vector-argmax score items) (%best 'vector-argmax > score (%vector-items 'vector-argmax items)))
(define (vector-filter-not test items) (vector-filter (negate test) items))
(define (vector-memq item items) (index-of (%vector-items 'vector-memq items) item eq?))
(define (vector-memv item items) (index-of (%vector-items 'vector-memv items) item eqv?))
(define (vector-take-right items count) (vector-drop items (- (vector-length items) count)))
(define (vector-drop-right items count) (vector-take items (- (vector-length items) count)))
(define (vector-split-at items count) (values (vector-take items count) (vector-drop items count)))
(define (vector-split-at-right items count) (vector-split-at items (- (vector-length items) count)))
(define (vector->immutable-vector items) (vector-copy items))
(define (vector->values items) (apply values (%vector-items 'vector->values items)))

(define (vector-sort! items less? [start 0] [end (vector-length items)] |#:key| [key values])
  (vector-copy! items start
                (list->vector (%sort (vector->list items start end) (lambda (a b) (less? (key a) (key b)))))))

(define (vector-set*! items . changes)
  (for-each (lambda (change) (vector-set! items (car change) (cdr change)))
            (%pair-up 'vector-set*! changes)))
