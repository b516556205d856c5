(define-macro (twice . body) `(begin ,@body ,@body))
(define-macro quoted (lambda (x) (list 'quote x)))
(define n 0)
(twice (set! n (+ n 1)))
(print (list n (quoted (a b)))) ; expect: (2 (a b))

(define-macro (define-now name value) (eval `(define ,name ,value)) `',name)
(print (list (define-now early 3) early)) ; expect: (early 3)

(while (< n 5) (set! n (+ n 1)))
(until (> n 5) (set! n (+ n 1)))
(print (list n (repeat 0 (error "never")) (dotimes (i 3 i) (set! n (+ n i))) n)) ; expect: (6 done 3 9)

(define (current) n)
(print (list (catch (fluid-let ((n 'inner)) (print (current)) (error "out"))) n))
; expect: inner
; expect: (#t 9)
(print (list (catch (define kept 1)) kept (catch (let 5)) (catch))) ; expect: (#f 1 #t #f)

(define (halve n) (if (odd? n) (error "odd") (halve (/ n 2))))
(define (tick) "t")
(trace halve tick)
(catch (halve 2))
; expect: .. -> halve with n = 2
; expect: .... -> halve with n = 1
(tick)
; expect: .. -> tick
; expect: .. <- tick returns "t"
(untrace)
(print (tick)) ; expect: "t"
