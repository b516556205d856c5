#lang racket
(define-syntax-rule (message expression) (with-handlers ([exn:fail? exn-message]) expression))
(message (error "too many:" 3 'cats "here")) ; expect: "too many: 3 'cats \"here\""
(message (error 'feed "~a wants ~s" 'Tom "fish")) ; expect: "feed: Tom wants \"fish\""
(message (error 'oops)) ; expect: "error: oops"
(message (raise-user-error 'feed "no food")) ; expect: "feed: no food"
(with-handlers ([number? add1]) (with-handlers ([string? values]) (+ 100 (raise 1)))) ; expect: 2
(with-handlers ([exn:fail:contract:divide-by-zero? (λ (e) 'zero)]) (modulo 1 0)) ; expect: 'zero
(with-handlers ([void (λ (e) 'handled)])
  (dynamic-wind void (λ () (car 1)) (λ () (displayln "left first"))))
; expect: left first
; expect: 'handled
(with-handlers () (values 1 2))
; expect: 1
; expect: 2

(struct overdrawn exn:fail (amount))
(define (withdraw) (raise (overdrawn "not enough money" (current-continuation-marks) 20)))
(with-handlers ([overdrawn? (λ (e) (list (exn:fail? e) (exn-message e) (overdrawn-amount e)))]) (withdraw))
; expect: '(#t "not enough money" 20)
