;; The languages of "Programming Languages: Application and Interpretation" (`plai`) and of the
;; course that builds objects on it (`play`). A `define-type` is one of EOPL's datatypes.

;; A file in either language provides all that it defines.
(define-syntax %module-begin
  (syntax-rules ()
    ((_ form ...) (begin (provide (all-defined-out)) form ...))))

(define-syntax define-type
  (%transformer
   (lambda (form)
     (define parts (%elements (%current-use) 2 #f "(define-type name [variant (field contract) ...] ...)"))
     (define (named stx template . more)
       (%wrap (%rename-like (%unwrap stx) (string->symbol (apply format template (%name-at stx) more))) stx))
     (define (definition name maker . operands)
       (%hidden-definition name (%syntax (,maker ',(%name-at name) ,@operands))))
     (define (procedures variant type fields)
       (list* (definition (named variant "~a?") (%syntax %record-predicate) type)
              (%hidden-definition (named variant "make-~a") (%unwrap variant))
              (append-map (lambda (field index)
                            (list (definition (named variant "~a-~a" field)
                                              (%syntax %record-accessor) type index)
                                  (definition (named variant "set-~a-~a!" field)
                                              (%syntax %record-modifier) type index)))
                          fields
                          (%positions fields))))
     (%expand-datatype (cadr parts) (named (cadr parts) "~a?") (cddr parts)
                       (lambda (contract) (%syntax (%contract-test ,contract)))
                       procedures))))

(define (%contract-test contract)
  (lambda (value) (contract-first-order-passes? contract value)))

(define %only-errors? (box #f))
(define (print-only-errors [on? #t]) (set-box! %only-errors? on?))

(define (%report verdict text line expected outcome)
  (unless (and (equal? verdict "good") (unbox %only-errors?))
    (fprintf (if (equal? verdict "good") (current-output-port) (current-error-port))
             "~a ~s at line ~a~n  expected: ~a~n~a~n~n" verdict text line expected outcome)))

;; `judge` takes the value or, if the test `wants-error?`, the message that the program gave `error`.
(define (%run-test text line compute expected wants-error? judge)
  (define (given good? value)
    (%report (if good? "good" "bad") text line (format "~v" expected) (format "  given: ~v" value)))
  ((with-handlers ((exn?
                    (lambda (raised)
                      (let ((own? (%error-of-kind? raised '(error)))
                            (message (exn-message raised)))
                        (lambda ()
                          (if (and own? wants-error?)
                              (given (judge message) message)
                              (%report "exception" text line
                                       (if own? (format "~v" expected) "<no-expected-value>") message)))))))
     (let ((value (compute)))
       (lambda () (given (and (not wants-error?) (judge value)) value))))))

(define (%test text line compute expected)
  (%run-test text line compute expected #f
             (lambda (value)
               (or (equal? value expected)
                   (and (real? value) (real? expected) (or (inexact? value) (inexact? expected))
                        (< (abs (- value expected)) 0.01))))))

(define (%test-predicate text line compute accepts?)
  (%run-test text line compute (object-name accepts?) #f accepts?))

(define (%test-error text line compute part)
  (%run-test text line compute part #t (lambda (message) (string-contains? message part))))

(define (%test-pattern text line compute pattern)
  (%run-test text line compute pattern #t (lambda (message) (regexp-match? pattern message))))

(define (%test-macro run)
  (lambda (form)
    (%elements (%current-use) 3 3 (format "(~a expression expected)" (%strip (car form))))
    (let ((location (%location (%current-use))))
      (%syntax (,run ',(cadr form) ,(if location (cadr location) "unknown")
                     (lambda () ,(cadr form)) . ,(cddr form))))))

(define-syntax test (%transformer (%test-macro %test)))
(define-syntax test/pred (%transformer (%test-macro %test-predicate)))
(define-syntax test/exn (%transformer (%test-macro %test-error)))
(define-syntax test/regexp (%transformer (%test-macro %test-pattern)))

;; What `play` adds.

(define-syntax check/exn
  (syntax-rules ()
    ((_ expression pattern)
     (check-exn (lambda (raised) (regexp-match? pattern (exn-message raised))) (lambda () expression)))))

(define (%only-variants type variants)
  (lambda arguments
    (when (eq? (last arguments) type)
      (error type "make one of its variants instead: ~a" variants))
    (apply values (drop-right arguments 1))))

(define-syntax deftype
  (syntax-rules ()
    ((_ (type shared ...) (variant field ...) ...)
     (begin (%transparent type (shared ...) (%only-variants 'type '(variant ...)))
            (%transparent variant type (field ...) #f)
            ...))
    ((_ type variant ...) (deftype (type) variant ...))))

;; (%transparent name [parent] fields guard-or-#f). A library cannot write keywords itself.
(define-syntax %transparent
  (%transformer
   (lambda (form)
     (define (keyword text) (read (open-input-string text)))
     (%syntax (struct ,@(drop-right (cdr form) 1) ,(keyword "#:transparent")
                ,@(if (last form) (list (keyword "#:guard") (last form)) '()))))))

;; Like `define-syntax-rule`, but the names after #:keywords are literals, and those after #:captures
;; are shared with the text that uses the macro.
(define-syntax %defmac
  (%transformer
   (lambda (form)
     (define usage "(defmac (name pattern ...) #:keywords name ... #:captures name ... template)")
     (define items (drop-right (cddr (%elements (%current-use) 3 #f usage)) 1))
     (define (names-after keyword)
       (let ((option (memf (lambda (stx) (eq? (%keyword->symbol (%unwrap stx)) keyword)) items)))
         (if option (takef (map %unwrap (cdr option)) %identifier?) '())))
     (define (size keyword) (if (null? (names-after keyword)) 0 (+ 1 (length (names-after keyword)))))
     (define (capture name) (%syntax (,name (datum->syntax use ',name use))))
     (unless (and (pair? (cadr form)) (= (length items) (+ (size 'keywords) (size 'captures))))
       (%malformed form usage))
     (%syntax (define-syntax (,(caadr form) use)
                (syntax-case use ,(names-after 'keywords)
                  (,(cadr form)
                   (with-syntax ,(map capture (names-after 'captures)) (syntax ,(last form))))))))))
