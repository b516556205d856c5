#lang racket
(require 2htdp/image 2htdp/universe)

(define (blank world) (empty-scene 20 20))
(define (problem thunk) (with-handlers ([exn:fail? exn-message]) (thunk)))

(big-bang 0 (on-tick add1) (to-draw blank) (stop-when (λ (n) (= n 30)))) ; expect: 30
(big-bang 0 [on-tick add1 1 4] [on-draw blank 50 50] [name "four"]) ; expect: 4
(big-bang 1 (on-tick (λ (n) (if (> n 99) (stop-with 'over) (* n 2)))) (to-draw blank)) ; expect: 'over

;; Nothing can happen to a world that waits only for keys.
(big-bang 'still (on-key (λ (world key) 'moved)) (to-draw blank)) ; expect: 'still

;; A world may be over before it starts, and then only its last picture is drawn.
(big-bang 5
  (on-tick add1)
  (to-draw (λ (n) (error "drawn")))
  (stop-when positive? (λ (n) (displayln "last") (blank n)))) ; expect: last
; expect: 5

(list (key=? "a" "a") (key=? "up" "down") (key-event? "upward")) ; expect: '(#t #f #f)
(list (mouse=? "drag" "drag") (mouse-event? "click") (pad-event? "w")) ; expect: '(#t #f #t)
((pad-handler (left sub1) (space add1)) 10 "a") ; expect: 9

(problem (λ () (big-bang 0 (on-tick add1))))
; expect: "big-bang: it needs a to-draw clause"
(problem (λ () (big-bang 0 (to-draw blank) (on-draw blank))))
; expect: "big-bang: it has more than one to-draw clause"
(problem (λ () (big-bang 0 (to-draw blank) (on-tock add1))))
; expect: "big-bang: on-tock is not one of its clauses"
(problem (λ () (big-bang 0 (to-draw add1))))
; expect: "to-draw: expected an image from add1, given 1"
(problem (λ () (big-bang 0 (to-draw blank) (stop-when add1))))
; expect: "stop-when: expected a boolean from add1, given 1"
(problem (λ () (big-bang 0 (to-draw blank) (on-tick sub1) (check-with zero?))))
; expect: "check-with: on-tick gave -1, which does not satisfy zero?"
(problem (λ () (big-bang 0 (to-draw blank) (register LOCALHOST))))
; expect: "register: Consbox has no networking, so worlds cannot talk to a universe"

(big-bang 0 (to-draw blank) (on-key add1)) ; expect error: a function of 2 arguments
