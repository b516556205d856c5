;; A world of objects
;; A game with big-bang. Move the basket with the arrow keys
;; or the mouse. Then press Pause, go back through the events,
;; and see which class answers land-in.
#lang racket
(require 2htdp/image 2htdp/universe)

(define fruit%
  (class object%
    (init-field x [y 0])
    (super-new)
    (define/public (look) (circle 9 "solid" "crimson"))
    (define/public (fall!) (set! y (+ y 2)))
    (define/public (land-in basket) (send basket add! 1))
    (define/public (draw-on scene)
      (place-image (look) x y scene))))

(define golden%
  (class fruit%
    (super-new)
    (define/override (look) (star 13 "solid" "orange"))
    (define/override (fall!) (super fall!) (super fall!))
    (define/override (land-in basket) (send basket add! 5))))

(define basket%
  (class object%
    (field [x 180] [score 0])
    (super-new)
    (define/public (move-to! to) (set! x (max 30 (min to 330))))
    (define/public (add! points) (set! score (+ score points)))
    (define/public (under? fruit)
      (< (abs (- x (get-field x fruit))) 36))
    (define/public (draw-on scene)
      (place-image (overlay (text (~a score) 14 "white")
                            (rectangle 60 20 "solid" "sienna"))
                   x 226 scene))))

(define orchard%
  (class object%
    (field [basket (new basket%)] [falling '()] [to-drop 12] [wait 0])
    (super-new)
    (define/private (drop!)
      (define kind (if (= (modulo to-drop 4) 1) golden% fruit%))
      (set! falling (cons (new kind [x (+ 20 (random 320))]) falling))
      (set! to-drop (- to-drop 1))
      (set! wait 40))
    (define/public (tick!)
      (set! wait (- wait 1))
      (when (and (< wait 0) (> to-drop 0)) (drop!))
      (for ([fruit falling])
        (send fruit fall!)
        (when (> (get-field y fruit) 210)
          (set! falling (remq fruit falling))
          (when (send basket under? fruit)
            (send fruit land-in basket))))
      this)
    (define/public (steer! to)
      (send basket move-to! (to (get-field x basket)))
      this)
    (define/public (over?) (and (= to-drop 0) (null? falling)))
    (define/public (draw)
      (for/fold ([scene (empty-scene 360 240 "alice blue")])
                ([thing (cons basket falling)])
        (send thing draw-on scene)))))

(define (press orchard key)
  (define step
    (cond [(key=? key "left") -24] [(key=? key "right") 24] [else 0]))
  (send orchard steer! (λ (x) (+ x step))))

(define harvest
  (big-bang (new orchard%)
    (on-tick (λ (orchard) (send orchard tick!)))
    (on-key press)
    (on-mouse (λ (orchard x y event) (send orchard steer! (λ (_) x))))
    (to-draw (λ (orchard) (send orchard draw)))
    (stop-when (λ (orchard) (send orchard over?)))))

(displayln "All twelve have fallen.")
