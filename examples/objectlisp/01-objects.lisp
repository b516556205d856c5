; Objects have bindings
; ask makes an object's variables and functions the ones that free names mean.
; Both lamps share SWITCH, but each has its own LIT.

(setq lamp (make-obj))

(defobfun (switch lamp) ()
  (setq lit (not lit)))

(setq desk (kindof lamp))
(setq porch (kindof lamp))
(ask desk (have 'lit nil 'watts 40))
(ask porch (have 'lit nil 'watts 100))

(ask porch (switch))
(format t "desk: ~a, porch: ~a~%" (ask desk lit) (ask porch lit))
