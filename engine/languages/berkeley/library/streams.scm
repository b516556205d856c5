;; What the course adds to library/sicp/streams.scm. Only a promise can be forced here.

(define (force promise)
  (if (promise? promise) (%base:force promise) (%wrong-type 'force "a promise" promise)))

(define (stream? value) (or (null? value) (stream-pair? value)))

(define (stream-cdr stream)
  (if (stream-pair? stream) (%base:force (cdr stream)) (%no-stream 'stream-cdr stream)))

(define make-stream (%named 'make-stream stream))

(define (display-stream stream)
  (stream-for-each (lambda (element) (newline) (display element)) stream))

(define (stream-enumerate-interval low high)
  (if (> low high) '() (cons-stream low (stream-enumerate-interval (+ low 1) high))))

(define range (%named 'range stream-enumerate-interval))

(define (interleave first second)
  (if (null? first)
      second
      (cons-stream (stream-car first) (interleave second (stream-cdr first)))))

(define (interleave-delayed first delayed-second)
  (if (null? first)
      (force delayed-second)
      (cons-stream (stream-car first)
                   (interleave-delayed (force delayed-second) (delay (stream-cdr first))))))

(define (accumulate-delayed combine initial stream)
  (if (null? stream)
      initial
      (combine (stream-car stream) (delay (accumulate-delayed combine initial (stream-cdr stream))))))

(define (stream-accumulate combine initial stream)
  (if (null? stream)
      initial
      (combine (stream-car stream) (stream-accumulate combine initial (stream-cdr stream)))))

(define (stream-flatten streams) (accumulate-delayed interleave-delayed '() streams))
(define (stream-flatmap f stream) (stream-flatten (stream-map f stream)))

(define (show-stream stream . count)
  (let ((count (if (pair? count) (car count) 10)))
    (let shown ((rest stream) (left count))
      (cond ((or (null? rest) (not (stream? rest))) rest)
            ((<= left 0) (list '...))
            (else
             (let ((item (shown (car rest) count)))
               (cons item (shown (stream-cdr rest) (- left 1)))))))))

(define ss (%named 'ss show-stream))
