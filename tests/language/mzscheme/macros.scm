(require (lib "defmacro.ss") (lib "eopl.ss" "eopl"))
(require-for-syntax (lib "stx.ss"))

(define-syntax method
  (lambda (stx)
    (syntax-case stx ()
      ((keyword parameters body ...)
       (with-syntax ((me (datum->syntax-object (syntax keyword) 'me)))
         #'(lambda (me . parameters) body ...))))))
(printf "~s~n" ((method (n) (list me n)) 'rex 2))
; expect: (rex 2)

(define-syntax (second-of stx) (stx-car (stx-cdr (stx-cdr stx))))
(define-macro (unless-zero n . body) `(if (not (zero? ,n)) (begin ,@body)))
(unless-zero 1 (printf "~s~n" (second-of unbound 'b)))
; expect: b

(define-datatype coin coin? (heads) (tails (count number?)))
(printf "~s~n" (cases coin (tails 3) (heads () 0) (tails (count) count)))
; expect: 3
