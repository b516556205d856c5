#lang racket
(require 2htdp/image)
(define dot (circle 5 "solid" "red"))
(define (refusal thunk) (displayln (with-handlers ([exn:fail? exn-message]) (thunk))))
(refusal (λ () (image->color-list dot)))
; expect: Consbox does not have image->color-list, because programs cannot read an image's pixels
(refusal (λ () (bitmap/url "https://example.org/a.png")))
; expect: Consbox does not have bitmap/url, because programs cannot use the network
(refusal (λ () (bitmap "image-refusals.rkt")))
; expect: bitmap: the file image-refusals.rkt is not a PNG, JPEG or GIF image
(equal? (color-list->bitmap '(red red blue red red blue) 3 2)
        (beside (color-list->bitmap '(red red red red) 2 2) (color-list->bitmap '(blue blue) 1 2)))
; expect: #t
(list dot) ; expect: '(#<image>)
(define (draw n) (place-image dot n 0 n)) ; expect error: place-image: expects an image as fourth argument, given 3
(draw 3)
