;; Cyclic and deep data end in an answer or an error.
; options: heavy
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(defun ring (&rest items) (nconc items items))
(defun nest (depth) (let (tree) (dotimes (i depth tree) (setq tree (list tree)))))
(see (equal (ring 1 2) (ring 1 2 1 2)) (equal (ring 1 2) (ring 1 2 1)) (equalp (ring "a") (ring "A")))
; expect: T NIL T
(see (mapcar #'+ '(1 2 3) (ring 10 20))) ; expect: (11 22 13)
(dolist (function '(length reverse last copy-list copy-seq butlast remove-duplicates nreverse))
  (assert (null (ignore-errors (funcall function (ring 1))))))
(dolist (function '(member find position count remove adjoin assoc))
  (assert (null (ignore-errors (funcall function 2 (ring '(1)))))))
(see (ignore-errors (mapcar #'1+ (ring 1))) (ignore-errors (format nil "~{~a~}" (ring 1))) (ignore-errors (eval (ring 'list))))
; expect: NIL NIL NIL
(see (equal (nest 200000) (copy-tree (nest 200000))) (length (prin1-to-string (nest 200000))))
; expect: T 400003
(defun count-down (n) (if (zerop n) 0 (1+ (ask nil (count-down (1- n))))))
(see (count-down 200000)) ; expect: 200000
(setq root (make-obj) leaf root)
(ask root (have 'origin 'root))
(dotimes (i 50000) (setq leaf (kindof leaf)))
(see (ask leaf origin) (length (specializations (remake-obj root (make-obj)))) (length (inherited-objs leaf)))
; expect: ROOT 50000 50001
(defmacro forever (x) `(list (forever ,x)))
(forever 1) ; expect error: nested
