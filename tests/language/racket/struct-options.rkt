#lang racket
(struct room (floor [guest #:auto #:mutable])
  #:transparent
  #:auto-value 'nobody
  #:guard (λ (floor name) (if (number? floor) (abs floor) (error name "no floor ~a" floor))))
(struct suite room (beds) #:transparent #:guard (λ (floor beds name) (values floor (max beds 2))))
(struct attic room () #:transparent)

(define small (room -1))
(set-room-guest! small 'ghost)
small ; expect: (room 1 'ghost)
(suite -3 1) ; expect: (suite 3 'nobody 2)
(match (attic 9) [(attic floor guest) (list floor guest)]) ; expect: '(9 nobody)
(with-handlers ([exn:fail? exn-message]) (suite 'roof 2)) ; expect: "suite: no floor roof"
(with-handlers ([exn:fail? exn-message]) (suite 1)) ; expect: "suite expects 2 arguments (floor beds), but was given 1"

(struct dial (level) #:transparent #:guard (λ (level name) (min level 10)))
(struct-copy dial (dial 3) [level 11]) ; expect: (dial 10)

(struct label (text size) #:prefab)
(label "exit" 'big) ; expect: '#s(label "exit" big)
(displayln (label "exit" 'big)) ; expect: #s(label exit big)
(equal? (label "a" 1) (label "a" 1)) ; expect: #t

(struct span (from to) #:guard (λ (from to name) from))
(span 1 2) ; expect error: span: its guard must give one value for each field, 2 in all, but gave 1
