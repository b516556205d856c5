;; An area is what a region holds, in the coordinates of the sheet:
;;   (inside outline winding?)   (outside outline winding?)   (both area area)   (either area area)

(define %nowhere '(inside () #f))

(define (%opposite area)
  (case (car area)
    ((inside) (cons 'outside (cdr area)))
    ((outside) (cons 'inside (cdr area)))
    ((both) (cons 'either (map %opposite (cdr area))))
    (else (cons 'both (map %opposite (cdr area))))))

(define %everywhere (vector -100000 -100000 100000 100000))

(define (%area-box area)
  (case (car area)
    ((inside) (%outline-box (cadr area)))
    ((outside) %everywhere)
    ((both) (%overlap (%area-box (cadr area)) (%area-box (caddr area))))
    (else (%outline-box (append-map vector->list
                                    (filter-not %empty-box? (map %area-box (cdr area))))))))

;; Whether the area is all of its box.
(define (%boxy? area)
  (match area
    ((list 'inside (list 'M x1 y1 'L x2 y2 'L x3 y3 'L x4 y4 'Z) _)
     (and (= y1 y2) (= x2 x3) (= y3 y4) (= x4 x1)))
    (_ #f)))

(define (%clipped area shape)
  (define (clip outline winding?) (vector 'clip (vector 'path outline #f #f winding?) shape))
  (match area
    ((list 'inside outline winding?) (clip outline winding?))
    ((list 'outside outline _)
     (clip (append (%rectangle-outline -100000 -100000 200000 200000) outline) #f))
    ((list 'both one other) (%clipped one (%clipped other shape)))
    ((list 'either one other)
     (vector 'group
             (list (%clipped one shape) (%clipped (list 'both (%opposite one) other) shape))))))

(define (%area-through matrix area)
  (if (memq (car area) '(inside outside))
      (list (car area) (%outline-through matrix (cadr area)) (caddr area))
      (cons (car area) (map (lambda (part) (%area-through matrix part)) (cdr area)))))

(define (%in-area? area x y)
  (match area
    ((list 'inside outline winding?)
     (let ((turns (%winding-number outline x y))) (if winding? (not (zero? turns)) (odd? turns))))
    ((cons 'outside _) (not (%in-area? (%opposite area) x y)))
    ((list 'both one other) (and (%in-area? one x y) (%in-area? other x y)))
    ((list 'either one other) (or (%in-area? one x y) (%in-area? other x y)))))

;; Counts the edges that cross a ray from the point to the right. A curve is taken as 16 edges.
(define (%winding-number outline x y)
  (let loop ((rest outline) (start '(0 0)) (from '(0 0)) (turns 0))
    (define (crossing to)
      (match-let (((list x0 y0) from) ((list x1 y1) to))
        (cond ((eq? (<= y0 y) (<= y1 y)) turns)
              ((>= x (+ x0 (/ (* (- y y0) (- x1 x0)) (- y1 y0)))) turns)
              (else (+ turns (if (< y0 y1) 1 -1))))))
    (define (along a b c d t)
      (let ((s (- 1 t))) (+ (* s s s a) (* 3 s s t b) (* 3 s t t c) (* t t t d))))
    (match rest
      ('() (crossing start))
      ((cons 'Z more) (loop more start start (crossing start)))
      ((list-rest 'M x1 y1 more) (loop more (list x1 y1) (list x1 y1) (crossing start)))
      ((list-rest 'L x1 y1 more) (loop more start (list x1 y1) (crossing (list x1 y1))))
      ((list-rest 'C x1 y1 x2 y2 x3 y3 more)
       (loop (append (append-map (lambda (t)
                                   (list 'L (along (car from) x1 x2 x3 t)
                                         (along (cadr from) y1 y2 y3 t)))
                                 (build-list 16 (lambda (i) (/ (+ i 1) 16.0))))
                     more)
             start from turns)))))

(define region%
  (class object%
    (init [dc #f])
    (field [%dc (and dc (%instance this dc dc<%>))] [%area %nowhere])
    ;; A region of one context takes the transformation that this had when the region was made.
    (field [%matrix (if dc (get-field %matrix dc) %identity)])
    (super-new)

    (define/private (enclose! outline winding?)
      (set! %area (list 'inside (%outline-through %matrix outline) winding?)))
    (define/private (area-of who other) (get-field %area (%instance who other region%)))

    (define/public (get-dc) %dc)
    (define/public (set-rectangle x y width height)
      (%reals 'set-rectangle x y)
      (%lengths 'set-rectangle width height)
      (enclose! (%rectangle-outline x y width height) #f))
    (define/public (set-rounded-rectangle x y width height [radius -0.25])
      (%reals 'set-rounded-rectangle x y)
      (%lengths 'set-rounded-rectangle width height)
      (enclose! (%rounded-outline x y width height
                                  (%corner-radius 'set-rounded-rectangle radius width height))
                #f))
    (define/public (set-ellipse x y width height)
      (%reals 'set-ellipse x y)
      (%lengths 'set-ellipse width height)
      (enclose! (%ellipse-outline x y width height) #f))
    (define/public (set-arc x y width height from to)
      (%reals 'set-arc x y from to)
      (%lengths 'set-arc width height)
      (enclose! (%wedge-outline x y width height from to) #f))
    (define/public (set-polygon points [dx 0] [dy 0] [fill-style 'odd-even])
      (enclose! (%polygon-outline 'set-polygon points dx dy) (%winding? 'set-polygon fill-style)))
    (define/public (set-path path [dx 0] [dy 0] [fill-style 'odd-even])
      (%reals 'set-path dx dy)
      (enclose! (%outline-through (%translation dx dy)
                                  (send (%instance 'set-path path dc-path%) %outline))
                (%winding? 'set-path fill-style)))

    (define/public (union other) (set! %area (list 'either %area (area-of 'union other))))
    (define/public (intersect other) (set! %area (list 'both %area (area-of 'intersect other))))
    (define/public (subtract other)
      (set! %area (list 'both %area (%opposite (area-of 'subtract other)))))
    (define/public (xor other)
      (let ((area (area-of 'xor other)))
        (set! %area (list 'either (list 'both %area (%opposite area))
                          (list 'both (%opposite %area) area)))))

    (define/public (get-bounding-box) (%box-values (%area-box %area)))
    (define/public (in-region? x y)
      (%reals 'in-region? x y)
      (apply %in-area? %area (%outline-through %matrix (list x y))))
    ;; It tries the middle of each pixel of the box, or of a grid over a large one.
    (define/public (is-empty?)
      (%with-items (left top right bottom) (%area-box %area)
        (define (samples low high)
          (let ((step (max 1 (/ (- high low) 100.0)))) (range (+ low (/ step 2.0)) high step)))
        (not (for*/or ((x (samples left right)) (y (samples top bottom)))
               (%in-area? %area x y)))))))
