; Objects have bindings
; Inside ask, a free name means the object's own variable
; or function. Both lamps share SWITCH, but each has its
; own LIT.

(setq lamp (make-obj))

(defobfun (switch lamp) ()
  (setq lit (not lit)))

(setq desk (kindof lamp))
(setq porch (kindof lamp))
(ask desk (have 'lit nil 'watts 40))
(ask porch (have 'lit nil 'watts 100))

(ask porch (switch))
(format t "desk: ~a, porch: ~a~%"
        (ask desk lit) (ask porch lit))
