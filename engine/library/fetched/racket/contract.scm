;; Contracts. A contract has a first-order test, which a value passes or fails at once. A
;; higher-order one also wraps the value, to check how it is used later. engine/classes/contracts.hpp
;; says how that is kept out of steps and diagrams, and makes `->` and its kin out of `%->` here.

(define (%call-muted thunk)
  (%if-tracing
   (let ((outer #f))
     (dynamic-wind (lambda () (set! outer (%mute! #t))) thunk (lambda () (%mute! outer))))
   (thunk)))

(define-syntax %muted
  (syntax-rules ()
    ((_ body ...) (%if-tracing (%call-muted (lambda () body ...)) (let () body ...)))))

(define %warned-sites (make-hash))

(define (%warn-unchecked site what reason)
  (unless (hash-ref %warned-sites site #f)
    (hash-set! %warned-sites site #t)
    (%warn-at site (~a what " is not checked") reason)))

(define (%evaluate-contract thunk site)
  (%muted (with-handlers ((exn:fail:contract:variable?
                           (lambda (unbound)
                             (%warn-unchecked site "this contract" (~a (exn-message unbound) "."))
                             any/c)))
            (thunk))))

;;; Blame

;; The supplier promises the contract, which is written at `site`. `caller` is the site of the call
;; that is being checked, if any. The two change places at each argument. `path` holds phrases that
;; lead from the part being checked out to the `whole` contract. Inside a method's contract, `method`
;; is a pair of its name and what `swapped?` was there: the message speaks from the method's side.
(define (%make-blame subject supplier site home whole caller swapped? path method)
  (vector subject supplier site home whole caller swapped? path method))

(define (%subject blame) (vector-ref blame 0))
(define (%supplier blame) (vector-ref blame 1))
(define (%blame-site blame) (vector-ref blame 2))
(define (%home blame) (vector-ref blame 3))
(define (%whole blame) (vector-ref blame 4))
(define (%caller blame) (vector-ref blame 5))
(define (%swapped? blame) (vector-ref blame 6))
(define (%path blame) (vector-ref blame 7))
(define (%blamed-method blame) (vector-ref blame 8))

(define (%blame-for party subject site home-start home-end)
  (%make-blame subject party site (cons home-start home-end) #f #f #f '() #f))

(define (%inside blame phrase)
  (%make-blame (%subject blame) (%supplier blame) (%blame-site blame) (%home blame) (%whole blame)
               (%caller blame) (%swapped? blame) (cons phrase (%path blame))
               (%blamed-method blame)))

(define (%in-method blame name)
  (%make-blame (%subject blame) (%supplier blame) (%blame-site blame) (%home blame) (%whole blame)
               (%caller blame) (%swapped? blame) (%path blame) (cons name (%swapped? blame))))

(define (%about-argument? blame)
  (xor (%swapped? blame) (and (%blamed-method blame) (cdr (%blamed-method blame)))))

;; The blame for what a call gives back; or, with `swaps?`, for what it is given.
(define (%in-call blame swaps?)
  (%make-blame (%subject blame) (%supplier blame) (%blame-site blame) #f (%whole blame)
               (or (%caller blame) (%site)) (not (eq? swaps? (%swapped? blame))) (%path blame)
               (%blamed-method blame)))

(define (%called-from-home? blame)
  (let ((home (%home blame)))
    (and home (<= (car home) (%site)) (< (%site) (cdr home)))))

(define (%file-at site)
  (string-join (drop-right (string-split (%place site) ":") 2) ":"))

(define (%supplier-text blame)
  (case (%supplier blame)
    ((module) (%file-at (%blame-site blame)))
    ((function definition) (~s (list (%supplier blame) (%subject blame))))
    (else (~a (%supplier blame)))))

;; An argument's phrase is just its position, its name or its keyword.
(define (%phrase-text phrase)
  (cond ((string? phrase) phrase)
        ((number? phrase)
         (format "the ~a~a argument of" phrase
                 (case (if (<= 11 (modulo phrase 100) 13) 0 (modulo phrase 10))
                   ((1) "st") ((2) "nd") ((3) "rd") (else "th"))))
        (else (format "the ~a argument of" phrase))))

;; The errors that contracts have raised.
(define %violations (make-hasheq))
(define (exn:fail:contract:blame? value) (hash-ref %violations value #f))

(define (%violation blame problem)
  (let* ((caller (or (%caller blame) (%site)))
         (method (%blamed-method blame))
         (message
          (format "~a: ~a~n  ~a~n  in: ~a~n  contract from: ~a~a~n  blaming: ~a~n   ~a~n  at: ~a"
                  (if method (car method) (%subject blame))
                  (if (%about-argument? blame) "contract violation" "broke its own contract")
                  problem
                  (string-join (append (map %phrase-text (%path blame))
                                       (list (~s (%name (%whole blame)))))
                               "\n      ")
                  (%supplier-text blame)
                  (if method (format "~n  contract on: ~a" (%subject blame)) "")
                  (if (%swapped? blame) (%file-at caller) (%supplier-text blame))
                  "(assuming the contract is correct)"
                  (%place (%blame-site blame)))))
    (with-exception-handler (lambda (raised) (hash-set! %violations raised #t) (raise raised))
                            (lambda () (%error 'type message)))))

(define (%mismatch blame expected value)
  (%violation blame
              (format (if (%about-argument? blame)
                          "expected: ~a~n  given: ~e"
                          "promised: ~a~n  produced: ~e")
                      expected value)))

;;; Contracts in general

;; `wrap` is #f in a flat contract. `explain`, if any, may blame a part of a value that has failed
;; the test. Both take the value and the blame. `arity` is the range that an arrow allows.
(define (%contract-of name test [wrap #f] [explain #f] [arity (cons 0 +inf.0)])
  (%make-contract (vector test name wrap explain arity)))

(define (%test contract) (vector-ref (%contract-parts contract) 0))
(define (%name contract) (vector-ref (%contract-parts contract) 1))
(define (%wrapper contract) (vector-ref (%contract-parts contract) 2))
(define (%explainer contract) (vector-ref (%contract-parts contract) 3))
(define (%arity contract) (vector-ref (%contract-parts contract) 4))
(define (%passes? contract value) ((%test contract) value))

(define (%takes? procedure count)
  (and (procedure? procedure)
       (let ((range (%arity-range procedure))) (<= (car range) count (cdr range)))))

(define (%literal? value)
  (or (symbol? value) (boolean? value) (null? value) (char? value) (number? value) (string? value)
      (keyword? value)))

(define (contract? value) (or (%literal? value) (%takes? value 1)))
(define (flat-contract? value) (and (contract? value) (not (%wrapper (%coerce value)))))

(define (%coerce value)
  (cond ((%contract-parts value) value)
        ((%takes? value 1) (%contract-of (or (object-name value) '???) value))
        ((number? value) (%contract-of value (lambda (x) (and (number? x) (= x value)))))
        ((%literal? value)
         (%contract-of (if (or (symbol? value) (null? value) (keyword? value))
                           (list 'quote value)
                           value)
                       (lambda (x) (equal? x value))))
        ((regexp? value)
         (%warn-unchecked (%site) "a pattern as a contract" "Any string passes it.")
         (%coerce string?))
        (else (%wrong-type 'contract "a contract, such as a predicate" value))))

(define (contract-name contract) (%name (%coerce contract)))
(define (contract-first-order-passes? contract value) (and (%passes? (%coerce contract) value) #t))

(define (%wrap contract value blame)
  (if (%wrapper contract) ((%wrapper contract) value blame) value))

;; Gives the value, or what stands for it. The phrase says which part of the whole it is.
(define (%check contract value blame phrase)
  (let ((passes? (%passes? contract value)))
    (if (and passes? (not (%wrapper contract)))
        value
        (let ((blame (if phrase (%inside blame phrase) blame)))
          (cond (passes? (%wrap contract value blame))
                (else (when (%explainer contract) ((%explainer contract) value blame))
                      (%mismatch blame (~s (%name contract)) value)))))))

(define (%monitor contract value blame) (%monitor-for (%supplier blame) contract value blame))

(define (%monitor-for supplier contract value blame)
  (let ((whole (%coerce contract)))
    (%check whole value
            (%make-blame (%subject blame) supplier (%blame-site blame) (%home blame) whole #f #f
                         '() #f)
            #f)))

(define (contract promise value supplier client)
  (%monitor promise value (%blame-for (~a supplier) (or (object-name value) supplier) (%site) 0 0)))

;;; Flat contracts

(define any/c (%contract-of 'any/c (lambda (value) #t)))
(define none/c (%contract-of 'none/c (lambda (value) #f)))
(define false/c #f)
(define natural-number/c (%contract-of 'natural-number/c natural?))
(define (flat-contract test) (%coerce test))
(define (flat-named-contract name test) (%contract-of name (%test (%coerce test))))

(define (%bound name holds?)
  (%named name
          (lambda (limit)
            (unless (real? limit) (%wrong-type name "a real number" limit))
            (%contract-of (list name limit) (lambda (x) (and (real? x) (holds? x limit)))))))

(define =/c (%bound '=/c =))
(define %</c (%bound '</c <))
(define %>/c (%bound '>/c >))
(define %<=/c (%bound '<=/c <=))
(define %>=/c (%bound '>=/c >=))

(define (%interval name kind?)
  (%named name
          (lambda (low high)
            (%contract-of (list name low high)
                          (lambda (x) (and (kind? x) (<= (or low x) x (or high x))))))))

(define %between/c (%interval 'between/c real?))
(define real-in (%interval 'real-in real?))
(define %integer-in (%interval 'integer-in exact-integer?))

(define (string-len/c limit)
  (%contract-of (list 'string-len/c limit)
                (lambda (x) (and (string? x) (< (string-length x) limit)))))

(define (%name-of name parts) (cons name (map %name parts)))

(define (%not/c part)
  (let ((part (%coerce part)))
    (%contract-of (list 'not/c (%name part)) (lambda (x) (not (%passes? part x))))))

(define (%or/c . parts)
  (let ((parts (map %coerce parts)))
    (define (passed-by x parts) (findf (lambda (part) (%passes? part x)) parts))
    (let-values (((wrapping flat) (partition %wrapper parts)))
      (%contract-of (%name-of 'or/c parts)
                    (lambda (x) (and (passed-by x parts) #t))
                    (and (pair? wrapping)
                         (lambda (x blame)
                           (%wrap (or (passed-by x flat) (passed-by x wrapping) (car wrapping)) x
                                  (%inside blame "a part of the or/c of"))))))))

(define first-or/c (%named 'first-or/c %or/c))
(define %one-of/c (%named 'one-of/c %or/c))
(define symbols (%named 'symbols %or/c))

(define (%and/c . parts)
  (let ((parts (map %coerce parts)))
    (define (each visit)
      (lambda (x blame)
        (foldl (lambda (part x) (visit part x (%inside blame "an and/c case of"))) x parts)))
    (%contract-of (%name-of 'and/c parts)
                  (lambda (x) (andmap (lambda (part) (%passes? part x)) parts))
                  (and (ormap %wrapper parts) (each %wrap))
                  (each (lambda (part x blame) (%check part x blame #f))))))

(define-syntax %recursive-contract
  (syntax-rules ()
    ((_ expression option ...) (%postponed 'expression (delay (%coerce expression))))))

(define (%postponed name promise)
  (%contract-of (list 'recursive-contract name)
                (lambda (x) (%passes? (force promise) x))
                (lambda (x blame) (%wrap (force promise) x blame))
                (lambda (x blame) (%check (force promise) x blame #f))))

;;; Containers

;; `split` gives a value's elements, or #f if it has the wrong shape. The parts are their contracts,
;; in turn and then over again. `join` makes a value of wrapped elements; without it, elements get
;; only their first-order tests.
(define (%container name parts split [join #f])
  (let ((parts (map %coerce parts)))
    (define (parts-for elements)
      (let loop ((elements elements) (left parts))
        (cond ((null? elements) '())
              ((null? left) (loop elements parts))
              (else (cons (car left) (loop (cdr elements) (cdr left)))))))
    (define (check elements blame)
      (map (lambda (part element) (%check part element blame "an element of"))
           (parts-for elements) elements))
    (%contract-of (append name (map %name parts))
                  (lambda (x)
                    (let ((elements (split x)))
                      (and elements (andmap %passes? (parts-for elements) elements) #t)))
                  (and (ormap %wrapper parts)
                       (lambda (x blame)
                         (let* ((elements (split x)) (checked (check elements blame)))
                           (if (and join (not (andmap eq? elements checked))) (join checked) x))))
                  (lambda (x blame) (check (or (split x) '()) blame)))))

(define (%of-length count items) (and (list? items) (= (length items) count) items))

(define (%listof part) (%container '(listof) (list part) (lambda (x) (and (list? x) x)) values))

(define (%non-empty-listof part)
  (%container '(non-empty-listof) (list part) (lambda (x) (and (pair? x) (list? x) x)) values))

(define (%list/c . parts)
  (%container '(list/c) parts (lambda (x) (%of-length (length parts) x)) values))

(define (%cons/c head tail)
  (%container '(cons/c) (list head tail) (lambda (x) (and (pair? x) (list (car x) (cdr x))))
              (lambda (both) (cons (car both) (cadr both)))))

(define (%vectorof part |#:flat?| [flat? #f] |#:immutable| [immutable 'dont-care])
  (%note-mutability immutable)
  (%container '(vectorof) (list part) (lambda (x) (and (vector? x) (vector->list x)))))

(define (vector/c . parts)
  (%container '(vector/c) parts
              (lambda (x) (and (vector? x) (%of-length (length parts) (vector->list x))))))

(define (box/c part) (%container '(box/c) (list part) (lambda (x) (and (box? x) (list (unbox x))))))
(define (set/c part) (%container '(set/c) (list part) (lambda (x) (and (set? x) (set->list x)))))

(define (%hash/c key value |#:flat?| [flat? #f] |#:immutable| [immutable 'dont-care])
  (%note-mutability immutable)
  (%container '(hash/c) (list key value)
              (lambda (x) (and (hash? x) (append-map values (hash-map x list))))))

(define (%note-mutability immutable)
  (when (boolean? immutable)
    (%warn-unchecked (%site) "#:immutable" "The rest of the contract is.")))

(define (struct/c constructor . parts)
  (let ((type (%struct-type constructor)))
    (%container (list 'struct/c (%record-type-name type)) parts
                (lambda (x)
                  (and (%record-of? x type)
                       (build-list (length parts) (lambda (i) (%slot-ref x i))))))))

;;; Procedures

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

;; A condition is a pair of its description and a procedure of the named values.
(define (%check-conditions conditions named blame)
  (for-each (lambda (condition) (unless ((cdr condition) named) (%violation blame (car condition))))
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

;; `results` is #f for `any`. A method's contract leaves out the object, which comes first.
(define (%arrow name method? slots rest results pre post)
  (let* ((slots (if method? (cons (%plain-slot #f #f #f any/c) slots) slots))
         (positional (filter (lambda (slot) (not (%keyword slot))) slots))
         (least (count (lambda (slot) (not (%optional? slot))) positional)))
    (define (wrap procedure blame)
      (define (checked-call arguments)
        (let* ((given (%in-call blame #t))
               (entries (%muted (%match-arguments slots rest arguments (if method? 0 1) given)))
               (named (%named-values entries))
               (arguments
                (%muted (let ((checked (%check-entries entries named given)))
                          (%check-conditions pre named given)
                          (%arguments-in checked rest)))))
          (if (or results (pair? post))
              (let* ((produced (%in-call blame #f))
                     (outcome (%values->list (%base:apply procedure arguments))))
                (%base:apply values
                             (%muted (%check-results
                                      (or results (map (lambda (x) (%plain-slot #f #f #f any/c)) outcome))
                                      outcome named post produced))))
              (%base:apply procedure arguments))))
      (%make-guard procedure self
                   (lambda arguments
                     (if (%called-from-home? blame)
                         (%base:apply procedure arguments)
                         (checked-call arguments)))))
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
(define (%expand-long-arrow name method? named? form)
  (define (malformed)
    (%syntax-error form (~a "this should look like (" name " (required ...) (optional ...) result)")))
  (define (conditions word forms)
    (let ((plain? (%option? forms word))
          (described? (%option? forms (string->symbol (~a word "/name")))))
      (cond ((not (or plain? described?)) (list forms))
            (else
             (let* ((size (+ 2 (if named? 1 0) (if described? 1 0)))
                    (parts (if (< (length forms) size) (malformed) (take forms size)))
                    (more (conditions word (drop forms size))))
               (list* (car more)
                      (%syntax (cons ,(if described? (caddr parts) (~a "#:" word " condition violation"))
                                     ,(%over-names (if named? (cadr parts) '()) (last parts))))
                      (cdr more)))))))
  (unless (and (list? form) (>= (length form) 3)) (malformed))
  (let* ((optional? (and (pair? (cdddr form)) (list? (caddr form))
                         (not (%option? (cdddr form) 'post))
                         (not (%option? (cdddr form) 'post/name))))
         (options (if optional? (cdddr form) (cddr form)))
         (rest (and (%option? options 'rest) (pair? (cdr options)) (cadr options)))
         (pre (conditions 'pre (if rest (cddr options) options)))
         (post (if (null? (car pre)) (malformed) (conditions 'post (cdar pre)))))
    (unless (null? (car post)) (malformed))
    (%syntax (%arrow ,(%as-written name form) ,method?
                     (list ,@(%slot-forms named? #f (cadr form))
                           ,@(%slot-forms named? #t (if optional? (caddr form) '())))
                     ,(and rest (%slot-form named? #f #f rest))
                     ,(%results-form named? (caar pre))
                     (list ,@(cdr pre)) (list ,@(cdr post))))))

(define-syntax %-> (%transformer (lambda (form) (%expand-arrow '-> #f form))))
(define-syntax %->m (%transformer (lambda (form) (%expand-arrow '->m #t form))))
(define-syntax %->* (%transformer (lambda (form) (%expand-long-arrow '->* #f #f form))))
(define-syntax %->*m (%transformer (lambda (form) (%expand-long-arrow '->*m #t #f form))))
(define-syntax %->i (%transformer (lambda (form) (%expand-long-arrow '->i #f #t form))))

;;; Classes and objects

(define (%membership name test kind? noun)
  (%named name
          (lambda (kind)
            (unless (kind? kind) (%wrong-type name noun kind))
            (%contract-of (list name (object-name kind)) (lambda (x) (test x kind))))))

(define %is-a?/c
  (%membership 'is-a?/c is-a? (lambda (x) (or (class? x) (interface? x))) "a class or an interface"))
(define %subclass?/c (%membership 'subclass?/c subclass? class? "a class"))
(define %implementation?/c (%membership 'implementation?/c implementation? interface? "an interface"))

(define (%guard-method! target name contract blame)
  (let ((method (%public-member target name #f)))
    (unless (%guarded-by? method contract)
      (let ((guard (%check contract method (%in-method blame name) (~a "the " name " method in"))))
        (unless (eq? guard method)
          (%public-member target name #f (%make-guard guard contract guard)))))))

(define (%guard-field! target name contract blame)
  (let ((slot (%public-member target name #t)))
    (define (check value swaps?)
      (if (%called-from-home? blame)
          value
          (%muted (%check contract value (%in-call blame swaps?) (~a "the " name " field in")))))
    (unless (%guarded-by? slot contract)
      (%public-member target name #t
                      (%make-guard slot contract
                                   (lambda (object . store)
                                     (cond ((null? store) (check (%field-ref object slot) #f))
                                           (else (%field-set! object slot (check (car store) #t))
                                                 (cadr store)))))))))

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

;; A member is (kind name contract), without a contract if it need only be there.
(define (%members-contract name kind? members)
  (define (lack target)
    (ormap (lambda (member)
             (let* ((field? (memq (car member) '(field absent-field)))
                    (found? (%public-member target (cadr member) (and field? #t)))
                    (text (~a (if field? "field " "method ") (cadr member))))
               (case (car member)
                 ((method field) (and (not found?) (~a "no public " text)))
                 ((absent absent-field) (and found? (~a "the " text " should be absent")))
                 (else #f))))
           members))
  (%contract-of name
                (lambda (x) (and (kind? x) (not (lack x))))
                (lambda (target blame)
                  (for-each (lambda (member)
                              (when (pair? (cddr member))
                                (%base:apply (case (car member)
                                               ((method) %guard-method!)
                                               ((field) %guard-field!)
                                               (else (if (class? target) %guard-init! void)))
                                             target (append (cdr member) (list blame)))))
                            members)
                  target)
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

(define (%clause-forms form clause)
  (define (unchecked what)
    (%syntax-warning form (format "~a is not checked" what) "The rest of the contract is.")
    '())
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
     (unchecked (~a "the " (%strip (car clause)) " clause")))
    (else (if (keyword? clause) (unchecked clause) (%member-forms 'method (list clause))))))

(define (%expand-members name kind? form clause-forms)
  (%syntax (%members-contract ,(%as-written name form) ,(%rename kind?)
                              (list ,@(append-map (curry clause-forms form) (cdr form))))))

(define-syntax %class/c
  (%transformer (lambda (form) (%expand-members 'class/c 'class? form %clause-forms))))

(define-syntax %object/c
  (%transformer (lambda (form) (%expand-members 'object/c 'object? form %clause-forms))))

(define-syntax %object-contract
  (%transformer
   (lambda (form)
     (%expand-members 'object-contract 'object? form
                      (lambda (form clause)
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
                   (let ((method (%public-member class (car promise) #f)))
                     (unless (%guarded-by? method contract)
                       (%public-member class (car promise) #f
                                       (%monitor-for (list 'class (object-name class)) contract method
                                                     (caddr promise))))))
                 promises contracts))
      (if (null? others) class ((car others) class (cdr others))))))

;;; A structure in contract-out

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
