; Kinds and instances
; oneof makes an instance and calls exist in it, which
; makes its instance variables. All accounts share OPENED,
; which is in the kind; each has a BALANCE of its own.

(defkind account)
(defclassvars account (opened 0))
(definstancevars account
  owner
  (balance 0)
  (number (incf opened)))

(defobfun (deposit account) (amount)
  (incf balance amount))

(defobfun (print-self account) ()
  (format t "#<account ~d of ~a>" number owner))

(setq rent (oneof account 'owner 'tenant 'balance 900))
(setq tips (oneof account 'owner 'waiter))

(ask tips (deposit 15) (deposit 20))
(format t "~a holds ~d~%" tips (ask tips balance))
