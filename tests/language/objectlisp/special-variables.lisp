;; Dynamic binding, and how every exit undoes it.
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(defvar *level* 1)
(defvar *level* (error "never evaluated"))
(defun level () *level*)
(defun with-level (*level*) (level))
(see (let ((*level* 2)) (level)) (with-level 3) (let* ((*level* 4) (seen (level))) seen) (level))
; expect: 2 3 4 1
(see (let ((*level* 2)) (setq *level* 5) (level)) (funcall (let ((*level* 6)) (lambda () *level*))))
; expect: 5 1
(see (block b (let ((*level* 7)) (return-from b (level)))) (ignore-errors (let ((*level* 8)) (car 1))) (level))
; expect: 7 NIL 1
(see (let ((*level* 2)) (catch 'out (unwind-protect (let ((*level* 3)) (throw 'out 0)) (see (level)))) (level)))
; expect: 2
; expect: 2
(defun peek () (declare (special local)) local)
(see (let ((local 9)) (declare (special local)) (peek)) (boundp 'local)) ; expect: 9 NIL
(defvar *unset*)
(see (boundp '*unset*) (progn (set '*unset* 1) (symbol-value '*unset*)) (boundp (makunbound '*unset*)))
; expect: NIL 1 NIL
(defparameter *level* 10)
(defconstant +limit+ 3)
(defconstant +limit+ 3)
(see *level* +limit+ (floor pi)) ; expect: 10 3 3
(setq +limit+ 4) ; expect error: +LIMIT+ is a constant
