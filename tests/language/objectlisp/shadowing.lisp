;; The order of frames, and calls of shadowed functions.
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(defmacro tracing-kind (name &rest bases)
  `(progn (defkind ,name ,@bases)
          (defobfun (route ,name) () (cons ',name (shadowed-route)))))
(tracing-kind top)
(tracing-kind left top)
(tracing-kind right top)
(tracing-kind both left right)
(tracing-kind muddle top both right left)
(see (ask both (route)) (ask left (route)) (ask muddle (route)))
; expect: (BOTH LEFT RIGHT TOP) (LEFT TOP) (MUDDLE BOTH RIGHT LEFT TOP)
(defun route () '(global))
(see (ask (kindof left left) (route))) ; expect: (LEFT TOP GLOBAL)
(defobfun (route both) ()
  (list (apply 'shadowed-route nil) (funcall 'shadowed-route) (funcall (identity #'shadowed-route))))
(see (mapcar #'length (ask both (route)))) ; expect: (4 4 4)
;; The chain is fixed on entry, wherever the call is made from.
(defobfun (route both) () (ask nil (shadowed-route)))
(see (ask both (route))) ; expect: (LEFT RIGHT TOP GLOBAL)
(defobfun (route both) () (lambda () (shadowed-route)))
(see (funcall (ask both (route)))) ; expect: (LEFT RIGHT TOP GLOBAL)
(defobfun lone () (shadowed-lone))
(see (lone)) ; expect: NIL
(setq late (oneof left))
(defkind left right)
(see (ask late (route)) (ignore-errors (remake-obj top late)) (base-objs top))
; expect: (LEFT RIGHT TOP GLOBAL) NIL NIL
(shadowed-route) ; expect error: only in the text of a defobfun of ROUTE
