;; Lambda lists, local functions and the two namespaces.
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(defmacro fails (form) `(handler-case (progn ,form 'no-error) (error () 'fails)))
(defun span (low &optional (high (+ low 1) high-p) &rest more) (list low high high-p more))
(see (span 1) (span 1 5) (span 1 nil 7 8) (fails (span)))
; expect: (1 2 NIL NIL) (1 5 T NIL) (1 NIL T (7 8)) FAILS
(defun pair (a &optional b) (cons a b))
(see (pair 1) (fails (pair 1 2 3))) ; expect: (1) FAILS
(defun box (&key (w 1) (h w h-p) ((:label name) 'none) &aux (area (* w h))) (list name area h-p))
(see (box) (box :h 2 :w 3 :w 9) (box :label 'tin)) ; expect: (NONE 1 NIL) (NONE 6 T) (TIN 1 NIL)
(see (fails (box :depth 1)) (fails (box :w)) (box :depth 1 :allow-other-keys t))
; expect: FAILS FAILS (NONE 1 NIL)
(defun loose (&rest all &key a &allow-other-keys) (list a all))
(see (loose :b 1 :a 2)) ; expect: (2 (:B 1 :A 2))
(defun only-text () "not documentation")
(defun documented (x) "Documentation." (declare (ignore x)) (declare (optimize speed)))
(see (only-text) (documented 1)) ; expect: "not documentation" NIL
(see (let ((list '(1 2)) (pair 3)) (pair (list list) pair))) ; expect: (((1 2)) . 3)
(see (flet ((pair (a) (pair a a))) (pair 1)) (labels ((down (n) (if (= n 0) 'done (down (1- n))))) (down 5)))
; expect: (1 . 1) DONE
(see (flet ((early () (return-from early 1) 2)) (funcall #'early)) ((lambda (&rest xs) xs) 1 2))
; expect: 1 (1 2)
(see (apply #'list 1 '(2)) (apply 'max '(1 3)) (funcall #'funcall '< 1 2) (mapcar #'null '(nil 1)))
; expect: (1 2) 3 T (T NIL)
(see (let* ((a 1) (a (+ a 1)) b) (list a b)) (let ((a 1)) (let ((a 2) (b a)) b)))
; expect: (2 NIL) 1
(see (destructuring-bind (a (b . c) &optional (d 4) &key e) '(1 (2 . 3)) (list a b c d e)))
; expect: (1 2 3 4 NIL)
(see (fails (destructuring-bind (a) '(1 2) a)) (fails (destructuring-bind (a b) '(1) a)))
; expect: FAILS FAILS
(defun tally () (let ((n 0)) (lambda () (incf n))))
(see (let ((one (tally))) (funcall one) (list (funcall one) (funcall (tally))))) ; expect: (2 1)
(see (identity 3) (eval '(pair 1 2)) (fboundp 'pair) (fboundp 'when) (fboundp 'absent))
; expect: 3 (1 . 2) T T NIL
(setf (symbol-function 'twin) #'pair)
(see (twin 1 2) (eq (symbol-function 'twin) #'pair)) ; expect: (1 . 2) T
