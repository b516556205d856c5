;; Contracts on classes, objects, interfaces and structures.

(define (%membership name test kind? noun)
  (%named name
          (lambda (kind)
            (unless (kind? kind) (%wrong-type name noun kind))
            (%contract-of (list name (object-name kind)) (lambda (x) (test x kind))))))

(define %is-a?/c
  (%membership 'is-a?/c is-a? (lambda (x) (or (class? x) (interface? x))) "a class or an interface"))
(define %subclass?/c (%membership 'subclass?/c subclass? class? "a class"))
(define %implementation?/c (%membership 'implementation?/c implementation? interface? "an interface"))

(define (make-mixin-contract . kinds)
  (%-> (apply %and/c class?
              (map (lambda (kind) (if (class? kind) (%subclass?/c kind) (%implementation?/c kind)))
                   kinds))
       class?))

(define mixin-contract (make-mixin-contract))

(define (%guard-method! target name contract blame)
  (let ((method (%public-member target name #f)))
    (unless (%guarded-by? method contract)
      (let ((guard (%check contract method (%in-method blame name) (~a "the " name " method in"))))
        (unless (eq? guard method)
          (%public-member target name #f (%make-guard guard contract guard)))))))

(define (%guard-field! target name contract blame)
  (let ((slot (%public-member target name #t)))
    (define (check value swaps?)
      (if (%called-from-home? blame)
          value
          (%muted (%check contract value (%in-call blame swaps?) (~a "the " name " field in")))))
    (unless (%guarded-by? slot contract)
      (%public-member target name #t
                      (%make-guard slot contract
                                   (lambda (object . store)
                                     (cond ((null? store) (check (%field-ref object slot) #f))
                                           (else (%field-set! object slot (check (car store) #t))
                                                 (cadr store)))))))))

(define (%guard-init! class name contract blame)
  (let ((initialize (%initializer class)))
    (when (and initialize (not (%guarded-by? initialize contract)))
      (%initializer
       class
       (%make-guard initialize contract
                    (lambda (object initialization)
                      (let ((supplied (%init-argument initialization name)))
                        (unless (or (null? supplied) (%called-from-home? blame))
                          (%init-argument initialization name
                                          (%muted (%check contract (car supplied) (%in-call blame #t)
                                                          (~a "the " name " init argument in"))))))
                      (initialize object initialization)))))))

;; A member is (kind name contract), without a contract if it need only be there.
(define (%members-contract name kind? members)
  (define promises (filter (lambda (member) (pair? (cddr member))) members))
  (define (lack target)
    (ormap (lambda (member)
             (let* ((field? (memq (car member) '(field absent-field)))
                    (found? (%public-member target (cadr member) (and field? #t)))
                    (text (~a (if field? "field " "method ") (cadr member))))
               (case (car member)
                 ((method field) (and (not found?) (~a "no public " text)))
                 ((absent absent-field) (and found? (~a "the " text " should be absent")))
                 (else #f))))
           members))
  (%contract-of name
                (lambda (x) (and (kind? x) (not (lack x))))
                (and (pair? promises)
                     (lambda (target blame)
                       (let ((wrapper (%wrapper-of target)))
                         (for-each (lambda (member)
                                     (%base:apply (case (car member)
                                                    ((method) %guard-method!)
                                                    ((field) %guard-field!)
                                                    (else (if (class? target) %guard-init! void)))
                                                  wrapper (append (cdr member) (list blame))))
                                   promises)
                         wrapper)))
                (lambda (x blame) (when (kind? x) (%violation blame (lack x))))))

(define (%instanceof/c promise)
  (let ((promise (%coerce promise)))
    (%contract-of (list 'instanceof/c (%name promise))
                  (lambda (x) (and (object? x) (%passes? promise (%class-of x))))
                  (%wrapper promise)
                  (lambda (x blame) (when (object? x) (%check promise (%class-of x) blame #f))))))

;; In object-contract, a method's contract says nothing of the object.
(define (%without-receiver promise)
  (%contract-of (%name promise) procedure?
                (lambda (method blame)
                  (%make-guard
                   method #f
                   (lambda (object . arguments)
                     (%base:apply (%muted (%check promise
                                                  (lambda given (%base:apply method object given))
                                                  blame #f))
                                  arguments))))))

(define (%member-forms kind specs [adapt (%rename 'values)])
  (map (lambda (spec)
         (cond ((%identifier? spec) (%syntax (list ',kind (%member-name ,spec))))
               ((%of-length 2 spec)
                (%syntax (list ',kind (%member-name ,(car spec))
                               (,adapt (%coerce (%contract ,(cadr spec)))))))
               (else (%syntax-error spec "this should be a member's name, or [name contract]"))))
       specs))

(define (%clause-forms form clause)
  (define (unchecked what)
    (%syntax-warning form (format "~a is not checked" what) "The rest of the contract is.")
    '())
  (case (and (pair? clause) (%identifier? (car clause)) (%strip (car clause)))
    ((field) (%member-forms 'field (cdr clause)))
    ((init) (%member-forms 'init (cdr clause)))
    ((init-field) (append (%member-forms 'init (cdr clause)) (%member-forms 'field (cdr clause))))
    ((absent)
     (append-map (lambda (spec)
                   (if (pair? spec)
                       (%member-forms 'absent-field (cdr spec))
                       (%member-forms 'absent (list spec))))
                 (cdr clause)))
    ((inherit inherit-field super inner override augment augride)
     (unchecked (~a "the " (%strip (car clause)) " clause")))
    (else (if (keyword? clause) (unchecked clause) (%member-forms 'method (list clause))))))

(define (%expand-members name kind? form clause-forms)
  (%syntax (%members-contract ,(%as-written name form) ,(%rename kind?)
                              (list ,@(append-map (curry clause-forms form) (cdr form))))))

(define-syntax %class/c
  (%transformer (lambda (form) (%expand-members 'class/c 'class? form %clause-forms))))

(define-syntax %object/c
  (%transformer (lambda (form) (%expand-members 'object/c 'object? form %clause-forms))))

(define-syntax %object-contract
  (%transformer
   (lambda (form)
     (%expand-members 'object-contract 'object? form
                      (lambda (form clause)
                        (if (and (%of-length 3 clause) (%word? (car clause) 'field))
                            (%member-forms 'field (list (cdr clause)))
                            (%member-forms 'method (list clause) (%rename '%without-receiver))))))))

;; Each promise is (name contract blame). The result guards a class that implements the interface,
;; and hands it on to those of its other interfaces.
(define (%interface-guarder . promises)
  (let ((contracts (map (lambda (promise) (%coerce (cadr promise))) promises)))
    (lambda (class others)
      (%muted
       (for-each (lambda (promise contract)
                   (let ((method (%public-member class (car promise) #f)))
                     (unless (%guarded-by? method contract)
                       (%public-member class (car promise) #f
                                       (%monitor-for (list 'class (object-name class)) contract method
                                                     (caddr promise))))))
                 promises contracts))
      (if (null? others) class ((car others) class (cdr others))))))

;;; A structure in contract-out

(define-syntax %field-contracts
  (syntax-rules ()
    ((_ name ((field contract) ...))
     (list name (cons 'field (%coerce (%contract contract))) ...))))

;; `value` is one of the procedures that the structure defines, and the blame has its name.
(define (%monitor-struct description value blame)
  (let* ((constructor (car description))
         (type (%struct-type constructor))
         (fields (cdr description))
         (name (%record-type-name type)))
    (define (field-in pattern)
      (assf (lambda (field) (equal? (~a (%subject blame)) (format pattern name field))) fields))
    (define (guard domain range)
      (define (slot contract) (%plain-slot #f #f #f contract))
      (%monitor (%arrow (%name-of '-> (append domain (list range))) #f (map slot domain) #f
                        (list (slot range)) '() '())
                value blame))
    (define instance
      (%contract-of (string->symbol (~a name "?")) (lambda (x) (%record-of? x type))))
    (cond ((field-in "~a-~a") => (lambda (field) (guard (list instance) (cdr field))))
          ((field-in "set-~a-~a!") => (lambda (field) (guard (list instance (cdr field)) (%coerce void?))))
          ((eq? (%subject blame) (%name instance)) value)
          (else
           ;; It stays a constructor, for patterns and substructures.
           (let ((make (guard (map cdr fields) instance))
                 (recipe (%struct-recipe value)))
             (%struct-constructor (%subject blame) type
                                  (list* (lambda (arguments) (%base:apply make arguments))
                                         (if recipe (cadr recipe) (lambda (name arguments) arguments))
                                         (%struct-parameters value))))))))
