(load "project/outer.scm")
; expect: inner
; expect: outer
(load "project/inner") ; expect: inner
(require "project/inner")
(require "project/inner") ; expect: inner
(provide "loading")

(load "~cs61a/lib/obj.scm")
(load "simply")
(print (catch (make-table))) ; expect: #t
(load "../lib/tables.scm")
(define prices (make-table))
(print (list (insert! 'tea 2 prices) (insert! "jam" 3 prices) (insert! 'tea 4 prices)))
; expect: (ok ok ok)
(print (list (lookup 'jam prices) (lookup 'bun prices) prices))
; expect: (3 #f (*table* ("jam" . 3) (tea . 4)))
(load "project/absent") ; expect error: cannot find the file project/absent
