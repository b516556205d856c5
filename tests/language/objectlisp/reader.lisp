;; How data is read and printed.
; options: heavy
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(see 'Moss '|Mixed Case| :Tag '#:loose 'obj:show 'obj::own)
; expect: MOSS |Mixed Case| :TAG #:LOOSE SHOW OWN
(see '() nil t '(a . b) '(a . (b . nil)) #(1 (2) "c"))
; expect: NIL NIL T (A . B) (A B) #(1 (2) "c")
(see #\a #\Space #\newline #\( "a\\b\"c\n") ; expect: #\a #\Space #\Newline #\( "a\\b\"cn"
(see 12. -0.5 .25 6/4 1e3 2.5d0 1e7 12345678.9 1.5e-4 0.001)
; expect: 12 -0.5 0.25 3/2 1000.0 2.5 1.0e7 1.23456789e7 1.5e-4 0.001
(see 1e21 1.25e-30 #xff #b101) ; expect: 1.0e21 1.25e-30 255 5
(see '1+ '+ '- '+i 'e 'd1 '|12| '||) ; expect: 1+ + - +I E D1 |12| ||
(see ''x '#'car #| outer #| inner |# |# 'end) ; expect: (QUOTE X) (FUNCTION CAR) END
(see (princ-to-string '(:key |low| "text" #\x))) ; expect: "(KEY low text x)"
(see #'car #'see (lambda () 1) (make-hash-table))
; expect: #<FUNCTION CAR> #<FUNCTION SEE> #<FUNCTION LAMBDA> #<HASH-TABLE :COUNT 0>
(setq n 2 more '(x y))
(see `(1 ,n ,@more . ,n) `#(a ,n) `(,@nil) `plain `((,n) ,@more z))
; expect: (1 2 X Y . 2) #(A 2) NIL PLAIN ((2) X Y Z)
(see (eval (second `(1 `(2 ,(+ ,n 1)))))) ; expect: (2 3)
(see (symbol-name :tag) (symbol-name nil) (eq (intern "NIL") nil) (intern "TAG" :keyword))
; expect: "TAG" "NIL" T :TAG
(see (multiple-value-list (read-from-string "(a b) c")) (read-from-string "" nil 'none))
; expect: ((A B) 6) NONE
(see (let ((ring (list 1 2))) (setf (cddr ring) ring))) ; expect: #0=(1 2 . #0#)
