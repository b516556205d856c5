; R7RS 6.4.
; options: echo
(include "parts/helpers.scm")

(list (cons 1 2) (car '(1 . 2)) (cdr '(1 . 2)) (pair? '()) (null? '()) (list? '(1 . 2)) (list? '())) ; expect: ((1 . 2) 1 2 #f #t #f #t)
(let ((p (list 1 2))) (set-car! p 'a) (set-cdr! (cdr p) 'z) p) ; expect: (a 2 . z)
(list (make-list 2 'x) (length (make-list 3)) (reverse '(1 (2 3) 4))) ; expect: ((x x) 3 (4 (2 3) 1))
(list (append) (append 1) (append '(1) '() '(2) 3)) ; expect: (() 1 (1 2 . 3))
(let ((tail '(2))) (eq? tail (cdr (append '(1) tail)))) ; expect: #t
(list (list-tail '(a b) 2) (list-ref '(a b) 1) (list-copy '(1 . 2)) (list-copy 3)) ; expect: (() b (1 . 2) 3)
(let* ((old (list 1 2)) (new (list-copy old))) (list-set! new 1 'b) (list old new)) ; expect: ((1 2) (1 b))
(list (memq 'b '(a b c)) (memq (list 1) '((1))) (memv 1.5 '(1 1.5)) (member "b" '("a" "b")) (member 2 '(1 2.0 3) <))
; expect: ((b c) #f (1.5) ("b") (3))
(list (assq 'b '((a . 1) (b . 2))) (assv 1/2 '((1/2))) (assoc '(k) '(((k) v))) (assoc 2 '((2.0 x)) =) (assq 'z '()))
; expect: ((b . 2) (1/2) ((k) v) (2.0 x) #f)

; Each leaf is the number whose binary digits are its path, with 1 for a cdr.
(define (tree depth path) (if (= depth 0) path (cons (tree (- depth 1) (* 2 path)) (tree (- depth 1) (+ (* 2 path) 1)))))
(let ((t (tree 2 0))) (list (caar t) (cdar t) (cadr t) (cddr t))) ; expect: (0 1 2 3)
(let ((t (tree 3 0))) (list (caaar t) (cdaar t) (cadar t) (cddar t) (caadr t) (cdadr t) (caddr t) (cdddr t)))
; expect: (0 1 2 3 4 5 6 7)
(let ((t (tree 4 0)))
  (list (caaaar t) (cdaaar t) (cadaar t) (cddaar t) (caadar t) (cdadar t) (caddar t) (cdddar t)
        (caaadr t) (cdaadr t) (cadadr t) (cddadr t) (caaddr t) (cdaddr t) (cadddr t) (cddddr t)))
; expect: (0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)

(failure (car '())) ; expect: "car: expected a pair, but got ()"
(failure (caddr '(1 2))) ; expect: "caddr: expected a pair whose cddr is a pair, but got (1 2)"
(failure (list-ref '(1) 1)) ; expect: "list-ref: index 1 is past the end of (1)"
(failure (assq 'a '(1))) ; expect: "assq: expected a list of pairs, but got (1)"
