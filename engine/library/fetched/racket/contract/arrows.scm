;; Contracts on procedures.

;; An argument or a result. A dependent contract is a procedure of an association list, from the
;; names of the others to their values.
(define (%make-slot keyword optional? name contract dependent?)
  (vector keyword optional? name contract dependent?))

(define (%keyword slot) (vector-ref slot 0))
(define (%optional? slot) (vector-ref slot 1))
(define (%slot-name slot) (vector-ref slot 2))
(define (%slot-contract slot) (vector-ref slot 3))
(define (%dependent? slot) (vector-ref slot 4))

(define (%plain-slot keyword optional? name contract)
  (%make-slot keyword optional? name (%coerce contract) #f))

(define the-unsupplied-arg (%record (%make-record-type 'unsupplied-arg '() #f #f)))
(define (unsupplied-arg? value) (eq? value the-unsupplied-arg))

(define (%lookup name named) (cond ((assq name named) => cdr) (else the-unsupplied-arg)))

;; An entry is (slot phrase value). Dependent contracts come second, so that they see sound values.
(define (%check-entries entries named blame)
  (define (pass dependent? entries)
    (map (lambda (entry)
           (let ((slot (car entry)))
             (if (eq? dependent? (%dependent? slot))
                 (list slot #f
                       (%check (if dependent?
                                   (%coerce ((%slot-contract slot) named))
                                   (%slot-contract slot))
                               (caddr entry) blame (cadr entry)))
                 entry)))
         entries))
  (let ((checked (pass #f entries)))
    (if (null? named) checked (pass #t checked))))

(define (%named-values entries)
  (cond ((null? entries) '())
        ((%slot-name (caar entries))
         => (lambda (name) (cons (cons name (caddar entries)) (%named-values (cdr entries)))))
        (else (%named-values (cdr entries)))))

;; The entries for a call's arguments. Positions count from `first`.
(define (%match-arguments slots rest arguments first blame)
  (define (entry slot position value)
    (list slot (or (%slot-name slot) (%keyword slot) position) value))
  (define (slot-for keyword slots) (findf (lambda (slot) (eq? (%keyword slot) keyword)) slots))
  (let loop ((left arguments) (slots slots) (position first) (extra '()))
    (cond ((null? left)
           (for-each (lambda (slot)
                       (unless (%optional? slot)
                         (%violation blame (if (%keyword slot)
                                               (format "expected the keyword ~a" (%keyword slot))
                                               "received too few arguments"))))
                     slots)
           (if rest (list (list rest "the rest argument of" (reverse extra))) '()))
          ((and (keyword? (car left)) (pair? (cdr left)) (slot-for (car left) slots))
           => (lambda (slot)
                (cons (entry slot position (cadr left))
                      (loop (cddr left) (remq slot slots) position extra))))
          ((and (pair? slots) (if (%keyword (car slots)) (slot-for #f slots) (car slots)))
           => (lambda (slot)
                (cons (entry slot position (car left))
                      (loop (cdr left) (if (eq? slot (car slots)) (cdr slots) (remq slot slots))
                            (+ position 1) extra))))
          (rest (loop (cdr left) slots position (cons (car left) extra)))
          ((keyword? (car left))
           (%violation blame (format "received the unexpected keyword ~a" (car left))))
          (else (%violation blame "received too many arguments")))))

(define (%arguments-in entries rest)
  (cond ((null? entries) '())
        ((eq? (caar entries) rest) (caddar entries))
        (else (let ((more (cons (caddar entries) (%arguments-in (cdr entries) rest))))
                (if (%keyword (caar entries)) (cons (%keyword (caar entries)) more) more)))))

;; A condition is a procedure of the named values, which gives #t or says what is wrong.
(define (%check-conditions conditions named blame)
  (for-each (lambda (condition)
              (let ((verdict (condition named)))
                (unless (eq? verdict #t)
                  (%violation blame (string-join (flatten verdict) "\n  ")))))
            conditions))

(define (%check-results slots results named post blame)
  (unless (= (length slots) (length results))
    (%violation blame (format "expected ~a value~a, returned ~a" (length slots)
                              (if (= (length slots) 1) "" "s") (length results))))
  (let* ((entries (map (lambda (slot value)
                         (list slot
                               (if (%slot-name slot)
                                   (~a "the " (%slot-name slot) " result of")
                                   "the range of")
                               value))
                       slots results))
         (named (append (%named-values entries) named))
         (checked (%check-entries entries named blame)))
    (%check-conditions post named blame)
    (map caddr checked)))

;; #f unless each slot is flat, required, by position and without a name.
(define (%plain-tests slots)
  (and (not (ormap (lambda (slot)
                     (or (%keyword slot) (%optional? slot) (%slot-name slot)
                         (%wrapper (%slot-contract slot))))
                   slots))
       (map (lambda (slot) (%test (%slot-contract slot))) slots)))

;; `results` is #f for `any`. A method's contract leaves out the object, which comes first;
;; `method?` may be a name for it.
(define (%arrow name method? slots rest results pre post)
  (let* ((slots (if method? (cons (%plain-slot #f #f (and (symbol? method?) method?) any/c) slots) slots))
         (positional (filter (lambda (slot) (not (%keyword slot))) slots))
         (least (count (lambda (slot) (not (%optional? slot))) positional))
         ;; Most arrows have only flat contracts, which a sound call passes without more ado.
         (tests (and (not rest) (null? pre) (%plain-tests slots)))
         (result-tests (and results (null? post) (%plain-tests results))))
    (define (check-results outcome named blame)
      (if (and result-tests (= (length outcome) (length results)) (%all-pass? result-tests outcome))
          outcome
          (%check-results (or results (map (lambda (x) (%plain-slot #f #f #f any/c)) outcome))
                          outcome named post blame)))
    (define (wrap procedure blame)
      (define (call-for-results arguments named)
        (if (or results (pair? post))
            (let* ((produced (%in-call blame #f))
                   (outcome (%values->list (%base:apply procedure arguments))))
              (%base:apply values (%muted (check-results outcome named produced))))
            (%base:apply procedure arguments)))
      (define (checked-call arguments)
        (let* ((given (%in-call blame #t))
               (entries (%muted (%match-arguments slots rest arguments (if method? 0 1) given)))
               (named (%named-values entries))
               (arguments
                (%muted (let ((checked (%check-entries entries named given)))
                          (%check-conditions pre named given)
                          (%arguments-in checked rest)))))
          (call-for-results arguments named)))
      (%make-guard procedure self
                   (lambda arguments
                     (cond ((%called-from-home? blame) (%base:apply procedure arguments))
                           ((and tests (= (length arguments) least)
                                 (%muted (%all-pass? tests arguments)))
                            (call-for-results arguments '()))
                           (else (checked-call arguments))))))
    (define self
      (%contract-of name
                    (lambda (x) (and (%takes? x least) (%takes? x (length positional))))
                    wrap
                    (lambda (x blame)
                      (%mismatch blame
                                 (if (procedure? x)
                                     (let ((count (- (if (%takes? x least) (length positional) least)
                                                     (if method? 1 0))))
                                       (format "a procedure that accepts ~a argument~a"
                                               count (if (= count 1) "" "s")))
                                     "a procedure")
                                 x))
                    (cons least (if rest +inf.0 (length positional)))))
    self))

(define (%case-> . cases)
  (define (fits? case count) (<= (car (%arity case)) count (cdr (%arity case))))
  (%contract-of (%name-of 'case-> cases)
                (lambda (x) (and (procedure? x) (andmap (lambda (case) (%passes? case x)) cases)))
                (lambda (procedure blame)
                  (let ((guards (map (lambda (case) (cons case (%wrap case procedure blame))) cases)))
                    (%make-guard
                     procedure #f
                     (lambda arguments
                       (let ((chosen (assf (lambda (case) (fits? case (length arguments))) guards)))
                         (%base:apply (cdr (or chosen (car guards))) arguments))))))))

(define (unconstrained-domain-> . results)
  (let* ((results (map %coerce results))
         (slots (map (lambda (result) (%plain-slot #f #f #f result)) results)))
    (%contract-of (%name-of 'unconstrained-domain-> results) procedure?
                  (%wrapper (%arrow #f #f '() (%plain-slot #f #f #f any/c) slots '() '())))))

(define predicate/c
  (%arrow 'predicate/c #f (list (%plain-slot #f #f #f any/c)) #f
          (list (%plain-slot #f #f #f boolean?)) '() '()))

;;; The syntax of arrows. These procedures run while a program is expanded.

(define (%word? form name) (and (%identifier? form) (eq? (%strip form) name)))
(define (%option? forms name) (and (pair? forms) (eq? (%keyword->symbol (car forms)) name)))

(define (%over-names names body)
  (%syntax (lambda (named)
             (let ,(map (lambda (name) (%syntax (,name (%lookup ',name named)))) names) ,body))))

;; In ->i, a form is [name contract] or [name (name ...) contract].
(define (%slot-form named? keyword optional? form)
  (cond ((not named?) (%syntax (%plain-slot ',keyword ,optional? #f ,form)))
        ((%of-length 2 form) (%syntax (%plain-slot ',keyword ,optional? ',(car form) ,(cadr form))))
        ((%of-length 3 form)
         (%syntax (%make-slot ',keyword ,optional? ',(car form)
                              ,(%over-names (cadr form) (caddr form)) #t)))
        (else (%syntax-error form "this should look like [name contract] or [name (name ...) contract]"))))

(define (%slot-forms named? optional? forms)
  (cond ((null? forms) '())
        ((not (list? forms)) (%syntax-error forms "the contracts of arguments go in parentheses"))
        ((and (keyword? (car forms)) (pair? (cdr forms)))
         (cons (%slot-form named? (car forms) optional? (cadr forms))
               (%slot-forms named? optional? (cddr forms))))
        (else (cons (%slot-form named? #f optional? (car forms))
                    (%slot-forms named? optional? (cdr forms))))))

(define (%results-form named? form)
  (cond ((%word? form 'any) #f)
        ((and (pair? form) (%word? (car form) 'values))
         (%syntax (list ,@(%slot-forms named? #f (cdr form)))))
        (else (%syntax (list ,(%slot-form named? #f #f form))))))

(define (%as-written name form) (%syntax (quote ,(cons name (cdr (%strip form))))))

;; (-> argument ... result), where `...` may follow the last argument.
(define (%expand-arrow name method? form)
  (unless (and (list? form) (pair? (cdr form)))
    (%syntax-error form "this should look like (-> argument ... result)"))
  (let* ((domain (reverse (cdr (reverse (cdr form)))))
         (ending (if (< (length domain) 2) '() (take-right domain 2)))
         (rest (cond ((%option? ending 'rest) (cadr ending))
                     ((and (pair? ending) (%word? (cadr ending) '...))
                      (%syntax (%listof ,(car ending))))
                     (else #f))))
    (%syntax (%arrow ,(%as-written name form) ,method?
                     (list ,@(%slot-forms #f #f (if rest (drop-right domain 2) domain)))
                     ,(and rest (%slot-form #f #f #f rest))
                     ,(%results-form #f (last form)) '() '()))))

;; (->* (required ...) [(optional ...)] option ... result option ...), and ->i likewise.
(define (%expand-long-arrow name method? named? form [written form])
  (define (malformed)
    (%syntax-error written (~a "this should look like (" name " (required ...) (optional ...) result)")))
  (define (conditions word forms)
    (let ((suffix (findf (lambda (suffix) (%option? forms (string->symbol (~a word suffix))))
                         '("" "/name" "/desc"))))
      (if suffix
          (let* ((described? (equal? suffix "/name"))
                 (size (+ 2 (if named? 1 0) (if described? 1 0)))
                 (parts (if (< (length forms) size) (malformed) (take forms size)))
                 (holds (if (equal? suffix "/desc") (last parts) (%syntax (and ,(last parts) #t))))
                 (otherwise (if described? (caddr parts) (~a "#:" word " condition violation")))
                 (more (conditions word (drop forms size))))
            (list* (car more)
                   (%over-names (if named? (cadr parts) '()) (%syntax (or ,holds ,otherwise)))
                   (cdr more)))
          (list forms))))
  (unless (and (list? form) (>= (length form) 3)) (malformed))
  (let* ((optional? (and (pair? (cdddr form)) (list? (caddr form))
                         (not (ormap (curry %option? (cdddr form)) '(post post/name post/desc)))))
         (options (if optional? (cdddr form) (cddr form)))
         (rest (and (%option? options 'rest) (pair? (cdr options)) (cadr options)))
         (pre (conditions 'pre (if rest (cddr options) options)))
         (post (if (null? (car pre)) (malformed) (conditions 'post (cdar pre)))))
    (unless (null? (car post)) (malformed))
    (%syntax (%arrow ,(%as-written name written) ',method?
                     (list ,@(%slot-forms named? #f (cadr form))
                           ,@(%slot-forms named? #t (if optional? (caddr form) '())))
                     ,(and rest (%slot-form named? #f #f rest))
                     ,(%results-form named? (caar pre))
                     (list ,@(cdr pre)) (list ,@(cdr post))))))

;; ->d is ->i in which everything may depend on every argument, and what follows on the results too.
(define (%expand-lax-arrow name self form)
  (define (names-in slots)
    (if (list? slots) (remq* '(_) (map car (filter (curry %of-length 2) slots))) '()))
  (define (depending names slot)
    (if (%of-length 2 slot) (list (car slot) names (cadr slot)) slot))
  (unless (and (list? form) (>= (length form) 4) (list? (cadr form)) (list? (caddr form)))
    (%syntax-error form (~a "this should look like (" name " (required ...) (optional ...) result)")))
  (let* ((rest (and (%option? (cdddr form) 'rest) (>= (length form) 7) (take (cddddr form) 2)))
         (given (append (if self (list self) '())
                        (names-in (list* rest (append (cadr form) (caddr form)))))))
    (define (ending forms names)
      (cond ((null? forms) '())
            ((and (keyword? (car forms)) (pair? (cdr forms)))
             (list* (case (%keyword->symbol (car forms))
                      ((pre-cond) (%option "pre"))
                      ((post-cond) (%option "post"))
                      (else (car forms)))
                    names (cadr forms) (ending (cddr forms) names)))
            ((and (pair? (car forms)) (%word? (caar forms) 'values))
             (let ((names (append (names-in (cdar forms)) names)))
               (cons (cons (caar forms) (map (curry depending names) (cdar forms)))
                     (ending (cdr forms) names))))
            (else (let ((names (append (names-in (list (car forms))) names)))
                    (cons (depending names (car forms)) (ending (cdr forms) names))))))
    (%expand-long-arrow name self #t
                        (append (list (car form)
                                      (map (curry depending given) (cadr form))
                                      (map (curry depending given) (caddr form)))
                                (if rest (list (cadddr form) (depending given rest)) '())
                                (ending (drop form (if rest 6 3)) given))
                        form)))

(define-syntax %-> (%transformer (lambda (form) (%expand-arrow '-> #f form))))
(define-syntax %->m (%transformer (lambda (form) (%expand-arrow '->m #t form))))
(define-syntax %->* (%transformer (lambda (form) (%expand-long-arrow '->* #f #f form))))
(define-syntax %->*m (%transformer (lambda (form) (%expand-long-arrow '->*m #t #f form))))
(define-syntax case->m
  (syntax-rules ()
    ((_ (arrow part ...) ...) (%contract (%case-> (%->m part ...) ...)))))
(define-syntax ->d (%transformer (lambda (form) (%expand-lax-arrow '->d #f form))))
(define-syntax ->dm (%transformer (lambda (form) (%expand-lax-arrow '->dm 'this form))))
(define-syntax %->i
  (%transformer
   (lambda (form)
     (%expand-long-arrow '->i #f #t (if (%option? (cdr form) 'chaperone) (cdr form) form) form))))
