; Shadowing
; A binding hides those of the same name further out, and
; shadowed-NAME calls the next one. Look for the marks on
; the three GREETINGs and the two LANGUAGEs.

(defkind host)
(defclassvars host (language 'english))
(defobfun (greeting host) (guest)
  (list (if (eq language 'french) 'bonjour 'hello) guest))

(defkind butler host)
(defobfun (greeting butler) (guest)
  (append (shadowed-greeting guest) '(your coat please)))

;; Even a single instance can have functions of its own.
(setq concierge (oneof butler))
(ask concierge (have 'language 'french))
(defobfun (greeting concierge) (guest)
  (cons 'ah (shadowed-greeting guest)))

(format t "~a~%" (ask butler (greeting 'doctor)))
(format t "~a~%" (ask concierge (greeting 'doctor)))
