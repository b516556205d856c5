;; A first class
;; A class declares its methods, then defines them. Any
;; other definition is a private field. The two turnstiles
;; share their methods, but each card has its own count.
(require (lib "class.ss"))

(define turnstile%
  (class object%
    (init-field place)
    (public pass! report)
    (define count 0)
    (define (pass!) (set! count (+ count 1)))
    (define (report) (printf "~a: ~a~n" place count))
    (super-instantiate ())))

(define north (make-object turnstile% 'north))
(define south (instantiate turnstile% () (place 'south)))

(send* north (pass!) (pass!) (report))
(send south report)
