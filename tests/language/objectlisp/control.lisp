;; Conditionals, loops, exits and errors.
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(see (if nil 1) (cond) (cond (nil 1) (2)) (when 1 2 3) (unless 1 2) (and 1 nil 2) (or nil nil) (not 0))
; expect: NIL NIL 2 3 NIL NIL NIL NIL
(see (case 2 ((1 2) 'low) (t 'high)) (case 'z (a 1)) (case nil ((nil) 'none)) (case #\a (#\a 'letter)))
; expect: LOW NIL NONE LETTER
(see (ecase 'b (a 1) (b 2)) (typecase 1.5 (integer 'i) (float 'f)) (typecase nil (cons 'c) (list 'l)) (prog2 1 2 3))
; expect: 2 F L 2
(see (dolist (x '(1 2) x)) (dotimes (i 3 i)) (dolist (x '(1 2 3)) (when (= x 2) (return x))))
; expect: NIL 3 2
(see (mapcar #'funcall (let (thunks) (dolist (x '(1 2) thunks) (push (lambda () x) thunks)))))
; expect: (2 1)
(see (do ((i 0 (1+ i)) (j 0 i) fixed) ((= i 3) (list j fixed))) (do* ((i 0 (1+ i)) (j 0 i)) ((= i 3) j)))
; expect: (2 NIL) 3
(see (let ((a 1) (b 2)) (psetq a b b a) (list a b))) ; expect: (2 1)
(see (catch 'a (catch 'b (throw 'a 1)) 2) (block nil (mapc (lambda (x) (return x)) '(5 6))))
; expect: 1 5
(see (let (log) (ignore-errors (unwind-protect (unwind-protect (error "x") (push 1 log)) (push 2 log))) log))
; expect: (2 1)
(defmacro message (form) `(handler-case ,form (error (e) (princ-to-string e))))
(see (message (error "~a is ~s" 'it "off"))) ; expect: "IT is \"off\""
(see (message (throw 'nowhere 1))) ; expect: "there is no catch for the tag NOWHERE"
(see (message (funcall (block gone (lambda () (return-from gone 1))))))
; expect: "the block GONE has ended, so it cannot be returned from"
(see (message (ecase 3 (1 'a) ((2 4) 'b)))) ; expect: "ECASE: expected one of (1 2 4), but got 3"
(see (message (assert (> 1 2))) (assert t) (message (assert nil () "no ~a" 'luck)))
; expect: "the assertion (> 1 2) failed" NIL "no LUCK"
(see (message (handler-case (/ 1 0) (error (e) (error e)))) (message missing))
; expect: "/: division by zero" "MISSING is not defined"
(see (typep (second (multiple-value-list (ignore-errors (car 1)))) 'error)) ; expect: T
