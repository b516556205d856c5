;; Every printer calls print-self, and so does the echo, unless that fails.
; options: echo
(defkind coin) ; expect: #<The generic COIN 1>
(defobfun (print-self coin) () (princ worth) (princ "p")) ; expect: NIL
(progn (setq penny (kindof coin)) (ask penny (have 'worth 1)) penny) ; expect: 1p
(values (list penny (vector penny)) 2) ; expect: (1p #(1p)) 2
(prin1-to-string (cons penny penny)) ; expect: "(1p . 1p)"
coin ; expect: #<The generic COIN 1>
(current-obj) ; expect: NIL
