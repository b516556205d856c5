#lang racket
(require 2htdp/image lang/posn)
(define dot (circle 5 "solid" "red"))
(define thick (pen "red" 3 "solid" "round" "round"))
(define (refusal thunk)
  (displayln (with-handlers ([exn:fail? exn-message]) (thunk) "accepted")))
(define-syntax-rule (try expression) (refusal (λ () expression)))
(try (circle -1 "solid" "red"))
; expect: circle: expects a non negative real number as first argument, given -1
(try (circle 1 "filled" "red"))
; expect: circle: expects a mode as second argument, given "filled"
(try (circle 1 "solid" "reddish"))
; expect: circle: expects an image-color-or-pen as third argument, given "reddish"
(try (circle 1 "solid" thick))
; expect: circle: expects an image-color as third argument, given (pen "red" 3 'solid 'round 'round)
(try (circle 1 256 "red")) ; expect: circle: expects a mode as second argument, given 256
(try (rectangle 1 'a "solid" "red"))
; expect: rectangle: expects a non negative real number as second argument, given 'a
(try (wedge 5 360 "solid" "red"))
; expect: wedge: expects an angle that is not 360 as second argument, given 360
(try (wedge 0 30 "solid" "red"))
; expect: wedge: expects a positive real number as first argument, given 0
(try (overlay dot dot 3)) ; expect: overlay: expects an image as third argument, given 3
(try (beside/align "left" dot dot))
; expect: beside/align: expects a y-place as first argument, given "left"
(try (above/align "top" dot dot))
; expect: above/align: expects a x-place as first argument, given "top"
(try (above/align "pinhole" dot dot))
; expect: above/align: when x-place is 'pinhole or "pinhole", then all of the arguments must have pinholes
(try (overlay/align "pinhole" "top" dot dot))
; expect: overlay/align: when x-place or y-place is 'pinhole or "pinhole", then all of the arguments must have pinholes
(try (place-image dot 1 "2" dot))
; expect: place-image: expects a real number as third argument, given "2"
(try (place-image dot 1 2 '()))
; expect: place-image: expects an image as fourth argument, given '()
(try (place-images (list dot) '() dot))
; expect: place-images: expected images and posns arguments to have the same length
(try (place-images (list dot) (list (make-posn 1 'a)) dot))
; expect: place-images: expects a list-of-posns-with-real-valued-x-and-y-coordinates as second argument, given (list (posn 1 'a))
(try (place-images dot '() dot))
; expect: place-images: expects an image-list as first argument, given #<image>
(try (polygon (list (make-posn 0 0)) "solid" "red"))
; expect: polygon: expects a list-of-at-least-three-posns-or-pulled-points as first argument, given (list (posn 0 0))
(try (regular-polygon 5 2 "solid" "red"))
; expect: regular-polygon: expects a side-count as second argument, given 2
(try (star-polygon 5 6 2 "solid" "red"))
; expect: star-polygon: expects a number that is relatively prime to the side-count (6) as third argument, given 2
(try (star-polygon 5 6 7 "solid" "red"))
; expect: star-polygon: expects a number that is smaller than the side-count (6) as third argument, given 7
(try (radial-star 1 6 7 "solid" "red"))
; expect: radial-star: expects an integer greater than or equal to 2 as first argument, given 1
(try (triangle/sss 1 1 5 "solid" "red"))
; expect: triangle/sss: the given side lengths will not form a triangle 1, 1, and, 5.
(try (text 'hello 12 "red")) ; expect: text: expects a string as first argument, given 'hello
(try (text "hello" 0 "red")) ; expect: text: expects a font-size as second argument, given 0
(try (text/font "a" 12 "red" #f "comic" "normal" "normal" #f))
; expect: text/font: expects a family as fifth argument, given "comic"
(try (rotate +inf.0 dot))
; expect: rotate: expects an angle in degrees as first argument, given +inf.0
(try (scale 0 dot)) ; expect: scale: expects a positive real number as first argument, given 0
(try (flip-horizontal (beside dot (text "a" 12 "red"))))
; expect: flip: cannot flip shapes that contain text
(try (make-color 0 0 300))
; expect: make-color: expects an integer between 0 and 255 as third argument, given 300
(try (make-pen "red" 1 "wavy" "round" "round"))
; expect: make-pen: expects a pen-style as third argument, given "wavy"
(try (add-curve dot 0 0 0 0 0 0 0 'a "red"))
; expect: add-curve: expects a real number as ninth argument, given 'a
(try (scene+line dot 0 0 1 1 7))
; expect: scene+line: expects an image-color-or-pen as sixth argument, given 7
(try (image-width "dot")) ; expect: image-width: expects an image as first argument, given "dot"
(try (empty-scene 10 -10))
; expect: empty-scene: expects a non negative real number as second argument, given -10
(try (bitmap/file "nothing.png")) ; expect: bitmap/file: could not find the file nothing.png
