#lang racket
(define odds (set 1 3 5 3))
odds ; expect: (set 1 3 5)
(list (set-count odds) (set-member? odds 3) (set-member? odds 2) (set-empty? (set))) ; expect: '(3 #t #f #t)
(set-remove (set-add odds 7) 1) ; expect: (set 3 5 7)
(set-union odds (set 2)) ; expect: (set 1 3 5 2)
(set-intersect odds (set 1 3 4) (set 3 5)) ; expect: (set 3)
(set-subtract odds (set 1) (set 5)) ; expect: (set 3)
(list (equal? odds (list->set '(5 3 1))) (subset? (set 1) odds) (subset? odds (set 1))) ; expect: '(#t #t #f)
(for/set ([n odds]) (quotient n 4)) ; expect: (set 0 1)

(define seen (mutable-set 'a))
(set-add! seen "b")
(set-remove! seen 'a)
(displayln seen) ; expect: #<mutable-set: b>
(set-add! odds 9) ; expect error: set-add!: expected a mutable set
