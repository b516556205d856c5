; A library that refuses to be loaded a second time is left alone, since it is built in.
(load "project/guarded-library.scm")
(load "~cs61a/lib/concurrency.scm")
(parallel-execute (lambda () (show 'ran))) ; expect: ran

(define-macro (define-class name) `(define ,name 'mine)) ; expect warning: drawn as procedures
(define-class pot)
(print pot) ; expect: mine
