(define (ninth items) (%nth 'ninth 9 items))
(define (tenth items) (%nth 'tenth 10 items))

(define (last items)
  (%check-list 'last items)
  (%nth 'last (max 1 (length items)) items))

(define (%drop who items count)
  (%check-count who count)
  (let loop ((rest items) (left count))
    (cond ((= left 0) rest)
          ((pair? rest) (loop (cdr rest) (- left 1)))
          (else (%at-least who count items)))))

(define (drop items count) (%drop 'drop items count))

(define (take items count)
  (%drop 'take items count)
  (let loop ((rest items) (left count))
    (if (= left 0) '() (cons (car rest) (loop (cdr rest) (- left 1))))))

(define (split-at items count) (values (take items count) (drop items count)))

(define (%count-before-last who items count)
  (%check-list who items)
  (length (%drop who items count)))

(define (take-right items count) (drop items (%count-before-last 'take-right items count)))
(define (drop-right items count) (take items (%count-before-last 'drop-right items count)))

(define (takef items keep?)
  (if (and (pair? items) (keep? (car items))) (cons (car items) (takef (cdr items) keep?)) '()))

(define (dropf items drop?)
  (if (and (pair? items) (drop? (car items))) (dropf (cdr items) drop?) items))

(define (list-update items index change)
  (let ((rest (drop items index)))
    (unless (pair? rest) (%at-least 'list-update (+ index 1) items))
    (append (take items index) (cons (change (car rest)) (cdr rest)))))

(define (list-set items index value) (list-update items index (const value)))

(define (range . bounds)
  (sequence->list (apply %range 'range bounds)))

(define map
  (case-lambda
    ((each items) (%base:map each items))
    ((each items . more)
     (%check-lengths 'map (cons items more))
     (apply %base:map each items more))))

(define for-each
  (case-lambda
    ((each items) (%base:for-each each items))
    ((each items . more)
     (%check-lengths 'for-each (cons items more))
     (apply %base:for-each each items more))))

(define (filter-not drop? items) (%filter (lambda (item) (not (drop? item))) items))
(define (filter-map each . lists) (%filter values (apply map each lists)))
(define (append-map each . lists) (apply append (apply map each lists)))
(define (append* . lists) (apply append (apply list* lists)))
(define (count test . lists) (length (apply filter-map test lists)))

(define (partition test items)
  (%check-list 'partition items)
  (let loop ((rest items) (yes '()) (no '()))
    (cond ((null? rest) (values (reverse yes) (reverse no)))
          ((test (car rest)) (loop (cdr rest) (cons (car rest) yes) no))
          (else (loop (cdr rest) yes (cons (car rest) no))))))

(define (remove* unwanted items [same? equal?])
  (%check-list 'remove* unwanted)
  (%check-list 'remove* items)
  (filter-not (lambda (item) (memf (lambda (each) (same? each item)) unwanted)) items))

(define (remq* unwanted items) (remove* unwanted items eq?))

(define (remove-duplicates items [same? equal?] |#:key| [key values])
  (%check-list 'remove-duplicates items)
  (let ((table (make-hash)) (seen '()))
    (define (new? item)
      (let ((found (key item)))
        (cond ((eq? same? equal?)
               (and (not (hash-has-key? table found)) (hash-set! table found #t)))
              ((%member found seen same?) #f)
              (else (set! seen (cons found seen))))))
    (%filter new? items)))

(define (sort items less? |#:key| [key #f] |#:cache-keys?| [cache? #f])
  (%check-procedure 'sort less?)
  (%sort items (if key (lambda (a b) (less? (key a) (key b))) less?)))

(define (index-where items test)
  (let ((rest (%first-tail 'index-of test items)))
    (and rest (- (length items) (length rest)))))

(define (index-of items item [same? equal?])
  (index-where items (lambda (each) (same? each item))))

(define (check-duplicates items [same? equal?] |#:key| [key values] |#:default| [default #f])
  (let loop ((rest items) (seen '()))
    (cond ((null? rest) (if (procedure? default) (default) default))
          ((%member (key (car rest)) seen same?) (car rest))
          (else (loop (cdr rest) (cons (key (car rest)) seen))))))

(define (remf test items) (remove #f items (lambda (ignored item) (test item))))

(define (%best who better? score items)
  (unless (and (pair? items) (list? items)) (%at-least who 1 items))
  (let loop ((rest (cdr items)) (best (car items)) (record (score (car items))))
    (unless (real? record) (%wrong-type who "a procedure that gives real numbers" score))
    (if (null? rest)
        best
        (let ((next (score (car rest))))
          (if (better? next record)
              (loop (cdr rest) (car rest) next)
              (loop (cdr rest) best record))))))

(define (argmin score items) (%best 'argmin < score items))
(define (argmax score items) (%best 'argmax > score items))

(define (flatten tree)
  (let gather ((tree tree) (later '()))
    (cond ((null? tree) later)
          ((pair? tree) (gather (car tree) (gather (cdr tree) later)))
          (else (cons tree later)))))

(define (add-between items separator |#:before-last| [last-separator separator])
  (%check-list 'add-between items)
  (let join ((items items))
    (cond ((or (null? items) (null? (cdr items))) items)
          (else (cons (car items)
                      (cons (if (null? (cddr items)) last-separator separator) (join (cdr items))))))))

(define (group-by key items [same? #f])
  (let ((groups (make-hash)))
    (for-each (lambda (item)
                (let* ((own (key item))
                       (known (and same? (%member own (hash-keys groups) same?))))
                  (hash-update! groups (if known (car known) own) (lambda (group) (cons item group)) '())))
              items)
    (map reverse (hash-values groups))))

(define (cartesian-product . lists)
  (foldr (lambda (items tails)
           (append-map (lambda (item) (map (lambda (tail) (cons item tail)) tails)) items))
         '(())
         lists))

(define (shuffle items)
  (%check-list 'shuffle items)
  (map cdr (%sort (map (lambda (item) (cons (random) item)) items)
                  (lambda (a b) (< (car a) (car b))))))

(define (make-vector count [fill 0]) (%base:make-vector count fill))
(define (vector-immutable . items) (list->vector items))
(define (vector-empty? items) (= (vector-length items) 0))
(define (vector-filter keep? items) (list->vector (filter keep? (vector->list items))))
(define (vector-count test items) (count test (vector->list items)))
(define (vector-member item items) (index-of (vector->list items) item))
(define (vector-take items count) (vector-copy items 0 count))
(define (vector-drop items count) (vector-copy items count))

(define (vector-sort items less? |#:key| [key values])
  (list->vector (%sort (vector->list items) (lambda (a b) (less? (key a) (key b))))))

(define (vector-map! each items . more)
  (vector-copy! items 0 (apply vector-map each items more))
  items)
