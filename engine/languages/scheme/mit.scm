;; The procedures of MIT Scheme, for which SICP was written, that its exercises most often use.

(define (%checked-list who items)
  (if (list? items) items (%wrong-type who "a list" items)))

(define (filter keep? items) (%filter keep? (%checked-list 'filter items)))

(define (fold-left combine initial items)
  (%fold (lambda (item sofar) (combine sofar item)) initial (%checked-list 'fold-left items)))

(define (fold-right combine initial items)
  (%fold combine initial (reverse (%checked-list 'fold-right items))))

(define (reduce combine if-empty items)
  (if (null? (%checked-list 'reduce items)) if-empty (%fold combine (car items) (cdr items))))

(define sort (%named 'sort %sort))

(define (last-pair items)
  (cond ((not (pair? items)) (%wrong-type 'last-pair "a pair" items))
        ((pair? (cdr items)) (last-pair (cdr items)))
        (else items)))

(define iota
  (case-lambda
    ((count)
     (unless (and (exact-integer? count) (>= count 0)) (%wrong-type 'iota "a count" count))
     (%positions (make-list count)))
    ((count start) (iota count start 1))
    ((count start step) (map (lambda (i) (+ start (* i step))) (iota count)))))

(define (assert holds? . why)
  (unless holds? (apply error "assertion failed" why)))

(define (write-line value)
  (write value)
  (newline))
