;; racket/exn

(define (exn->string raised) (format (if (exn? raised) "~a~n" "~s~n") (if (exn? raised) (exn-message raised) raised)))
