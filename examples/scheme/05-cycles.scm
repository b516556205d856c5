;; Cycles
;; set-cdr! can point the end of a list back at its start.
;; Three pairs then make a list that never ends: follow the
;; arrow that turns back.
#lang scheme

(define lights (list 'green 'amber 'red))
(set-cdr! (cddr lights) lights)

(define (after changes light)
  (if (= changes 0)
      light
      (after (- changes 1) (cdr light))))

(define now (after 7 lights))

(car now)
(list? lights)
lights
