;; Contracts on classes, objects and interfaces.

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

;; `access` is how the member is reached: `method` or `super`, and `field` or `inherit-field`.
(define (%guard-method! target name contract blame [access 'method])
  (let ((method (%public-member target name access)))
    (unless (%guarded-by? method contract)
      (let ((guard (%check contract method (%in-method blame name) (~a "the " name " method in"))))
        (unless (eq? guard method)
          (%public-member target name access (%make-guard guard contract guard)))))))

(define (%guard-field! target name contract blame [access 'field])
  (let ((slot (%public-member target name access)))
    (define (check value swaps?)
      (if (%called-from-home? blame)
          value
          (%muted (%check contract value (%in-call blame swaps?) (~a "the " name " field in")))))
    (unless (%guarded-by? slot contract)
      (%public-member target name access
                      (%make-guard slot contract
                                   (lambda (object . store)
                                     (cond ((null? store) (check (%field-ref object slot) #f))
                                           (else (%field-set! object slot (check (car store) #t))
                                                 (cadr store)))))))))

;; The other clauses for subclasses are about calls by bare name, so their guards go in the method
;; table of each subclass. `override` and `inner` say what the class's own calls expect of a
;; subclass. `inherit`, `augment` and `augride` say what a subclass's calls get from the class.
(define (%guard-table! class name contract blame kind)
  (let* ((slot (%table-slot class name (eq? kind 'inner)))
         (own (%unwrapped (vector-ref (%table-of class) slot)))
         (expected? (and (memq kind '(override inner)) #t)))
    (define (guard method)
      (let* ((blame (%in-method blame name))
             (checked (%check contract method (if expected? (%in-call blame #t) blame)
                              (~a "the " name " method in"))))
        (%make-guard method contract
                     (lambda arguments
                       (%base:apply (if (eq? expected? (%written-in? (%site) class)) checked method)
                                    arguments)))))
    (%public-member
     class name 'subclass
     (lambda (subclass others)
       (%muted (let ((method (vector-ref (%table-of subclass) slot)))
                 (unless (or (eq? expected? (eq? (%unwrapped method) own))
                             (%guarded-by? method contract))
                   (vector-set! (%table-of subclass) slot (guard method)))))
       (%hand-on subclass others)))))

(define (%hand-on class guarders)
  (if (null? guarders) class ((car guarders) class (cdr guarders))))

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

;; A member is (kind name contract), without a contract if it need only be there. This says what
;; is wrong with it in `target`, if anything.
(define (%lack target member members)
  (define (is-field? kind) (memq kind '(field absent-field inherit-field)))
  (define (unlisted noun names)
    (ormap (lambda (name)
             (and (not (ormap (lambda (other)
                                (and (eq? (cadr other) name)
                                     (not (eq? (car other) 'init))
                                     (eq? (not (is-field? (car other))) (eq? noun 'method))))
                              members))
                  (~a "the " noun " " name " is not in the contract")))
           names))
  (let* ((kind (car member))
         (name (cadr member))
         (access (if (is-field? kind) 'field 'method))
         (found? (%public-member target name access)))
    (case kind
      ((init) #f)
      ((opaque) (let ((class (if (class? target) target (%class-of target))))
                  (or (unlisted 'method (interface->method-names (class->interface class)))
                      (unlisted 'field (%public-fields class)))))
      ((absent absent-field) (and found? (~a "the " access " " name " should be absent")))
      (else (cond ((not found?) (~a "no public " access " " name))
                  ((not (class? target)) #f)
                  ((memq kind '(inner augment augride))
                   (and (not (%table-slot target name #t))
                        (~a "the method " name " has never been augmentable")))
                  ((eq? kind 'override)
                   (and (%table-slot target name #t)
                        (~a "the method " name " was previously augmentable")))
                  (else #f))))))

(define (%guard-member! target kind name contract blame)
  (case kind
    ((method) (%guard-method! target name contract blame))
    ((field) (%guard-field! target name contract blame))
    (else
     (when (class? target)
       (case kind
         ((init) (%guard-init! target name contract blame))
         ((super) (%guard-method! target name contract blame kind))
         ((inherit-field) (%guard-field! target name contract blame kind))
         (else (%guard-table! target name contract blame kind)))))))

(define (%members-contract name kind? members)
  (define promises (filter (lambda (member) (pair? (cddr member))) members))
  (define (lack target) (ormap (lambda (member) (%lack target member members)) members))
  (%contract-of name
                (lambda (x) (and (kind? x) (not (lack x))))
                (and (pair? promises)
                     (lambda (target blame)
                       (let ((wrapper (%wrapper-of target)))
                         (for-each (lambda (member)
                                     (%guard-member! wrapper (car member) (cadr member)
                                                     (caddr member) blame))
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

(define (%clause-forms clause)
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
     (%member-forms (%strip (car clause)) (cdr clause)))
    (else (case (%keyword->symbol clause)
            ((opaque) (list (%syntax '(opaque all))))
            (else (%member-forms 'method (list clause)))))))

(define (%expand-members name kind? form clause-forms)
  (%syntax (%members-contract ,(%as-written name form) ,(%rename kind?)
                              (list ,@(append-map clause-forms (cdr form))))))

(define-syntax %class/c
  (%transformer (lambda (form) (%expand-members 'class/c 'class? form %clause-forms))))

(define-syntax %object/c
  (%transformer (lambda (form) (%expand-members 'object/c 'object? form %clause-forms))))

(define-syntax %object-contract
  (%transformer
   (lambda (form)
     (%expand-members 'object-contract 'object? form
                      (lambda (clause)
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
                   (let ((method (%public-member class (car promise) 'method)))
                     (unless (%guarded-by? method contract)
                       (%public-member class (car promise) 'method
                                       (%monitor-for (list 'class (object-name class)) contract method
                                                     (caddr promise))))))
                 promises contracts))
      (%hand-on class others))))
