;; Compiles the patterns of `syntax-parse` into expressions that build the matchers of matching.scm.

;; The state of compiling one clause. `literals` pairs each literal with its matcher, and `declared`
;; each identifier of a #:declare with its class. `bound` has an (identifier key depth nested?) for
;; each variable so far, latest first, and `keys` the key of each identifier. While a class's
;; attributes are being listed it is `lenient?`, since the classes that it uses may come later.
(define %clause (%make-record-type 'clause '(literals declared bound keys lenient?) #f #f))
(define (%make-clause literals lenient?) (%record %clause literals '() '() '() lenient?))
(define (%bound clause) (%slot-ref clause 2))
(define (%set-bound! clause bound) (%slot-set! clause 2 bound))

;; `attributes` has a (name . depth) for each. `parser` is a closed identifier.
(define %syntax-class (%make-record-type 'syntax-class '(parser attributes splices?) #f #f))

(define %built-in-classes
  (let ((natural? (lambda (datum) (and (exact-integer? datum) (>= datum 0)))))
    `((id ,%identifier? identifier)
      (identifier ,%identifier? identifier)
      (expr ,(lambda (datum) (not (%keyword->symbol datum))) expression)
      (keyword ,%keyword->symbol keyword)
      (str ,string? string)
      (string ,string? string)
      (char ,char? character)
      (character ,char? character)
      (boolean ,boolean? boolean)
      (number ,number? number)
      (integer ,integer? integer)
      (exact-integer ,exact-integer? exact-integer)
      (nat ,natural? exact-nonnegative-integer)
      (exact-nonnegative-integer ,natural? exact-nonnegative-integer)
      (exact-positive-integer ,(lambda (datum) (and (natural? datum) (> datum 0)))
                              exact-positive-integer))))

(define (%bind! clause identifier depth nested?)
  (let ((key (or (%attribute (%slot-ref clause 3) identifier) (length (%slot-ref clause 3)))))
    (%slot-set! clause 3 (cons (cons identifier key) (%slot-ref clause 3)))
    (%set-bound! clause (cons (list identifier key depth nested?) (%bound clause)))
    key))

;; The entries of `bound` down to `earlier`, with only the latest for each identifier.
(define (%bound-since bound earlier)
  (let loop ((bound bound) (found '()))
    (cond ((eq? bound earlier) found)
          ((assq (caar bound) found) (loop (cdr bound) found))
          (else (loop (cdr bound) (cons (car bound) found))))))

(define (%scope-bindings clause variables)
  (map (lambda (entry)
         (%variable-binding (car entry) (%syntax (%attribute ,variables ,(cadr entry))) (caddr entry)))
       (%bound-since (%bound clause) '())))

;; A procedure of the variables so far, in whose body they can be used.
(define (%seeing-variables clause body)
  (%syntax (lambda (variables) (let-syntax ,(%scope-bindings clause (%syntax variables)) ,body))))

;; Splits `items` into an association list of the leading options, and the rest.
(define (%split-options items allowed)
  (let loop ((items items) (options '()))
    (let ((keyword (and (pair? items) (%keyword-of (car items)))))
      (cond ((not keyword) (cons options items))
            ((not (memq keyword allowed)) (%lacking "option" (car items)))
            ((null? (cdr items)) (%refuse (car items) (format "something must follow #:~a" keyword)))
            (else (loop (cddr items) (cons (cons keyword (cadr items)) options)))))))

(define (%lacking what stx)
  (%refuse stx (format "syntax-parse in Consbox does not have the ~a ~a here" what (%spelling stx))))

(define (%option-form options name default)
  (let ((given (%attribute options name)))
    (if given (%unwrap given) default)))

(define (%literals-in options)
  (define (entries name make)
    (let ((given (%attribute options name)))
      (map (lambda (entry)
             (let ((names (%identifiers-in (if (identifier? entry) (%join (list entry entry) entry) entry)
                                           "name or [name literal]")))
               (cons (car names) (make (car (reverse names))))))
           (if given (%elements given 0 #f "(literal ...)") '()))))
  (append (entries 'literals (lambda (name) (%literal-term (%close name #t))))
          (entries 'datum-literals (lambda (name) (%datum-term (%strip name))))))

;; A variable's identifier, or #f for none, and the syntax of its class, or #f. `:class` gives the
;; empty name, which takes the class's attributes without a prefix.
(define (%split-variable clause stx)
  (let* ((identifier (%unwrap stx))
         (text (symbol->string (%strip identifier)))
         (colon (memv #\: (string->list text)))
         (at (and colon (pair? (cdr colon)) (- (string-length text) (length colon)))))
    (define (part start end) (%rename-like identifier (string->symbol (substring text start end))))
    (if at
        (cons (part 0 at) (%wrap (part (+ at 1) (string-length text)) stx))
        (cons identifier (%attribute (%slot-ref clause 1) identifier)))))

(define (%class-name class) (if (stx-pair? class) (stx-car class) class))

(define (%class-named class)
  (let* ((name (%class-name class))
         (value (and (identifier? name) (syntax-local-value name (lambda () #f)))))
    (and (%record-of? value %syntax-class) value)))

(define (%compile-variable clause identifier class)
  (let* ((name (symbol->string (%strip identifier)))
         (named? (not (member name '("" "_"))))
         (defined (and class (%class-named class)))
         (built-in (and class (assq (syntax->datum class) %built-in-classes)))
         (match
          (cond (defined (%compile-class-use clause identifier class defined))
                (built-in (%term (lambda (stx) ((cadr built-in) (%unwrap stx))) (caddr built-in)))
                ((or (not class) (%slot-ref clause 4)) %any-term)
                (else (%refuse class (format "syntax-parse: ~a is not defined as a syntax class"
                                             (%spelling (%class-name class)))
                               "For a macro's use, define it inside begin-for-syntax.")))))
    (if named?
        (%syntax (%binding ,(%bind! clause identifier 0 #f) ,match ,(and defined (%slot-ref defined 2))))
        match)))

(define (%compile-class-use clause identifier class defined)
  (let ((name (symbol->string (%strip identifier)))
        (make (%seeing-variables clause (cons (%slot-ref defined 0)
                                              (if (stx-pair? class) (cdr (%unwrap class)) '())))))
    (define (key attribute)
      (and (not (equal? name "_"))
           (%bind! clause
                   (%rename-like identifier
                                 (if (equal? name "")
                                     (car attribute)
                                     (format-symbol "~a.~a" name (car attribute))))
                   (cdr attribute)
                   (not (equal? name "")))))
    (%syntax (%of-class ,make ',(map key (%slot-ref defined 1))))))

;; The name of the pattern form that `stx` is, such as ~seq, or #f.
(define (%pattern-form clause stx)
  (let ((datum (%unwrap stx)))
    (and (pair? datum) (%identifier? (car datum)) (not (assq (car datum) (%slot-ref clause 0)))
         (let ((text (symbol->string (%strip (car datum)))))
           (and (> (string-length text) 2) (char=? (string-ref text 0) #\~)
                (char-alphabetic? (string-ref text 1)) (not (equal? text "~rest"))
                (%strip (car datum)))))))

;; Whether the pattern may take some other number of terms than one.
(define (%splices? clause stx)
  (define (class-splices? class) (and class (%class-named class) (%slot-ref (%class-named class) 2)))
  (define (operands) (cdr (%elements stx 1 #f "a list")))
  (case (%pattern-form clause stx)
    ((~seq ~optional ~peek ~peek-not) #t)
    ((~or ~or* ~and ~describe) (ormap (lambda (part) (%splices? clause part)) (operands)))
    ((~var) (and (= (length (operands)) 2) (class-splices? (cadr (operands)))))
    (else (and (identifier? stx) (class-splices? (cdr (%split-variable clause stx)))))))

;; An attribute's identifier and depth, from `name` or `(name depth)`.
(define (%attribute-declaration stx)
  (let ((parts (if (identifier? stx) (list stx (%wrap 0 stx)) (%elements stx 2 2 "name or (name depth)"))))
    (unless (and (identifier? (car parts)) (exact-integer? (%unwrap (cadr parts))))
      (%bad-shape stx "name or (name depth)"))
    (cons (%unwrap (car parts)) (%unwrap (cadr parts)))))

(define (%compile-setting clause name expression)
  (let ((declaration (%attribute-declaration name))
        (compute (%seeing-variables clause (%unwrap expression))))
    (%syntax (%setting ,(%bind! clause (car declaration) (cdr declaration) #f) ,compute))))

(define (%compile-settings clause settings)
  (%syntax (%in-sequence ,@(map (lambda (setting)
                                  (apply %compile-setting clause (%elements setting 2 2 "[name expression]")))
                                settings))))

(define (%compile-defaults clause options)
  (let ((given (%attribute options 'defaults)))
    (%compile-settings clause (if given (%elements given 0 #f "([name expression] ...)") '()))))

(define (%compile-parse clause pattern expression)
  (let ((compute (%seeing-variables clause (%syntax (%as-syntax ,(%unwrap expression) ,(%closed-context))))))
    (%syntax (%parsing ,(%compile-term clause pattern) ,compute))))

(define (%compile-failure clause condition message)
  (%syntax (%failing ,(%seeing-variables
                       clause
                       (%syntax (let ((culprit ,condition)) (and culprit (cons culprit ,message))))))))

(define (%compile-term clause stx)
  (let ((parts (%parts stx)))
    (cond ((%attribute (%slot-ref clause 0) parts))
          ((or (%ellipsis? stx) (%is? stx '...+)) (%refuse stx "syntax-parse: misplaced ellipsis in pattern"))
          ((or (%is? stx '~!) (vector? parts)) (%lacking "pattern" stx))
          ((%identifier? parts)
           (let ((variable (%split-variable clause stx)))
             (%compile-variable clause (car variable) (cdr variable))))
          ((%pattern-form clause stx) => (lambda (name) (%compile-form clause name stx)))
          ((%list-like? stx) (%compile-list clause parts))
          (else (%datum-term parts)))))

(define (%compile-list clause parts)
  (let split ((rest parts) (items '()))
    (define (finish tail)
      (let ((match (%compile-items clause (reverse items))))
        (%syntax (%list-of ,match ,(and tail (%compile-term clause tail))))))
    (cond ((null? rest) (finish #f))
          ((not (pair? rest)) (finish rest))
          ((and (%is? (car rest) '~rest) (pair? (cdr rest))) (finish (cadr rest)))
          ;; (a . (~or b c)) is read as (a ~or b c).
          ((and (pair? items) (list? rest) (%pattern-form clause (%join rest (car rest))))
           (finish (%join rest (car rest))))
          (else (split (cdr rest) (cons (car rest) items))))))

(define (%compile-items clause items)
  (define start (%bound clause))
  (let loop ((items items) (matchers '()))
    (define earlier (%bound clause))
    (define (followed-by? name) (and (pair? (cdr items)) (%is? (cadr items) name)))
    (define (go-on rest match)
      (for-each (lambda (entry)
                  (when (assq (car entry) (%bound-since earlier start))
                    (%refuse (car items) (format "syntax-parse: the variable ~a is used twice in this pattern"
                                                 (car entry)))))
                (%bound-since (%bound clause) earlier))
      (loop rest (cons match matchers)))
    (cond ((null? items) (%syntax (%in-sequence ,@(reverse matchers))))
          ((or (followed-by? '...) (followed-by? '...+))
           (go-on (cddr items)
                  (%syntax (%repeated ,(if (followed-by? '...) 0 1)
                                      ,@(%compile-choices clause (car items))))))
          (else (go-on (cdr items) (%compile-term clause (car items)))))))

(define (%compile-choices clause stx)
  (define form (%pattern-form clause stx))
  (define (choice pattern least most single? more)
    (let* ((options (car (%split-options more '(name too-few too-many defaults))))
           (name (%option-form options 'name #f))
           (earlier (%bound clause))
           (match (%compile-term clause pattern))
           (own (%bound-since (%bound clause) earlier)))
      (define (message option named unnamed)
        (%option-form options option (if name (%syntax (format ,named ,name)) unnamed)))
      (unless single?
        (%set-bound! clause
                     (append (map (lambda (entry)
                                    (list (car entry) (cadr entry) (+ (caddr entry) 1) (cadddr entry)))
                                  own)
                             earlier)))
      (list (%syntax (%record %choice ,match ',(map cadr own) ,least ,most ,single?
                              ,(%compile-defaults clause options)
                              ,(message 'too-few "missing required occurrence of ~a"
                                        "repetition constraint violated")
                              ,(message 'too-many "too many occurrences of ~a"
                                        "repetition constraint violated"))))))
  (define (operands least usage) (cdr (%elements stx (+ least 1) #f usage)))
  (case form
    ((~or ~alt)
     (apply append (map (lambda (each) (%compile-choices clause each)) (operands 0 "(~alt pattern ...)"))))
    ((~once ~optional)
     (let ((parts (operands 1 "(~once pattern option ...)")))
       (choice (car parts) (if (eq? form '~once) 1 0) 1 #t (cdr parts))))
    ((~between)
     (let ((parts (operands 3 "(~between pattern least most)")))
       (choice (car parts) (%unwrap (cadr parts)) (%unwrap (caddr parts)) #f (cdddr parts))))
    (else (choice stx 0 #f #f '()))))

(define (%compile-form clause name stx)
  (define (operands least most usage) (cdr (%elements stx (+ least 1) (and most (+ most 1)) usage)))
  (define (compile part) (%compile-term clause part))
  (define (only usage) (car (operands 1 1 usage)))
  (define (without-variables part)
    (let* ((earlier (%bound clause))
           (match (compile part)))
      (%set-bound! clause earlier)
      match))
  (case name
    ((~seq) (%compile-items clause (operands 0 #f "(~seq pattern ...)")))
    ((~or ~or*) (%syntax (%one-of ,@(map compile (operands 0 #f "(~or pattern ...)")))))
    ((~and) (%compile-conjunction clause (operands 1 #f "(~and pattern ...)")))
    ((~optional)
     (let* ((usage "(~optional pattern #:defaults ([name expression] ...))")
            (parts (operands 1 3 usage))
            (match (compile (car parts)))
            (options (%split-options (cdr parts) '(defaults))))
       (when (pair? (cdr options)) (%bad-shape stx usage))
       (%syntax (%one-of ,match ,(%compile-defaults clause (car options))))))
    ((~literal)
     (let ((literal (only "(~literal name)")))
       (if (identifier? literal)
           (%literal-term (%close (%unwrap literal) #t))
           (%bad-shape stx "(~literal name)"))))
    ((~datum) (%datum-term (syntax->datum (only "(~datum datum)"))))
    ((~var)
     (let ((parts (operands 1 2 "(~var name class)")))
       (unless (identifier? (car parts)) (%bad-shape stx "(~var name class)"))
       (%compile-variable clause (%unwrap (car parts)) (and (pair? (cdr parts)) (cadr parts)))))
    ((~not) (%syntax (%in-sequence (%unless-ahead ,(without-variables (only "(~not pattern)"))) %any-term)))
    ((~peek-not) (%syntax (%unless-ahead ,(without-variables (only "(~peek-not pattern)")))))
    ((~peek) (%syntax (%ahead ,(compile (only "(~peek pattern)")))))
    ((~describe)
     (let ((parts (operands 2 2 "(~describe description pattern)")))
       (%syntax (%described ,(%unwrap (car parts)) ,(compile (cadr parts))))))
    ((~bind) (%compile-settings clause (operands 0 #f "(~bind [name expression] ...)")))
    ((~parse) (apply %compile-parse clause (operands 2 2 "(~parse pattern expression)")))
    ((~fail)
     (let* ((split (%split-options (operands 0 3 "(~fail #:when test message)") '(when unless)))
            (options (car split)))
       (%compile-failure clause
                         (%option-form options 'when (%syntax (not ,(%option-form options 'unless #f))))
                         (and (pair? (cdr split)) (%unwrap (cadr split))))))
    (else (%lacking "pattern form" (stx-car stx)))))

;; The first pattern that splices, or else the first of all, decides how many terms are taken.
(define (%compile-conjunction clause parts)
  (let* ((splicing (filter (lambda (part) (%splices? clause part)) parts))
         (first (car (if (pair? splicing) splicing parts)))
         (match (%compile-term clause first)))
    (%syntax (%all-of ,match ,(pair? splicing)
                      ,@(map (lambda (part)
                               (if (memq part splicing)
                                   (%compile-list clause (list part))
                                   (%compile-term clause part)))
                             (filter (lambda (part) (not (eq? part first))) parts))))))
