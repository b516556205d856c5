;; defmacro and expansion.
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(defmacro swap (a b) (let ((held (gensym))) `(let ((,held ,a)) (setf ,a ,b ,b ,held))))
(see (let ((held 1) (other 2)) (swap held other) (list held other))) ; expect: (2 1)
(defmacro each ((var &key (from 0) to) &body body) `(loop for ,var from ,from to ,to collect (progn ,@body)))
(see (each (i :to 2) (* i i))) ; expect: (0 1 4)
(defmacro outer (x) `(inner ,x))
(defmacro inner (x) `(list ,x))
(see (multiple-value-list (macroexpand-1 '(outer 1))) (macroexpand '(outer 1)) (multiple-value-list (macroexpand '(car x))))
; expect: ((INNER 1) T) (LIST 1) ((CAR X) NIL)
(see (flet ((inner (x) (- x))) (inner 1))) ; expect: -1
(progn (defmacro fresh () ''made) (defvar *depth* 0) (defun depth () *depth*)
       (see (fresh) (let ((*depth* 1)) (depth)))) ; expect: MADE 1
(defmacro define-adder (name n) `(defmacro ,name (x) `(+ ,x ,,n)))
(define-adder add-five 5)
(see (add-five 1)) ; expect: 6
(defmacro head (x) `(car ,x))
(see (let ((items (list 1))) (incf (head items)) items) (eq (gensym) (gensym))) ; expect: (2) NIL
(use-package obj)
(in-package user)
(swap 1) ; expect error: SWAP: (1) does not fit the pattern (A B)
