;; A file loads although parts of it could never run.
(define (to-do x)) ; expect warning: no body
(define-class (draft)
  (methd (a) 1) ; expect warning: Did you mean method?
  (method (b) 2)
  (method (b) 3) ; expect warning: already has a method b
  (method (initialize) 4) ; expect warning: never runs
  (method (c) (if)) ; expect warning: if
  (method (d) 5
  (method (e) 6))) ; expect warning: inside another
(print (ask (instantiate draft) 'b)) ; expect: 2
(print (list (catch (to-do 1)) (catch (ask (instantiate draft) 'c)))) ; expect: (#t #t)

(define turtle (list pendown forward))
((cadr turtle) 10)
(print (pos)) ; expect: (0 10)
