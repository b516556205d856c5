;; Class and instance variables, exist, and the inspectors.
; options: heavy
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(defkind boat)
(define-kind 'ferry boat)
(defclassvar (boat launched) 0)
(definstancevars boat (serial (incf launched)) (seats 2))
(definstancevar (ferry seats) 80)
(definstancevar (fare ferry) (/ seats 20))
(setq dawn (oneof ferry 'obj-name 'dawn 'seats 40) skiff (oneof boat))
(see (own dawn) (ask dawn (mapcar-own #'symbol-value)) (ask skiff (list serial seats)))
; expect: (OBJ-NAME SEATS FARE SERIAL) (DAWN 40 2 1) (2 2)
(see (instancevar-defs boat) (undef-instancevar 'seats boat) (own (oneof boat)))
; expect: ((SERIAL (INCF LAUNCHED)) (SEATS 2)) SEATS (SERIAL)
(defobfun (exist ferry) (&rest keys &key* (port 'home port-p))
  (have 'moored (list port port-p))
  (apply #'shadowed-exist keys))
(see (ask (oneof ferry :port 'x) moored) (ask (oneof ferry 'port 'away 'port 'x) (list moored fare)))
; expect: (HOME NIL) ((AWAY T) 4)
(see boat dawn skiff (oneof (make-obj) 'obj-name "raft"))
; expect: #<The generic BOAT 1> #<DAWN, a FERRY 3> #<Object 4> #<raft, no class 9>
(see (own? 'launched dawn) (there? 'launched dawn) (there? 'skiff dawn) (where 'launched dawn) (where 'skiff dawn))
; expect: NIL T T #<The generic BOAT 1> NIL
(see (fown ferry) (fown? 'exist dawn) (fthere? 'exist dawn) (fthere? 'sink dawn) (fwhere 'exist dawn) (mapcar-fown #'string ferry))
; expect: (EXIST) NIL T NIL (#<The generic FERRY 2>) ("EXIST")
(see (mapc-own #'list skiff) (mapc-fown #'list boat) (length (specializations boat)) (length (inherited-objs dawn)))
; expect: (SERIAL SEATS) NIL 6 2
(see (object? dawn) (object? nil) (obj-equal dawn dawn) (obj-equal dawn skiff) (mapc-ask (list dawn) 1))
; expect: T NIL T NIL (#<DAWN, a FERRY 3>)
(what dawn) ; expect: #<DAWN, a FERRY 3> is made from #<The generic FERRY 2>.
(show-vals skiff)
; expect: #<Object 4>
; expect:   SERIAL = 2
; expect:   SEATS = 2
(ask ferry (show-all))
; expect: #<The generic FERRY 2>
; expect:   CLASS-NAME = FERRY
; expect:   function EXIST
; expect: #<The generic BOAT 1>
; expect:   CLASS-NAME = BOAT
; expect:   LAUNCHED = 5
(show nil) ; expect: The global object
(fdoc 'exist dawn)
; expect: For #<DAWN, a FERRY 3>, EXIST is bound in:
; expect:   #<The generic FERRY 2>
