#lang sicp
; Programs in the manner of SICP's chapters 1 to 3.
; options: echo

(define (square x) (* x x))
(define (settle improve guess)
  (define (close? a b) (< (abs (- a b)) .0001))
  (let ((next (improve guess)))
    (cond ((close? guess next) next)
          (else (settle improve next)))))
(round (settle (lambda (y) (/ (+ y (/ 49 y)) 2)) 1.)) ; expect: 7.0

; Generic operations, with the book's names for what R7RS also defines.
(define (real-part z) ((get 'real-part (car z)) (cdr z)))
(define (install-upright-package)
  (define (real-part z) (car z))
  (put 'real-part 'upright real-part)
  'done)
(install-upright-package) ; expect: done
(real-part '(upright 3 . 4)) ; expect: 3
(magnitude 3+4i) ; expect: 5

; Pairs as procedures must not disturb the library's own.
(define saved-cons cons)
(define (cons a b) (lambda (pick) (pick a b)))
(list ((cons 1 2) +) (map square '(1 2)) `(,@'(1) ,2)) ; expect: (3 (1 4) (1 2))
(define cons saved-cons)

(define (make-tank level)
  (define (drain amount)
    (if (> amount level)
        "Too little left"
        (begin (set! level (- level amount)) level)))
  (lambda (m)
    (cond ((eq? m 'drain) drain)
          (else (error "Unknown request: MAKE-TANK" m)))))
(define tank (make-tank 10))
(list ((tank 'drain) 7) ((tank 'drain) 7)) ; expect: (3 "Too little left")

; A program's own streams, with its own delay and force.
(define-syntax delay (syntax-rules () ((_ e) (lambda () e))))
(define-syntax cons-stream (syntax-rules () ((_ a b) (cons a (delay b)))))
(define (force thunk) (thunk))
(define (stream-cdr s) (force (cdr s)))
(define (halves x) (cons-stream x (halves (/ x 2))))
(stream-car (stream-cdr (stream-cdr (halves 1)))) ; expect: 1/4
