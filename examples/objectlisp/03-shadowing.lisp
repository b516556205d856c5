; Shadowing
; A binding hides those of the same name further out, and shadowed-NAME calls the next one.
; Look for the marks on the three GREETING functions and the two LANGUAGE variables.

(defkind host)
(defclassvars host (language 'english))
(defobfun (greeting host) (guest)
  (list (if (eq language 'french) 'bonjour 'hello) guest))

(defkind butler host)
(defobfun (greeting butler) (guest)
  (append (shadowed-greeting guest) '(your coat please)))

;; Any object can have variables and functions, even a single instance.
(setq concierge (oneof butler))
(ask concierge (have 'language 'french))
(defobfun (greeting concierge) (guest)
  (cons 'ah (shadowed-greeting guest)))

(print (ask butler (greeting 'doctor)))
(print (ask concierge (greeting 'doctor)))
