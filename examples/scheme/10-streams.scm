;; Streams
;; The cdr of a stream is a promise, which is worked out
;; once, when first needed. The stream is endless, yet only
;; the pairs that were asked for exist.
#lang scheme

(define (doubling-from n)
  (cons-stream n (doubling-from (* 2 n))))

(define powers (doubling-from 1))

(stream-car (stream-cdr (stream-cdr powers)))
