;; A stream is the empty list, or a pair whose cdr is a promise of a stream.

(define-syntax cons-stream
  (syntax-rules ()
    ((_ first rest) (cons first (delay rest)))))

(define the-empty-stream '())
(define stream-null? (%named 'stream-null? null?))

(define (force promise)
  (if (promise? promise) (%base:force promise) (%wrong-type 'force "a promise" promise)))

(define (stream? value)
  (or (null? value) (and (pair? value) (promise? (cdr value)))))

(define (stream-car stream)
  (if (pair? stream) (car stream) (%wrong-type 'stream-car "a stream that is not empty" stream)))

(define (stream-cdr stream)
  (if (and (pair? stream) (promise? (cdr stream)))
      (%base:force (cdr stream))
      (%wrong-type 'stream-cdr "a stream that is not empty" stream)))

(define (stream-ref stream n)
  (if (= n 0) (stream-car stream) (stream-ref (stream-cdr stream) (- n 1))))

(define (stream-map f stream . more)
  (cond ((null? stream) '())
        ((null? more) (cons-stream (f (stream-car stream)) (stream-map f (stream-cdr stream))))
        (else
         (let ((streams (cons stream more)))
           (cons-stream (apply f (map stream-car streams))
                        (apply stream-map f (map stream-cdr streams)))))))

(define (stream-filter keep? stream)
  (cond ((null? stream) '())
        ((keep? (stream-car stream))
         (cons-stream (car stream) (stream-filter keep? (stream-cdr stream))))
        (else (stream-filter keep? (stream-cdr stream)))))

(define (stream-for-each f stream)
  (cond ((null? stream) 'done)
        (else (f (stream-car stream))
              (stream-for-each f (stream-cdr stream)))))

(define (display-stream stream)
  (stream-for-each (lambda (element) (newline) (display element)) stream))

(define (stream-append first second)
  (if (null? first)
      second
      (cons-stream (stream-car first) (stream-append (stream-cdr first) second))))

(define (stream-enumerate-interval low high)
  (if (> low high) '() (cons-stream low (stream-enumerate-interval (+ low 1) high))))

(define range (%named 'range stream-enumerate-interval))

(define (list->stream items)
  (cond ((null? items) '())
        ((pair? items) (cons-stream (car items) (list->stream (cdr items))))
        (else (%wrong-type 'list->stream "a list" items))))

(define (make-stream . elements) (list->stream elements))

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
