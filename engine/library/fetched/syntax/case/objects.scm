;; Syntax objects. One holds a form as the expander has it, and the place of its text; see
;; library/base/syntax/. An identifier's context is the chain of macro uses that renamed it, and a
;; list's is that of its first identifier. This library runs in `racket` and in `mzscheme`.

(define syntax? (%named 'syntax? %syntax?))
(define (identifier? value) (and (%syntax? value) (%identifier? (%unwrap value))))

(define (%check-syntax who value)
  (unless (%syntax? value) (%wrong-type who "a syntax object" value)))

(define (%check-identifier who value)
  (unless (identifier? value) (%wrong-type who "an identifier" value)))

(define (%is? stx name) (and (identifier? stx) (eq? (%strip (%unwrap stx)) name)))
(define (%spelling stx) (format "~s" (syntax->datum stx)))

(define (%keyword-of stx) (and (%syntax? stx) (%keyword->symbol (%unwrap stx))))

(define (%bad-shape stx usage)
  (%refuse stx (string-append "bad syntax: this should look like " usage)))

;; The elements of a list that has from `least` to `most` of them; `most` may be #f.
(define (%elements stx least most usage)
  (let ((items (syntax->list stx)))
    (if (and items (>= (length items) least) (<= (length items) (or most (length items))))
        items
        (%bad-shape stx usage))))

(define (%operands least most usage)
  (cdr (%elements (%current-use) (+ least 1) (and most (+ most 1)) usage)))

(define (%forms syntaxes) (map %unwrap syntaxes))

(define (syntax->datum stx)
  (%check-syntax 'syntax->datum stx)
  (%strip (%unwrap stx)))

(define (syntax-e stx)
  (%check-syntax 'syntax-e stx)
  (let ((parts (%parts stx)))
    (cond ((%identifier? parts) (%strip parts))
          ((vector? parts) (vector-map (lambda (item) (%wrap item stx #f)) parts))
          (else parts))))

(define (syntax->list stx)
  (%check-syntax 'syntax->list stx)
  (let ((parts (%parts stx)))
    (and (list? parts) parts)))

(define (%first-identifier form)
  (cond ((%identifier? form) form)
        ((pair? form) (or (%first-identifier (car form)) (%first-identifier (cdr form))))
        (else #f)))

(define (%context-of stx)
  (and stx
       (or (%first-identifier (%unwrap stx))
           (and (%current-use) (%first-identifier (%unwrap (%current-use)))))))

;; `known` gives the syntax that a list stands for, or #f.
(define (%convert datum context place known)
  (let convert ((stx (%wrap datum (or place (%current-use)) #f)))
    (let ((datum (%unwrap stx)))
      (cond ((%syntax? datum) datum)
            ((symbol? datum) (%wrap (%rename-like context datum) stx))
            ((vector? datum)
             (%wrap (vector-map (lambda (item) (%unwrap (convert (%wrap item stx #f)))) datum) stx))
            ((not (pair? datum)) stx)
            ((known datum))
            (else (%join (%map-parts convert (%parts stx)) stx))))))

(define (%map-parts change parts)
  (cond ((pair? parts)
         (let ((first (change (car parts))))
           (cons first (%map-parts change (cdr parts)))))
        ((null? parts) '())
        (else (change parts))))

(define (datum->syntax context datum . more)
  (when context (%check-syntax 'datum->syntax context))
  (%convert datum (%context-of context) (and (pair? more) (%syntax? (car more)) (car more)) not))

;; For a macro of this library: a constant that stands for the context of the macro's own name.
(define (%closed-context)
  (%wrap (%close (%first-identifier (%unwrap (%current-use))) #t) #f))

(define (%as-syntax value closed)
  (if (%syntax? value) value (%convert value (%introduce (%unwrap closed)) #f not)))

(define (%placed-at place stx)
  (%check-syntax 'syntax/loc place)
  (if (pair? (%unwrap stx)) (%join (%parts stx) place) (%wrap (%unwrap stx) place)))

(define (%location-part who index)
  (%named who
          (lambda (stx)
            (%check-syntax who stx)
            (let ((location (%location stx)))
              (and location (list-ref location index))))))

(define syntax-source (%location-part 'syntax-source 0))
(define syntax-line (%location-part 'syntax-line 1))
(define syntax-column (%location-part 'syntax-column 2))
(define syntax-position (%location-part 'syntax-position 3))
(define syntax-span (%location-part 'syntax-span 4))

(define (free-identifier=? a b)
  (%check-identifier 'free-identifier=? a)
  (%check-identifier 'free-identifier=? b)
  (%same-meaning? (%unwrap a) (%unwrap b)))

(define (bound-identifier=? a b)
  (%check-identifier 'bound-identifier=? a)
  (%check-identifier 'bound-identifier=? b)
  (eq? (%unwrap a) (%unwrap b)))

(define (check-duplicate-identifier identifiers)
  (let search ((rest identifiers) (seen '()))
    (cond ((null? rest) #f)
          ((not (and (pair? rest) (identifier? (car rest))))
           (%wrong-type 'check-duplicate-identifier "a list of identifiers" identifiers))
          ((memq (%unwrap (car rest)) seen) (car rest))
          (else (search (cdr rest) (cons (%unwrap (car rest)) seen))))))

(define (generate-temporary . hint)
  (let* ((given (and (pair? hint) (car hint)))
         (name (if (identifier? given) (syntax->datum given) given)))
    (%wrap (%gensym (format "~a" (if (or (symbol? name) (string? name)) name 'temp)))
           (%current-use)
           #f)))

(define (generate-temporaries items)
  (map generate-temporary (or (stx->list items) (%wrong-type 'generate-temporaries "a list" items))))

;; The name that a form's errors start with.
(define (%name-of stx)
  (let ((datum (syntax->datum stx)))
    (cond ((symbol? datum) datum)
          ((and (pair? datum) (symbol? (car datum))) (car datum))
          (else '?))))

(define (raise-syntax-error name message . forms)
  (unless (or (not name) (symbol? name)) (%wrong-type 'raise-syntax-error "a symbol or #f" name))
  (unless (string? message) (%wrong-type 'raise-syntax-error "a string" message))
  (let* ((whole (and (pair? forms) (car forms) (datum->syntax #f (car forms))))
         (part (and (pair? forms) (pair? (cdr forms)) (cadr forms))))
    (%refuse (if (%syntax? part) part whole)
             (format "~a: ~a" (or name (if whole (%name-of whole) '?)) message))))

;; What racket/syntax adds.

(define (%format-name who pattern arguments)
  (string->symbol
   (apply format pattern
          (map (lambda (argument)
                 (let ((value (if (%syntax? argument) (syntax->datum argument) argument)))
                   (cond ((%keyword->symbol value))
                         ((or (symbol? value) (string? value) (number? value) (char? value)) value)
                         (else (%wrong-type who "an identifier, a symbol, a string or a number"
                                            value)))))
               arguments))))

(define (format-symbol pattern . arguments) (%format-name 'format-symbol pattern arguments))

(define (format-id context . arguments)
  (when context (%check-syntax 'format-id context))
  (let sort ((rest arguments) (plain '()) (source context))
    (let ((keyword (and (pair? rest) (pair? (cdr rest)) (%keyword->symbol (car rest)))))
      (cond ((null? rest)
             (let ((plain (reverse plain)))
               (unless (pair? plain) (%error-in 'format-id 'arity "needs a format string"))
               (datum->syntax context (%format-name 'format-id (car plain) (cdr plain)) source)))
            ((eq? keyword 'source) (sort (cddr rest) plain (cadr rest)))
            ;; These only guide DrRacket's arrows.
            ((memq keyword '(props subs?)) (sort (cddr rest) plain source))
            (else (sort (cdr rest) (cons (car rest) plain) source))))))

;; What syntax/stx adds.

(define (%opened value) (if (%syntax? value) (%parts value) value))

(define (stx-null? value) (null? (%opened value)))
(define (stx-pair? value) (pair? (%opened value)))
(define (stx-list? value) (and (stx->list value) #t))
(define (stx-car value) (car (%opened value)))
(define (stx-cdr value) (cdr (%opened value)))

(define (stx->list value)
  (let ((parts (%opened value)))
    (if (pair? parts)
        (let ((rest (stx->list (cdr parts))))
          (and rest (cons (car parts) rest)))
        (and (null? parts) '()))))

(define (stx-map procedure . lists)
  (apply map procedure
         (map (lambda (items) (or (stx->list items) (%wrong-type 'stx-map "a list" items))) lists)))
