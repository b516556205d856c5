;; MIT Scheme's define-structure, as a record type whose procedures are named for it.

(define-syntax define-structure
  (%transformer
   (lambda (form)
     (unless (and (list? form) (pair? (cdr form)))
       (%syntax-error form "bad syntax: this should look like (define-structure name field ...)"))
     (let ((heading (%structure-clause form (cadr form))))
       (%expand-structure (car heading)
                          (map (lambda (option) (%structure-option form option)) (cdr heading))
                          (map (lambda (field) (%structure-clause form field)) (cddr form)))))))

;; The heading, each option and each field is a name, or a list that starts with one.
(define (%structure-clause form clause)
  (cond ((%identifier? clause) (list clause))
        ((and (pair? clause) (list? clause) (%identifier? (car clause))) clause)
        (else (%syntax-error form (string-append "define-structure: expected a name, but got " (%show clause))))))

(define (%structure-option form clause)
  (let* ((option (%structure-clause form clause))
         (kind (%strip (car option))))
    (unless (memq kind '(constructor copier predicate conc-name safe-accessors))
      (%syntax-error form (string-append "define-structure has no option " (%show kind))
                     "The options are constructor, copier, predicate and conc-name."))
    (cons kind (cdr option))))

(define (%expand-structure name options fields)
  (define names (map car fields))
  (define (join . parts)
    (string->symbol (%call-with-output-string
                     (lambda (port) (for-each (lambda (part) (display (%strip part) port)) parts)))))
  (define (setting option default)
    (if (and option (pair? (cdr option))) (cadr option) default))
  (define prefix (or (setting (assq 'conc-name options) (join name '-)) ""))
  (define (accessor field) (join prefix field))
  (define (constructor option)
    (let ((parameters (if (> (length option) 2) (caddr option) names)))
      (%syntax (define (,(setting option (join 'make- name)) . ,parameters)
                 (make ,@(map (lambda (field)
                                (if (%mentions? parameters (car field)) (car field) (setting field #f)))
                              fields))))))
  (define (copier option)
    (%syntax (define (,(setting option (join 'copy- name)) original)
               (make ,@(map (lambda (field) (%syntax (,(accessor field) original))) names)))))
  (define (options-of kind) (filter (lambda (option) (eq? (car option) kind)) options))
  (define (definitions make chosen) (map make (filter (lambda (option) (setting option #t)) chosen)))
  (%syntax
   (begin
     (define-record-type ,(%rename name) make ,(setting (assq 'predicate options) (join name '?))
       ,@(map (lambda (field) (list field (accessor field) (join 'set- (accessor field) '!))) names))
     ,@(definitions constructor (if (assq 'constructor options) (options-of 'constructor) '((constructor))))
     ,@(definitions copier (options-of 'copier)))))

(define (%mentions? parameters name)
  (if (pair? parameters)
      (or (eq? (car parameters) name) (%mentions? (cdr parameters) name))
      (eq? parameters name)))
