(define dc-path%
  (class object%
    ;; Both outlines are kept backwards, so that adding to them is quick.
    (field [%closed '()] [%open '()])
    (super-new)
    (public [add-path append] [turn-round reverse])

    (define/public (%outline) (reverse (append %open %closed)))

    (define/private (extend! who commands)
      (unless (open?) (%misuse who "path not yet open"))
      (set! %open (append (reverse commands) %open)))

    ;; A line joins the outline to the open part, if there is one.
    (define/private (continue! outline)
      (unless (null? outline)
        (set! %open (append (reverse (if (open?) (cons 'L (cdr outline)) outline)) %open))))

    (define/private (add-closed! outline)
      (when (open?) (close))
      (set! %closed (append (reverse outline) %closed)))

    (define/public (open?) (pair? %open))
    (define/public (reset) (set! %closed '()) (set! %open '()))
    (define/public (close)
      (extend! 'close '(Z))
      (set! %closed (append %open %closed))
      (set! %open '()))

    (define/public (move-to x y)
      (%reals 'move-to x y)
      (add-closed! '())
      (continue! (list 'M x y)))
    (define/public (line-to x y)
      (%reals 'line-to x y)
      (extend! 'line-to (list 'L x y)))
    (define/public (curve-to x1 y1 x2 y2 x y)
      (%reals 'curve-to x1 y1 x2 y2 x y)
      (extend! 'curve-to (list 'C x1 y1 x2 y2 x y)))
    (define/public (lines points [dx 0] [dy 0]) (continue! (%lines-outline 'lines points dx dy)))
    (define/public (arc x y width height from to [anticlockwise? #t])
      (%reals 'arc x y width height from to)
      (continue! (%arc-outline x y width height from to anticlockwise?)))

    (define/public (rectangle x y width height)
      (%reals 'rectangle x y width height)
      (add-closed! (%rectangle-outline x y width height)))
    (define/public (ellipse x y width height)
      (%reals 'ellipse x y width height)
      (add-closed! (%ellipse-outline x y width height)))
    (define/public (rounded-rectangle x y width height [radius -0.25])
      (%reals 'rounded-rectangle x y width height)
      (add-closed! (%rounded-outline x y width height
                                     (%corner-radius 'rounded-rectangle radius width height))))

    (define (add-path other)
      (%instance 'append other dc-path%)
      (set! %closed (append (get-field %closed other) %closed))
      (continue! (reverse (get-field %open other))))
    (define (turn-round)
      (set! %closed (reverse (%reversed-outline (reverse %closed))))
      (set! %open (reverse (%reversed-outline (reverse %open)))))

    (define/public (transform matrix)
      (define (moved backwards)
        (reverse (%outline-through (%a-matrix 'transform matrix) (reverse backwards))))
      (set! %closed (moved %closed))
      (set! %open (moved %open)))
    (define/public (translate x y) (%reals 'translate x y) (transform (%translation x y)))
    (define/public (scale x y) (%reals 'scale x y) (transform (%scaling x y)))
    (define/public (rotate angle) (transform (%rotation (%reals 'rotate angle))))
    (define/public (get-bounding-box) (%box-values (%outline-box (%outline))))

    (%refused-methods "It does not know the shapes of letters." text-outline)))

(define (%reversed-outline outline)
  ;; `part` is the part being read, turned round and without its M.
  (let loop ((rest outline) (part '()) (done '()))
    (define (finished ending) (if (null? part) done (append '(M) part ending done)))
    (if (null? rest)
        (finished '())
        (match rest
          ((list-rest 'M x y more) (loop more (list x y) (finished '())))
          ((list-rest 'L x y more) (loop more (list* x y 'L part) done))
          ((list-rest 'C x1 y1 x2 y2 x y more) (loop more (list* x y 'C x2 y2 x1 y1 part) done))
          ((cons 'Z more) (loop more '() (finished '(Z))))))))
