; R7RS 5.3 to 5.5: definitions and records.
; options: echo
(include "parts/helpers.scm")

(define (outer n)
  (define (twice) (* 2 half))
  (begin (define half (/ n 2)))
  (define-values (low . high) (values 1 2 3))
  (define-syntax both (syntax-rules () ((_) (list low high))))
  (cons (twice) (both)))
(outer 5) ; expect: (5 1 (2 3))
(define-values (whole part) (floor/ 17 5))
(define-values everything (values whole part))
(define-values () (values))
everything ; expect: (3 2)
(let ((define list)) (define 1 2)) ; expect: (1 2)

(define-record-type <stop> (make-stop name minute) stop?
  (minute stop-minute set-stop-minute!)
  (name stop-name)
  (next stop-next set-stop-next!))
(define quay (make-stop "Quay" 5))
(set-stop-minute! quay 7)
(set-stop-next! quay quay)
(list (stop-name quay) (stop-minute quay) (eq? quay (stop-next quay))) ; expect: ("Quay" 7 #t)
(list (stop? quay) (stop? '(1)) (vector? quay) (procedure? quay)) ; expect: (#t #f #f #f)
(equal? (make-stop "a" 1) (make-stop "a" 1)) ; expect: #f
(failure (stop-name 3)) ; expect: "stop-name: expected a stop, but got 3"
(failure (make-stop 1)) ; expect: "make-stop expects 2 arguments, but was given 1"

; Each evaluation makes a new type, and a field may have the name of anything.
(define (fresh-type)
  (define-record-type type (make type list) is? (type get-type) (list get-list))
  (cons (make 1 2) is?))
(let ((a (fresh-type)) (b (fresh-type))) (list ((cdr a) (car a)) ((cdr a) (car b)))) ; expect: (#t #f)
(define-record-type point (point x) point? (x x))
(x (point 4)) ; expect: 4
