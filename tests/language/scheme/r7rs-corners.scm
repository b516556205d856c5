; options: echo
; Coming back into a value of letrec stores them all again. letrec* stores only the later ones.
(define (first-after-return sequential?)
  (define again #f)
  (define (finish a b assign!) (if (= b 1) (begin (assign!) (again 2)) a))
  (define (capture k) (set! again k) 1)
  (if sequential?
      (letrec* ((a 'computed) (b (call/cc capture))) (finish a b (lambda () (set! a 'assigned))))
      (letrec ((a 'computed) (b (call/cc capture))) (finish a b (lambda () (set! a 'assigned))))))
(map first-after-return '(#f #t)) ; expect: (computed assigned)
(letrec ((a 1) (b (begin (set! a 5) (+ a 1)))) (list a b)) ; expect: (5 6)

; Dots that are bound as a variable are an ordinary name in a macro.
(let ((... 10))
  (define-syntax plus (syntax-rules () ((_ n) (+ n ...))))
  (plus 1)) ; expect: 11

(map sqrt '(-5.0+12.0i -5.0-12.0i 8.0+6.0i -5+12i)) ; expect: (2.0+3.0i 2.0-3.0i 3.0+1.0i 2+3i)

(map string->symbol '("2nd" "-1x" ".5." "-NaN.0s" "+inf.0+" "1+" "-" "->x" "+inf" "..." "x2"))
; expect: (|2nd| |-1x| |.5.| |-NaN.0s| |+inf.0+| 1+ - ->x +inf ... x2)
