;; racket/runtime-path. A program's files are found by their own names, wherever it is run from.

(define-syntax define-runtime-path
  (syntax-rules () ((_ name path) (define name (path->string path)))))
