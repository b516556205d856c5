;; A check that fails reports on standard error, and leaves the test case around it, if any.

;; A pair of the test case's name and a procedure that ends it with a verdict, or #f.
(define %current-test (make-parameter #f))

;; A line is a string, or a pair of a string and a value. The value goes straight to the port, so
;; that an image is shown.
(define (%report-line line)
  (cond ((pair? line) (eprintf "~a" (car line)) (print (cdr line) (current-error-port)) (eprintf "~n"))
        (else (eprintf "~a~n" line))))

(define (%report-test verdict lines)
  (let ((name (and (%current-test) (car (%current-test)))))
    (eprintf "--------------------~n~a~a~n" (if name (format "~a~n" name) "") verdict)
    (for-each %report-line lines)
    (eprintf "--------------------~n")
    (when (%current-test) ((cdr (%current-test)) verdict))))

(define (%detail label text) (string-append (%pad (~a label ":") 12 'left " ") text))

;; Outside a test case, a check counts as one. `site` is its place, as from %site.
(define (%around-check thunk name site)
  (if (%current-test) (thunk) (%run-test #f thunk name site)))

;; `details` are labels and values in turn.
(define (%check name passed? message . details)
  (%around-check (lambda () (%judge name passed? message details)) name (%site)))

;; Inside a check that the program has defined, a pair of its name and its site.
(define %own-check (make-parameter #f))
;; More lines for each report.
(define %notes (make-parameter '()))

(define (%heading name site)
  (let ((check (or (%own-check) (cons name site))))
    (list* (%detail 'name (~a (car check))) (%detail 'location (%place (cdr check))) (%notes))))

(define (%judge name passed? message details)
  (unless passed?
    (%report-test "FAILURE"
                  (append (%heading name (%site))
                          (if message (list (%detail 'message (~s message))) '())
                          (map (lambda (detail) (cons (%detail (car detail) "") (cdr detail)))
                               (%pair-up name details))))))

(define (%comparison name same?)
  (%named name
          (lambda (actual expected [message #f])
            (%check name (same? actual expected) message 'actual actual 'expected expected))))

(define (%test-of-one name passes?)
  (%named name
          (lambda (actual [message #f]) (%check name (passes? actual) message 'actual actual))))

(define check-equal? (%comparison 'check-equal? equal?))
(define check-eq? (%comparison 'check-eq? eq?))
(define check-eqv? (%comparison 'check-eqv? eqv?))
(define check-not-equal? (%comparison 'check-not-equal? (negate equal?)))
(define check-not-eq? (%comparison 'check-not-eq? (negate eq?)))
(define check-not-eqv? (%comparison 'check-not-eqv? (negate eqv?)))
(define check-true (%test-of-one 'check-true (lambda (actual) (eq? actual #t))))
(define check-false (%test-of-one 'check-false not))
(define check-not-false (%test-of-one 'check-not-false values))
(define (fail [message #f]) (%check 'fail #f message))

(define (check compare actual expected [message #f])
  (%check 'check (compare actual expected) message 'actual actual 'expected expected))

(define (check-pred test actual [message #f])
  (%check 'check-pred (test actual) message 'predicate test 'actual actual))

(define (%within? a b tolerance)
  (cond ((and (number? a) (number? b)) (<= (magnitude (- a b)) tolerance))
        ((and (pair? a) (pair? b))
         (and (%within? (car a) (car b) tolerance) (%within? (cdr a) (cdr b) tolerance)))
        ((and (vector? a) (vector? b)) (%within? (vector->list a) (vector->list b) tolerance))
        (else (equal? a b))))

(define (check-= actual expected tolerance [message #f])
  (%check 'check-= (<= (magnitude (- actual expected)) tolerance) message
          'actual actual 'expected expected 'tolerance tolerance))

(define (check-within actual expected tolerance [message #f])
  (%check 'check-within (%within? actual expected tolerance) message
          'actual actual 'expected expected 'tolerance tolerance))

;; A list of what the thunk raises, or #f.
(define (%raised-by who thunk)
  (%check-procedure who thunk)
  (with-handlers (((const #t) list)) (thunk) #f))

(define (check-regexp-match pattern actual [message #f])
  (%check 'check-regexp-match (regexp-match? pattern actual) message 'pattern pattern 'actual actual))

(define (%exception-test expected)
  (if (regexp? expected)
      (lambda (raised)
        (and (exn:fail? raised) ((%fetched 'racket/regexp 'regexp-match?) expected (exn-message raised))))
      (begin (%check-procedure 'check-exn expected) expected)))

(define (check-exn expected thunk [message #f])
  (let* ((accepts? (%exception-test expected))
         (raised (%raised-by 'check-exn thunk)))
    (if raised
        (%check 'check-exn (accepts? (car raised)) (or message "Wrong exception raised") 'exception
                (car raised))
        (%check 'check-exn #f (or message "No exception raised")))))

(define (check-not-exn thunk [message #f])
  (let ((raised (%raised-by 'check-not-exn thunk)))
    (when raised
      (%check 'check-not-exn #f (or message "Exception raised") 'exception (car raised)))))

;; While a suite runs, a box with a list of the verdicts of its test cases.
(define %verdicts (make-parameter #f))

(define (%run-test name thunk [check #f] [site #f])
  (define (report raised)
    (%report-test "ERROR"
                  (append (if check (append (%heading check site) '("")) '())
                          (list (if (exn? raised) (exn-message raised) (~v raised))))))
  (define verdict "SUCCESS")
  (let/ec leave
    ;; A check whose own comparison fails is over anyway, and its result is a step.
    (define (end outcome)
      (set! verdict outcome)
      (unless (eqv? site (%site)) (leave #f)))
    (parameterize ((%current-test (cons name end)))
      (let ((raised (%raised-by 'test-case thunk)))
        (when raised (report (car raised))))))
  (%count-test (equal? verdict "SUCCESS"))
  (when (%verdicts) (set-box! (%verdicts) (cons verdict (unbox (%verdicts))))))

(define %suite-type (%make-record-type 'test-suite '(run) #f #f))

(define-syntax test-suite
  (%transformer
   (lambda (form)
     (unless (and (list? form) (pair? (cdr form)))
       (%syntax-error form "this should look like (test-suite name test ...)"))
     (let loop ((tests (cddr form)))
       (case (and (pair? tests) (pair? (cdr tests)) (%keyword->symbol (car tests)))
         ((before) (%syntax (%suite-between ,(cadr tests) void ,(loop (cddr tests)))))
         ((after) (%syntax (%suite-between void ,(cadr tests) ,(loop (cddr tests)))))
         (else (%syntax (%plain-suite ,(cadr form) ,@tests))))))))

(define-syntax %plain-suite
  (syntax-rules ()
    ((_ name test ...) (%record %suite-type (lambda () name (%run-if-suite test) ... (void))))))

(define (%suite-between start finish suite)
  (%record %suite-type (lambda () (start) (%run-if-suite suite) (finish))))

(define (%run-if-suite value)
  (when (%record-of? value %suite-type) ((%slot-ref value 0))))

;; The verdicts of the test cases that `thunk` runs.
(define (%verdicts-of thunk)
  (parameterize ((%verdicts (box '())))
    (thunk)
    (unbox (%verdicts))))

(define (%tally verdict verdicts) (count (curry equal? verdict) verdicts))

(define (run-tests suite [verbosity 'normal])
  (unless (%record-of? suite %suite-type) (%wrong-type 'run-tests "a test suite" suite))
  (let* ((verdicts (%verdicts-of (%slot-ref suite 0)))
         (passed (%tally "SUCCESS" verdicts))
         (total (length verdicts)))
    ((if (= passed total) printf eprintf)
     "~a success(es) ~a failure(s) ~a error(s) ~a test(s) run~n"
     passed (%tally "FAILURE" verdicts) (%tally "ERROR" verdicts) total)
    (- total passed)))

(define-syntax define-test-suite
  (syntax-rules ()
    ((_ name test ...) (define name (test-suite 'name test ...)))))

(define-syntax check-match
  (syntax-rules ()
    ((_ value shape test ...)
     (let ((actual value))
       (%check 'check-match (match actual (shape (and test ...)) (_ #f)) #f
               'actual actual 'pattern 'shape)))))

(define-syntax test-case
  (syntax-rules ()
    ((_ name body ...) (%run-test name (lambda () body ... (void))))))

(define-syntax test-begin
  (syntax-rules ()
    ((_ body ...) (test-case #f body ...))))

(define-syntax test-equal?
  (syntax-rules ()
    ((_ name actual expected) (test-case name (check-equal? actual expected)))))

(define-syntax test-true
  (syntax-rules ()
    ((_ name actual) (test-case name (check-true actual)))))

(define-syntax test-false
  (syntax-rules ()
    ((_ name actual) (test-case name (check-false actual)))))

(define-syntax test-exn
  (syntax-rules ()
    ((_ name accepts? thunk) (test-case name (check-exn accepts? thunk)))))
