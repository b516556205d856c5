;; What SICP's programs take for granted.

(define nil '())
(define true #t)
(define false #f)

(define 1+ (%named '1+ %increment))
(define -1+ (%named '-1+ %decrement))
(define inc (%named 'inc %increment))
(define dec (%named 'dec %decrement))
(define (identity value) value)

(define random (%named 'random %random))

;; In microseconds, as in the book.
(define (runtime) (* 1000 (current-jiffy)))

(define-syntax cons-stream
  (syntax-rules ()
    ((_ first rest) (cons first (delay rest)))))

(define the-empty-stream '())
(define (stream-null? stream) (null? stream))
(define (stream-car stream) (car stream))
(define (stream-cdr stream) (force (cdr stream)))

(define user-initial-environment (interaction-environment))
