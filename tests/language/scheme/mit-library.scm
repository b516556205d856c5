; The procedures of MIT Scheme that programs for SICP use without defining them.
; options: echo
(include "parts/helpers.scm")

(declare (usual-integrations))
(load-option 'format)

(define coins '(1 2 5 10))
(list (first coins) (third coins) (last coins) (list-head coins 2) (sublist coins 1 3))
; expect: (1 5 10 (1 2) (2 5))
(list (find even? coins) (list-index even? coins) (list-index zero? coins) (remove even? coins))
; expect: (2 1 #f (1 5))
(list (any < coins '(0 3)) (every positive? coins) (every odd? coins) (fold cons '() coins))
; expect: (#t #t #f (10 5 2 1))
(list (delete '(a) '((a) b)) (delq (list 'a) '((a) b)) (append-map iota '(1 2)) (cons* 1 2 '(3)))
; expect: ((b) ((a) b) (0 0 1) (1 2 3))
(failure (sublist coins 2 9)) ; expect: "sublist: (1 2 5 10) has no part from 2 to 9"
(list (cube 2) (symbol-append 'tea '- 'pot) (format #f "~a~s" "a" "b")) ; expect: (8 tea-pot "a\"b\"")
(stream->list (stream-append (stream 1) (stream-rest (list->stream coins)))) ; expect: (1 2 5 10)

(define prices (make-equal-hash-table))
(hash-table-set! prices '(green tea) 3)
(hash-table/put! prices "jam" 4)
(hash-table-delete! prices "jam")
(list (hash-table/get prices (list 'green 'tea) 0) (hash-table-ref/default prices "jam" 0))
; expect: (3 0)
(put-coercion 'pence 'pounds /)
(list (get-coercion 'pounds 'pence) ((get-coercion 'pence 'pounds) 50 100)) ; expect: (#f 1/2)

(define rate 1)
(define (charge n) (* n rate))
(list (fluid-let ((rate 2)) (charge 5)) (charge 5)) ; expect: (10 5)
(pp charge) ; expect: (define (charge n) (* n rate))
(pp '("data")) ; expect: ("data")
(define till (named-lambda (dispatch message) message))
(list (lambda-name (procedure-lambda till)) (map compound-procedure? (list till car map 1)))
; expect: (dispatch (#t #f #f #f))
