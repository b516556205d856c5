;; Evaluation, definitions, conditionals, exits and errors.

(define (%eval-each forms)
  (cond ((null? forms) '())
        ((null? (cdr forms)) ((%compile forms)))
        (else ((%compile forms)) (%eval-each (cdr forms)))))

(define (lisp:eval form) ((%compile (list form))))
(define (lisp:identity value) value)
(define lisp:values values)
(define (lisp:symbol-function symbol) (%function symbol))
(define (setf:symbol-value! value symbol) (%set symbol value))

(define (lisp:macroexpand-1 form)
  (let ((macro (and (pair? form) (symbol? (car form)) (%macro-function (car form)))))
    (if macro (values (macro form) #t) (values form '()))))

(define (lisp:macroexpand form)
  (let loop ((form form) (expanded '()))
    (%apply-values (lambda (next again) (if (null? again) (values form expanded) (loop next #t)))
                   (lisp:macroexpand-1 form))))

(define (%starts-with? form symbol)
  (and (pair? form) (eq? (car form) symbol) (pair? (cdr form)) (null? (cddr form))))

;; Each backquote multiplies the size of the ones inside it, so their depth is bounded.
(define (%backquote template depth)
  (cond ((vector? template) `(,list->vector ,(%backquote (vector->list template) depth)))
        ((not (pair? template)) `(QUOTE ,template))
        ((%starts-with? template 'UNQUOTE) (cadr template))
        ((%starts-with? template 'QUASIQUOTE)
         (when (= depth 4) (%error 'syntax "backquotes can be nested only four deep"))
         (%backquote (%backquote (cadr template) (+ depth 1)) (+ depth 1)))
        ((%starts-with? template 'UNQUOTE-SPLICING)
         (%error 'syntax ",@ must be among the elements of a list"))
        (else `(,%splice ,@(%backquote-segments template depth)))))

;; Forms whose values, appended, are the list.
(define (%backquote-segments rest depth)
  (cond ((or (not (pair? rest)) (%starts-with? rest 'UNQUOTE) (%starts-with? rest 'QUASIQUOTE))
         (list (%backquote rest depth)))
        ((%starts-with? (car rest) 'UNQUOTE-SPLICING)
         (cons (cadar rest) (if (null? (cdr rest)) '() (%backquote-segments (cdr rest) depth))))
        (else (cons `(,list ,(%backquote (car rest) depth))
                    (%backquote-segments (cdr rest) depth)))))

(define %splice (%named '|,@| append))

(define macro:quasiquote (%macro (template) "`template" (%backquote template 1)))

(define (macro:unquote form) (%error 'syntax "a comma has a meaning only inside a backquote"))
(define macro:unquote-splicing macro:unquote)

(define (macro:use-package form) #t)
(define (macro:in-package form) #t)

(define (%check-name name)
  (unless (test:symbolp name)
    (%error 'syntax (string-append "expected a name, but got " (%show name))
            (and (%starts-with? name 'QUOTE) "Leave out the quote.")))
  name)

(define macro:defvar
  (%macro (name . rest) "(defvar name [value [documentation]])"
    `(PROGN (,%make-special (QUOTE ,(%check-name name)))
            ,@(if (null? rest)
                  '()
                  `((IF (BOUNDP (QUOTE ,name)) () (define-global ,name ,(car rest)))))
            (QUOTE ,name))))

(define macro:defparameter
  (%macro (name value . documentation) "(defparameter name value [documentation])"
    `(PROGN (,%make-special (QUOTE ,(%check-name name)))
            (define-global ,name ,value)
            (QUOTE ,name))))

(define macro:defconstant
  (%macro (name value . documentation) "(defconstant name value [documentation])"
    `(,%define-constant (QUOTE ,(%check-name name)) ,value)))

(define macro:when (%macro (test . body) "(when test form ...)" `(IF ,test (PROGN ,@body))))
(define macro:unless (%macro (test . body) "(unless test form ...)" `(IF ,test () (PROGN ,@body))))

(define macro:prog1
  (%macro (first . more) "(prog1 form ...)"
    (let ((value (%gensym)))
      `(LET ((,value ,first)) ,@more ,value))))

(define macro:prog2
  (%macro (first second . more) "(prog2 form form ...)" `(PROGN ,first (PROG1 ,second ,@more))))

(define macro:multiple-value-bind
  (%macro (names form . body) "(multiple-value-bind (variable ...) form form ...)"
    (unless (list? names) (%malformed "(multiple-value-bind (variable ...) form form ...)"))
    (let ((all (%gensym)))
      `(LET ((,all (MULTIPLE-VALUE-LIST ,form)))
         (LET ,(map (lambda (name i) `(,name (,lisp:nth ,i ,all))) names (%positions names))
           ,@body)))))

;; `test-for` makes a test from a variable and the first element of a clause. `last` makes more
;; clauses from the variable.
(define (%selection key clauses test-for last)
  (let ((value (%gensym)))
    `(LET ((,value ,key))
       (COND ,@(map (lambda (clause)
                      (%with-parts clause (keys . body) "(keys form ...)"
                        `(,(if (memq keys '(#t OTHERWISE)) #t (test-for value keys))
                          (PROGN ,@body))))
                    clauses)
             ,@(last value)))))

(define (%case-keys keys) (if (list? keys) keys (list keys)))

(define (%case-test value keys)
  `(OR ,@(map (lambda (key) `(EQL ,value (QUOTE ,key))) (%case-keys keys))))

(define macro:case
  (%macro (key . clauses) "(case key (keys form ...) ...)"
    (%selection key clauses %case-test (lambda (value) '()))))

(define macro:ecase
  (%macro (key . clauses) "(ecase key (keys form ...) ...)"
    (%selection key clauses %case-test
                (lambda (value)
                  (let ((keys (%append-map (lambda (clause) (%case-keys (car clause))) clauses)))
                    `((#t (,%expected ,(string-append "one of " (%show keys)) ,value))))))))

(define macro:typecase
  (%macro (key . clauses) "(typecase value (type form ...) ...)"
    (%selection key clauses
                (lambda (value type) `(TYPEP ,value (QUOTE ,type)))
                (lambda (value) '()))))

(define (%type-test type)
  (case type
    ((#t) (lambda (value) #t))
    ((()) (lambda (value) #f))
    ((NULL) null?)
    ((SYMBOL) test:symbolp)
    ((KEYWORD) test:keywordp)
    ((CONS) pair?)
    ((LIST) test:listp)
    ((ATOM) test:atom)
    ((NUMBER REAL) number?)
    ((INTEGER) exact-integer?)
    ((RATIONAL) test:rationalp)
    ((RATIO) (lambda (value) (and (test:rationalp value) (not (exact-integer? value)))))
    ((FLOAT DOUBLE-FLOAT SINGLE-FLOAT) test:floatp)
    ((STRING) string?)
    ((CHARACTER) char?)
    ((VECTOR ARRAY) test:vectorp)
    ((FUNCTION) procedure?)
    ((HASH-TABLE) %table?)
    ((ERROR) error-object?)
    (else (%expected "the name of a type" type))))

(define (test:typep value type)
  (let ((fits? (lambda (type) (test:typep value type)))
        (types (and (list? type) (pair? type) (cdr type))))
    (case (and types (car type))
      ((OR) (%any? fits? types))
      ((AND) (not (%any? (lambda (type) (not (fits? type))) types)))
      ((NOT) (not (%any? fits? types)))
      ((MEMBER EQL) (and (memv value types) #t))
      (else ((%type-test type) value)))))

;; A special variable: the blocks and catches that have not ended, as (tag . continuation).
(define %exits (%gensym))

(define (%live-exits) (if (test:boundp %exits) (%global-value %exits) '()))

;; Calls `receiver` with a continuation that also undoes the dynamic bindings made since.
(define (%call-with-exit receiver)
  (let* ((depth (%binding-depth))
         (result (call/cc receiver)))
    (%unwind-to depth)
    result))

(define (%catch tag body)
  (%call-with-exit (lambda (leave)
                     (%bind %exits (cons (cons tag leave) (%live-exits)))
                     (body))))

(define (%block body)
  (let ((tag (list '())))
    (%catch tag (lambda () (body tag)))))

(define (%exit-for tag opening name ending)
  (let ((exit (assq tag (%live-exits))))
    (if exit (cdr exit) (%error 'error (string-append opening (%show name) ending)))))

(define (%return-from tag name result)
  ((%exit-for tag "the block " name " has ended, so it cannot be returned from") result))

(define (%throw tag thunk)
  (let ((result (thunk)))
    ((%exit-for tag "there is no catch for the tag " tag "") result)))

(define macro:return
  (%macro value "(return [value])" `(RETURN-FROM () ,(%optional-form value "(return [value])"))))

(define macro:catch
  (%macro (tag . body) "(catch tag form ...)" `(,%catch ,tag ,(%thunk body))))

(define macro:throw
  (%macro (tag value) "(throw tag value)" `(,%throw ,tag ,(%thunk (list value)))))

(define (%thunk forms) `(LAMBDA () (PROGN ,@forms)))

(define (%unwind-protect body clean-up)
  (let ((depth (%binding-depth)))
    (dynamic-wind (lambda () #f) body (lambda () (%unwind-to depth) (clean-up)))))

(define macro:unwind-protect
  (%macro (form . clean-up) "(unwind-protect form clean-up ...)"
    `(,%unwind-protect ,(%thunk (list form)) ,(%thunk clean-up))))

(define (lisp:error control . arguments)
  (cond ((error-object? control) (raise control))
        ((string? control) (error (apply lisp:format '() control arguments)))
        (else (%expected "a format string" control))))

(define (%assertion-failed test)
  (error (string-append "the assertion " (%show test) " failed")))

(define macro:assert
  (%macro (test . more) "(assert test [(place ...) format-string argument ...])"
    `(IF ,test
         ()
         ,(if (and (pair? more) (pair? (cdr more)))
              `(,lisp:error ,@(cdr more))
              `(,%assertion-failed (QUOTE ,test))))))

(define (%handle body handler)
  ((%call-with-exit
    (lambda (leave)
      (with-exception-handler
       (lambda (condition) (leave (lambda () (handler condition))))
       (lambda ()
         (let ((result (body)))
           (lambda () result))))))))

(define macro:ignore-errors
  (%macro body "(ignore-errors form ...)"
    `(,%handle ,(%thunk body) ,(lambda (condition) (values '() condition)))))

(define macro:handler-case
  (%macro (form . clauses) "(handler-case form (error ([variable]) form ...))"
    (for-each %handler clauses)
    (if (null? clauses) form `(,%handle ,(%thunk (list form)) ,(%handler (car clauses))))))

(define (%handler clause)
  (%with-parts clause (type names . body) "(error ([variable]) form ...)"
    (unless (memq type '(ERROR CONDITION #t))
      (%error 'unsupported (string-append "there is no condition type " (%show type))
              "The only one is error, which includes every built-in error."))
    `(LAMBDA ,(if (null? names) (list (%gensym)) names) ,@body)))
