;; lang/posn: the teaching languages' structure for a position.

(define %posn-type (%make-record-type 'posn '(x y) #f #t))

(define posn (%struct-constructor 'posn %posn-type))
(define make-posn (%struct-constructor 'make-posn %posn-type))
(define posn? (%record-predicate 'posn? %posn-type))
(define posn-x (%record-accessor 'posn-x %posn-type 0))
(define posn-y (%record-accessor 'posn-y %posn-type 1))
(define set-posn-x! (%record-modifier 'set-posn-x! %posn-type 0))
(define set-posn-y! (%record-modifier 'set-posn-y! %posn-type 1))
