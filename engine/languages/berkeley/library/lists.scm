;; What SICP and the course's libraries add for lists, trees, sets and tagged data.

(define nil '())
(define true #t)
(define false #f)

(define (atom? value) (not (pair? value)))
(define rest (%named 'rest cdr))
(define list* (%named 'list* %list*))

(define (%nth who n items)
  (let loop ((rest items) (left n))
    (cond ((not (pair? rest))
           (%wrong-type who (string-append "a list of at least " (%show (+ n 1)) " items") items))
          ((= left 0) (car rest))
          (else (loop (cdr rest) (- left 1))))))

(define (nth n items)
  (unless (and (integer? n) (>= n 0)) (%wrong-type 'nth "a position from 0" n))
  (%nth 'nth n items))

(define (second items) (%nth 'second 1 items))
(define (third items) (%nth 'third 2 items))
(define (fourth items) (%nth 'fourth 3 items))
(define (fifth items) (%nth 'fifth 4 items))

(define (position item items)
  (let loop ((rest (%checked-list 'position items)) (i 0))
    (cond ((null? rest) #f)
          ((%base:equal? item (car rest)) i)
          (else (loop (cdr rest) (+ i 1))))))

(define (subseq items start . end)
  (let* ((size (length (%checked-list 'subseq items)))
         (end (if (pair? end) (car end) size)))
    (unless (and (exact-integer? start) (exact-integer? end) (<= 0 start end size))
      (%error 'range (string-append "subseq: " (%show items) " has no part from " (%show start)
                                    " to " (%show end))))
    (vector->list (list->vector items) start end)))

;; All but the last n items.
(define (list-head items n)
  (let ((size (length (%checked-list 'list-head items))))
    (unless (and (exact-integer? n) (>= n 0)) (%wrong-type 'list-head "a count" n))
    (subseq items 0 (max 0 (- size n)))))

(define (last-pair items)
  (unless (pair? items) (%wrong-type 'last-pair "a pair" items))
  (let loop ((rest items))
    (if (pair? (cdr rest)) (loop (cdr rest)) rest)))

(define (append! . lists)
  (cond ((null? lists) '())
        ((null? (cdr lists)) (car lists))
        ((null? (car lists)) (apply append! (cdr lists)))
        ((pair? (car lists))
         (set-cdr! (last-pair (car lists)) (apply append! (cdr lists)))
         (car lists))
        (else (%wrong-type 'append! "a list" (car lists)))))

(define (remove item items)
  (%filter (lambda (each) (not (%base:equal? item each))) (%checked-list 'remove items)))

(define (remove! item items)
  (let ((header (cons #f (%checked-list 'remove! items))))
    (let loop ((previous header))
      (cond ((null? (cdr previous)))
            ((eq? item (cadr previous)) (set-cdr! previous (cddr previous)))
            (else (loop (cdr previous)))))
    (cdr header)))

(define (%find who wanted? items)
  (let loop ((rest (%checked-list who items)))
    (cond ((null? rest) #f)
          ((wanted? (car rest)) (car rest))
          (else (loop (cdr rest))))))

(define (%complement test) (lambda (value) (not (test value))))

(define (find-if test items) (%find 'find-if test items))
(define (find-if-not test items) (%find 'find-if-not (%complement test) items))
(define (keep-if test items) (%filter test (%checked-list 'keep-if items)))
(define (remove-if test items) (%filter (%complement test) (%checked-list 'remove-if items)))
(define (count-if test items) (length (%filter test (%checked-list 'count-if items))))
(define (count-if-not test items)
  (length (%filter (%complement test) (%checked-list 'count-if-not items))))

(define (any test items . more)
  (let loop ((lists (cons items more)))
    (let ((heads (%heads 'any lists)))
      (and heads (or (apply test heads) (loop (%tails lists)))))))

(define some (%named 'some any))

(define (rassoc value pairs)
  (%find 'rassoc (lambda (each) (and (pair? each) (%base:equal? value (cdr each)))) pairs))

(define (accumulate-tail combine items initial)
  (%fold (lambda (item so-far) (combine so-far item)) initial (%checked-list 'accumulate-tail items)))

(define reduce-tail (%named 'reduce-tail accumulate-tail))

(define (flatmap f items)
  (%fold-right (lambda (part rest) (append (%checked-list 'flatmap part) rest))
               '()
               (map f (%checked-list 'flatmap items))))

(define (enumerate-interval low high)
  (if (> low high) '() (cons low (enumerate-interval (+ low 1) high))))

(define (sort items less?)
  (%checked-procedure 'sort less?)
  (if (vector? items)
      (list->vector (%sort (vector->list items) less?))
      (%sort items less?)))

(define (set-difference a b)
  (%filter (lambda (item) (not (member item b))) (%checked-list 'set-difference a)))

(define (intersection a b)
  (%filter (lambda (item) (member item b)) (%checked-list 'intersection a)))

(define (union a b) (append (set-difference (%checked-list 'union a) b) b))
(define (subset? a b) (null? (set-difference (%checked-list 'subset? a) b)))
(define (adjoin item set) (if (member item set) set (cons item set)))

(define attach-tag (%named 'attach-tag cons))
(define type-tag (%named 'type-tag car))
(define contents (%named 'contents cdr))

(define make-node (%named 'make-node cons))
(define make-tree (%named 'make-tree cons))
(define datum (%named 'datum car))
(define children (%named 'children cdr))

(define (logical-and a b) (if (and (= a 1) (= b 1)) 1 0))
(define (rand-update x) (modulo (+ (* 27 x) 26) 127))

;; In microseconds, as in SICP.
(define (runtime) (* 1000 (current-jiffy)))
