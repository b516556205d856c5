;; A keyword is not the plain symbol of the same name, which is worth one warning.
(defkind jug)
(definstancevars jug (pints 1))
(dotimes (i 2)
  (princ (ask (oneof jug :pints 4) pints))) ; expect warning: :PINTS does not set
; expect: 11
