; A library of the course's is built in.
(load "~cs61a/lib/concurrency.scm")
(parallel-execute (lambda () (show 'ran))) ; expect: ran

(define-macro (define-class name) `(define ,name 'mine)) ; expect warning: drawn as procedures
(define-class pot)
(print pot) ; expect: mine
