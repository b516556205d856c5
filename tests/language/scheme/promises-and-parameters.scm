; R7RS 4.2.5 and 4.2.6.
; options: echo
(include "parts/helpers.scm")

(define runs 0)
(define lazy (delay (begin (set! runs (+ runs 1)) 'done)))
(list runs (force lazy) (force lazy) runs) ; expect: (0 done done 1)
(list (promise? lazy) (promise? 1) (force (make-promise 2)) (eq? lazy (make-promise lazy))) ; expect: (#t #f 2 #t)
(promise? (force (delay (delay 1)))) ; expect: #t
(force (delay-force (delay-force lazy))) ; expect: done

; The first value that a promise gets is the one it keeps, although its own body forced it.
(define depth 0)
(define reentrant (delay (let ((mine depth)) (set! depth (+ depth 1)) (if (< mine 2) (force reentrant)) mine)))
(force reentrant) ; expect: 2

(define width (make-parameter "12" string->number))
(define unit (make-parameter 'cm))
(define (size) (list (width) (unit)))
(list (size) (parameterize ((width "3") (unit (width))) (size)) (size)) ; expect: ((12 cm) (3 12) (12 cm))
(begin (call/cc (lambda (out) (parameterize ((unit 'km)) (out 0)))) (unit)) ; expect: cm
(let ((again #f) (seen '()))
  (parameterize ((unit 'mile))
    (call/cc (lambda (k) (set! again k)))
    (set! seen (cons (unit) seen)))
  (set! seen (cons (unit) seen))
  (if (< (length seen) 4) (again 0) seen)) ; expect: (cm mile cm mile)
(all (parameterize () (values 1 2))) ; expect: (1 2)
(failure (parameterize ((car 1)) 2)) ; expect: "parameterize: #<procedure car> is not a parameter"
