;; What a drawing context remembers: its tools, its transformation and its clipping.

(define %dc-state%
  (class object%
    (field [%sheet #f]
           ;; Brings the sheet's size up to date.
           [%measure void]
           [%pen (send the-pen-list find-or-create-pen "black" 1 'solid)]
           [%brush (send the-brush-list find-or-create-brush "white" 'solid)]
           ;; The pen and the brush, as the picture model has them.
           [%stroke (send %pen %describe)]
           [%fill (send %brush %describe)]
           [%font (new font%)]
           [%background (%colour-called "white")]
           [%text-foreground (%colour-called "black")]
           [%text-background %background]
           [%text-mode 'transparent]
           [%smoothing 'unsmoothed]
           [%alpha 1.0]
           [%initial %identity] [%origin-x 0.0] [%origin-y 0.0] [%scale-x 1.0] [%scale-y 1.0]
           [%angle 0.0]
           ;; All of those together. It is %identity itself whenever it does nothing.
           [%matrix %identity]
           [%region #f] [%area #f])
    (super-new)

    (define/public (ok?) (and %sheet #t))
    (define/public (%target who)
      (%measure)
      (or %sheet (%misuse who "drawing context is not ok: it has no bitmap")))
    (define/public (get-size)
      (let ((sheet (%target 'get-size)))
        (values (inexact (get-field %width sheet)) (inexact (get-field %height sheet)))))

    ;; Tools

    (define/private (exchange old new)
      (send old %hold! -1)
      (send new %hold! 1)
      new)

    (define/public (set-pen pen [width #f] [style #f])
      (set! %pen (exchange %pen (if (or width style)
                                    (send the-pen-list %find 'set-pen pen width style 'round 'round)
                                    (%instance 'set-pen pen pen%))))
      (set! %stroke (send %pen %describe)))
    (define/public (set-brush brush [style #f])
      (set! %brush (exchange %brush (if style
                                        (send the-brush-list %find 'set-brush brush style)
                                        (%instance 'set-brush brush brush%))))
      (set! %fill (send %brush %describe)))
    (define/public (set-font font) (set! %font (%instance 'set-font font font%)))
    (define/public (set-background colour) (set! %background (%a-colour 'set-background colour)))
    (define/public (set-text-foreground colour)
      (set! %text-foreground (%a-colour 'set-text-foreground colour)))
    (define/public (set-text-background colour)
      (set! %text-background (%a-colour 'set-text-background colour)))
    (define/public (set-text-mode mode)
      (set! %text-mode (%one-of 'set-text-mode mode '(solid transparent))))
    (define/public (set-smoothing mode)
      (set! %smoothing (%one-of 'set-smoothing mode '(unsmoothed smoothed aligned))))
    (define/public (set-alpha alpha) (set! %alpha (%real-in 'set-alpha alpha 0 1)))

    (define/public (get-pen) %pen)
    (define/public (get-brush) %brush)
    (define/public (get-font) %font)
    (define/public (get-background) %background)
    (define/public (get-text-foreground) %text-foreground)
    (define/public (get-text-background) %text-background)
    (define/public (get-text-mode) %text-mode)
    (define/public (get-smoothing) %smoothing)
    (define/public (get-alpha) %alpha)
    (define/public (try-color wanted result)
      (void (send (%instance 'try-color result color%) copy-from wanted)))

    ;; The transformation

    (define/private (use-matrix! matrix)
      (set! %matrix (if (equal? matrix %identity) %identity matrix)))
    (define/private (combine!)
      (use-matrix! (%product (%product %initial (vector %scale-x 0 0 %scale-y %origin-x %origin-y))
                             (%rotation %angle))))

    (define/public (%with-matrix inner draw)
      (let ((outer %matrix))
        (dynamic-wind (lambda () (set! %matrix (%product outer inner)))
                      draw
                      (lambda () (set! %matrix outer)))))

    (define/public (set-origin x y)
      (%reals 'set-origin x y)
      (set! %origin-x x)
      (set! %origin-y y)
      (combine!))
    (define/public (set-scale x y)
      (%reals 'set-scale x y)
      (set! %scale-x x)
      (set! %scale-y y)
      (combine!))
    (define/public (set-rotation angle)
      (set! %angle (%reals 'set-rotation angle))
      (combine!))
    (define/public (set-initial-matrix matrix)
      (set! %initial (%a-matrix 'set-initial-matrix matrix))
      (combine!))
    (define/public (set-transformation all)
      (unless (and (vector? all) (= (vector-length all) 6))
        (%violation 'set-transformation "a result of get-transformation" all))
      (%with-items (initial x y scale-x scale-y angle) all
        (set-initial-matrix initial)
        (set-origin x y)
        (set-scale scale-x scale-y)
        (set-rotation angle)))

    ;; These fold the origin, the scale and the rotation into the initial matrix.
    (define/private (append-matrix! matrix)
      (set! %initial (%product %matrix matrix))
      (set! %origin-x 0.0)
      (set! %origin-y 0.0)
      (set! %scale-x 1.0)
      (set! %scale-y 1.0)
      (set! %angle 0.0)
      (use-matrix! %initial))
    (define/public (transform matrix) (append-matrix! (%a-matrix 'transform matrix)))
    (define/public (translate x y) (%reals 'translate x y) (append-matrix! (%translation x y)))
    (define/public (scale x y) (%reals 'scale x y) (append-matrix! (%scaling x y)))
    (define/public (rotate angle) (append-matrix! (%rotation (%reals 'rotate angle))))

    (define/public (get-origin) (values %origin-x %origin-y))
    (define/public (get-scale) (values %scale-x %scale-y))
    (define/public (get-rotation) %angle)
    (define/public (get-initial-matrix) (vector-copy %initial))
    (define/public (get-transformation)
      (vector (get-initial-matrix) %origin-x %origin-y %scale-x %scale-y %angle))
    (define/public (get-device-scale) (values 1.0 1.0))
    (define/public (get-backing-scale) 1.0)

    ;; Clipping

    (define/public (get-clipping-region) %region)
    (define/public (set-clipping-region region)
      (set! %region (and region (%instance 'set-clipping-region region region%)))
      (set! %area (and region
                       (%area-through (if (get-field %dc region) %identity %matrix)
                                      (get-field %area region)))))
    (define/public (set-clipping-rect x y width height)
      (%reals 'set-clipping-rect x y)
      (%lengths 'set-clipping-rect width height)
      (let ((region (new region% [dc this])))
        (send region set-rectangle x y width height)
        (set-clipping-region region)))))
