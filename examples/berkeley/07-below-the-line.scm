;; Objects are procedures
;; An object is a procedure from a message to a method, so
;; one written by hand works with ask. Look below the line:
;; the two counters are built the same way.

(define (make-counter count)
  (lambda (message)
    (cond ((eq? message 'count) (lambda () count))
          ((eq? message 'click)
           (lambda () (set! count (+ count 1)) count))
          (else (no-method 'counter)))))

(define-class (counter count)
  (method (click) (set! count (+ count 1)) count))

(define by-hand (make-counter 0))
(define by-class (instantiate counter 10))

(ask by-hand 'click)

;; The two steps that ask takes: get the method, then call
;; it.
((by-class 'click))

;; What define-class made of the counter.
(show-class 'counter)
