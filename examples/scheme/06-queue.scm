;; A queue
;; One pair points at both ends of a list, so joining never
;; walks along it. The car of line leads to the first in
;; line, and its cdr to the last.
#lang scheme

(define line (cons '() '()))

(define (join! queue item)
  (let ((last (list item)))
    (if (null? (car queue))
        (set-car! queue last)
        (set-cdr! (cdr queue) last))
    (set-cdr! queue last)))

(define (serve! queue)
  (let ((first (car queue)))
    (set-car! queue (cdr first))
    (car first)))

(join! line 'bus)
(join! line 'van)
(join! line 'taxi)
(serve! line)
(join! line 'tram)
(car line)
