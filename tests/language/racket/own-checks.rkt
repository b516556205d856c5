#lang racket
(require rackunit rackunit/text-ui)
(define-simple-check (check-odd n) (odd? n))
(define-binary-check (check-below < actual expected))
(define-binary-check (check-among item items) (member item items))
(define-check (check-ripe days)
  (with-check-info (['days days])
    (check-true (number? days))
    (when (< days 3) (fail-check "too green"))))

;; A check that fails leaves its test case.
(define-syntax-rule (passes? check) (let ([passed #f]) (test-begin check (set! passed #t)) passed))
(list (passes? (check-odd 1)) (passes? (check-odd 1 "note")) (passes? (check-odd 2))) ; expect: '(#t #t #f)
(list (passes? (check-below 1 2)) (passes? (check-below 2 1))) ; expect: '(#t #f)
(list (passes? (check-among 1 '(1))) (passes? (check-among 2 '(1)))) ; expect: '(#t #f)
(list (passes? (check-ripe 3)) (passes? (check-ripe 1)) (passes? (check-ripe 'x))) ; expect: '(#t #f #f)

(define log '())
(define (note! x) (set! log (cons x log)))
(run-tests (make-test-suite "all"
             (list (test-suite "some" #:before (λ () (note! 'open)) #:after (λ () (note! 'close))
                     (test-eq? "eq" 'a 'a) (test-= "near" 1 1.01 0.1) (test-pred "odd" odd? 1)
                     (test-not-exn "calm" void) (test-not-false "true" 1)
                     (test-case "around" (around (note! 'in) (check-not-eqv? 1 2) (note! 'out)))))))
; expect: 6 success(es) 0 failure(s) 0 error(s) 6 test(s) run
; expect: 0
(reverse log) ; expect: '(open in out close)
