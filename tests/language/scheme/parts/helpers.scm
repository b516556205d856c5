(define-syntax failure
  (syntax-rules ()
    ((_ expression) (guard (e (#t (error-object-message e))) expression 'no-error))))

(define-syntax all
  (syntax-rules ()
    ((_ expression) (call-with-values (lambda () expression) list))))

(define (thousandths x) (exact (round (* 1000 x))))
