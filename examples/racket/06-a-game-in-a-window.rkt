;; A game in a window
;; Bricks, with racket/gui. Press Serve, then steer with the
;; arrow keys or the mouse. In Classes, court% is under canvas%.
#lang racket/gui

(define block%
  (class object%
    (init-field x y width height color)
    (super-new)
    (define/public (holds? px py)
      (and (<= x px (+ x width)) (<= y py (+ y height))))
    (define/public (draw dc)
      (send dc set-brush color 'solid)
      (send dc draw-rounded-rectangle x y width height))))

(define paddle%
  (class block%
    (super-new [x 120] [y 205] [width 60] [height 10] [color "gold"])
    (inherit-field x)
    (define/public (move! step) (center! (+ x 30 step)))
    (define/public (center! at) (set! x (max 0 (min 240 (- at 30)))))))

(define ball%
  (class block%
    (super-new [x 145] [y 120] [width 10] [height 10] [color "white"])
    (inherit-field x y)
    (field [dx 2] [dy -3])
    (define/public (lost?) (> y 220))
    (define/public (touches? block) (send block holds? (+ x 5) (+ y 5)))
    (define/public (bounce! direction) (set! dy (* 3 direction)))
    (define/public (fly!)
      (unless (<= 0 (+ x dx) 290) (set! dx (- dx)))
      (when (< y 0) (bounce! 1))
      (set! x (+ x dx))
      (set! y (+ y dy)))))

(define court%
  (class canvas%
    (super-new [min-width 300] [min-height 220])
    (inherit get-dc refresh set-canvas-background)
    (field [paddle (new paddle%)]
           [ball (new ball%)]
           [bricks (for/list ([i 5])
                     (new block% [x (+ 4 (* i 59))] [y 24] [width 56] [height 18]
                          [color "tomato"]))])
    (set-canvas-background (make-object color% "midnightblue"))

    (define/public (serve!) (set! ball (new ball%)))
    (define/public (over?) (or (null? bricks) (send ball lost?)))
    (define/public (advance!)
      (send ball fly!)
      (when (send ball touches? paddle) (send ball bounce! -1))
      (for ([brick bricks] #:when (send ball touches? brick))
        (set! bricks (remq brick bricks))
        (send ball bounce! 1))
      (send score set-label (format "Bricks left: ~a" (length bricks)))
      (refresh))

    (define/override (on-paint)
      (for ([block (list* paddle ball bricks)])
        (send block draw (get-dc))))
    (define/override (on-event event)
      (send paddle center! (send event get-x))
      (refresh))
    (define/override (on-char event)
      (case (send event get-key-code)
        [(left) (send paddle move! -25)]
        [(right) (send paddle move! 25)])
      (refresh))))

(define clock%
  (class timer%
    (init-field court)
    (super-new)
    (inherit stop)
    (define/override (notify)
      (send court advance!)
      (when (send court over?) (stop)))))

(define (serve button event)
  (send court serve!)
  (send court focus)
  (send clock start 33))

(define window (new frame% [label "Bricks"]))
(define court (new court% [parent window]))
(define clock (new clock% [court court]))
(define row (new horizontal-panel% [parent window] [spacing 8]))
(define button (new button% [parent row] [label "Serve"] [callback serve]))
(define score (new message% [parent row] [label "Bricks left: 5"]))
(send window show #t)
