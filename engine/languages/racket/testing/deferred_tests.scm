;; Two libraries whose tests may stand above the definitions that they test, and run later:
;; test-engine/racket-tests, and what stands in for the extras.rkt of Northeastern's CS 5010.

;; Thunks, the newest first.
(define %deferred (box '()))

(define-syntax %deferring
  (syntax-rules ()
    ((_ test ...) (set-box! %deferred (cons (lambda () test ... (void)) (unbox %deferred))))))

;; Gives their verdicts.
(define (%run-deferred)
  (let ((tests (reverse (unbox %deferred))))
    (set-box! %deferred '())
    (%verdicts-of (lambda () (for-each (lambda (test) (test)) tests)))))

(define (%run-deferred-tests file)
  (when (non-empty-string? file)
    (printf "Running tests from ~a...~n" (last (string-split file "/"))))
  (let* ((verdicts (%run-deferred))
         (total (length verdicts)))
    (printf "~a of ~a test~a passed.~n" (%tally "SUCCESS" verdicts) total (if (= total 1) "" "s"))))

(define-syntax %extras:check-error
  (syntax-rules ()
    ((_ expression message ...) (check-exn exn:fail? (lambda () expression) message ...))))

;; It checks the folder that a file is handed in from, which means nothing here.
(define %extras:check-location void)

;; Each summary covers all the tests so far.
(define %engine:verdicts (box '()))

(define (%engine:test)
  (set-box! %engine:verdicts (append (%run-deferred) (unbox %engine:verdicts)))
  (let ((total (length (unbox %engine:verdicts)))
        (passed (%tally "SUCCESS" (unbox %engine:verdicts))))
    (cond ((< passed total)
           (printf "Ran ~a test~a.~n" total (if (= total 1) "" "s"))
           (if (= passed 0)
               (printf "0 tests passed.~n")
               (printf "~a of the ~a tests failed.~n" (- total passed) total)))
          ((= total 1) (printf "The test passed!~n"))
          ((= total 2) (printf "Both tests passed!~n"))
          ((> total 2) (printf "All ~a tests passed!~n" total)))))

(define-syntax %engine:check-expect
  (syntax-rules ()
    ((_ actual expected)
     (%deferring (test-begin ((%comparison 'check-expect equal?) actual expected))))))

(define-syntax %engine:check-within
  (syntax-rules ()
    ((_ actual expected tolerance)
     (%deferring (test-begin (check-within actual expected tolerance))))))

(define-syntax %engine:check-error
  (syntax-rules ()
    ((_ expression message ...)
     (%deferring (check-exn (lambda (e) (and (exn:fail? e) (equal? (exn-message e) message) ...))
                            (lambda () expression))))))
