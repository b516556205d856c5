;; Racket's small derived forms, and its procedures on procedures.

(define-syntax define-syntax-rule
  (syntax-rules ()
    ((_ (name . pattern) template)
     (define-syntax name (syntax-rules () ((_ . pattern) template))))))

(define-syntax local
  (syntax-rules ()
    ((_ (definition ...) body more ...) (let () definition ... (let () body more ...)))))

(define-syntax begin0
  (syntax-rules ()
    ((_ first more ...) (let ((result first)) more ... result))))

(define-syntax let/cc
  (syntax-rules ()
    ((_ name body more ...) (call/cc (%lambda (let/cc #f #f) (name) body more ...)))))

(define-syntax let/ec
  (syntax-rules ()
    ((_ name body more ...) (call/cc (%lambda (let/ec #f #f) (name) body more ...)))))

(define call/ec (%named 'call/ec call/cc))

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

(define-syntax time
  (syntax-rules ()
    ((_ body more ...)
     (let* ((start (current-jiffy))
            (result (let () body more ...))
            (taken (- (current-jiffy) start)))
       (printf "cpu time: ~a real time: ~a gc time: 0~n" taken taken)
       result))))

(define-syntax struct-copy
  (syntax-rules ()
    ((_ type original (field option ... value) ...)
     (apply %struct-copy type original (append (list 'field value) ...)))))

(define apply (%named 'apply %apply))
(define (false? value) (not value))
(define (xor a b) (if a (and (not b) a) b))
(define (const value) (lambda ignored value))
(define (negate test) (lambda arguments (not (apply test arguments))))

(define compose1 compose)

;; It goes on collecting arguments until there are enough for a call.
(define (curry procedure . fixed)
  (%check-procedure 'curry procedure)
  (%named 'curried
          (lambda more
            (let ((arguments (append fixed more)))
              (if (%needs-more? procedure (length arguments))
                  (apply curry procedure arguments)
                  (apply procedure arguments))))))

(define (curryr procedure . fixed)
  (%check-procedure 'curryr procedure)
  (%named 'curried (lambda more (apply procedure (append more fixed)))))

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
