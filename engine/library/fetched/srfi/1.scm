;; srfi/1: the list procedures that `racket` lacks, or has under other names or rules.

(define (xcons rest item) (cons item rest))
(define (not-pair? value) (not (pair? value)))
(define (car+cdr pair) (values (car pair) (cdr pair)))
(define (concatenate lists) (append* lists))
(define (append-reverse items tail) (foldl cons tail items))

(define (iota count [start 0] [step 1])
  (%check-count 'iota count)
  (build-list count (lambda (i) (+ start (* i step)))))

(define (list= same? . lists)
  (%pairwise (lambda (a b) (and (= (length a) (length b)) (andmap same? a b))) lists))

(define (%pairwise related? items)
  (or (null? items) (and (andmap related? (drop-right items 1) (cdr items)) #t)))

;; The lists' first elements, their second ones, and so on, as far as the shortest goes.
(define (%rows who lists)
  (for-each (lambda (items) (%check-list who items)) lists)
  (let more ((lists lists) (rows '()))
    (if (andmap pair? lists) (more (map cdr lists) (cons (map car lists) rows)) (reverse rows))))

(define (zip items . more) (%rows 'zip (cons items more)))
(define (unzip1 rows) (map car rows))
(define (unzip2 rows) (values (map car rows) (map cadr rows)))

(define (%fold-rows combine initial rows)
  (foldl (lambda (row result) (apply combine (append row (list result)))) initial rows))

(define (fold combine initial items . more) (%fold-rows combine initial (%rows 'fold (cons items more))))

(define (fold-right combine initial items . more)
  (%fold-rows combine initial (reverse (%rows 'fold-right (cons items more)))))

(define (reduce combine identity items)
  (%check-list 'reduce items)
  (if (null? items) identity (foldl combine (car items) (cdr items))))

(define (reduce-right combine identity items)
  (%check-list 'reduce-right items)
  (reduce combine identity (reverse items)))

(define (unfold stop? element next seed [tail (const '())])
  (let more ((seed seed) (items '()))
    (if (stop? seed)
        (append-reverse items (tail seed))
        (let ((item (element seed))) (more (next seed) (cons item items))))))

(define (unfold-right stop? element next seed [tail '()])
  (if (stop? seed)
      tail
      (let ((item (element seed))) (unfold-right stop? element next (next seed) (cons item tail)))))

(define (%without test items) (filter-not test items))
(define (take-while test items) (takef items test))
(define (drop-while test items) (dropf items test))

(define (span test items)
  (let ((front (takef items test))) (values front (drop items (length front)))))

(define (break test items) (span (negate test) items))

(define (%spread test) (lambda (row) (apply test row)))
(define (any test items . more) (ormap (%spread test) (%rows 'any (cons items more))))
(define (every test items . more) (andmap (%spread test) (%rows 'every (cons items more))))
(define (list-index test items . more) (index-where (%rows 'list-index (cons items more)) (%spread test)))

(define (delete item items [same? equal?]) (filter-not (lambda (other) (same? item other)) items))
(define (delete-duplicates items [same? equal?]) (reverse (%adjoin same? '() items)))

(define (alist-cons key value pairs) (cons (cons key value) pairs))
(define (alist-copy pairs) (map (lambda (pair) (cons (car pair) (cdr pair))) pairs))
(define (alist-delete key pairs [same? equal?]) (filter-not (lambda (pair) (same? key (car pair))) pairs))

;;; Lists as sets

(define (%within same? items) (lambda (item) (ormap (lambda (other) (same? item other)) items)))

(define (%adjoin same? items new)
  (foldl (lambda (item items) (if (ormap (lambda (other) (same? other item)) items) items (cons item items)))
         items
         new))

(define (lset<= same? . lists) (%pairwise (lambda (a b) (andmap (%within same? b) a)) lists))
(define (lset= same? . lists) (%pairwise (lambda (a b) (lset<= same? a b a)) lists))
(define (lset-adjoin same? items . new) (%adjoin same? items new))

(define (lset-union same? . lists)
  (reduce (lambda (new items) (if (null? items) new (%adjoin same? items new))) '() lists))

(define (lset-intersection same? items . others)
  (foldl (lambda (other items) (filter (%within same? other) items)) items others))

(define (lset-difference same? items . others) (filter-not (%within same? (append* others)) items))

(define (lset-xor same? . lists)
  (reduce (lambda (b a) (append-reverse (lset-difference same? b a) (lset-difference same? a b))) '() lists))
