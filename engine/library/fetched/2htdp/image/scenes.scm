;; Scenes and cropping. A scene's shape is one clip around one group, so each thing that is placed
;; on it is a `cons`, and a scene of many things is no deeper than a scene of one.

;; The scene's shape with `shape` in front, cut to the scene's box.
(define (%on-scene shape scene)
  (let ((back (%shape-of scene)))
    (if (%is-scene? back (%width-of scene) (%height-of scene))
        (vector 'clip (vector-ref back 1)
                (vector 'group (cons shape (vector-ref (vector-ref back 2) 1))))
        (%clipped (%width-of scene) (%height-of scene) (%group shape back)))))

(define (%is-scene? shape width height)
  (and (eq? (vector-ref shape 0) 'clip)
       (eq? (vector-ref (vector-ref shape 2) 0) 'group)
       (let ((outline (vector-ref shape 1)))
         (and (= (vector-ref outline 3) width) (= (vector-ref outline 4) height)))))

;; Unlike placing an image, this leaves whatever sticks out of the scene.
(define (%drawn-over shape scene)
  (let ((width (%width-of scene)) (height (%height-of scene)) (back (%shape-of scene)))
    (%image (if (%is-scene? back width height)
                (%on-scene shape scene)
                (%group (%clipped width height shape) back))
            width height (%baseline-of scene) (%pinhole-of scene))))

;; Half of the pen falls outside, and is cut off.
(define (%border width height colour)
  (%box-shape width height #f (vector 'pen colour 2 'solid 'round 'round)))

(define (empty-scene width height [colour "white"])
  (%check empty-scene (%length? width) (%length? height) (%ink? colour))
  (%check-from 'empty-scene 3 (image-color? colour))
  (%plain-image (%clipped width height
                          (%group (%border width height #x000000ff)
                                  (%box-shape width height (%colour-of colour) #f)))
                width height))

(define (frame image)
  (%check frame (image? image))
  (color-frame "black" image))

(define (color-frame colour image)
  (%check color-frame (%ink? colour) (image? image))
  (%drawn-over (%border (%width-of image) (%height-of image) (vector-ref (%pen-of colour) 1))
               image))

;; With the image's top left at (x, y).
(define (%placed image x y scene)
  (let ((height (%height-of scene)) (baseline (%baseline-of scene)))
    (%image (%on-scene (%moved (%shape-of image) x y) scene)
            (%width-of scene)
            height
            (if (= baseline height)
                height
                (min height (max (+ (%baseline-of image) (max y 0)) (- baseline (min y 0)))))
            (%pinhole-of scene))))

(define (%centred image x y scene)
  (%placed image (- x (* 0.5 (%width-of image))) (- y (* 0.5 (%height-of image))) scene))

(define (%anchored who image x y x-place y-place scene)
  (%placed image (- x (%across who x-place image)) (- y (%down who y-place image)) scene))

(define (place-image image x y scene)
  (%check place-image (image? image) (real? x) (real? y) (image? scene))
  (%centred image x y scene))

(define (put-image image x y scene)
  (%check put-image (image? image) (real? x) (real? y) (image? scene))
  (%centred image x (- (image-height scene) y) scene))

(define (place-image/align image x y x-place y-place scene)
  (%check place-image/align (image? image) (real? x) (real? y) (x-place? x-place) (y-place? y-place)
          (image? scene))
  (%anchored 'place-image/align image x y (%option x-place) (%option y-place) scene))

(define (%place-all who images posns x-place y-place scene)
  (%check-coordinates who 2 posns)
  (unless (= (length images) (length posns))
    (%refuse who "expected images and posns arguments to have the same length"))
  (foldr (lambda (image at scene) (%anchored who image (posn-x at) (posn-y at) x-place y-place scene))
         scene images posns))

(define (place-images images posns scene)
  (%check place-images (%images? images) (%posns? posns) (image? scene))
  (%place-all 'place-images images posns 'middle 'middle scene))

(define (place-images/align images posns x-place y-place scene)
  (%check place-images/align (%images? images) (%posns? posns) (x-place? x-place) (y-place? y-place)
          (image? scene))
  (%place-all 'place-images/align images posns (%option x-place) (%option y-place) scene))

(define (scene+line scene x1 y1 x2 y2 colour)
  (%check scene+line (image? scene) (real? x1) (real? y1) (real? x2) (real? y2) (%ink? colour))
  (%drawn-over (%line-shape x1 y1 x2 y2 colour) scene))

(define (scene+curve scene x1 y1 angle1 pull1 x2 y2 angle2 pull2 colour)
  (%check scene+curve (image? scene))
  (let ((commands (%curve-commands 'scene+curve x1 y1 angle1 pull1 x2 y2 angle2 pull2)))
    (%check-from 'scene+curve 10 (%ink? colour))
    (%drawn-over (vector 'path commands #f (%pen-of colour) #t) scene)))

(define (scene+polygon scene vertices mode colour)
  (%check scene+polygon (image? scene))
  (%check-vertices 'scene+polygon 2 vertices)
  (%painted 'scene+polygon 3 mode colour
            (lambda (fill pen) (%drawn-over (%polygon-shape vertices fill pen) scene))))

(define (%cropped x y width height image)
  (%image (%clipped width height (%moved (%shape-of image) (- x) (- y)))
          width height (min height (%baseline-of image))
          (%moved-point (%pinhole-of image) (- x) (- y))))

(define (crop x y width height image)
  (%check crop (real? x) (real? y) (%length? width) (%length? height) (image? image))
  (%cropped x y width height image))

(define (crop/align x-place y-place width height image)
  (%check crop/align (x-place? x-place) (y-place? y-place) (%length? width) (%length? height)
          (image? image))
  (let ((window (center-pinhole (%plain-image (%group) width height))))
    (define (gap distance-to place)
      (- (distance-to 'crop/align (%option place) image)
         (distance-to 'crop/align (%option place) window)))
    (%cropped (gap %across x-place) (gap %down y-place) width height image)))
