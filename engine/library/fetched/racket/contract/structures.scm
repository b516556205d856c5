;; Contracts on a structure's fields.

;;; In contract-out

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

;;; In its definition

;; A guard is given the fields of any parent, then those that the contracts are for, then a name.
(define (struct-guard/c . parts)
  (let ((parts (map %coerce parts)) (site (%site)))
    (lambda arguments
      (let* ((fields (drop-right arguments 1)) (own (take-right fields (length parts))))
        (%base:apply values
                     (append (drop-right fields (length parts))
                             (map (lambda (part value) (%stored part value (last arguments) site))
                                  parts own)))))))

(define (%stored part value name site)
  (%muted (%check part value (%make-blame name 'definition site #f part (%site) #t '() #f) #f)))

(define (%checking-mutator mutator part site)
  (let ((part (%coerce part)))
    (%make-guard mutator part
                 (lambda (record value)
                   (mutator record (%stored part value (object-name mutator) site))))))

;; `head` is what comes before the fields, each of which is [name contract] or [(name option) contract].
(define (%expand-struct definer form head rest)
  (unless (and (pair? rest) (list? (car rest)) (andmap (curry %of-length 2) (car rest)))
    (%syntax-error form "this should have a name, and then ([field contract] ...)"))
  (let ((name (car (flatten head))) (fields (car rest)) (options (cdr rest)))
    (define (has? option forms) (memq option (map %keyword->symbol forms)))
    (define (options-of field) (if (pair? (car field)) (cdar field) '()))
    (define (guard-mutator field)
      (let ((mutator (string->symbol (format "set-~a-~a!" (%strip name)
                                             (%strip (car (flatten (car field))))))))
        (%syntax (%without-steps
                  (set! ,mutator (%checking-mutator ,mutator (%contract ,(cadr field)) (%site)))))))
    (%syntax
     (begin (,(%rename definer) ,@head ,(map car fields) ,@options ,(%option "guard")
             ,(%in-place-of
               form
               (%syntax (struct-guard/c
                         ,@(map (lambda (field) (%syntax (%contract ,(cadr field))))
                                (filter (lambda (field) (not (has? 'auto (options-of field))))
                                        fields))))))
            ,@(map guard-mutator
                   (filter (lambda (field) (has? 'mutable (append options (options-of field))))
                           fields))))))

(define-syntax struct/contract
  (%transformer
   (lambda (form)
     (let ((head (takef (cdr form) %identifier?)))
       (%expand-struct 'struct form head (and (pair? head) (dropf (cdr form) %identifier?)))))))

(define-syntax define-struct/contract
  (%transformer
   (lambda (form)
     (if (pair? (cdr form))
         (%expand-struct 'define-struct form (list (cadr form)) (cddr form))
         (%expand-struct 'define-struct form '() '())))))
