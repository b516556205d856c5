;; ask, have, and what a free name means.
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(setq depth 0 well (make-obj) shaft (kindof well))
(defobfun (dig well) (n) (incf depth n))
(see (ask shaft (dig 1)) depth (own shaft)) ; expect: 1 1 NIL
(see (ask well (have 'depth 10 'dry)) (ask shaft (dig 1)) (ask well (list depth dry)) depth)
; expect: DEPTH 11 (11 NIL) 1
(see (ask shaft (have 'depth 50) (dig 1)) (ask shaft (unhave 'depth) depth) (ask shaft))
; expect: 51 11 NIL
(see (let ((depth 'mine)) (ask well (setq depth 'still-mine) (list depth (dig 0)))))
; expect: (STILL-MINE 11)
(see (flet ((dig (n) n)) (ask well (dig 99))) (ask well (ask nil depth))) ; expect: 99 1
(setq probe (ask well (lambda () depth)))
(see (funcall probe) (ask well (funcall probe))) ; expect: 1 11
(defun blind () depth)
(defun sighted () (obl depth))
(see (ask well (list (blind) (sighted) (eval 'depth) (symbol-value 'depth) (boundp 'dry))))
; expect: (1 11 11 11 NIL)
(see (ask well (mapcar 'dig '(1 1))) (ask shaft (funcall #'dig 1)) (fboundp 'dig))
; expect: (12 13) 14 NIL
(see (ask-funcall well dig depth) (ask-funcall well (car '(dig)) 0) (mapcar-ask (list nil well) depth) (map-ask nil 1))
; expect: 15 15 (1 15) NIL
(see (ask well (obj-let-globally ((depth -1)) (dig 0))) (ask well depth) (obj-listener-loop))
; expect: -1 15 NIL
(see (obj-let-globally ((fresh 1)) fresh) (boundp 'fresh)) ; expect: 1 NIL
(defvar *tool* 'spade)
(ask well (have '*tool* 'drill))
(see (let ((*tool* 'spoon)) (ask well (list *tool* (symbol-value '*tool*)))))
; expect: (SPOON DRILL)
(see (progn (catch 'up (ask well (throw 'up 0))) (ignore-errors (ask well (car 0))) (current-obj)))
; expect: NIL
(talkto well)
(see depth (ask nil (talkto shaft) (eq (current-obj) shaft)) (eq (current-obj) well))
; expect: 15 T T
(block b (talkto) (return-from b))
(see (current-obj) (ask shaft (fhave 'dig #'-) (list (dig 1) (unfhave 'dig) (dig 0))))
; expect: NIL (-1 DIG 15)
(ask well (fhave 'list #'+)) ; expect error: LIST is unshadowable
