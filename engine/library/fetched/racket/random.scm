;; racket/random: choosing from a sequence.

(define (random-ref sequence) (car (random-sample sequence 1)))

(define (random-sample sequence count |#:replacement?| [replacement? #t])
  (let ((items (list->vector (sequence->list sequence))))
    (when (< (vector-length items) (if replacement? (min count 1) count))
      (%wrong-type 'random-sample "a sequence with enough elements" sequence))
    (if replacement?
        (build-list count (lambda (i) (vector-ref items (random (vector-length items)))))
        (take (shuffle (vector->list items)) count))))
