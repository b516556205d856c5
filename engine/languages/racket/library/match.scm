;; A pattern becomes an expression that gives #f, or else a vector of its variables' values. While
;; it is built, `found` lists each variable met so far with an expression for its value, and `then`
;; makes from that list the expression for the rest of the match.

(define (%match-pattern pattern value found then)
  (define (provided test) (%syntax (and ,test ,(then found))))
  (cond ((not (%identifier? pattern))
         (if (and (pair? pattern) (list? pattern) (%identifier? (car pattern)))
             (%match-compound pattern value found then)
             (if (pair? pattern)
                 (%syntax-error pattern "this is not a pattern"
                                "To match a list, write (list pattern ...).")
                 (provided (%syntax (equal? ,value ',pattern))))))
        ((eq? (%strip pattern) '_) (then found))
        ((%repeat-minimum pattern)
         (%syntax-error pattern "... must follow a pattern inside a list or a vector"))
        ((assq pattern found)
         => (lambda (earlier) (provided (%syntax (equal? ,value ,(cdr earlier))))))
        (else (then (cons (cons pattern value) found)))))

;; Matches `pattern` against the value of `expression`.
(define (%match-part pattern expression found then)
  (let ((part (%temporary 'part)))
    (%syntax (let ((,part ,expression)) ,(%match-pattern pattern part found then)))))

(define (%match-parts patterns expressions found then)
  (if (null? patterns)
      (then found)
      (%match-part (car patterns) (car expressions) found
                   (lambda (found) (%match-parts (cdr patterns) (cdr expressions) found then)))))

(define (%match-compound pattern value found then)
  (define parts (cdr pattern))
  (define (expect fits? usage)
    (unless fits? (%malformed pattern usage)))
  (define (all patterns) (%match-parts patterns (map (const value) patterns) found then))
  (define (structure type fields)
    (%syntax (and (%struct-fits? ,value ,type ,(length fields))
                  ,(%match-parts fields
                                 (map (lambda (i) (%syntax (%slot-ref ,value ,i)))
                                      (%positions fields))
                                 found then))))
  (case (%strip (car pattern))
    ((quote)
     (expect (= (length parts) 1) "'datum")
     (%syntax (and (equal? ,value ',(car parts)) ,(then found))))
    ((quasiquote)
     (expect (= (length parts) 1) "`datum")
     (%match-pattern (%quasi-pattern (car parts)) value found then))
    ((list) (%match-list parts '() value found then))
    ((cons list* list-rest)
     (expect (if (eq? (%strip (car pattern)) 'cons) (= (length parts) 2) (pair? parts))
             "(cons first rest)")
     (%match-list (drop-right parts 1) (last parts) value found then))
    ((vector)
     (%syntax (and (vector? ,value)
                   ,(%match-part (cons 'list parts) (%syntax (vector->list ,value)) found then))))
    ((box)
     (expect (= (length parts) 1) "(box pattern)")
     (%syntax (and (box? ,value) ,(%match-part (car parts) (%syntax (unbox ,value)) found then))))
    ((mcons)
     (expect (= (length parts) 2) "(mcons first rest)")
     (%syntax (and (mpair? ,value)
                   ,(%match-parts parts (%syntax ((mcar ,value) (mcdr ,value))) found then))))
    ((?)
     (expect (pair? parts) "(? predicate pattern ...)")
     (%syntax (and (,(car parts) ,value) ,(all (cdr parts)))))
    ((app)
     (expect (= (length parts) 2) "(app procedure pattern)")
     (%match-part (cadr parts) (list (car parts) value) found then))
    ((==)
     (expect (= (length parts) 1) "(== expression)")
     (%syntax (and (equal? ,value ,(car parts)) ,(then found))))
    ((and) (all parts))
    ((or) (%match-any pattern value found then))
    ((not)
     (%syntax (and ,@(map (lambda (part)
                            (%syntax (not ,(%match-pattern part value found (const #t))))) parts)
                   ,(then found))))
    ((struct)
     (expect (and (= (length parts) 2) (list? (cadr parts))) "(struct name (pattern ...))")
     (structure (car parts) (cadr parts)))
    ((regexp pregexp)
     (expect (<= 1 (length parts) 2) "(regexp expression [pattern])")
     (let ((groups (%temporary 'groups)))
       (%syntax
        (let ((,groups (and (string? ,value)
                            (regexp-match (let ((given ,(car parts)))
                                            (if (string? given) (,(%rename (%strip (car pattern))) given) given))
                                          ,value))))
          (and ,groups
               ,(if (null? (cdr parts)) (then found) (%match-pattern (cadr parts) groups found then)))))))
    ((hash-table list-no-order struct*)
     (%match-pattern ((%fetched '%racket-extras '%common-pattern) pattern) value found then))
    ((object)
     (%error 'unsupported (format "Consbox does not have the pattern ~a" (car pattern))))
    (else (structure (car pattern) parts))))

(define (%quasi-pattern datum)
  (define (headed? datum name)
    (and (pair? datum) (%identifier? (car datum)) (eq? (%strip (car datum)) name)
         (pair? (cdr datum))))
  (define (spliced pattern)
    (cond ((headed? pattern 'list) (cdr pattern))
          ((%identifier? pattern) (list pattern '...))
          (else (%syntax-error pattern "only a name or a list pattern can be spliced here"))))
  (cond ((headed? datum 'unquote) (cadr datum))
        ((pair? datum)
         (let loop ((rest datum) (parts '()))
           (cond ((or (not (pair? rest)) (headed? rest 'unquote))
                  (cons 'list-rest (reverse (cons (%quasi-pattern rest) parts))))
                 ((not (headed? (car rest) 'unquote-splicing))
                  (loop (cdr rest)
                        (cons (if (%repeat-minimum (car rest))
                                  (car rest)
                                  (%quasi-pattern (car rest))) parts)))
                 ((null? (cdr rest)) (cons 'list-rest (reverse (cons (cadar rest) parts))))
                 (else (loop (cdr rest) (append (reverse (spliced (cadar rest))) parts))))))
        ((vector? datum) (list 'and (list '? (%rename 'vector?))
                               (list 'app (%rename 'vector->list)
                                     (%quasi-pattern (vector->list datum)))))
        (else (list 'quote datum))))

;; How many elements `...` or `..2` asks for; #f for any other datum.
(define (%repeat-minimum datum)
  (and (%identifier? datum)
       (let ((text (symbol->string (%strip datum))))
         (cond ((member text '("..." "___")) 0)
               (else (and (string-prefix? text "..") (string->number (substring text 2))))))))

(define (%match-list patterns tail value found then)
  (define (rest-from expression patterns found)
    (let ((rest (%temporary 'rest)))
      (%syntax (let ((,rest ,expression)) ,(%match-list patterns tail rest found then)))))
  (cond ((null? patterns) (%match-pattern tail value found then))
        ((and (pair? (cdr patterns)) (%repeat-minimum (cadr patterns)))
         => (lambda (minimum)
              (let* ((item (%temporary 'item))
                     (columns (%temporary 'columns))
                     (rest (%temporary 'rest))
                     (each (%match-alone (car patterns) item found #f)))
                (%syntax
                 (%match-repeats ,value ,minimum ,(length (cdr each))
                                 (lambda (,item) ,(car each))
                                 (lambda (,columns ,rest)
                                   ,(%match-list (cddr patterns) tail rest
                                                 (%from-vector (cdr each) (list columns) found)
                                                 then)))))))
        (else
         (%syntax (and (pair? ,value)
                       ,(%match-part (car patterns) (%syntax (car ,value)) found
                                     (lambda (found)
                                       (rest-from (%syntax (cdr ,value)) (cdr patterns)
                                                  found))))))))

;; Takes as many elements as fit, and gives them back one by one until the rest fits too. The
;; variables' lists come from a thunk, so that they are built only for the split that succeeds.
(define (%match-repeats items minimum width match-item match-rest)
  (define (column rows i)
    (%fold (lambda (row later) (cons (vector-ref row i) later)) '() rows))
  (let advance ((rest items) (rows '()) (taken 0))
    (let ((row (and (pair? rest) (match-item (car rest)))))
      (or (and row (advance (cdr rest) (cons row rows) (+ taken 1)))
          (and (>= taken minimum)
               (match-rest (lambda () (build-vector width (lambda (i) (column rows i)))) rest))))))

;; A pair of the expression for a pattern on its own, and the variables that its vector holds.
;; Those are `names`, if given.
(define (%match-alone pattern value found names)
  (define (vector-of all)
    (let ((added (reverse (map car (drop-right all (length found))))))
      (unless names (set! names added))
      (unless (and (= (length names) (length added))
                   (andmap (lambda (name) (memq name added)) names))
        (%syntax-error pattern "each pattern of an or must bind the same variables"))
      (%syntax (vector ,@(map (lambda (name) (cdr (assq name all))) names)))))
  (let ((expression (%match-pattern pattern value found vector-of)))
    (cons expression (or names '()))))

(define (%from-vector names source found)
  (%fold cons
         found
         (map (lambda (name i) (cons name (%syntax (vector-ref ,source ,i)))) names
              (%positions names))))

(define (%match-any pattern value found then)
  (let* ((names (if (null? (cdr pattern)) '() (cdr (%match-alone (cadr pattern) value found #f))))
         (chosen (%temporary 'chosen)))
    (%syntax (let ((,chosen (or ,@(map (lambda (each) (car (%match-alone each value found names)))
                                       (cdr pattern)))))
               (and ,chosen ,(then (%from-vector names chosen found)))))))

(define (%match-clauses clauses value)
  (if (null? clauses)
      (%syntax (%no-match ,value))
      (let ((clause (car clauses)))
        (unless (and (list? clause) (>= (length clause) 2))
          (%malformed clause "[pattern body ...]"))
        (let* ((matcher (%match-alone (car clause) value '() #f))
               (fits (%temporary 'fits))
               (bindings (map (lambda (entry) (list (car entry) (cdr entry)))
                              (reverse (%from-vector (cdr matcher) fits '()))))
               (guarded? (and (eq? (%keyword->symbol (cadr clause)) 'when) (> (length clause) 3))))
          (define (try body otherwise)
            (%syntax
             (let ((,fits ,(car matcher)))
               (if ,(if guarded? (%syntax (and ,fits (let ,bindings ,(caddr clause)))) fits)
                   ,(%in-place-of clause (%syntax (let ,bindings ,@body)))
                   ,otherwise))))
          (define others (%match-clauses (cdr clauses) value))
          ;; (=> name) names a thunk that goes on to the other clauses.
          (if (and (list? (cadr clause)) (= (length (cadr clause)) 2)
                   (%identifier? (caadr clause)) (eq? (%strip (caadr clause)) '=>))
              (%syntax (let ((next (lambda () ,others)))
                         ,(try (%syntax ((let ((,(cadadr clause) next)) ,@(cddr clause)))) (%syntax (next)))))
              (try (if guarded? (cdddr clause) (cdr clause)) others))))))

(define (%no-match value) (%error 'error (format "match: no matching clause for ~e" value)))

(define-syntax match
  (%transformer
   (lambda (form)
     (unless (and (list? form) (pair? (cdr form)))
       (%malformed form "(match value [pattern body ...] ...)"))
     (%syntax (let ((subject ,(cadr form))) ,(%match-clauses (cddr form) (%syntax subject)))))))

(define-syntax match-define
  (%transformer
   (lambda (form)
     (unless (and (list? form) (= (length form) 3))
       (%malformed form "(match-define pattern value)"))
     (let ((matcher (%match-alone (cadr form) (%syntax subject) '() #f)))
       (%syntax
        (begin
          (define fits (let ((subject ,(caddr form))) (or ,(car matcher) (%no-match subject))))
          ,@(map (lambda (entry) (%in-place-of form (%syntax (define ,(car entry) ,(cdr entry)))))
                 (reverse (%from-vector (cdr matcher) (%syntax fits) '())))))))))

(define-syntax match-lambda
  (syntax-rules ()
    ((_ clause ...) (lambda (subject) (match subject clause ...)))))

(define-syntax match*
  (syntax-rules ()
    ((_ (value ...) ((pattern ...) body ...) ...)
     (match (list value ...) ((list pattern ...) body ...) ...))))

(define-syntax match-let
  (syntax-rules ()
    ((_ ((pattern value) ...) body more ...) (match* (value ...) ((pattern ...) body more ...)))))

(define-syntax match-let*
  (syntax-rules ()
    ((_ () body more ...) (let () body more ...))
    ((_ (binding others ...) body more ...)
     (match-let (binding) (match-let* (others ...) body more ...)))))

(define-syntax define/match
  (syntax-rules ()
    ((_ (name . parameters) clause ...)
     (define (name . parameters) (%match-parameters parameters clause ...)))))

(define-syntax %match-parameters
  (%transformer
   (lambda (form)
     (%syntax (match* ,(map (lambda (each) (if (pair? each) (car each) each))
                            (filter-not keyword? (%formal-names (cadr form))))
                      ,@(cddr form))))))
