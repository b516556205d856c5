;; Sharing
;; cons does not copy, so two lists can end in the very
;; same pairs. express and twin print alike, but only the
;; picture, or eq?, tells them apart.
#lang scheme

(define coast (list 'dunes 'harbour))
(define express (cons 'city coast))
(define local (cons 'farm coast))
(define twin (list 'city 'dunes 'harbour))

(equal? express twin)
(eq? (cdr express) (cdr twin))
(eq? (cdr express) (cdr local))
