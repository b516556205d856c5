;; For a program that uses parallel-execute: the places where another process may take a turn. There
;; is none between a test and a set-car!, so the book's own test-and-set! is atomic.

(define-syntax if
  (syntax-rules ()
    ((_ test branch ...) (%base:if (begin (%switch #f) test) branch ...))))

(define-syntax set!
  (syntax-rules (+ - * /)
    ((_ name (+ operand ...)) (%base:set! name (+ (%switch operand) ...)))
    ((_ name (- operand ...)) (%base:set! name (- (%switch operand) ...)))
    ((_ name (* operand ...)) (%base:set! name (* (%switch operand) ...)))
    ((_ name (/ operand ...)) (%base:set! name (/ (%switch operand) ...)))
    ((_ name value) (%base:set! name (%switch value)))))
