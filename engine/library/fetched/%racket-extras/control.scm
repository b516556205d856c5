;; The less common forms, and procedures on procedures, parameters and exceptions.

(define-syntax nand (syntax-rules () ((_ test ...) (not (and test ...)))))
(define-syntax nor (syntax-rules () ((_ test ...) (not (or test ...)))))
(define-syntax implies (syntax-rules () ((_ premise conclusion) (if premise conclusion #t))))
(define-syntax thunk* (syntax-rules () ((_ body more ...) (lambda ignored body more ...))))
(define-syntax lazy (syntax-rules () ((_ body more ...) (delay-force (make-promise (let () body more ...))))))

(define-syntax with-handlers*
  (syntax-rules () ((_ clauses body more ...) (with-handlers clauses body more ...))))

(define-syntax parameterize*
  (syntax-rules ()
    ((_ () body more ...) (let () body more ...))
    ((_ (binding others ...) body more ...)
     (parameterize (binding) (parameterize* (others ...) body more ...)))))

(define (promise-forced? promise)
  (eq? (car (or (%promise-state promise) (%wrong-type 'promise-forced? "a promise" promise))) #t))

(define (conjoin . tests) (lambda arguments (andmap (lambda (test) (apply test arguments)) tests)))
(define (disjoin . tests) (lambda arguments (ormap (lambda (test) (apply test arguments)) tests)))
(define call-with-escape-continuation (%named 'call-with-escape-continuation call/cc))

(define (procedure-rename procedure name)
  (%check-procedure 'procedure-rename procedure)
  (%named name (lambda arguments (apply procedure arguments))))

(define (parameter? value)
  (or (hash-has-key? %boxed-parameters value) (and (memq value (%standard-ports)) #t)))

(define (time-apply procedure arguments)
  (let* ((start (current-milliseconds))
         (results (%values->list (apply procedure arguments)))
         (taken (- (current-milliseconds) start)))
    (values results taken taken 0)))

;; Memory is collected when it needs to be, and no program can tell.
(define (collect-garbage [request 'major]) (void))

;;; Arities

(define %at-least-type (%make-record-type 'arity-at-least '(value) #f #t))
(define arity-at-least (%struct-constructor 'arity-at-least %at-least-type))
(define arity-at-least? (%record-predicate 'arity-at-least? %at-least-type))
(define arity-at-least-value (%record-accessor 'arity-at-least-value %at-least-type 0))

;; Pairs of the fewest arguments and the most, which is #f if there is no limit.
(define (%arity-ranges who procedure)
  (%check-procedure who procedure)
  (map (lambda (clause)
         (let ((range (%arity-range clause)))
           (cons (car range) (and (not (= (cdr range) (cdr (%arity-range list)))) (cdr range)))))
       (%clauses procedure)))

(define (%in-ranges? ranges count)
  (ormap (lambda (range) (<= (car range) count (or (cdr range) count))) ranges))

(define (procedure-arity-includes? procedure count [keywords-allowed? #f])
  (%check-count 'procedure-arity-includes? count)
  (%in-ranges? (%arity-ranges 'procedure-arity-includes? procedure) count))

(define (procedure-arity procedure)
  (let* ((ranges (%arity-ranges 'procedure-arity procedure))
         (top (apply max 0 (map (lambda (range) (or (cdr range) (car range))) ranges)))
         (open (and (%in-ranges? ranges (+ top 1))
                    (do ((n top (- n 1))) ((not (%in-ranges? ranges (- n 1))) n))))
         (arities (append (filter (curry %in-ranges? ranges) (range (or open (+ top 1))))
                          (if open (list (arity-at-least open)) '()))))
    (if (= (length arities) 1) (car arities) arities)))

;;; Exceptions

(define call-with-exception-handler (%named 'call-with-exception-handler with-exception-handler))

(define (exn-continuation-marks exception)
  (unless (exn? exception) (%wrong-type 'exn-continuation-marks "an exception" exception))
  (current-continuation-marks))

(define (exn:misc:match? value) (and (error-object? value) (string-prefix? (exn-message value) "match")))

(define (raise-result-error who expected result)
  (%error 'type (format "~a: contract violation~n  expected: ~a~n  result: ~e" who expected result)))

(define (raise-mismatch-error who message value)
  (%error 'type (format "~a: ~a~e" who message value)))

(define (raise-range-error who kind prefix index value low high [alternative #f])
  (%error 'range (format "~a: ~aindex is out of range~n  ~aindex: ~a~n  valid range: [~a, ~a]~n  ~a: ~e"
                         who prefix prefix index low high kind value)))

;;; Matching

(define-syntax match-lambda*
  (syntax-rules () ((_ clause ...) (lambda arguments (match arguments clause ...)))))

(define-syntax match-lambda**
  (syntax-rules ()
    ((_ ((pattern ...) body ...) ...) (match-lambda* ((list pattern ...) body ...) ...))))

(define-syntax match/values
  (syntax-rules ()
    ((_ expression ((pattern ...) body ...) ...)
     (match (%values->list expression) ((list pattern ...) body ...) ...))))

(define-syntax match-define-values
  (syntax-rules ()
    ((_ (pattern ...) expression) (match-define (list pattern ...) (%values->list expression)))))

(define-syntax match-let-values
  (syntax-rules ()
    ((_ (((pattern ...) expression) ...) body more ...)
     (match-let (((list pattern ...) (%values->list expression)) ...) body more ...))))

(define-syntax match-let*-values
  (syntax-rules ()
    ((_ (((pattern ...) expression) ...) body more ...)
     (match-let* (((list pattern ...) (%values->list expression)) ...) body more ...))))

(define-syntax match-letrec
  (syntax-rules ()
    ((_ ((pattern value) ...) body more ...)
     (let () (match-define pattern value) ... (let () body more ...)))))

;; Writes a rare pattern in terms of the common ones. A procedure stands in it as a constant.
(define (%common-pattern pattern)
  (define (viewed view inner) (list 'app (%syntax ',view) inner))
  (define (provided test inner) (list 'and (list '? (%syntax ',test)) inner))
  (define (two-parts part usage)
    (unless (and (list? part) (= (length part) 2)) (%malformed part usage))
    part)
  (define (in-any-order parts)
    (cond ((or (null? parts) (and (= (length parts) 2) (%repeat-minimum (cadr parts))))
           (cons 'list parts))
          (else (viewed %selections
                        (list 'list '_ '... (list 'cons (car parts) (in-any-order (cdr parts))) '_ '...)))))
  (define (entry part)
    (if (%repeat-minimum part) part (cons 'cons (two-parts part "(key-pattern value-pattern)"))))
  (define (field part)
    (list 'app
          (%syntax (lambda (value)
                     (%slot-ref value (%struct-slot (%struct-type ,(cadr pattern))
                                                    ',(car (two-parts part "[field pattern]"))))))
          (cadr part)))
  (case (%strip (car pattern))
    ((list-no-order) (provided list? (in-any-order (cdr pattern))))
    ((hash-table)
     (let* ((parts (map entry (cdr pattern)))
            (rest (if (and (pair? parts) (%repeat-minimum (last parts))) '() '(_ ...))))
       (provided hash? (viewed hash->list (in-any-order (append parts rest))))))
    (else
     (unless (and (= (length pattern) 3) (list? (caddr pattern)))
       (%malformed pattern "(struct* name ([field pattern] ...))"))
     (list* '? (%syntax (lambda (value) (%record-of? value (%struct-type ,(cadr pattern)))))
            (map field (caddr pattern))))))

;; Each item paired with all the others. The first comes last, since `...` tries the last first.
(define (%selections items)
  (reverse (map (lambda (item index) (cons item (append (take items index) (drop items (+ index 1)))))
                items
                (%positions items))))
