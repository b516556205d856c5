;; Racket's small derived forms, and its procedures on procedures.

(define-syntax define-syntax-rule
  (syntax-rules ()
    ((_ (name . pattern) template)
     (define-syntax name (syntax-rules () ((_ . pattern) template))))))

(define-syntax set!-values
  (syntax-rules ()
    ((_ (name ...) expression)
     (let ((results (%values->list expression)))
       (unless (= (length results) (length '(name ...)))
         (%error 'arity "set!-values: there must be one value for each name"))
       (begin (set! name (car results)) (set! results (cdr results))) ...))))

(define-syntax thunk
  (syntax-rules ()
    ((_ body more ...) (lambda () body more ...))))

(define-syntax delay
  (syntax-rules ()
    ((_ expression) (%base:delay expression))
    ((_ body more ...) (%base:delay (let () body more ...)))))

(define-syntax time
  (syntax-rules ()
    ((_ body more ...)
     (let* ((start (current-jiffy))
            (result (let () body more ...))
            (taken (- (current-jiffy) start)))
       (printf "cpu time: ~a real time: ~a gc time: 0~n" taken taken)
       result))))

(define apply (%named 'apply %apply))

(define (keyword-apply procedure keywords values argument . more)
  (unless (and (list? keywords) (andmap keyword? keywords))
    (%wrong-type 'keyword-apply "a list of keywords" keywords))
  (%check-lengths 'keyword-apply (list keywords values))
  (%base:apply %apply (if (null? keywords) procedure (%taking-keywords procedure (car keywords)))
               (append (append-map list keywords values) (cons argument more))))

(define (false? value) (not value))
(define (xor a b) (if a (and (not b) a) b))
(define (const value) (lambda ignored value))
(define (negate test) (lambda arguments (not (apply test arguments))))

(define compose1 compose)

;; It goes on collecting arguments until there are enough for a call. If it starts with none, its
;; first call is made only if the procedure could take no more.
(define (%curry who join procedure fixed eager?)
  (define (too-few? count)
    (andmap (lambda (clause) (< count (car (%arity-range clause)))) (%clauses procedure)))
  (define (room-beyond? count)
    (ormap (lambda (clause) (and (not (%library-closure? clause)) (< count (cdr (%arity-range clause)))))
           (%clauses procedure)))
  (%check-procedure who procedure)
  (%named 'curried
          (lambda more
            (let* ((arguments (join fixed more)) (count (length arguments)))
              (if (or (too-few? count) (and (not eager?) (room-beyond? count)))
                  (%curry who join procedure arguments #t)
                  (apply procedure arguments))))))

(define (curry procedure . fixed) (%curry 'curry append procedure fixed (pair? fixed)))

(define (curryr procedure . fixed)
  (%curry 'curryr (lambda (fixed more) (append more fixed)) procedure fixed (pair? fixed)))

;; A parameter that can be set is a procedure around one of R7RS's, whose value is a box.
(define %boxed-parameters (make-hasheq))

(define (make-parameter value [guard values])
  (let* ((boxed (%make-parameter (box value) (lambda (value) (box (guard value)))))
         (parameter (%named 'parameter-procedure
                            (lambda new
                              (if (null? new)
                                  (unbox (boxed))
                                  (set-box! (boxed) (apply guard new)))))))
    (hash-set! %boxed-parameters parameter boxed)
    parameter))

(define-syntax parameterize
  (syntax-rules ()
    ((_ ((parameter value) ...) body more ...)
     (%base:parameterize (((%unwrap-parameter parameter) value) ...) body more ...))))

(define (%unwrap-parameter parameter) (hash-ref %boxed-parameters parameter (const parameter)))

;; A pair of the running thread and its `sleep`, or #f in the main thread. As a parameter, it is right
;; again after a run has been stopped.
(define %other-thread (%make-parameter #f #f))
(define (%in-other-thread?) (and (%other-thread) #t))

(define (keyword? value) (and (%keyword->symbol value) #t))
(define (gensym [base 'g]) (%gensym (~a base)))

(define (%print-results results)
  (for-each (lambda (value) (unless (void? value) (println value)))
            (%values->list results)))

;; There is one namespace for `eval`: the program's own.
(define (make-base-namespace) (interaction-environment))
(define (namespace-anchor->namespace anchor) anchor)

(define-syntax define-namespace-anchor
  (syntax-rules ()
    ((_ name) (define name (interaction-environment)))))
