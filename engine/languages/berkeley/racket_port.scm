;; The names of Racket's that files written for the course's Racket ports use. Other files do not
;; see them.

(define null '())
(define empty '())
(define pi 3.141592653589793)

(define-syntax λ
  (syntax-rules ()
    ((_ formals body ...) (lambda formals body ...))))

(define (void . ignored) (if #f #f))
(define (identity value) value)
(define (add1 n) (+ n 1))
(define (sub1 n) (- n 1))
(define (sqr n) (* n n))
(define cons? (%named 'cons? pair?))
(define (current-milliseconds) (current-jiffy))
(define (current-inexact-milliseconds) (inexact (current-jiffy)))

(define displayln (%named 'displayln show))
(define println (%named 'println print))
(define (printf template . arguments) (apply format #t template arguments))
(define flush-output (%named 'flush-output flush))

(define (foldl combine initial items) (%fold combine initial (%checked-list 'foldl items)))
(define (foldr combine initial items) (%fold-right combine initial (%checked-list 'foldr items)))
(define (build-list n make) (map make (enumerate-interval 0 (- n 1))))
(define (take items n) (subseq items 0 n))
(define drop (%named 'drop list-tail))
(define append-map (%named 'append-map flatmap))
(define ormap (%named 'ormap any))
(define (andmap test items)
  (%fold (lambda (item so-far) (and so-far (test item))) #t (%checked-list 'andmap items)))

(define (compose . procedures)
  (lambda (value) (%fold-right (lambda (f result) (f result)) value procedures)))

;; Every pair here can be changed.
(define mcons (%named 'mcons cons))
(define mcar (%named 'mcar car))
(define mcdr (%named 'mcdr cdr))
(define mlist (%named 'mlist list))
(define mpair? (%named 'mpair? pair?))
(define set-mcar! (%named 'set-mcar! set-car!))
(define set-mcdr! (%named 'set-mcdr! set-cdr!))

;; As in RackUnit, a check that fails says so and the program goes on.
(define (%check who passed? actual expected)
  (unless passed?
    (%warn (format #f "~a failed: got ~a, but expected ~a" who (%show actual) (%show expected)))))

(define (check-equal? actual expected . note)
  (%check 'check-equal? (equal? actual expected) actual expected))
(define (check-eq? actual expected . note) (%check 'check-eq? (eq? actual expected) actual expected))
(define (check-= actual expected tolerance . note)
  (%check 'check-= (<= (abs (- actual expected)) tolerance) actual expected))
(define (check-true actual . note) (%check 'check-true (eq? actual #t) actual #t))
(define (check-false actual . note) (%check 'check-false (not actual) actual #f))
