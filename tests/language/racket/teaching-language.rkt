;; DrRacket starts a file from a teaching language with a header like this one.
#reader(lib "htdp-intermediate-reader.ss" "lang")((modname kites) (read-case-sensitive #t) (teachpacks ((lib "image.rkt" "teachpack" "2htdp"))) (htdp-settings #(#t constructor repeating-decimal #f #t none #f () #f))) ; expect warning: runs here as racket
(define-struct kite (at colour))
(check-expect (lift (make-kite (make-posn 0 5) "red")) (make-kite (make-posn 0 4) "red"))
(check-satisfied (string-ith "kite" 0) string-lower-case?)
(check-member-of (implode (explode "up")) "up" "down")
(check-range (image-width (circle 5 "solid" "red")) 9 11)
(check-random (random 1000) (random 1000))
(check-error (error 'fly "no wind: " 0) "fly: no wind: 0")
(define (kite-template k) (... (kite-at k) ...))
(define (lift k)
  (make-kite (make-posn (posn-x (kite-at k)) (sub1 (posn-y (kite-at k)))) (kite-colour k)))
(string-contains? "it" "kite")
; expect: #t
; expect: All 6 tests passed!
