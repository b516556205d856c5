; The error names no global variable, so there is nothing to look up a hint by.
(letrec ((a b) (b 1)) a) ; expect error: b is used before its definition has run
