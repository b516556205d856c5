;; racket/generic: interfaces whose methods are procedures that dispatch on a structure's type.
;;
;; `gen:NAME` is a macro. `struct` hands it the type and the definitions under #:methods.

;; It is #(implementations defaults fallbacks). The first two are lists of pairs of a test and
;; a vector of procedures, with #f for each method that is left out.
(define (%make-generic) (vector '() '() #f))

(define (%implementation generic value)
  (findf (lambda (entry) ((car entry) value)) (append (vector-ref generic 0) (vector-ref generic 1))))

;; A subtype is defined after its parent, and so is tried first.
(define (%implement! generic type methods)
  (vector-set! generic 0 (cons (cons (lambda (value) (%record-of? value type)) methods)
                               (vector-ref generic 0))))

(define (%dispatcher generic name index position expected)
  (%named name
          (lambda arguments
            (unless (< position (length arguments))
              (%error 'arity (format "~a expects at least ~a arguments" name (+ position 1))))
            (let* ((value (list-ref arguments position))
                   (found (or (%implementation generic value) (raise-argument-error name expected value))))
              (apply (or (vector-ref (cdr found) index)
                         (and (vector-ref generic 2) (vector-ref (vector-ref generic 2) index))
                         (%error 'error (format "~a: not implemented for ~e" name value)))
                     arguments)))))

(define-syntax define/generic
  (%transformer (lambda (form) (%syntax-error form "define/generic belongs among a structure's methods"))))

;; (%methods (name ...) definition ...) gives the vector of the methods that are defined.
(define-syntax %methods
  (%transformer
   (lambda (form)
     (define (generic-name? definition)
       (and (list? definition) (= (length definition) 3) (%keyword? (car definition) 'define/generic)))
     (let-values (((aliases definitions) (partition generic-name? (cddr form))))
       (%syntax
        (let ((outer (list ,@(cadr form))) ,@(map cdr aliases))
          ,@definitions
          (list->vector (map (lambda (method) (and (not (memq method outer)) method))
                             (list ,@(map %own-name (cadr form) (map (const definitions) (cadr form))))))))))))

;; The identifier by which `definitions` define the method `name`; or else `name`.
(define (%own-name name definitions)
  (or (ormap (lambda (definition)
               (let target ((part (and (list? definition) (>= (length definition) 3) (cadr definition))))
                 (if (pair? part) (target (car part)) (and (eq? (%strip part) (%strip name)) part))))
             definitions)
      name))

(define-syntax define-generics
  (%transformer
   (lambda (form)
     (define (malformed) (%malformed form "(define-generics name (method name argument ...) ...)"))
     (unless (and (list? form) (pair? (cdr form)) (%identifier? (cadr form))) (malformed))
     (let gather ((rest (cddr form)) (headers '()) (options '()))
       (cond ((null? rest) (%expand-generics form (%strip (cadr form)) (reverse headers) options))
             ((pair? (car rest)) (gather (cdr rest) (cons (car rest) headers) options))
             ((not (and (keyword? (car rest)) (pair? (cdr rest)))) (malformed))
             ((memq (%keyword->symbol (car rest)) '(defaults fast-defaults fallbacks))
              (gather (cddr rest) headers (cons (cons (%keyword->symbol (car rest)) (cadr rest)) options)))
             (else (%syntax-error form (format "Consbox does not have the option ~a" (car rest))
                                  "It has #:defaults, #:fast-defaults and #:fallbacks.")))))))

(define (%expand-generics form name headers options)
  (define names (map car headers))
  (define (option key) (cond ((assq key options) => cdr) (else '())))
  (define (cases key)
    (%syntax (list ,@(map (lambda (each) (%syntax (cons ,(car each) (%methods ,names ,@(cdr each)))))
                          (option key)))))
  (define (position header)
    (or (index-of (takef (%strip (cdr header)) symbol?) name)
        (%syntax-error header (format "one argument of this method must be called ~a" name))))
  (%syntax
   (begin
     (define generic (%make-generic))
     (define ,(string->symbol (~a name "?"))
       (%named ',(string->symbol (~a name "?")) (lambda (value) (and (%implementation generic value) #t))))
     ,@(map (lambda (header index)
              (%syntax (define ,(car header)
                         (%dispatcher generic ',(car header) ,index ,(position header) ,(~a name "?")))))
            headers
            (%positions headers))
     (define-syntax ,(string->symbol (~a "gen:" name))
       (syntax-rules ()
         ((_ type definitions) (%implement! generic type (%methods ,names . definitions)))))
     (define filled
       (begin (vector-set! generic 1 (append ,(cases 'fast-defaults) ,(cases 'defaults)))
              (vector-set! generic 2 (%methods ,names ,@(option 'fallbacks))))))))
