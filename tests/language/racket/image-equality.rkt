#lang racket
; options: heavy
(require 2htdp/image lang/posn rackunit)
(define red (circle 5 "solid" "red"))
(define blue (square 10 "solid" "blue"))
(define scene (empty-scene 100 60))
(define (posns . numbers)
  (if (null? numbers) '() (cons (make-posn (car numbers) (cadr numbers)) (apply posns (cddr numbers)))))
(define-syntax-rule (same? a b) (displayln (equal? a b)))
(same? (circle 100 "solid" "red") (circle 100.0 'solid 'Red)) ; expect: #t
(same? red (ellipse 10 10 255 (make-color 255 0 0))) ; expect: #t
(same? red (circle 5 128 "red")) ; expect: #f
(same? red (circle 5 "outline" "red")) ; expect: #f
(same? blue (rectangle 10 10 "solid" "blue")) ; expect: #t
(same? blue (polygon (posns 10 10 10 0 0 0 0 10) "solid" "blue")) ; expect: #t
(same? blue (crop 3 4 10 10 (square 50 "solid" "blue"))) ; expect: #t
(same? (rotate 90 (rectangle 4 9 "solid" "red")) (rectangle 9 4 "solid" "red")) ; expect: #t
(same? (rotate 90 (ellipse 4 10 "solid" "red")) (ellipse 10 4 "solid" "red")) ; expect: #t
(same? (rotate 30 (ellipse 4 30 "solid" "red")) (rotate -30 (ellipse 4 30 "solid" "red")))
; expect: #f
(same? (rotate 37 red) red) ; expect: #t
(same? (rotate 120 (triangle 30 "solid" "red")) (triangle 30 "solid" "red")) ; expect: #t
(same? (flip-vertical (triangle 30 "solid" "red")) (triangle 30 "solid" "red")) ; expect: #f
(same? (scale 2 red) (circle 10 "solid" "red")) ; expect: #t
(same? (beside red (beside blue red)) (beside (beside red blue) red)) ; expect: #t
(same? (beside red blue) (beside blue red)) ; expect: #f
(same? (overlay red blue) (underlay blue red)) ; expect: #t
(same? (overlay red blue) (overlay blue red)) ; expect: #f
(same? (overlay empty-image red) red) ; expect: #t
(same? (square 5 "solid" "transparent") (square 5 0 "red")) ; expect: #t
(same? (square 5 "solid" "transparent") (square 6 "solid" "transparent")) ; expect: #f
(same? (center-pinhole red) red) ; expect: #f
(same? (center-pinhole red) (put-pinhole 5 5 red)) ; expect: #t
(same? (beside (text "ab" 20 "red") (text "c" 20 "red")) (text "abc" 20 "red")) ; expect: #t
(same? (text "12" 20 "red") (text "21" 20 "red")) ; expect: #f
(same? (place-image red 50 30 scene) (overlay red scene)) ; expect: #t
(same? (place-image red 20 20 (place-image blue 70 20 scene)) (place-image blue 70 20 (place-image red 20 20 scene)))
; expect: #t
(same? (place-image red 20 20 (place-image blue 22 20 scene)) (place-image blue 22 20 (place-image red 20 20 scene)))
; expect: #f
(same? (place-image red 500 20 scene) scene) ; expect: #t
(same? (place-image scene 50 30 (place-image red 20 20 scene)) scene) ; expect: #t
(same? scene (place-image scene 50 30 (place-image red 20 20 scene))) ; expect: #t
(same? (place-image blue 20 20 (place-image red 20 20 scene))
       (place-image blue 20 20 (place-image (circle 3 "solid" "gold") 20 20 scene)))
; expect: #t
(same? (place-image blue 20 20 (place-image red 23 20 scene)) (place-image blue 20 20 scene))
; expect: #f
(same? (overlay (square 10 100 "blue") red) (square 10 100 "blue")) ; expect: #f
(define border (square 40 "outline" "black"))
(same? (overlay red border border border) (overlay red border)) ; expect: #t
(same? (place-images (list red blue) (posns 9 9 12 12) scene) (place-image red 9 9 (place-image blue 12 12 scene)))
; expect: #t
(same? (scene+line scene 5 5 40 30 "red") (add-line scene 40 30 5 5 "red")) ; expect: #t
(same? (scene+line scene 5 5 40 30 "red") (scene+line scene 5 30 40 5 "red")) ; expect: #f
(same? (list 1 (vector red)) (list 1 (vector (circle 5. 'solid 'red)))) ; expect: #t
(same? red "red") ; expect: #f
(displayln (length (remove-duplicates (list red blue (circle 5. 'solid 'red))))) ; expect: 2
(displayln (hash-ref (hash red 'found) (circle 5. 'solid 'red) 'lost)) ; expect: found
(displayln (set-member? (set red) (circle 5. 'solid 'red))) ; expect: #t
(check-equal? (place-image red 10 10 scene) (place-image red 10.0 10 scene))
(println (list (make-posn 1 2) (color 1 2 3) (make-pen 'red 2 "dot" "butt" "miter") (pinhole-x (center-pinhole blue)) (pinhole-y (rotate 90 (put-pinhole 1 2 blue)))))
; expect: (list (posn 1 2) (color 1 2 3 255) (pen "red" 2 'dot 'butt 'miter) 5 9)
(println (match (make-posn 1 2) [(posn x y) (+ x y)])) ; expect: 3
(println (map image-color? (list "Light Grey" "transparent" 'darkpink "nothing" 3)))
; expect: '(#t #t #t #f #f)
