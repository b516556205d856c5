;; setf and its relatives.
; options: heavy
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(setq row (list 1 2 3 4 5 6 7 8 9 10))
(see (setf (first row) 'a (cadr row) 'b (nth 2 row) 'c (elt row 3) 'd (tenth row) 'j (cddddr row) (last row)) row)
; expect: (J) (A B C D J)
(see (let ((tree (list (list 1 2)))) (setf (cadar tree) 'x (rest tree) 'y) tree))
; expect: ((1 X) . Y)
(see (let ((v (vector 1 2 3))) (setf (aref v 0) 'a (svref v 1) 'b) (decf (elt v 2) 5) v))
; expect: #(A B -2)
(see (let ((s (copy-seq "cat"))) (setf (char s 0) #\b (aref s 2) #\d) s)) ; expect: "bad"
(see (let ((h (make-hash-table))) (incf (gethash 'k h 10)) (push 1 (gethash 'l h)) (list (gethash 'k h) (gethash 'l h))))
; expect: (11 (1))
(see (let (p) (setf (getf p :a) 1) (incf (getf p :a)) (incf (getf p :b 5)) p))
; expect: (:B 6 :A 2)
(see (setf (get 'fig 'seeds) 9) (get 'fig 'seeds) (remprop 'fig 'seeds) (remprop 'fig 'seeds) (get 'fig 'seeds 0))
; expect: 9 9 T NIL 0
(see (setf (symbol-value 'made) 1) made) ; expect: 1 1
(see (let ((v (vector 0 0)) (i -1)) (incf (aref v (incf i))) (list v i))) ; expect: (#(1 0) 0)
(see (let ((s (list 1))) (list (copy-list (push 0 s)) (pop s) (pop s) (pop s))))
; expect: ((0 1) 0 1 NIL)
(see (let ((s '("a"))) (pushnew "a" s :test #'equal) (pushnew 'b s) (pushnew 'b s)))
; expect: (B "a")
(see (let ((a 1) (b (list 2)) (c 3)) (rotatef a (car b) c) (list a b c))) ; expect: (2 (3) 1)
(setf (length row) 1) ; expect error: (LENGTH ROW) is not a place that can be set
