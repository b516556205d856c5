#lang play
(defmac (thing ([slot start] ...) (on (message x ...) body) ...)
  #:keywords on
  #:captures me peek
  (letrec ([slot start] ...
           [me (local [(defmac (peek name) #:captures me (me 'name))]
                 (λ (m . xs) (apply (case m [(message) (λ (x ...) body)] ...) xs)))])
    me))
(def (list first-guess) '(4))
(defun (make-jar) (thing ([beans first-guess]) (on (count) beans) (on (more n) (+ n (peek count)))))
((make-jar) 'more 3)
(deftype Answer (yes) (maybe odds))
(list (maybe 1/2) (Answer? (yes)) (match (maybe 3) [(maybe n) n]))
(check (+ 1 1) 2)
(check/exn (Answer) "variants")
; expect: 7
; expect: (list (maybe 1/2) #t 3)
