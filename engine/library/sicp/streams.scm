;; The streams of SICP's section 3.5. A program may define any of these again, as the book does.

(define-syntax cons-stream
  (syntax-rules ()
    ((_ first rest) (cons first (delay rest)))))

(define the-empty-stream '())
(define stream-null? (%named 'stream-null? null?))
(define empty-stream? (%named 'empty-stream? null?))
(define (stream-pair? value) (and (pair? value) (promise? (cdr value))))

(define (%no-stream who value) (%wrong-type who "a stream that is not empty" value))

;; These accept any pair, for programs that have their own cons-stream.
(define (stream-car stream) (if (pair? stream) (car stream) (%no-stream 'stream-car stream)))
(define (stream-cdr stream) (if (pair? stream) (force (cdr stream)) (%no-stream 'stream-cdr stream)))

(define stream-first (%named 'stream-first stream-car))
(define stream-rest (%named 'stream-rest stream-cdr))

(define (stream-tail stream count)
  (unless (and (exact-integer? count) (>= count 0)) (%wrong-type 'stream-tail "an index" count))
  (if (= count 0) stream (stream-tail (stream-cdr stream) (- count 1))))

(define (stream-ref stream index) (stream-car (stream-tail stream index)))

(define (stream-head stream count)
  (if (> count 0)
      (cons-stream (stream-car stream) (if (= count 1) '() (stream-head (stream-cdr stream) (- count 1))))
      '()))

(define (stream-map f stream . more)
  (let next ((streams (cons stream more)))
    (if (memq '() streams)
        '()
        (cons-stream (apply f (map stream-car streams)) (next (map stream-cdr streams))))))

(define (stream-filter keep? stream)
  (cond ((null? stream) '())
        ((keep? (stream-car stream))
         (cons-stream (car stream) (stream-filter keep? (stream-cdr stream))))
        (else (stream-filter keep? (stream-cdr stream)))))

(define (stream-for-each f stream)
  (cond ((null? stream) 'done)
        (else (f (stream-car stream))
              (stream-for-each f (stream-cdr stream)))))

(define (stream-append first second)
  (if (null? first)
      second
      (cons-stream (stream-car first) (stream-append (stream-cdr first) second))))

(define (list->stream items)
  (cond ((null? items) '())
        ((pair? items) (cons-stream (car items) (list->stream (cdr items))))
        (else (%wrong-type 'list->stream "a list" items))))

(define (stream . items) (list->stream items))

(define (stream->list stream . count)
  (do ((rest (if (null? count) stream (stream-head stream (car count))) (stream-cdr rest))
       (items '() (cons (stream-car rest) items)))
      ((null? rest) (reverse items))))
