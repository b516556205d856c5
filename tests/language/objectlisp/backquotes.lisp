(defmacro defconst-macro (name value) `(defmacro ,name () `(list ',',value ,@'(1 2))))
(defconst-macro triple a)
(princ (triple)) ; expect: (A 1 2)
(terpri)
````````````````(a b) ; expect error: nested only four deep
