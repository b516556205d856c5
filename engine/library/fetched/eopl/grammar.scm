;; SLLGEN's grammars: reading one, checking that it is LL(1), and its datatypes. All of this happens
;; while the program is expanded, so an error points into the grammar's text.
;;
;; An item is a string for a literal, a symbol for a class of tokens or a nonterminal, or a
;; repetition. A set of tokens is a list of strings and symbols, with #f for the end of the text.

(define %production (%make-record-type 'production '(nonterminal items variant syntax) #f #f))
(define (%nonterminal production) (%slot-ref production 0))
(define (%items production) (%slot-ref production 1))
(define (%variant production) (%slot-ref production 2))

;; `separator` is a list of one item for a `separated-list`, and empty for an `arbno`.
(define %repetition (%make-record-type 'repetition '(items separator syntax) #f #f))
(define (%repetition? item) (%record-of? item %repetition))
(define (%repeated item) (%slot-ref item 0))
(define (%separator item) (%slot-ref item 1))

;; `unknown` is called with the syntax of a name that is neither a nonterminal nor one of `classes`.
(define (%read-grammar grammar classes unknown)
  (let* ((all (%elements grammar 0 #f "((nonterminal (item ...) variant) ...)"))
         (parts (map (lambda (stx) (%elements stx 3 3 "(nonterminal (item ...) variant)")) all))
         (known (append (map (lambda (each) (%name-at (car each))) parts) classes)))
    (define (read-item stx)
      (let ((datum (%strip (%unwrap stx))))
        (cond ((and (string? datum) (not (equal? datum ""))) datum)
              ((symbol? datum)
               (unless (memq datum known)
                 (unknown stx (format "sllgen: ~a is neither a nonterminal nor a class of tokens" datum)
                          (or (%did-you-mean datum known) "A word of the language goes in double quotes.")))
               datum)
              ((and (pair? datum) (eq? (car datum) 'arbno))
               (%record %repetition (map read-item (cdr (%elements stx 2 #f "(arbno item ...)"))) '() stx))
              ((and (pair? datum) (eq? (car datum) 'separated-list))
               (let ((items (reverse (map read-item (cdr (%elements stx 3 #f
                                                                    "(separated-list item ... \",\")"))))))
                 (%record %repetition (reverse (cdr items)) (list (car items)) stx)))
              (else (%refuse stx (format "sllgen: ~s cannot be an item of a production" datum)
                             "Use a string, a name, (arbno ...) or (separated-list ...).")))))
    (map (lambda (each stx)
           (%record %production (%name-at (car each))
                    (map read-item (%elements (cadr each) 0 #f "(item ...)"))
                    (%name-at (caddr each))
                    stx))
         parts all)))

(define (%union a b)
  (cond ((null? a) b)
        ((member (car a) b) (%union (cdr a) b))
        (else (%union (cdr a) (cons (car a) b)))))

(define (%literals-of productions)
  (let collect ((items (apply append (map %items productions))) (found '()))
    (cond ((null? items) found)
          ((string? (car items)) (collect (cdr items) (%union (list (car items)) found)))
          ((%repetition? (car items))
           (collect (append (%repeated (car items)) (%separator (car items)) (cdr items)) found))
          (else (collect (cdr items) found)))))

(define (%nonterminals productions) (reverse (%union (map %nonterminal productions) '())))

(define (%productions-of name productions)
  (filter (lambda (production) (eq? (%nonterminal production) name)) productions))

;; The tokens that can start `items`, with `after` following. `firsts` pairs each nonterminal with
;; its own such set, in which #t says that it can be empty.
(define (%first items after firsts)
  (cond ((null? items) after)
        ((%repetition? (car items))
         (let ((rest (%first (cdr items) after firsts)))
           (%union (%first (%repeated (car items)) (%first (%separator (car items)) '() firsts) firsts)
                   rest)))
        ((assq (car items) firsts)
         => (lambda (entry)
              (if (memq #t (cdr entry))
                  (%union (filter (lambda (token) (not (eq? token #t))) (cdr entry))
                          (%first (cdr items) after firsts))
                  (cdr entry))))
        (else (list (car items)))))

;; Grows the set of each of `names` until `visit`, which adds to them, changes nothing.
(define (%least-sets names visit)
  (let grow ((sets (map list names)))
    (let ((grown sets))
      (visit (lambda () grown)
             (lambda (name tokens)
               (let* ((entry (assq name grown))
                      (more (%union tokens (cdr entry))))
                 (unless (eq? more (cdr entry))
                   (set! grown (map (lambda (each) (if (eq? each entry) (cons name more) each)) grown))))))
      (if (eq? grown sets) sets (grow grown)))))

(define (%first-sets productions)
  (%least-sets (%nonterminals productions)
               (lambda (sets add!)
                 (for-each (lambda (each) (add! (%nonterminal each) (%first (%items each) '(#t) (sets))))
                           productions))))

;; What can follow one round of a repetition, if `after` follows the whole.
(define (%after-round repetition after firsts)
  (%union (%first (append (%separator repetition) (%repeated repetition)) '() firsts) after))

(define (%follow-sets productions firsts)
  (%least-sets
   (%nonterminals productions)
   (lambda (sets add!)
     (define (walk items after)
       (when (pair? items)
         (let ((item (car items))
               (next (%first (cdr items) after firsts)))
           (cond ((%repetition? item) (walk (%repeated item) (%after-round item next firsts)))
                 ((assq item firsts) (add! item next)))
           (walk (cdr items) after))))
     (add! (%nonterminal (car productions)) '(#f))
     (for-each (lambda (each) (walk (%items each) (cdr (assq (%nonterminal each) (sets))))) productions))))

(define (%describe-token token)
  (cond ((not token) "the end of the text")
        ((string? token) (format "~s" token))
        (else (symbol->string token))))

;; The tail of `a` from its first token that is in `b`, or #f.
(define (%shared a b)
  (and (pair? a) (if (member (car a) b) a (%shared (cdr a) b))))

;; `choices` pairs each production of one nonterminal with the tokens that select it.
(define (%check-choices choices)
  (define (recursive? production)
    (and (pair? (%items production)) (eq? (car (%items production)) (%nonterminal production))))
  (define (check earlier later)
    (let ((shared (%shared (cdr earlier) (cdr later))))
      (when shared
        (%refuse (%slot-ref (car (if (recursive? (car earlier)) earlier later)) 3)
                 (format "sllgen: the grammar is not LL(1): at ~a, ~a could be ~a or ~a"
                         (%describe-token (car shared)) (%nonterminal (car later))
                         (%variant (car earlier)) (%variant (car later)))
                 (if (or (recursive? (car earlier)) (recursive? (car later)))
                     "A production cannot start with its own nonterminal. Write the repetition with arbno."
                     "The next token alone must decide, so start each with a different one.")))))
  (when (pair? choices)
    (for-each (lambda (later) (check (car choices) later)) (cdr choices))
    (%check-choices (cdr choices))))

(define (%check-repetition repetition continues ends)
  (let ((shared (%shared continues ends)))
    (when shared
      (%refuse (%slot-ref repetition 2)
               (format "sllgen: the grammar is not LL(1): at ~a, this repetition could go on or end"
                       (%describe-token (car shared)))
               "Put a word or a bracket after it that cannot start another round."))))

;; A (name test) for each value that `items` make. `spell` makes a nonterminal's names.
(define (%fields-of items rules spell)
  (define (suffixed name suffix) (string->symbol (format "~a~a" name suffix)))
  (define (fields item)
    (cond ((string? item) '())
          ((%repetition? item)
           (map (lambda (field) (list (car field) (%syntax (list-of ,(cadr field)))))
                (apply append (map fields (%repeated item)))))
          (else
           (list (list item (case (and (assq item rules) (cadr (assq item rules)))
                              ((symbol) (%syntax symbol?))
                              ((number) (%syntax number?))
                              ((string) (%syntax string?))
                              (else (spell (suffixed item "?")))))))))
  (let ((all (apply append (map fields items))))
    (define (count name among) (length (filter (lambda (field) (eq? (car field) name)) among)))
    (let number ((rest all))
      (cond ((null? rest) '())
            ((= (count (caar rest) all) 1) (cons (car rest) (number (cdr rest))))
            (else (cons (cons (suffixed (caar rest)
                                        (- (+ (count (caar rest) all) 1) (count (caar rest) rest)))
                              (cdar rest))
                        (number (cdr rest))))))))

(define (%datatypes-of productions rules spell)
  (let* ((names (%nonterminals productions))
         (classes (filter (lambda (rule) (not (memq (car rule) names))) rules)))
    (map (lambda (name)
           (%syntax (define-datatype ,(spell name) ,(spell (string->symbol (format "~a?" name)))
                      ,@(map (lambda (each) (cons (spell (%variant each))
                                                  (%fields-of (%items each) classes spell)))
                             (%productions-of name productions)))))
         names)))
