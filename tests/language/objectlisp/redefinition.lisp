;; A program may redefine a standard function, and the library does not notice.
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(defun uses-them (x) (list (if (zerop x) 'zero 'other) (1+ x)))
(see (uses-them 0)) ; expect: (ZERO 1)
(defun zerop (x) (declare (ignore x)) (values nil t))
(defun 1+ (x) (list 'after x))
(defun append (a b) (list 'mine a b))
(defun length (items) (if items (+ 10 (length (cdr items))) 0))
(see (uses-them 0) (append 1 2) (length '(a b)) `(,@'(1) 2) (loop repeat 2 append '(x)))
; expect: (OTHER (AFTER 0)) (MINE 1 2) 20 (1 2) (X X)
(defun describe (step) step)
(see (describe 1)) ; expect: 1
(defun when (x) x) ; expect error: WHEN is part of the language
