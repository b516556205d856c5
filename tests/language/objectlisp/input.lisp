;; Reading from the keyboard.
; input: 41
; input: a whole line
; input: (x "y")
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(see (1+ (read)) (read-line) (read *standard-input*)) ; expect: 42 "a whole line" (X "y")
(see (read-line nil nil 'ended) (read nil nil)) ; expect: ENDED NIL
(read) ; expect error: READ: the input has ended
