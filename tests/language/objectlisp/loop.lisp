;; Each clause of loop.
; options: heavy
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(see (let ((n 0)) (loop (incf n) (when (> n 2) (return n))))) ; expect: 3
(see (loop for x in '(a b c) for i from 5 collect (list i x))) ; expect: ((5 A) (6 B) (7 C))
(see (loop for i from 1 to 7 by 3 collect i) (loop for i from 0 below 0 collect i) (loop for i from 3 downto 1 collect i))
; expect: (1 4 7) NIL (3 2 1)
(see (loop repeat 3 sum 2) (loop repeat 0 sum 2) (loop for x in '(1 nil 2) count x))
; expect: 6 0 2
(see (loop for i from 1 while (< i 3) collect i) (loop for i from 1 collect i until (= i 3)))
; expect: (1 2) (1 2 3)
(see (loop for x in '((a) nil (b c)) append x collect '-)) ; expect: (A - - B C -)
(see (loop for i from 1 to 6 when (evenp i) collect i unless (> i 1) collect 'one))
; expect: (ONE 2 4 6)
(see (loop for x in '(1 2 3) when (> x 1) do (return x)) (loop for x on '(1 2) collect x))
; expect: 2 ((1 2) (2))
(see (let (log) (loop :for x :in '(1 2) :do (push x log) (push '- log)) log)) ; expect: (- 2 - 1)
(see (let ((x '(1 2))) (loop for x in x sum x))) ; expect: 3
(see (loop with k = 2 for c across "ab" for n = 1 then (* n k) for m = (- n) collect (list c m)))
; expect: ((#\a -1) (#\b -2))
(loop for x being 1) ; expect error: LOOP: expected in or from after X
