;; The Scheme of "Essentials of Programming Languages": `define-datatype` and `cases`.
;;
;; A datatype is a record type, and each variant one that extends it. Both are made while the
;; definition is expanded, and the datatype's name is bound to them, so `cases` is checked then too.

;; `variants` has a (name record-type field ...) for each.
(define %datatype (%make-record-type 'datatype '(type variants) #f #f))

(define (eopl:pretty-print value . port)
  (apply write value port)
  (apply newline port))

;; The book's files turn this on, which it always is here.
(define (print-struct . setting)
  (cond ((null? setting) #t)
        ((car setting) (void))
        (else (%warn "print-struct cannot be turned off, so structures still print their fields"))))

(define (always? value) #t)
(define (maybe accepts?) (lambda (value) (or (not value) (accepts? value))))

;; With several tests, the list must go through them in turn a whole number of times.
(define (list-of accepts? . more)
  (lambda (value)
    (and (list? value)
         (let loop ((items value) (tests '()))
           (cond ((null? items) (null? tests))
                 ((null? tests) (and (accepts? (car items)) (loop (cdr items) more)))
                 (else (and ((car tests) (car items)) (loop (cdr items) (cdr tests)))))))))

(define (%elements stx least most usage)
  (let ((items (%parts stx)))
    (if (and (list? items) (<= least (length items) (or most (length items))))
        items
        (%refuse stx (string-append "bad syntax: this should look like " usage)))))

(define (%name-at stx)
  (if (%identifier? (%unwrap stx)) (%strip (%unwrap stx)) (%refuse stx "a name must go here")))

(define (%listing names word)
  (cond ((null? (cdr names)) (format "~a" (car names)))
        ((null? (cddr names)) (format "~a ~a ~a" (car names) word (cadr names)))
        (else (format "~a, ~a" (car names) (%listing (cdr names) word)))))

(define (%counted count noun) (format "~a ~a~a" count noun (if (= count 1) "" "s")))

(define (%did-you-mean name names)
  (let ((nearest (%nearest-name name names)))
    ;; Racket prints a symbol with a quote.
    (and nearest
         (format "Did you mean ~a?" (string-copy nearest (if (char=? (string-ref nearest 0) #\') 1 0))))))

;; The same code in the same place, but not counting as steps of the program.
(define (%quietly stx)
  (let ((parts (%parts stx)))
    (if (and (pair? parts) (list? parts))
        (%join (map %quietly parts) (%wrap #f stx #f))
        (%wrap (%unwrap stx) stx #f))))

;; The tests of the fields are evaluated at each call, since they may be defined later. `tests-text`
;; is how they were written.
(define (%variant-constructor type fields tests tests-text)
  (let ((name (%record-type-name type))
        (count (length fields)))
    (%named name
            (lambda arguments
              (unless (= (length arguments) count)
                (%error 'arity (format "~a expects ~a~a, but was given ~a" name (%counted count "argument")
                                       (if (null? fields) "" (format " ~a" fields)) (length arguments))))
              (let check ((rest arguments) (tests (tests)) (index 0))
                (cond ((null? rest) (apply %record type arguments))
                      (((car tests) (car rest)) (check (cdr rest) (cdr tests) (+ index 1)))
                      (else
                       (%error 'type
                               (format "~a: bad value for ~a field: ~s" name (list-ref fields index) (car rest))
                               (format "That field must satisfy ~s." (list-ref tests-text index))))))))))

(define (%hidden-definition name value)
  (%hide-variable (%unwrap name))
  (%unwrap (%join (list (%wrap (%syntax define) #f) name (%wrap value #f)) (%wrap #f name #f))))

;; A complaint of the macro that is running.
(define (%complain stx problem . hint)
  (apply %refuse stx (format "~a: ~a" (car (%unwrap (%current-use))) problem) hint))

;; `as-test` makes a predicate's expression from what was written for a field. `more` gives further
;; definitions from a variant's name, its record type and the names of its fields.
(define (%expand-datatype type-name predicate clauses as-test more)
  (define type (%make-record-type (%name-at type-name) '() #f #t))
  (define variants '())
  (define (define-variant stx)
    (let* ((items (%elements stx 1 #f "(variant (field test) ...)"))
           (name (%name-at (car items)))
           (fields (map (lambda (field) (%elements field 2 2 "(field test)")) (cdr items)))
           (names (map (lambda (field) (%name-at (car field))) fields))
           (tests (map (lambda (field) (%unwrap (%quietly (cadr field)))) fields))
           (variant (%make-record-type name names type #t)))
      (when (assq name variants) (%complain (car items) (format "the variant ~a is listed twice" name)))
      (when (eq? name (%record-type-name type))
        (%complain (car items) "a variant cannot have the name of its datatype"
                   (format "Call it a-~a, for example." name)))
      (set! variants (append variants (list (cons name (cons variant names)))))
      (cons (%hidden-definition
             (car items)
             (%syntax (%variant-constructor ,variant ',names
                                            (lambda () (list ,@(map as-test tests))) ',tests)))
            (more (car items) variant names))))
  (let ((definitions (apply append (map define-variant clauses))))
    (%syntax (begin (define-syntax ,(%unwrap type-name) ,(%static (%record %datatype type variants)))
                    ,(%hidden-definition predicate (%syntax (%record-predicate ',(%name-at predicate) ,type)))
                    ,@definitions))))

(define-syntax define-datatype
  (%transformer
   (lambda (form)
     (let ((parts (%elements (%current-use) 3 #f
                             "(define-datatype name name? (variant (field test) ...) ...)")))
       (%name-at (caddr parts))
       (%expand-datatype (cadr parts) (caddr parts) (cdddr parts) values (lambda ignored '()))))))

(define (%datatype-named stx)
  (let ((found (and (%identifier? (%unwrap stx)) (%static-value (%unwrap stx)))))
    (if (and found (%record-of? (car found) %datatype))
        (car found)
        (%complain stx (format "~s is not the name of a datatype" (%strip (%unwrap stx)))
                 "Write the datatype's name, then the value. A variable of that name hides the datatype."))))

(define (%check-datatype who value type)
  (unless (%record-of? value type)
    (%error 'type (format "~a: not a ~a: ~s" who (%record-type-name type) value))))

(define-syntax cases
  (%transformer
   (lambda (form)
     (define parts (%elements (%current-use) 3 #f
                             (format "(~a datatype value (variant (field ...) body ...) ...)" (car form))))
     (define datatype (%datatype-named (cadr parts)))
     (define variants (%slot-ref datatype 1))
     (define check (%syntax (%check-datatype ',(car form) value ,(%slot-ref datatype 0))))
     (define (variant-at stx)
       (or (assq (%name-at stx) variants)
           (%complain stx (format "~a is not a variant of ~a" (%name-at stx) (%name-at (cadr parts)))
                    (or (%did-you-mean (%name-at stx) (map car variants))
                        (format "Its variants are ~a." (map car variants))))))
     (define (expand clauses missing)
       (cond ((null? clauses)
              (when (pair? missing)
                (%complain (%current-use)
                         (format "missing cases for ~a" (%listing (map car missing) "and"))
                         "Add a clause for each, or an else clause."))
              (list (%syntax (else ,check))))
             ((and (pair? (%unwrap (car clauses))) (eq? (%strip (car (%unwrap (car clauses)))) 'else))
              (%elements (car clauses) 2 #f "(else body ...)")
              (when (pair? (cdr clauses)) (%complain (cadr clauses) "no clause may follow else"))
              (list (%syntax (else ,check (let () . ,(cdr (%unwrap (car clauses))))))))
             (else
              (let* ((items (%elements (car clauses) 3 #f "(variant (field ...) body ...)"))
                     (variant (variant-at (car items)))
                     (names (%elements (cadr items) 0 #f "(field ...), in parentheses")))
                (unless (memq variant missing)
                  (%complain (car items) (format "there is a clause for ~a already" (car variant))))
                (unless (= (length names) (length (cddr variant)))
                  (%complain (cadr items)
                           (format "~a has ~a, but this clause names ~a"
                                   (car variant) (%counted (length (cddr variant)) "field") (length names))
                           (format "Its fields are ~a." (cddr variant))))
                (for-each %name-at names)
                (cons (%syntax ((eq? kind ,(cadr variant))
                                (let ,(map (lambda (name index)
                                             (%syntax (,(%unwrap name) (%slot-ref value ,index))))
                                           names (%positions names))
                                  . ,(cddr (%unwrap (car clauses))))))
                      (expand (cdr clauses) (filter (lambda (each) (not (eq? each variant))) missing)))))))
     (%syntax (let ,(list (cons (%syntax value) (%unwrap (%join (list (caddr parts)) (caddr parts)))))
                (let ((kind (%type-of-record value)))
                  (%base:cond ,@(expand (cdddr parts) variants))))))))
