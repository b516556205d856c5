;; `syntax` and its relatives. A template is compiled once into a builder, which takes a vector with
;; a slot for each mention of a pattern variable, and the place to give the lists that it makes. A
;; builder gives a list of syntax objects, to be spliced where it stands. If an optional variable has
;; no value, it gives that variable's identifier instead.

;; `expression` gives the variable's value, which is nested in `depth` lists.
(define %pattern-variable (%make-record-type 'pattern-variable '(expression depth) #f #f))

(define (%pattern-variable-named stx)
  (let ((found (%loaded-static-value (%unwrap stx))))
    (and found (%record-of? (car found) %pattern-variable) (car found))))

;; The (name rules) of a `let-syntax` or a `define-syntax`.
(define (%variable-binding identifier expression depth)
  (list identifier (%static (%record %pattern-variable expression depth))))

(define (%ellipsis? stx) (%is? stx '...))

(define (%build-each build items)
  (let loop ((items items) (built '()))
    (if (null? items)
        (apply append (reverse built))
        (let ((more (build (car items))))
          (if (%syntax? more) more (loop (cdr items) (cons more built)))))))

(define (%after build finish)
  (lambda (slots place)
    (let ((built (build slots place)))
      (if (%syntax? built) built (finish built place)))))

;; `drivers` pairs each slot that the ellipsis steps through with its variable.
(define (%repeating build drivers)
  (lambda (slots place)
    (define (store! values) (for-each (lambda (driver value) (vector-set! slots (car driver) value))
                                      drivers values))
    (let* ((wholes (map (lambda (driver) (vector-ref slots (car driver))) drivers))
           (lists (map stx->list wholes))
           (absent (memq #f lists)))
      (cond (absent (cdr (list-ref drivers (- (length lists) (length absent)))))
            ((andmap (lambda (items) (= (length items) (length (car lists)))) lists)
             (let ((built (%build-each (lambda (row) (store! row) (build slots place))
                                       (apply map list lists))))
               (store! wholes)
               built))
            (else
             (%refuse place "syntax: incompatible ellipsis match counts for template"
                      (format "These repeat together, but have different lengths: ~a."
                              (map (lambda (driver) (syntax->datum (cdr driver))) drivers))))))))

;; `kind` is `plain`, `quasi` or `constant`.
(define (%compile-template template kind)
  (define context (%closed-context))
  (define expressions '())
  (define (add-slot! expression)
    (set! expressions (cons expression expressions))
    (- (length expressions) 1))

  ;; `frames` has a record for each ellipsis around `stx`, innermost first, which collects its
  ;; drivers. `level` counts quasisyntaxes, and is #f in a plain template.
  (define (compile stx frames escaped? level)
    (let ((parts (%parts stx)))
      (cond ((%identifier? parts) (compile-identifier stx frames escaped?))
            ((pair? parts) (compile-list stx parts frames escaped? level))
            ((vector? parts)
             (%after (compile (%wrap (vector->list parts) stx #f) frames escaped? level)
                     (lambda (built place)
                       (list (%wrap (list->vector (%unwrap (car built))) place)))))
            (else (lambda (slots place) (list (%wrap parts place)))))))

  (define (compile-identifier stx frames escaped?)
    (let ((variable (and (not (eq? kind 'constant)) (%pattern-variable-named stx))))
      (cond (variable
             (let ((slot (add-slot! (%slot-ref variable 0))))
               (do ((depth (%slot-ref variable 1) (- depth 1))
                    (frames frames (cdr frames)))
                   ((= depth 0))
                 (when (null? frames)
                   (%refuse stx "syntax: missing ellipsis with pattern variable in template"
                            (format "~a stands for many forms, so it needs ... after it."
                                    (%spelling stx))))
                 (%slot-set! (car frames) 0 (cons (cons slot stx) (%slot-ref (car frames) 0))))
               (lambda (slots place)
                 (let ((value (vector-ref slots slot)))
                   (if value (list (%as-syntax value context)) stx)))))
            ((and (%ellipsis? stx) (not escaped?))
             (%refuse stx "syntax: misplaced ellipsis in template"
                      "For an ellipsis in the result, write (... ...)."))
            (else
             (let ((closed (%close (%unwrap stx) #t)))
               (lambda (slots place) (list (%wrap (%introduce closed) place))))))))

  (define (compile-list stx parts frames escaped? level)
    (define (headed? name) (%is? (car parts) name))
    (define (inner part) (compile part frames escaped? level))
    (define has-one-operand? (and (pair? (cdr parts)) (null? (cddr parts))))
    (cond ((and level has-one-operand? (or (headed? 'unsyntax) (headed? 'unsyntax-splicing)))
           (if (> level 1)
               (compile-items parts frames escaped? (- level 1))
               (let* ((splices? (headed? 'unsyntax-splicing))
                      (slot (add-slot! (%unwrap (cadr parts)))))
                 (lambda (slots place)
                   (let ((value (%as-syntax (vector-ref slots slot) context)))
                     (cond ((not splices?) (list value))
                           ((syntax->list value))
                           (else (%refuse stx (format "unsyntax-splicing: expected a list, but got ~a"
                                                      (%spelling value))))))))))
          ((and level has-one-operand? (headed? 'quasisyntax))
           (compile-items parts frames escaped? (+ level 1)))
          (escaped? (compile-items parts frames #t level))
          ((and has-one-operand? (headed? '...)) (compile (cadr parts) frames #t level))
          ((headed? '~@)
           (%after (compile-items (cdr parts) frames #f level)
                   (lambda (built place)
                     (or (syntax->list (car built)) (%refuse stx "syntax: ~@ needs a list")))))
          ((headed? '~?)
           (let ((choices (map inner (cdr (%elements stx 2 3 "(~? template otherwise)")))))
             (lambda (slots place)
               (let ((built ((car choices) slots place)))
                 (cond ((not (%syntax? built)) built)
                       ((null? (cdr choices)) '())
                       (else ((cadr choices) slots place)))))))
          ;; A procedure keeps the place of its own text, so that it is drawn and its calls are steps.
          ((and (or (headed? 'lambda) (headed? 'λ)) (%location stx))
           (%after (compile-items parts frames #f level)
                   (lambda (built place) (list (%placed-at stx (car built))))))
          (else (compile-items parts frames #f level))))

  (define (compile-items parts frames escaped? level)
    (define (finish builders tail)
      (lambda (slots place)
        (let ((items (%build-each (lambda (build) (build slots place)) builders))
              (end (if tail (tail slots place) '(()))))
          (cond ((%syntax? items) items)
                ((%syntax? end) end)
                ((and tail (null? items)) end)
                (else (list (%join (append items (if (pair? end) (car end) end)) place)))))))
    (let loop ((rest parts) (builders '()))
      (cond ((null? rest) (finish (reverse builders) #f))
            ((not (pair? rest)) (finish (reverse builders) (compile rest frames escaped? level)))
            ;; (a . #,b) is read as (a unsyntax b).
            ((and level (pair? builders) (%is? (car rest) 'unsyntax) (list? rest) (= (length rest) 2))
             (finish (reverse builders) (compile (%join rest (car rest)) frames escaped? level)))
            (else
             (let count ((after (cdr rest)) (own '()))
               (if (and (not escaped?) (pair? after) (%ellipsis? (car after)))
                   (count (cdr after) (cons (%record %frame '()) own))
                   (loop after (cons (compile-repeated (car rest) own frames escaped? level)
                                     builders))))))))

  (define (compile-repeated stx own frames escaped? level)
    (do ((build (compile stx (append own frames) escaped? level)
                (%repeating build (%slot-ref (car own) 0)))
         (own own (cdr own)))
        ((null? own) build)
      (when (null? (%slot-ref (car own) 0))
        (%refuse stx "syntax: no pattern variables before ellipsis in template"
                 "Only what had ... after it in the pattern can have ... after it here."))))

  (let ((build (compile template '() (eq? kind 'constant) (and (eq? kind 'quasi) 1))))
    (%syntax (%instantiate ,build ,template (vector ,@(reverse expressions))))))

(define %frame (%make-record-type 'frame '(drivers) #f #f))

;; As with `syntax-rules`, what a template adds has the place of the macro's use.
(define (%instantiate build template slots)
  (let ((built (build slots (%wrap #f (or (%current-use) template) #f))))
    (cond ((%syntax? built)
           (%refuse built (format "~a: this optional pattern variable has no value here"
                                  (%spelling built))
                    "Give it #:defaults in the pattern, or put (~? ...) around its use."))
          ((= (length built) 1) (car built))
          (else (%refuse template "syntax: this template must give exactly one form")))))

(define (%template-macro kind usage)
  (lambda (form) (%compile-template (car (%operands 1 1 usage)) kind)))

(define (%placed-template-macro kind usage)
  (lambda (form)
    (let* ((operands (%operands 2 2 usage))
           (template (%compile-template (cadr operands) kind)))
      ;; A variable on its own keeps the place of what it matched.
      (if (and (identifier? (cadr operands)) (%pattern-variable-named (cadr operands)))
          template
          (%syntax (%placed-at ,(cadr form) ,template))))))

(define-syntax syntax (%transformer (%template-macro 'plain "(syntax template)")))
(define-syntax quasisyntax (%transformer (%template-macro 'quasi "(quasisyntax template)")))
(define-syntax quote-syntax (%transformer (%template-macro 'constant "(quote-syntax datum)")))

(define-syntax syntax/loc
  (%transformer (%placed-template-macro 'plain "(syntax/loc syntax template)")))

(define-syntax quasisyntax/loc
  (%transformer (%placed-template-macro 'quasi "(quasisyntax/loc syntax template)")))

(define (%stray-unsyntax form)
  (%refuse (%current-use) "#, and #,@ have a meaning only inside #`"
           "Start the template with #` in place of #'."))

(define-syntax unsyntax (%transformer %stray-unsyntax))
(define-syntax unsyntax-splicing (%transformer %stray-unsyntax))
