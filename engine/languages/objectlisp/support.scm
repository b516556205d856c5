;; What the rest of the library is written with. NIL is (), which Scheme counts as true.

(define (%false->nil value) (or value '()))

(define (%test->function name test)
  (%named name (lambda arguments (or (apply test arguments) '()))))

(define (%function->test function)
  (lambda arguments (%holds? (apply function arguments))))

;; Whether the result of a call of a Lisp function is true.
(define (%holds? result) (not (null? (%first-value result))))

;; Whether an optional argument was supplied, and is not NIL.
(define (%given? argument) (and argument (not (null? argument))))

;; These two bind #f for an argument that is left out.
(define-syntax %with-optionals
  (syntax-rules ()
    ((_ arguments (name ...) body ...)
     (%apply-values (lambda (name ...) body ...) (%optionals arguments (length '(name ...)))))))

(define-syntax %with-keys
  (syntax-rules ()
    ((_ arguments ((key name) ...) body ...)
     (%apply-values (lambda (name ...) body ...) (%keys arguments '(key ...))))))

(define (%check fits? noun value)
  (if (fits? value) value (%expected noun value)))

(define (%check-list value) (%check list? "a list" value))

(define (%check-index value)
  (if (and (exact-integer? value) (>= value 0))
      value
      (%expected "an integer that is not negative" value)))

;; A Scheme procedure that gives the first value of a function, or of the one that a symbol names.
(define (%unary designator)
  (let ((function (%designated designator)))
    (lambda (x) (%first-value (function x)))))

(define (%predicate designator)
  (let ((function (%designated designator)))
    (lambda (x) (%holds? (function x)))))

(define (%relation designator)
  (let ((function (%designated designator)))
    (lambda (a b) (%holds? (function a b)))))

(define (%key-function key) (if (%given? key) (%unary key) lisp:identity))
(define (%test-function test) (if (%given? test) (%relation test) eqv?))

;; A predicate on elements, from the arguments of a function such as FIND or FIND-IF.
(define (%matching item test key)
  (let ((same? (%test-function test))
        (key (%key-function key)))
    (lambda (element) (same? item (key element)))))

(define (%satisfying predicate key)
  (let ((holds? (%predicate predicate))
        (key (%key-function key)))
    (lambda (element) (holds? (key element)))))

(define (%any? holds? items)
  (and (pair? items) (or (holds? (car items)) (%any? holds? (cdr items)))))

(define (%append-map f items) (%append-all (map f items)))

(define (%append-all lists)
  (if (null? lists) '() (apply append lists)))

(define (%check-shape form formals usage)
  (let loop ((rest form) (formals formals))
    (cond ((and (pair? formals) (pair? rest)) (loop (cdr rest) (cdr formals)))
          ((if (symbol? formals) (list? rest) (and (null? formals) (null? rest))) form)
          (else (%malformed usage)))))

(define (%malformed usage)
  (%error 'syntax (string-append "bad syntax: this should look like " usage)))

;; Takes part of a macro's use apart.
(define-syntax %with-parts
  (syntax-rules ()
    ((_ form formals usage body ...)
     (apply (lambda formals body ...) (%check-shape form 'formals usage)))))

(define-syntax %macro
  (syntax-rules ()
    ((_ formals usage body ...)
     (lambda (form)
       (unless (pair? form) (%malformed usage))
       (%with-parts (cdr form) formals usage body ...)))))

;; The one form that may end a list of forms, or NIL.
(define (%optional-form forms usage)
  (cond ((null? forms) '())
        ((null? (cdr forms)) (car forms))
        (else (%malformed usage))))

(define (%temporaries items) (map (lambda (item) (%gensym)) items))

;; A binding such as (name value) as a list, even if it is only the name.
(define (%as-binding binding) (if (pair? binding) binding (list binding)))
