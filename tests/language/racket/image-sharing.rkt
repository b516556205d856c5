#lang racket
;; Images of billions of shapes are made, turned and compared without visiting each.
; options: heavy
(require 2htdp/image test-engine/racket-tests)
(define (size image) (list (image-width image) (image-height image)))
(define (gasket depth colour)
  (if (zero? depth)
      (triangle 2 "solid" colour)
      (let ([part (gasket (- depth 1) colour)]) (above part (beside part part)))))
(size (rotate 90 (gasket 25 "red"))) ; expect: '(58117981 67108864)
(equal? (gasket 25 "red") (gasket 25 'red)) ; expect: #t
(equal? (gasket 25 "red") (gasket 25 "blue")) ; expect: #f

(define (tree depth)
  (if (zero? depth)
      (rectangle 1 10 "solid" "brown")
      (let ([twig (tree (- depth 1))])
        (above (beside (rotate 30 (scale 0.7 twig)) (rotate -20 (scale 0.6 twig)))
               (rectangle 1 10 "solid" "brown")))))
(image? (tree 30)) ; expect: #t

(define crowded
  (for/fold ([scene (empty-scene 300 200)]) ([i 20000])
    (place-image (circle 2 "solid" "blue") (modulo i 300) (modulo i 199) scene)))
(size (rotate 90 crowded)) ; expect: '(200 300)

(check-expect (gasket 3 "red") (flip-horizontal (gasket 3 "red")))
(test) ; expect: The test passed!
