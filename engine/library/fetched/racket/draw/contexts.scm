;; Drawing: each method puts one shape on the context's sheet.

(define dc<%>
  (interface () clear erase draw-arc draw-bitmap draw-bitmap-section draw-ellipse draw-line
    draw-lines draw-path draw-point draw-polygon draw-rectangle draw-rounded-rectangle draw-spline
    draw-text get-size get-text-extent set-brush set-font set-pen))

(define %dc%
  (class* %dc-state% (dc<%>)
    (inherit-field %stroke %fill %font %background %text-foreground %text-background %text-mode
                   %smoothing %alpha %matrix %area)
    (inherit %target %with-matrix)
    (field [%erases-to-clear? #f])
    (super-new)

    ;; Applies the transformation, the alpha and the clipping; see %mark for the arguments.
    (define/public (%put! who shape box cover opacity identity weight)
      (let* ((moves? (not (eq? %matrix %identity)))
             (placed (if moves? (%transformed %matrix shape) shape))
             (faded (if (< %alpha 1) (vector 'fade %alpha placed) placed))
             (clipped (if %area (%clipped %area faded) faded)))
        (define (on-sheet box)
          (let ((moved (if moves? (%box-through %matrix box) box)))
            (if %area (%overlap moved (%area-box %area)) moved)))
        (send (%target who) %add!
              (%mark clipped
                     (on-sheet box)
                     (and cover (%upright? %matrix) (or (not %area) (%boxy? %area))
                          (on-sheet cover))
                     (and opacity (%layers-for (* opacity %alpha)))
                     (if identity (list identity %matrix %alpha %area) clipped)
                     weight))))

    (define/private (pen-width) (if %stroke (max 1 (vector-ref %stroke 2)) 0))

    (define/private (put-figure! who shape box fill cover)
      (let* ((stroke-opacity (if %stroke (%opacity-of (vector-ref %stroke 1)) 1))
             (reach (if (and %stroke (eq? (vector-ref %stroke 5) 'miter) (not cover)) 5 0.5)))
        (%put! who shape (%grown box (* reach (pen-width)))
               (and cover
                    (if (and %stroke (= stroke-opacity 1) (eq? (vector-ref %stroke 3) 'solid))
                        (%grown box (min 0.5 (/ (pen-width) 2.0)))
                        box))
               (if fill (min (%opacity-of fill) stroke-opacity) stroke-opacity)
               #f 1)))

    ;; Unless it is smoothed, drawing keeps to whole pixels, and a line runs through their middles.
    (define/private (aligned?)
      (and (not (eq? %smoothing 'smoothed))
           (or (eq? %matrix %identity)
               (and (%upright? %matrix) (= (vector-ref %matrix 0) (vector-ref %matrix 3) 1)))))
    (define/private (nudge) (if (odd? (exact (round (pen-width)))) 0.5 0))

    ;; Calls (draw x y width height) with the box that the middle of the pen follows.
    (define/private (in-box who x y width height draw)
      (%reals who x y)
      (%lengths who width height)
      (cond ((or (zero? width) (zero? height)) (void (%target who)))
            ((aligned?)
             (let ((inset (if %stroke 1 0)))
               (draw (+ (floor x) (nudge)) (+ (floor y) (nudge))
                     (max 0 (- (floor (+ x width)) (floor x) inset))
                     (max 0 (- (floor (+ y height)) (floor y) inset)))))
            (else (draw x y width height))))

    (define/private (put-outline! who outline fill winding?)
      (let ((placed (if (aligned?)
                        (let ((offset (nudge)))
                          (map (lambda (item) (if (symbol? item) item (+ (floor item) offset)))
                               outline))
                        outline)))
        (put-figure! who (vector 'path placed fill %stroke winding?) (%outline-box placed) fill
                     #f)))

    (define/private (put-rectangle! who x y width height radius)
      (in-box who x y width height
              (lambda (x y across down)
                (let ((corner (%corner-radius who radius across down)))
                  (put-figure! who (vector 'rectangle x y across down corner %fill %stroke)
                               (%box x y across down) %fill (and %fill (zero? corner)))))))

    (define/public (draw-rectangle x y width height)
      (put-rectangle! 'draw-rectangle x y width height 0))
    (define/public (draw-rounded-rectangle x y width height [radius -0.25])
      (put-rectangle! 'draw-rounded-rectangle x y width height radius))
    (define/public (draw-ellipse x y width height)
      (in-box 'draw-ellipse x y width height
              (lambda (x y across down)
                (let ((a (/ across 2.0)) (b (/ down 2.0)))
                  (put-figure! 'draw-ellipse (vector 'ellipse (+ x a) (+ y b) a b %fill %stroke)
                               (%box x y across down) %fill #f)))))
    (define/public (draw-arc x y width height from to)
      (%reals 'draw-arc from to)
      (in-box 'draw-arc x y width height
              (lambda (x y across down)
                (put-figure!
                 'draw-arc
                 (vector 'group
                         (list (vector 'path (%arc-outline x y across down from to #t) #f %stroke
                                       #f)
                               (vector 'path (%wedge-outline x y across down from to) %fill #f #f)))
                 (%box x y across down) %fill #f))))

    (define/public (draw-point x y)
      (%reals 'draw-point x y)
      (let* ((side (pen-width))
             (corner (lambda (at) (- (if (aligned?) (+ (floor at) (nudge)) at) (/ side 2.0))))
             (left (corner x))
             (top (corner y))
             (round? (and (> side 2) (eq? (vector-ref %stroke 4) 'round))))
        (when %stroke
          (%put! 'draw-point
                 (vector 'rectangle left top side side (if round? (/ side 2.0) 0)
                         (vector-ref %stroke 1) #f)
                 (%box left top side side) #f (%opacity-of (vector-ref %stroke 1)) #f 1))))
    (define/public (draw-line x1 y1 x2 y2)
      (%reals 'draw-line x1 y1 x2 y2)
      (put-outline! 'draw-line (list 'M x1 y1 'L x2 y2) #f #f))
    (define/public (draw-lines points [dx 0] [dy 0])
      (put-outline! 'draw-lines (%lines-outline 'draw-lines points dx dy) #f #f))
    (define/public (draw-polygon points [dx 0] [dy 0] [fill-style 'odd-even])
      (put-outline! 'draw-polygon (%polygon-outline 'draw-polygon points dx dy) %fill
                    (%winding? 'draw-polygon fill-style)))
    (define/public (draw-path path [dx 0] [dy 0] [fill-style 'odd-even])
      (%reals 'draw-path dx dy)
      (put-outline! 'draw-path
                    (%outline-through (%translation dx dy)
                                      (send (%instance 'draw-path path dc-path%) %outline))
                    %fill (%winding? 'draw-path fill-style)))
    ;; Straight to the middle of the first leg, round the second point, and on to the third.
    (define/public (draw-spline x1 y1 x2 y2 x3 y3)
      (%reals 'draw-spline x1 y1 x2 y2 x3 y3)
      (let ((towards (lambda (x y share) (list (+ x (* share (- x2 x))) (+ y (* share (- y2 y)))))))
        (put-outline! 'draw-spline
                      (append (list 'M x1 y1 'L) (towards x1 y1 1/2) '(C) (towards x1 y1 3/4)
                              (towards x3 y3 3/4) (towards x3 y3 1/2) (list 'L x3 y3))
                      #f #f)))

    ;; Text

    (define/private (text-from who text offset)
      (substring (%a-string who text) (%integer-in who offset 0 (string-length text))))

    (define/public (draw-text whole x y [combine? #f] [offset 0] [angle 0])
      (%reals 'draw-text x y angle)
      (if (zero? angle)
          (let* ((text (text-from 'draw-text whole offset))
                 (width (send %font %width-of text))
                 (height (send %font %line-height))
                 (box (%box x y width height))
                 (ink (send %text-foreground %code))
                 (paper (send %text-background %code)))
            (when (eq? %text-mode 'solid)
              (%put! 'draw-text (%box-shape box paper) box box (%opacity-of paper) #f 1))
            (%put! 'draw-text (send %font %shape text x y width ink) box #f (%opacity-of ink) #f 1))
          (%with-matrix (%product (%translation x y) (%rotation angle))
                        (lambda () (draw-text whole 0 0 combine? offset)))))

    (define/public (get-text-extent text [chosen #f] [combine? #f] [offset 0])
      (let ((font (if chosen (%instance 'get-text-extent chosen font%) %font)))
        (values (send font %width-of (text-from 'get-text-extent text offset))
                (send font %line-height)
                (round (* 0.25 (get-field %pixels font)))
                0.0)))
    (define/public (get-char-height) (send %font %line-height))
    (define/public (get-char-width) (send %font %width-of "x"))

    ;; Bitmaps

    ;; `part` is the box of the bitmap that is wanted, or #f for all of it.
    (define/private (put-bitmap! who bitmap x y part style colour mask)
      (%instance who bitmap %bitmap<%>)
      (%reals who x y)
      (%one-of who style '(solid opaque xor))
      (when mask (%instance who mask %bitmap<%>))
      (let* ((own-mask? (and mask (eq? mask (get-field %mask bitmap))))
             (stencil (and (not own-mask?) mask))
             (source (if own-mask? mask bitmap))
             (sheet (get-field %sheet source))
             (bounds (get-field %bounds sheet))
             (wanted (or part bounds))
             (dx (- x (vector-ref wanted 0)))
             (dy (- y (vector-ref wanted 1)))
             (whole (if (get-field %monochrome? source)
                        (%stamp source (if colour (%a-colour who colour) (%colour-called "black"))
                                (and (eq? style 'opaque) %background))
                        (send sheet %snapshot)))
             (seen (if stencil (%masked whole bounds stencil) whole))
             (box (%box-through (%translation dx dy) (if part (%overlap part bounds) bounds))))
        (%put! who
               (vector 'transform 1 0 0 1 dx dy
                       (if part (vector 'clip (%box-shape part #f) seen) seen))
               box box
               (and (get-field %opaque? sheet) (not stencil) (not (get-field %monochrome? source))
                    1)
               (cons (get-field %identity source) wanted)
               (+ (get-field %weight sheet)
                  (if stencil (get-field %weight (get-field %sheet stencil)) 0) 1))
        #t))

    (define/public (draw-bitmap bitmap x y [style 'solid] [colour #f] [mask #f])
      (put-bitmap! 'draw-bitmap bitmap x y #f style colour mask))
    (define/public (draw-bitmap-section bitmap x y left top width height
                                        [style 'solid] [colour #f] [mask #f])
      (%reals 'draw-bitmap-section left top)
      (%lengths 'draw-bitmap-section width height)
      (put-bitmap! 'draw-bitmap-section bitmap x y (%box left top width height) style colour mask))

    ;; The whole sheet

    (define/public (clear)
      (let* ((bounds (get-field %bounds (%target 'clear)))
             (colour (send %background %code))
             (matrix %matrix))
        (set! %matrix %identity)
        (%put! 'clear (%box-shape bounds colour) bounds bounds (%opacity-of colour) #f 1)
        (set! %matrix matrix)))

    (define/public (erase)
      (let ((sheet (%target 'erase)))
        (cond ((not %erases-to-clear?) (clear))
              ((or (not %area)
                   (and (%boxy? %area) (%encloses? (%area-box %area) (get-field %bounds sheet))))
               (send sheet %erase!))
              (else (let ((rest (%clipped (%opposite %area) (send sheet %snapshot)))
                          (weight (+ 1 (get-field %weight sheet))))
                      (send sheet %erase!)
                      (send sheet %add! (%mark rest (get-field %bounds sheet) #f 1 #f weight)))))))

    ;; The page shows a drawing only while the program waits, so there is nothing to hold back.
    (define/public (flush) (void))
    (define/public (suspend-flush) (void))
    (define/public (resume-flush) (void))
    (define/public (get-gl-context) #f)

    (%refused-methods %no-pixels copy)
    (%refused-methods "It draws on the screen only." start-doc end-doc start-page end-page)))

;; A shape shows where its mask is opaque, or, if the mask has no alpha, where it is dark.
(define (%masked shape bounds mask)
  (vector 'masked (vector-ref bounds 2) (vector-ref bounds 3) shape
          (send (get-field %sheet mask) %snapshot) (get-field %alpha? mask)))

;; A monochrome bitmap's black is drawn in one colour, and its white in another or not at all.
(define (%stamp bitmap ink paper)
  (let* ((bounds (get-field %bounds (get-field %sheet bitmap)))
         (black (%masked (%box-shape bounds (send ink %code)) bounds bitmap)))
    (if paper (vector 'group (list black (%box-shape bounds (send paper %code)))) black)))
