;; Overlays, rows and columns.

;; How far a place, such as 'left or 'baseline, is from the image's left or its top.
(define (%across who place image)
  (case place
    ((left) 0)
    ((right) (%width-of image))
    ((pinhole) (car (%needed-pinhole who image)))
    (else (/ (%width-of image) 2))))

(define (%down who place image)
  (case place
    ((top) 0)
    ((bottom) (%height-of image))
    ((baseline) (%baseline-of image))
    ((pinhole) (cdr (%needed-pinhole who image)))
    (else (/ (%height-of image) 2))))

(define (%needed-pinhole who image)
  (or (%pinhole-of image)
      (%refuse who "when ~a is 'pinhole or \"pinhole\", then ~a"
               (case who ((beside/align) "y-place") ((above/align) "x-place")
                     (else "x-place or y-place"))
               (if (memq who '(place-image/align crop/align))
                   "the first image argument must have a pinhole"
                   "all of the arguments must have pinholes"))))

;; `front` over `back`, whose top left is at (x, y) from that of `front`. The result has the pinhole
;; of `leader`, 'front or 'back, and the baseline that `baseline-of` picks from theirs.
(define (%combined front back x y leader [baseline-of max])
  (let ((front-x (max (- x) 0)) (front-y (max (- y) 0)) (back-x (max x 0)) (back-y (max y 0)))
    (%image (%group (%moved (%shape-of front) front-x front-y) (%moved (%shape-of back) back-x back-y))
            (max (+ front-x (%width-of front)) (+ back-x (%width-of back)))
            (max (+ front-y (%height-of front)) (+ back-y (%height-of back)))
            (baseline-of (+ front-y (%baseline-of front)) (+ back-y (%baseline-of back)))
            (if (eq? leader 'front)
                (%moved-point (%pinhole-of front) front-x front-y)
                (%moved-point (%pinhole-of back) back-x back-y)))))

(define (%aligned who x-place y-place front x y back leader)
  (%combined front back
             (+ (- (%across who x-place front) (%across who x-place back)) x)
             (+ (- (%down who y-place front) (%down who y-place back)) y)
             leader))

;; `images` are in order from the front.
(define (%pile who x-place y-place images leader)
  (foldl (lambda (back front) (%aligned who x-place y-place front 0 0 back leader))
         (car images)
         (cdr images)))

(define (overlay first second . more)
  (%pile 'overlay 'middle 'middle (%checked-images 'overlay 1 (list* first second more)) 'front))

(define (underlay first second . more)
  (%pile 'underlay 'middle 'middle (reverse (%checked-images 'underlay 1 (list* first second more)))
         'back))

(define (overlay/align x-place y-place first second . more)
  (%check overlay/align (x-place? x-place) (y-place? y-place))
  (%pile 'overlay/align (%option x-place) (%option y-place)
         (%checked-images 'overlay/align 3 (list* first second more))
         'front))

(define (underlay/align x-place y-place first second . more)
  (%check underlay/align (x-place? x-place) (y-place? y-place))
  (%pile 'underlay/align (%option x-place) (%option y-place)
         (reverse (%checked-images 'underlay/align 3 (list* first second more)))
         'back))

(define (%with-pinholes who images)
  (map (lambda (image) (if (%pinhole-of image) image (center-pinhole image)))
       (%checked-images who 1 images)))

(define (overlay/pinhole first second . more)
  (%pile 'overlay/pinhole 'pinhole 'pinhole
         (%with-pinholes 'overlay/pinhole (list* first second more))
         'front))

(define (underlay/pinhole first second . more)
  (%pile 'underlay/pinhole 'pinhole 'pinhole
         (reverse (%with-pinholes 'underlay/pinhole (list* first second more)))
         'back))

(define (overlay/xy front x y back)
  (%check overlay/xy (image? front) (real? x) (real? y) (image? back))
  (%combined front back x y 'front))

(define (underlay/xy back x y front)
  (%check underlay/xy (image? back) (real? x) (real? y) (image? front))
  (%combined front back (- x) (- y) 'back))

(define (overlay/offset front x y back)
  (%check overlay/offset (image? front) (real? x) (real? y) (image? back))
  (%aligned 'overlay/offset 'middle 'middle front x y back 'front))

(define (underlay/offset back x y front)
  (%check underlay/offset (image? back) (real? x) (real? y) (image? front))
  (%aligned 'underlay/offset 'middle 'middle front (- x) (- y) back 'front))

(define (overlay/align/offset x-place y-place front x y back)
  (%check overlay/align/offset (x-place? x-place) (y-place? y-place)
          (image? front) (real? x) (real? y) (image? back))
  (%aligned 'overlay/align/offset (%option x-place) (%option y-place) front x y back 'front))

(define (underlay/align/offset x-place y-place back x y front)
  (%check underlay/align/offset (x-place? x-place) (y-place? y-place)
          (image? back) (real? x) (real? y) (image? front))
  (%aligned 'underlay/align/offset (%option x-place) (%option y-place) front (- x) (- y) back
            'front))

;; A row has the baseline of the image that reaches further below its own.
(define (%row who y-place images)
  (define (descent image) (- (%height-of image) (%baseline-of image)))
  (foldl (lambda (next row)
           (%combined row next (%width-of row) (- (%down who y-place row) (%down who y-place next))
                      'front
                      (lambda (left right)
                        (cond ((> (descent row) (descent next)) left)
                              ((< (descent row) (descent next)) right)
                              (else (max left right))))))
         (car images)
         (cdr images)))

(define (%column who x-place images)
  (foldl (lambda (next column)
           (%combined column next (- (%across who x-place column) (%across who x-place next))
                      (%height-of column)
                      'front))
         (car images)
         (cdr images)))

(define (beside first second . more)
  (%row 'beside 'middle (%checked-images 'beside 1 (list* first second more))))

(define (above first second . more)
  (%column 'above 'middle (%checked-images 'above 1 (list* first second more))))

(define (beside/align y-place first second . more)
  (%check beside/align (y-place? y-place))
  (%row 'beside/align (%option y-place)
        (%checked-images 'beside/align 2 (list* first second more))))

(define (above/align x-place first second . more)
  (%check above/align (x-place? x-place))
  (%column 'above/align (%option x-place)
           (%checked-images 'above/align 2 (list* first second more))))
