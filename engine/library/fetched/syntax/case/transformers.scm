;; What a use of a name does, given the value that `define-syntax` gave it.

(define %set!-transformer (%make-record-type 'set!-transformer '(procedure) #f #f))
(define %rename-transformer (%make-record-type 'rename-transformer '(target) #f #f))

;; `syntax-parameterize` binds `key`, a symbol that no program can write, as a local macro. The
;; parameter means whichever of those is innermost where it is used, and else `default`.
(define %syntax-parameter (%make-record-type 'syntax-parameter '(key default) #f #f))

(define (set!-transformer? value) (%record-of? value %set!-transformer))
(define (rename-transformer? value) (%record-of? value %rename-transformer))

(define (make-set!-transformer procedure)
  (unless (procedure? procedure) (%wrong-type 'make-set!-transformer "a procedure" procedure))
  (%record %set!-transformer procedure))

(define (make-rename-transformer target)
  (%check-identifier 'make-rename-transformer target)
  (%record %rename-transformer target))

(define (make-variable-like-transformer reference . setter)
  (make-set!-transformer
   (lambda (stx)
     (define (value name) (if (procedure? reference) (reference name) reference))
     (let ((parts (%parts stx)))
       (cond ((identifier? stx) (value stx))
             ((not (%is? (car parts) 'set!)) (%join (cons (value (car parts)) (cdr parts)) stx))
             ((or (null? setter) (not (car setter)))
              (raise-syntax-error #f "cannot mutate identifier" stx (cadr parts)))
             ((procedure? (car setter)) ((car setter) stx))
             (else (%join (cons (car setter) (cddr parts)) stx)))))))

;; `way` is 0 for (name ...), 1 for the name alone and 2 for (set! name value).
(define (%apply-transformer value way)
  (let* ((stx (%current-use))
         (parts (%parts stx))
         (name (case way ((0) (car parts)) ((1) stx) (else (cadr parts)))))
    (define (refuse problem . hint)
      (apply %refuse name (format "~a: ~a" (%spelling name) problem) hint))
    (define (call procedure)
      (let ((result (procedure stx)))
        (if (%syntax? result)
            result
            (refuse (format "the macro gave ~a, which is not syntax" (%show result))
                    "Build its result with #'(...) or datum->syntax."))))
    (cond ((set!-transformer? value) (call (%slot-ref value 0)))
          ((rename-transformer? value)
           (let ((target (%wrap (%unwrap (%slot-ref value 0)) name)))
             (case way
               ((0) (%join (cons target (cdr parts)) stx))
               ((1) target)
               (else (%join (cons (car parts) (cons target (cddr parts))) stx)))))
          ((%record-of? value %syntax-parameter)
           (or (%transform (%parameter-meaning value) stx way) (refuse "bad syntax")))
          ((%record-of? value %pattern-variable)
           (refuse "pattern variable cannot be used outside of a template"
                   (format "Write #'~a for the syntax that it matched." (%spelling name))))
          ((= way 2) (refuse "this is a macro, so set! cannot change it"))
          ((procedure? value) (call value))
          (else (refuse "illegal use of syntax"
                        "The name has a meaning only for other forms, and no value.")))))

(define (syntax-local-value name . failure)
  (%check-identifier 'syntax-local-value name)
  (let ((found (%static-value (%unwrap name))))
    (cond ((and found (rename-transformer? (car found)))
           (apply syntax-local-value (%slot-ref (car found) 0) failure))
          (found (car found))
          ((and (pair? failure) (car failure)) ((car failure)))
          (else (%refuse name (format "syntax-local-value: ~a is not defined as syntax"
                                      (%spelling name)))))))

(define (%mentions? form identifier)
  (or (eq? form identifier)
      (and (pair? form) (or (%mentions? (car form) identifier) (%mentions? (cdr form) identifier)))))

;; Swaps what the macro was given with what it adds, so a name from a template becomes the user's.
(define (syntax-local-introduce stx)
  (%check-syntax 'syntax-local-introduce stx)
  (unless (%current-use) (%error-in 'syntax-local-introduce 'error "no macro is being expanded"))
  (let ((parts (%parts stx)))
    (cond ((pair? parts) (%join (%map-parts syntax-local-introduce parts) stx))
          ((not (%identifier? parts)) stx)
          ((%mentions? (%unwrap (%current-use)) parts) (%wrap (%introduce (%close parts #f)) stx))
          (else (%wrap (or (%renamed-from parts) parts) stx)))))

(define (expand-once form)
  (let* ((stx (datum->syntax #f form))
         (datum (%unwrap stx)))
    (or (and (pair? datum) (%identifier? (car datum)) (%transform (car datum) stx 0)) stx)))

(define-syntax begin-for-syntax
  (%transformer
   (lambda (form)
     (define (require? stx) (and (stx-pair? stx) (%is? (stx-car stx) 'require)))
     (%syntax (begin ,@(map (lambda (stx) (%syntax (require (for-syntax . ,(cdr (%unwrap stx))))))
                            (filter require? (%operands 0 #f "(begin-for-syntax form ...)")))
                     (%run-for-syntax
                      ,@(%forms (filter (lambda (stx) (not (require? stx)))
                                        (%operands 0 #f "(begin-for-syntax form ...)")))))))))

(define-syntax define-for-syntax
  (%transformer
   (lambda (form)
     (%operands 2 #f "(define-for-syntax name value)")
     (%syntax (%run-for-syntax ,(%in-place-of form (%syntax (define . ,(cdr form)))))))))

(define-syntax define-values-for-syntax
  (syntax-rules ()
    ((_ (name ...) expression) (%run-for-syntax (define-values (name ...) expression)))))

(define-syntax define-syntaxes
  (%transformer
   (lambda (form)
     (let* ((usage "(define-syntaxes (name ...) expression)")
            (names (%identifiers-in (car (%operands 2 2 usage)) usage))
            (holders (map (lambda (name) (%gensym)) names)))
       (%syntax (begin (%run-for-syntax (define-values ,holders ,(caddr form)))
                       ,@(map (lambda (name holder) (%syntax (define-syntax ,name ,holder)))
                              names holders)))))))

(define-syntax syntax-id-rules
  (syntax-rules ()
    ((_ literals (pattern template) ...)
     (make-set!-transformer
      (lambda (stx) (syntax-case stx literals (pattern (syntax template)) ...))))))

;; What racket/stxparam adds.

(define (%parameter-meaning parameter)
  (if (%defined? (%slot-ref parameter 0))
      (%slot-ref parameter 0)
      (%slot-ref parameter 1)))

(define (%syntax-parameter-named who name)
  (let ((value (and (identifier? name) (syntax-local-value name (lambda () #f)))))
    (if (%record-of? value %syntax-parameter)
        value
        (%refuse name (format "~a: ~a is not a syntax parameter" who (%spelling name))
                 "Make it with define-syntax-parameter."))))

(define (syntax-parameter-value name)
  (syntax-local-value
   (%wrap (%parameter-meaning (%syntax-parameter-named 'syntax-parameter-value name)) name)))

(define-syntax define-syntax-parameter
  (%transformer
   (lambda (form)
     (let* ((usage "(define-syntax-parameter name transformer)")
            (name (car (%operands 2 2 usage))))
       (unless (identifier? name) (%bad-shape (%current-use) usage))
       (let ((default (%fresh-name (syntax->datum name))))
         (%syntax (begin (define-syntax ,default ,(caddr form))
                         (define-syntax ,(cadr form)
                           ,(%static (%record %syntax-parameter
                                              (%fresh-name (syntax->datum name))
                                              (%close default #f)))))))))))

(define-syntax syntax-parameterize
  (%transformer
   (lambda (form)
     (let ((usage "(syntax-parameterize ([name transformer] ...) body ...)"))
       (%syntax
        (let-syntax ,(map (lambda (clause)
                            (let ((parts (%elements clause 2 2 "[name transformer]")))
                              (list (%slot-ref (%syntax-parameter-named 'syntax-parameterize (car parts)) 0)
                                    (%unwrap (cadr parts)))))
                          (%elements (car (%operands 2 #f usage)) 0 #f usage))
          . ,(cddr form)))))))

;; What compatibility/defmacro adds. The procedure sees plain lists. Those that it hands back
;; unchanged get their places and contexts again, and all else takes the context of the use.

(define (%unhygienic procedure)
  (unless (procedure? procedure) (%wrong-type 'define-macro "a procedure" procedure))
  (lambda (stx)
    (define originals (%make-table #f))
    (define (plain stx)
      (if (pair? (%unwrap stx))
          (let ((datum (%map-parts plain (%parts stx))))
            (%table-set! originals datum stx)
            datum)
          (syntax->datum stx)))
    (unless (syntax->list stx) (%no-match stx "It must come directly after an opening parenthesis."))
    (%convert (apply procedure (cdr (plain stx)))
              (%context-of stx)
              stx
              (lambda (datum) (%table-ref originals datum #f)))))

(define-syntax define-macro
  (%transformer
   (lambda (form)
     (let ((heading (%unwrap (car (%operands 2 #f "(define-macro (name parameter ...) body ...)")))))
       (cond ((pair? heading)
              (%syntax (defmacro ,(car heading) ,(cdr heading) . ,(cddr form))))
             (else
              (%operands 2 2 "(define-macro name procedure)")
              (%syntax (define-syntax ,heading (%unhygienic ,(caddr form))))))))))

(define-syntax defmacro
  (syntax-rules ()
    ((_ name formals body more ...)
     (define-syntax name (%unhygienic (%lambda (name #t #f) formals body more ...))))))
