(require (lib "list.ss") (lib "etc.ss"))
(printf "~a~n" (quicksort (filter odd? (build-list 6 add1)) >)) ; expect: (5 3 1)
(printf "~a~n" (foldr cons empty (remove 2 (rest '(1 2 3 2))))) ; expect: (3 2)
(printf "~a ~a~n" (random 1) ((compose not second) (list true false))) ; expect: 0 #t
(require (lib "file.ss")) ; expect error: does not have the library (lib "file.ss")
