;; SLLGEN's parsers, and its macros. A grammar is compiled into procedures for recursive descent.
;; Each takes the input and the values so far, last first, and gives them with its own added.

;; `token` is #f until the next one is needed. `constructors` has one for each production.
(define %input (%make-record-type 'input '(next-token token constructors text) #f #f))

(define (%peek input)
  (unless (%slot-ref input 1) (%slot-set! input 1 ((%slot-ref input 0))))
  (%slot-ref input 1))

;; How a set of tokens has the next one.
(define (%next-kind input)
  (let ((token (%peek input)))
    (if (eq? (car token) 'literal-string) (cadr token) (car token))))

(define (%line-of text number)
  (let ((port (open-input-string text)))
    (do ((line (read-line port) (read-line port))
         (count 1 (+ count 1)))
        ((or (= count number) (eof-object? line)) line))))

(define (%parse-error input wanted)
  (let* ((token (%peek input))
         (line (and (%slot-ref input 3) (%line-of (%slot-ref input 3) (caddr token)))))
    (%error 'error
            (format "parsing: at line ~a: expected ~a, but found ~a" (caddr token) wanted
                    (cond ((eq? (car token) 'literal-string) (format "~s" (cadr token)))
                          ((car token) (format "the ~a ~s" (car token) (cadr token)))
                          ((cadr token) (format "~s, which starts no token" (string (cadr token))))
                          (else "the end of the text")))
            (and (string? line) (not (equal? line "")) (format "That line is ~s." line)))))

(define (%describe-set tokens)
  (if (null? tokens) "nothing" (%listing (map %describe-token tokens) "or")))

;; Gives the procedure for the first nonterminal.
(define (%compile-grammar productions)
  (define firsts (%first-sets productions))
  (define follows (%follow-sets productions firsts))
  (define parsers (map (lambda (name) (cons name (vector #f))) (%nonterminals productions)))

  (define (compile-items items after)
    (if (null? items)
        (lambda (input found) found)
        (let* ((first (compile-item (car items) (%first (cdr items) after firsts)))
               (rest (compile-items (cdr items) after)))
          (lambda (input found) (rest input (first input found))))))

  (define (compile-item item after)
    (cond ((%repetition? item) (compile-repetition item after))
          ((assq item parsers)
           => (lambda (entry) (lambda (input found) ((vector-ref (cdr entry) 0) input found))))
          (else
           (lambda (input found)
             (unless (equal? (%next-kind input) item) (%parse-error input (%describe-token item)))
             (let ((value (cadr (%peek input))))
               (%slot-set! input 1 #f)
               (if (string? item) found (cons value found)))))))

  (define (compile-repetition item after)
    (let* ((after-round (%after-round item after firsts))
           (starts (%first (%repeated item) after-round firsts))
           (continues (%first (%separator item) starts firsts))
           (round (compile-items (%repeated item) after-round))
           (separator (compile-items (%separator item) starts))
           (empty (map (lambda (field) '()) (%fields-of (%repeated item) '() values))))
      (%check-repetition item (%union starts continues) after)
      (lambda (input found)
        (let loop ((columns empty) (first? #t))
          (let ((tokens (if first? starts continues)))
            (cond ((member (%next-kind input) tokens)
                   (unless first? (separator input '()))
                   (loop (map cons (round input '()) columns) #f))
                  ((member (%next-kind input) after) (append (map reverse columns) found))
                  (else (%parse-error input (%describe-set (append tokens after))))))))))

  (define (compile-nonterminal name)
    (let* ((after (cdr (assq name follows)))
           (choices (map (lambda (each) (cons each (%first (%items each) after firsts)))
                         (%productions-of name productions))))
      (%check-choices choices)
      (let ((table (apply append
                          (map (lambda (choice)
                                 (let ((entry (cons (compile-items (%items (car choice)) after)
                                                    (- (length productions)
                                                       (length (memq (car choice) productions))))))
                                   (map (lambda (token) (cons token entry)) (cdr choice))))
                               choices))))
        (lambda (input found)
          (let ((entry (assoc (%next-kind input) table)))
            (unless entry
              (%parse-error input (if (> (length table) 4)
                                      (format "the start of ~a" name)
                                      (%describe-set (map car table)))))
            (cons (apply (vector-ref (%slot-ref input 2) (cddr entry)) (reverse ((cadr entry) input '())))
                  found))))))

  (for-each (lambda (entry) (vector-set! (cdr entry) 0 (compile-nonterminal (car entry)))) parsers)
  (vector-ref (cdar parsers) 0))

(define (%string-parser start parse constructors)
  (lambda (text)
    (let* ((input (%record %input (%token-reader start (%text-port 'parsing text)) #f (constructors) text))
           (tree (car (parse input '()))))
      (when (%next-kind input) (%parse-error input "the end of the text"))
      (%warn-of-stray (%peek input))
      tree)))

;; A stream parser takes a port. It gives a procedure that gives each tree in turn, and then eof.
(define (%stream-parser start parse constructors)
  (lambda (port)
    (unless (input-port? port) (%wrong-type 'parsing "an input port" port))
    (let ((input (%record %input (%token-reader start port) #f (constructors) #f)))
      (lambda ()
        (cond ((%next-kind input) (car (parse input '())))
              (else (%warn-of-stray (%peek input)) (eof-object)))))))

(define (sllgen:make-rep-loop prompt evaluate stream-parser)
  (lambda ()
    (let ((next-tree (stream-parser (current-input-port))))
      (let loop ()
        (display prompt)
        (let ((tree (next-tree)))
          (unless (eof-object? tree)
            (write (evaluate tree))
            (newline)
            (loop)))))))

;; The macros need the text of a specification that was defined earlier, so `define` notes each
;; quoted list under its name.
(define %quoted-lists (%make-table #f))

(define (%quoted-list stx)
  (let ((datum (%unwrap stx)))
    (and (pair? datum) (eq? (%strip (car datum)) 'quote) (list? datum) (= (length datum) 2)
         (cadr (%parts stx)))))

(define-syntax %noting-define
  (%transformer
   (lambda (form)
     (when (and (list? form) (= (length form) 3) (%identifier? (cadr form)))
       (let ((quoted (%quoted-list (caddr (%parts (%current-use))))))
         (when quoted (%table-set! %quoted-lists (%strip (cadr form)) quoted))))
     (%in-place-of form (cons (%syntax define) (cdr form))))))

(define (%specification stx)
  (or (%quoted-list stx)
      (and (%identifier? (%unwrap stx)) (%table-ref %quoted-lists (%name-at stx) #f))
      (%refuse stx "sllgen: this must be a quoted list, or the name of one"
               "Define it earlier in the program, as (define name '(...)).")))

;; Calls `expand` with the lexical specification, the productions, and what makes the user's names.
(define (%sllgen-macro needs-all-names? expand)
  (lambda (form)
    (let* ((parts (%elements (%current-use) 3 3
                             (format "(~a lexical-specification grammar)" (%strip (car form)))))
           (lexical (%specification (cadr parts)))
           (classes (map car (filter (lambda (rule) (not (eq? (cadr rule) 'skip)))
                                     (%lexical-rules lexical)))))
      (expand lexical
              (%read-grammar (%specification (caddr parts)) classes
                             (if needs-all-names?
                                 %refuse
                                 (lambda (stx message hint) (%syntax-warning (%unwrap stx) message hint))))
              (lambda (name) (%rename-like (car form) name))))))

(define (%parser-macro make)
  (%sllgen-macro
   #f
   (lambda (lexical productions spell)
     (when (null? productions) (%refuse (%current-use) "sllgen: this grammar has no productions"))
     (let ((start (%automaton lexical (%literals-of productions)))
           (parse (%compile-grammar productions)))
       (%syntax (,(lambda (constructors) (make start parse constructors))
                 (lambda () (vector ,@(map (lambda (each) (spell (%variant each))) productions)))))))))

(define (%datatypes-macro finish)
  (%sllgen-macro #t (lambda (lexical productions spell)
                      (finish (%datatypes-of productions (%lexical-rules lexical) spell)))))

(define-syntax sllgen:make-string-parser (%transformer (%parser-macro %string-parser)))
(define-syntax sllgen:make-stream-parser (%transformer (%parser-macro %stream-parser)))

(define-syntax sllgen:make-string-scanner
  (%transformer
   (%sllgen-macro #f (lambda (lexical productions spell)
                       (%string-scanner (%automaton lexical (%literals-of productions)))))))

(define-syntax sllgen:make-define-datatypes
  (%transformer (%datatypes-macro (lambda (definitions) (%syntax (begin ,@definitions))))))

(define-syntax sllgen:list-define-datatypes
  (%transformer (%datatypes-macro (lambda (definitions) (%syntax ',definitions)))))

(define-syntax sllgen:show-define-datatypes
  (%transformer (%datatypes-macro (lambda (definitions) (%syntax (for-each %show-datatype ',definitions))))))

(define (%show-datatype definition)
  (printf "(define-datatype ~s ~s" (cadr definition) (caddr definition))
  (for-each (lambda (variant) (printf "~n  ~s" variant)) (cdddr definition))
  (printf ")~n"))
