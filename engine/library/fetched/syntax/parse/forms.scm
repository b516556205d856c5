;; `syntax-parse`, syntax classes, and the macros that are short for them.

;; The variable that holds the term being parsed. No program can write its name.
(define %this-syntax (%fresh-name 'this-syntax))

(define-syntax %this-syntax-rules
  (%transformer
   (lambda (form)
     (%static (lambda (stx)
                (if (and (identifier? stx) (%defined? %this-syntax))
                    (%wrap %this-syntax stx)
                    (%refuse stx "this-syntax is a value inside syntax-parse or a syntax class")))))))

(define-syntax this-syntax (%this-syntax-rules))

(define-syntax attribute
  (%transformer
   (lambda (form)
     (let* ((name (car (%operands 1 1 "(attribute name)")))
            (variable (and (identifier? name) (%pattern-variable-named name))))
       (if variable
           (%slot-ref variable 0)
           (%refuse name (format "attribute: ~a is not a pattern variable" (%spelling name))))))))

(define %directive-sizes
  '((with . 2) (attr . 2) (when . 1) (fail-when . 2) (fail-unless . 2) (do . 1) (and . 1) (declare . 2)))

;; Splits `items` into a list of the leading directives, each (name operand ...), and the rest.
(define (%split-directives items)
  (let ((keyword (and (pair? items) (%keyword-of (car items)))))
    (if keyword
        (let ((size (or (%attribute %directive-sizes keyword) (%lacking "directive" (car items)))))
          (when (<= (length items) size)
            (%refuse (car items)
                     (format "#:~a needs ~a after it" keyword (if (= size 1) "one form" "two forms"))))
          (let ((more (%split-directives (list-tail items (+ size 1)))))
            (cons (cons (cons keyword (if (= size 1) (list (cadr items)) (list (cadr items) (caddr items))))
                        (car more))
                  (cdr more))))
        (cons '() items))))

;; An expression that matches `pattern` at `start`, follows the directives, and goes on as `finish`
;; says, which sees the cursor `end`. `term` is an expression for what was matched.
(define (%expand-clause clause pattern directives term finish)
  (define (then body)
    (%syntax (lambda (end variables)
               (let ((,%this-syntax ,term))
                 (let-syntax ,(%scope-bindings clause (%syntax variables)) ,(body))))))
  (define (follow directives step)
    (if (null? directives)
        (finish)
        (let ((operands (cdar directives)))
          (define (rest) (follow (cdr directives) (+ step 1)))
          (define (act match) (%syntax (,match end variables ,(then rest))))
          (define (unless-failing condition message)
            (%syntax (let ((culprit ,condition))
                       (if culprit
                           (%fail-because (%path-after end ,step) culprit ,%this-syntax ,message)
                           ,(rest)))))
          (define (negation) (%syntax (not ,(%unwrap (car operands)))))
          (case (caar directives)
            ((with) (act (apply %compile-parse clause operands)))
            ((attr) (act (apply %compile-setting clause operands)))
            ((and) (act (%compile-term clause (car operands))))
            ((when) (unless-failing (negation) #f))
            ((fail-when) (apply unless-failing (%forms operands)))
            ((fail-unless) (unless-failing (negation) (%unwrap (cadr operands))))
            ((do) (%syntax (let () ,@(%forms (%elements (car operands) 0 #f "[definition ...]")) ,(rest))))
            (else (rest))))))
  (%slot-set! clause 1 (map (lambda (directive) (cons (%unwrap (cadr directive)) (caddr directive)))
                            (filter (lambda (directive) (eq? (car directive) 'declare)) directives)))
  (let ((match (%compile-term clause pattern)))
    (%syntax (,match start '() ,(then (lambda () (follow directives 0)))))))

(define (%expand-parse input items)
  (let* ((split (%split-options items '(literals datum-literals context)))
         (literals (%literals-in (car split))))
    (define (expand stx)
      (let* ((usage "[pattern directive ... body ...]")
             (parts (%elements stx 2 #f usage))
             (rest (%split-directives (cdr parts))))
        (when (null? (cdr rest)) (%bad-shape stx usage))
        (%syntax (lambda (start)
                   ,(%expand-clause (%make-clause literals #f) (car parts) (car rest) (%syntax input)
                                    (lambda () (%syntax (lambda () . ,(%unwrap (%join (cdr rest) stx))))))))))
    (%syntax (let ((input (%as-syntax ,input ,(%closed-context))))
               (%parse input ,(%option-form (car split) 'context #f) ,@(map expand (cdr split)))))))

(define-syntax syntax-parse
  (%transformer
   (lambda (form)
     (let ((operands (%operands 2 #f "(syntax-parse syntax [pattern body ...] ...)")))
       (%expand-parse (cadr form) (cdr operands))))))

(define-syntax syntax-parser
  (%transformer
   (lambda (form)
     (%syntax (lambda (stx)
                ,(%expand-parse (%syntax stx) (%operands 1 #f "(syntax-parser [pattern body ...] ...)")))))))

(define-syntax define/syntax-parse
  (%transformer
   (lambda (form)
     (let* ((operands (%operands 2 2 "(define/syntax-parse pattern expression)"))
            (clause (%make-clause '() #f))
            (match (%compile-term clause (car operands))))
       (%syntax
        (begin (define found
                 (%parse (%as-syntax ,(caddr form) ,(%closed-context)) 'define/syntax-parse
                         (lambda (start) (,match start '() (lambda (end variables) (lambda () variables))))))
               ,@(map (lambda (binding) (%syntax (define-syntax . ,binding)))
                      (%scope-bindings clause (%syntax found)))))))))

;; The parts of a class's definition are its heading, its options and its variants.
(define (%class-parts)
  (let ((operands (%operands 2 #f "(define-syntax-class name option ... (pattern ...) ...)")))
    (unless (identifier? (%class-name (car operands))) (%refuse (car operands) "a syntax class needs a name"))
    (cons (car operands)
          (%split-options (cdr operands) '(attributes description literals datum-literals)))))

;; Calls `finish` with the clause of each variant, once that is compiled.
(define (%expand-variants options variants splices? lenient? finish)
  (let ((literals (%literals-in options)))
    (map (lambda (variant)
           (let* ((usage "(pattern pattern directive ...)")
                  (parts (%elements variant 2 #f usage))
                  (rest (%split-directives (cddr parts)))
                  (clause (%make-clause literals lenient?)))
             (unless (and (%is? (car parts) 'pattern) (null? (cdr rest))) (%bad-shape variant usage))
             (when (and (not splices?) (%splices? clause (cadr parts)))
               (%refuse (cadr parts) "this pattern may match several terms"
                        "Use define-splicing-syntax-class."))
             (%expand-clause clause (cadr parts) (car rest) (%syntax (%taken start end ,splices?))
                             (lambda () (finish clause variant)))))
         variants)))

;; Unless they are declared, a class's attributes are the variables that all of its variants have.
(define (%attributes-of options variants splices?)
  (define (named entry) (cons (%strip (car entry)) (cdr entry)))
  (define lists '())
  (define (note! clause variant)
    (set! lists (cons (map (lambda (entry) (named (cons (car entry) (caddr entry))))
                           (filter (lambda (entry) (not (cadddr entry))) (%bound-since (%bound clause) '())))
                      lists)))
  (cond ((%attribute options 'attributes)
         => (lambda (given)
              (map (lambda (stx) (named (%attribute-declaration stx))) (%elements given 0 #f "(name ...)"))))
        (else
         (%expand-variants options variants splices? #t note!)
         (filter (lambda (attribute) (andmap (lambda (each) (member attribute each)) lists))
                 (if (null? lists) '() (car lists))))))

;; The parser is expanded later than the class is declared, so that classes can use each other.
(define (%define-class form splices?)
  (let* ((parts (%class-parts))
         (name (%class-name (car parts)))
         (parser (%fresh-name (syntax->datum name)))
         (attributes (%attributes-of (cadr parts) (cddr parts) splices?)))
    (%syntax (begin (define-syntax ,(%unwrap name)
                      ,(%static (%record %syntax-class (%close parser #f) attributes splices?)))
                    (define (,parser . ,(if (identifier? (car parts)) '() (cdr (cadr form))))
                      (%class-matcher . ,(cdr form)))))))

(define-syntax %class-matcher
  (%transformer
   (lambda (form)
     (let* ((parts (%class-parts))
            (class (%class-named (car parts))))
       (define (finish clause variant)
         (define (value attribute)
           (let ((entry (assq (car attribute)
                              (map (lambda (entry) (cons (%strip (car entry)) (cdr entry)))
                                   (%bound clause)))))
             (unless (and entry (= (caddr entry) (cdr attribute)))
               (%refuse variant (format "this pattern must bind the attribute ~a, with depth ~a"
                                        (car attribute) (cdr attribute))))
             (%syntax (%attribute variables ,(cadr entry)))))
         (%syntax (then end (list ,@(map value (%slot-ref class 1))))))
       (%syntax (%described ,(%option-form (cadr parts) 'description (%spelling (%class-name (car parts))))
                            (lambda (start none then)
                              (or ,@(%expand-variants (cadr parts) (cddr parts)
                                                      (%slot-ref class 2) #f finish)))))))))

(define-syntax define-syntax-class (%transformer (lambda (form) (%define-class form #f))))
(define-syntax define-splicing-syntax-class (%transformer (lambda (form) (%define-class form #t))))

;; What syntax/parse/define adds.

(define-syntax define-syntax-parser
  (syntax-rules ()
    ((_ name item more ...) (define-syntax name (syntax-parser item more ...)))))

(define-syntax define-syntax-parse-rule
  (syntax-rules ()
    ((_ (name . pattern) directive ... template)
     (define-syntax name (syntax-parser ((_ . pattern) directive ... (syntax template)))))))
