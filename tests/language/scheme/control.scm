; R7RS 6.10: mapping, multiple values, continuations and dynamic-wind.
; options: echo
(include "parts/helpers.scm")

(list (procedure? car) (procedure? 'car) (call/cc procedure?) (procedure? current-output-port)) ; expect: (#t #f #t #t)
(list (apply + '()) (apply list 1 2 '(3)) (apply apply list '(1 (2)))) ; expect: (0 (1 2 3) (1 2))
(let ((given (list 1 2))) (eq? given (apply (lambda all all) given))) ; expect: #f
(list (map - '(1 2)) (map list '(1 2 3) '(a b))) ; expect: ((-1 -2) ((1 a) (2 b)))
(list (vector-map * #(1 2 3) #(4 5)) (string-map (lambda (a b) (if (char<? a b) a b)) "adz" "bc")) ; expect: (#(4 10) "ac")
(for-each (lambda (a b) (display a) (display b)) '(1 2 3) '(a b))
(vector-for-each (lambda (a b) (display (+ a b))) #(1 2) #(2 2 2))
(string-for-each write-char "xy")
(newline) ; expect: 1a2b34xy
(failure (for-each car 5)) ; expect: "for-each: expected a list, but got 5"
(failure (map '(1 2) car)) ; expect: "map: expected a list, but got #<procedure car>"
(failure (string-map char->integer "a")) ; expect: "string-map: expected a character from the procedure, but got 97"

(list (all (values)) (all (values 1)) (all (call/cc (lambda (k) (k 1 2))))) ; expect: (() (1) (1 2))
(call-with-values (lambda () (dynamic-wind list (lambda () (values 1 2)) list)) cons) ; expect: (1 . 2)
(+ 1 (call-with-current-continuation (lambda (k) (* 10 (k 2))))) ; expect: 3

; `use` gets a procedure that gives its argument; the second call of it later returns again, with
; `other`. An earlier result must not change.
(define (twice other use)
  (let ((again #f) (calls 0) (results '()))
    (let ((result (use (lambda (x)
                         (set! calls (+ calls 1))
                         (if (= calls 2) (call/cc (lambda (k) (set! again k) x)) x)))))
      (set! results (cons result results))
      (if (null? (cdr results)) (again other) (reverse results)))))
(twice 0 (lambda (f) (map f '(1 2 3)))) ; expect: ((1 2 3) (1 0 3))
(twice 0 (lambda (f) (map (lambda (a b) (f (+ a b))) '(1 2 3) '(1 1 1)))) ; expect: ((2 3 4) (2 0 4))
(map (lambda (long) (list-tail long 1001))
     (twice 0 (lambda (f) (map (lambda (x) (if x (f x) x)) (append (make-list 1001 #f) '(1 2 3))))))
; expect: ((1 2 3) (1 0 3))
(twice 0 (lambda (f) (vector-map f #(1 2 3)))) ; expect: (#(1 2 3) #(1 0 3))
(twice #\- (lambda (f) (string-map f "abc"))) ; expect: ("abc" "a-c")
(twice #t (lambda (f) (member 3 '(1 2 3) (lambda (a b) (f (= a b)))))) ; expect: ((3) (2 3))
(twice #t (lambda (f) (assoc 3 '((1) (2) (3)) (lambda (a b) (f (= a b)))))) ; expect: ((3) (2))
(twice 0 (lambda (f) (let* ((a (f 1)) (b (f 2))) (vector a b)))) ; expect: (#(1 2) #(1 0))
(define (visits each items)
  (twice 0 (lambda (f) (let ((seen '())) (each (lambda (x) (let ((y (f x))) (set! seen (cons y seen)))) items) seen))))
(visits for-each '(1 2 3)) ; expect: ((3 2 1) (3 0 3 2 1))
(visits vector-for-each #(1 2 3)) ; expect: ((3 2 1) (3 0 3 2 1))
(visits string-for-each "ab") ; expect: ((#\b #\a) (0 #\b #\a))

(define log '())
(define (note . event) (set! log (cons event log)))
(define (noted) (let ((events (apply append (reverse log)))) (set! log '()) events))
(define (within name thunk) (dynamic-wind (lambda () (note '+ name)) thunk (lambda () (note '- name))))
(twice 0 (lambda (f) (within 'a (lambda () (f 1) (within 'b (lambda () (f 2))))))) ; expect: (2 0)
(noted) ; expect: (+ a + b - b - a + a + b - b - a)

; A jump between siblings leaves their common ancestor alone.
(within 'top (lambda ()
               (let ((back (within 'left (lambda () (call/cc values)))))
                 (if (procedure? back) (within 'right (lambda () (back 'landed))) back)))) ; expect: landed
(noted) ; expect: (+ top + left - left + right - right + left - left - top)
(call/cc (lambda (outer)
           (call/cc (lambda (inner) (dynamic-wind list (lambda () (inner 1)) (lambda () (outer 2)))))
           3)) ; expect: 2

(within 'last (lambda () (dynamic-wind list exit (lambda () (write (noted)) (newline))))) ; expect: (+ last)
'unreached
