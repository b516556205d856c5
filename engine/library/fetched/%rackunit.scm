;; The parts of rackunit that few programs use: checks of their own, notes for reports, and the
;; rarer shorthands. It builds on engine/languages/racket/testing/rackunit.scm.

;;; Notes for reports

(define %info-type (%make-record-type 'check-info '(name value) #f #f))
(define %verbatim-type (%make-record-type 'string-info '(text) #f #f))

(define (make-check-info name value) (%record %info-type name value))
(define (make-check-actual value) (make-check-info 'actual value))
(define (make-check-expected value) (make-check-info 'expected value))
(define (make-check-message value) (make-check-info 'message value))
(define (string-info text) (%record %verbatim-type text))
(define (check-info? value) (%record-of? value %info-type))

(define (%info-part who info index)
  (unless (check-info? info) (%wrong-type who "a check-info" info))
  (%slot-ref info index))

(define (check-info-name info) (%info-part 'check-info-name info 0))
(define (check-info-value info) (%info-part 'check-info-value info 1))

(define (%note-of info)
  (let ((value (check-info-value info)))
    (%detail (check-info-name info)
             (if (%record-of? value %verbatim-type) (%slot-ref value 0) (~v value)))))

(define (with-check-info* infos thunk)
  (parameterize ((%notes (append (%notes) (map %note-of infos)))) (thunk)))

(define-syntax with-check-info
  (syntax-rules ()
    ((_ ((name value) ...) body ...)
     (with-check-info* (list (make-check-info name value) ...) (lambda () body ...)))))

;;; A program's own checks

;; While such a check runs, what leaves it.
(define %leave-check (make-parameter #f))

(define (fail-check [message #f])
  (unless (%leave-check) (%error 'general "fail-check belongs inside define-check"))
  (%report-test "FAILURE"
                (append (%heading 'fail-check (%site)) (if message (list "" message) '())))
  ((%leave-check)))

;; `describe` gives the notes for the arguments. A message may follow them.
(define (%make-check name arity describe body)
  (define (run arguments messages site)
    (let/ec leave
      (parameterize ((%own-check (or (%own-check) (cons name site))) (%leave-check leave))
        (with-check-info* (append (describe arguments) (map make-check-message messages))
                          (lambda () (apply body arguments))))))
  (%named name
          (lambda given
            (unless (<= arity (length given) (+ arity 1))
              (%error 'arity (format "~a takes ~a argument~a and perhaps a message, but was given ~a"
                                     name arity (if (= arity 1) "" "s") (length given))))
            (let ((site (%site)))
              (%around-check (lambda () (run (take given arity) (drop given arity) site)) name site)
              (void)))))

(define (%as-parameters arguments) (list (make-check-info 'params arguments)))

(define (%as-comparison arguments)
  (list (make-check-actual (car arguments)) (make-check-expected (cadr arguments))))

(define (%failing-unless test)
  (lambda arguments (unless (apply test arguments) (fail-check))))

(define-syntax define-check
  (syntax-rules ()
    ((_ (name parameter ...) body ...)
     (define name
       (%make-check 'name (length '(parameter ...)) %as-parameters
                    (lambda (parameter ...) body ...))))))

(define-syntax define-simple-check
  (syntax-rules ()
    ((_ (name parameter ...) body ...)
     (define name
       (%make-check 'name (length '(parameter ...)) %as-parameters
                    (%failing-unless (lambda (parameter ...) body ...)))))))

(define-syntax define-binary-check
  (syntax-rules ()
    ((_ (name actual expected) body ...)
     (define name
       (%make-check 'name 2 %as-comparison (%failing-unless (lambda (actual expected) body ...)))))
    ((_ (name test actual expected))
     (define-binary-check (name actual expected) (test actual expected)))))

;;; Test cases of one check

(define-syntax test-eq?
  (syntax-rules ()
    ((_ name actual expected) (test-case name (check-eq? actual expected)))))

(define-syntax test-eqv?
  (syntax-rules ()
    ((_ name actual expected) (test-case name (check-eqv? actual expected)))))

(define-syntax test-=
  (syntax-rules ()
    ((_ name actual expected tolerance) (test-case name (check-= actual expected tolerance)))))

(define-syntax test-within
  (syntax-rules ()
    ((_ name actual expected tolerance) (test-case name (check-within actual expected tolerance)))))

(define-syntax test-pred
  (syntax-rules ()
    ((_ name test actual) (test-case name (check-pred test actual)))))

(define-syntax test-check
  (syntax-rules ()
    ((_ name compare actual expected) (test-case name (check compare actual expected)))))

(define-syntax test-not-false
  (syntax-rules ()
    ((_ name actual) (test-case name (check-not-false actual)))))

(define-syntax test-not-exn
  (syntax-rules ()
    ((_ name thunk) (test-case name (check-not-exn thunk)))))

;;; Setting up and clearing away

(define-syntax around
  (syntax-rules ()
    ((_ start body ... finish)
     (dynamic-wind (lambda () start) (lambda () body ...) (lambda () finish)))))

(define-syntax before
  (syntax-rules ()
    ((_ start body ...) (around start body ... (void)))))

(define-syntax after
  (syntax-rules ()
    ((_ body ... finish) (around (void) body ... finish))))

;;; Suites

(define (test-suite? value) (%record-of? value %suite-type))

(define (make-test-suite name tests |#:before| [start void] |#:after| [finish void])
  (%suite-between start finish (%record %suite-type (lambda () (for-each %run-if-suite tests)))))

(define-syntax define/provide-test-suite
  (syntax-rules ()
    ((_ name test ...) (begin (define-test-suite name test ...) (provide name)))))
