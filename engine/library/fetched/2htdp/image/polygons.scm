;; Polygons. A vertex is a posn or a pulled point.

(define %pulled-fields '(lpull langle x y rpull rangle))
(define %pulled-type (%make-record-type 'pulled-point %pulled-fields #f #t))

(define (%check-pulled-point who lpull langle x y rpull rangle)
  (%check-from who 1 (real? lpull) (angle? langle) (real? x) (real? y) (real? rpull)
               (angle? rangle))
  (values lpull (%within-one-turn langle) x y rpull (%within-one-turn rangle)))

(define pulled-point
  (%checking-constructor 'pulled-point %pulled-type %pulled-fields %check-pulled-point))
(define make-pulled-point
  (%checking-constructor 'make-pulled-point %pulled-type %pulled-fields %check-pulled-point))
(define pulled-point? (%record-predicate 'pulled-point? %pulled-type))
(define pulled-point-lpull (%record-accessor 'pulled-point-lpull %pulled-type 0))
(define pulled-point-langle (%record-accessor 'pulled-point-langle %pulled-type 1))
(define pulled-point-x (%record-accessor 'pulled-point-x %pulled-type 2))
(define pulled-point-y (%record-accessor 'pulled-point-y %pulled-type 3))
(define pulled-point-rpull (%record-accessor 'pulled-point-rpull %pulled-type 4))
(define pulled-point-rangle (%record-accessor 'pulled-point-rangle %pulled-type 5))

(define (%vertices? value) (%list-of? (lambda (item) (or (posn? item) (pulled-point? item))) value))
(define (%x-of vertex) (if (posn? vertex) (posn-x vertex) (pulled-point-x vertex)))
(define (%y-of vertex) (if (posn? vertex) (posn-y vertex) (pulled-point-y vertex)))

(define (%check-vertices who position vertices)
  (%check-from who position (%vertices? vertices))
  (%check-coordinates who position vertices)
  (when (< (length vertices) 3)
    (%bad-argument who "a list-of-at-least-three-posns-or-pulled-points" position vertices)))

(define (%polygon-shape vertices fill pen)
  (let* ((start (car vertices))
         (edges (append-map %edge vertices (append (cdr vertices) (list start)))))
    (vector 'path `(M ,(%x-of start) ,(%y-of start) ,@edges Z) fill pen #t)))

(define (%edge from to)
  (let* ((leaving (%control-point from to pulled-point-rpull pulled-point-rangle))
         (arriving (%control-point to from pulled-point-lpull pulled-point-langle))
         (end (list (%x-of to) (%y-of to))))
    (if (or leaving arriving)
        `(C ,@(or leaving (list (%x-of from) (%y-of from))) ,@(or arriving end) ,@end)
        (cons 'L end))))

;; The edge from `vertex` to `other`, turned by the vertex's angle and shortened to its pull. It is
;; #f if the vertex does not pull.
(define (%control-point vertex other pull-of angle-of)
  (and (pulled-point? vertex)
       (not (zero? (pull-of vertex)))
       (let ((x (* (pull-of vertex) (- (%x-of other) (%x-of vertex))))
             (y (* (pull-of vertex) (- (%y-of other) (%y-of vertex))))
             (cosine (%cosine (angle-of vertex)))
             (sine (%sine (angle-of vertex))))
         (list (+ (%x-of vertex) (- (* x cosine) (* y sine)))
               (+ (%y-of vertex) (* x sine) (* y cosine))))))

(define (%extreme pick coordinate-of vertices)
  (foldl (lambda (vertex best) (pick best (coordinate-of vertex)))
         (coordinate-of (car vertices))
         (cdr vertices)))

(define (%polygon who mode-position vertices mode ink)
  (let ((left (%extreme min %x-of vertices))
        (top (%extreme min %y-of vertices)))
    (%painted who mode-position mode ink
              (lambda (fill pen)
                (%plain-image (%moved (%polygon-shape vertices fill pen) (- left) (- top))
                              (- (%extreme max %x-of vertices) left)
                              (- (%extreme max %y-of vertices) top))))))

(define (polygon vertices mode colour)
  (%check-vertices 'polygon 1 vertices)
  (%polygon 'polygon 2 vertices mode colour))

(define (add-polygon image vertices mode colour)
  (%check add-polygon (image? image))
  (%check-vertices 'add-polygon 2 vertices)
  (let ((front (%polygon 'add-polygon 3 vertices mode colour)))
    (%combined front image (- (%extreme min %x-of vertices)) (- (%extreme min %y-of vertices))
               'front)))

(define (%polar radius degrees) (posn (* radius (%cosine degrees)) (* radius (%sine degrees))))

;; It stands on its first side, and goes round anticlockwise.
(define (%regular-vertices side count)
  (let loop ((i 0) (x 0) (y 0))
    (if (= i count)
        '()
        (let ((heading (/ (* 360 i) count)))
          (cons (posn x y)
                (loop (+ i 1) (+ x (* side (%cosine heading))) (- y (* side (%sine heading)))))))))

(define (%star-vertices side count step)
  (let ((vertices (list->vector (%regular-vertices side count))))
    (build-list count (lambda (i) (vector-ref vertices (remainder (* i step) count))))))

(define (regular-polygon side count mode colour)
  (%check regular-polygon (%length? side) (side-count? count))
  (%polygon 'regular-polygon 3 (%regular-vertices side (%whole count)) mode colour))

(define (pulled-regular-polygon side count pull degrees mode colour)
  (%check pulled-regular-polygon (%length? side) (side-count? count) (real? pull) (angle? degrees))
  (%polygon 'pulled-regular-polygon 5
            (map (lambda (vertex)
                   (pulled-point pull degrees (posn-x vertex) (posn-y vertex) pull (- degrees)))
                 (%regular-vertices side (%whole count)))
            mode colour))

(define (star side mode colour)
  (%check star (%length? side))
  (%polygon 'star 2 (%star-vertices side 5 2) mode colour))

(define (star-polygon side count step mode colour)
  (define (refuse relation)
    (%bad-argument 'star-polygon (format "a number that is ~a the side-count (~a)" relation count)
                   3 step))
  (%check star-polygon (%length? side) (side-count? count) (step-count? step))
  (unless (< step count) (refuse "smaller than"))
  (unless (= (gcd count step) 1) (refuse "relatively prime to"))
  (%polygon 'star-polygon 4 (%star-vertices side (%whole count) (%whole step)) mode colour))

;; Racket draws each radius one pixel short.
(define (radial-star count inner outer mode colour)
  (%check radial-star (%point-count? count) (%length? inner) (%length? outer))
  (%polygon 'radial-star 4
            (build-list (* 2 (%whole count))
                        (lambda (i) (%polar (- (if (even? i) inner outer) 1) (/ (* 180 i) count))))
            mode colour))

;; The lower end of the right one of two sides that hang from the origin with `degrees` between
;; them.
(define (%right-foot side degrees) (%polar side (- 90 (/ (%within-one-turn degrees) 2))))
(define (%mirrored point) (posn (- (posn-x point)) (posn-y point)))

(define (rhombus side degrees mode colour)
  (%check rhombus (%length? side) (angle? degrees))
  (let ((foot (%right-foot side degrees)))
    (%polygon 'rhombus 3 (list (posn 0 0) foot (posn 0 (* 2 (posn-y foot))) (%mirrored foot))
              mode colour)))

(define (isosceles-triangle side degrees mode colour)
  (%check isosceles-triangle (%length? side) (angle? degrees))
  (let ((foot (%right-foot side degrees)))
    (%polygon 'isosceles-triangle 3 (list (posn 0 0) foot (%mirrored foot)) mode colour)))

(define (triangle side mode colour)
  (%check triangle (%length? side))
  (%polygon 'triangle 2 (%regular-vertices side 3) mode colour))

(define (right-triangle width height mode colour)
  (%check right-triangle (%length? width) (%length? height))
  (%polygon 'right-triangle 3 (list (posn 0 0) (posn 0 height) (posn width height)) mode colour))

;; In these triangles the side c runs along the top from the corner A to B, and C is below it.

(define (%triangle who c corner mode ink)
  (%polygon who 4 (list (posn 0 0) (posn c 0) corner) mode ink))

(define (%corner-from-sides a b c)
  (let ((x (if (zero? c) 0 (/ (- (+ (sqr b) (sqr c)) (sqr a)) (* 2 c)))))
    (posn x (sqrt (max 0 (- (sqr b) (sqr x)))))))

;; The law of sines: the side that faces `wanted`, if `side` faces `known`.
(define (%side-facing who wanted side known)
  (when (zero? (%sine known)) (%refuse who "the given angles will not form a triangle"))
  (/ (* side (%sine wanted)) (%sine known)))

(define (triangle/sss a b c mode colour)
  (%check triangle/sss (%length? a) (%length? b) (%length? c))
  (when (or (> a (+ b c)) (> b (+ a c)) (> c (+ a b)))
    (%refuse 'triangle/sss "the given side lengths will not form a triangle ~a, ~a, and, ~a." a b
             c))
  (%triangle 'triangle/sss c (%corner-from-sides a b c) mode colour))

(define (triangle/ass angle-a b c mode colour)
  (%check triangle/ass (angle? angle-a) (%length? b) (%length? c))
  (%triangle 'triangle/ass c (%polar b angle-a) mode colour))

(define (triangle/sas a angle-b c mode colour)
  (%check triangle/sas (%length? a) (angle? angle-b) (%length? c))
  (%triangle 'triangle/sas c (posn (- c (* a (%cosine angle-b))) (abs (* a (%sine angle-b))))
             mode colour))

(define (triangle/ssa a b angle-c mode colour)
  (%check triangle/ssa (%length? a) (%length? b) (angle? angle-c))
  (let ((c (sqrt (+ (sqr (- b (* a (%cosine angle-c)))) (sqr (* a (%sine angle-c)))))))
    (when (zero? c)
      (%refuse 'triangle/ssa "the given side, side, and, angle will not form a triangle ~a, ~a, and, ~a."
               a b angle-c))
    (%triangle 'triangle/ssa c (%corner-from-sides a b c) mode colour)))

(define (triangle/aas angle-a angle-b c mode colour)
  (%check triangle/aas (angle? angle-a) (angle? angle-b) (%length? c))
  (let ((b (%side-facing 'triangle/aas angle-b c (- 180 angle-a angle-b))))
    (%triangle 'triangle/aas c (%polar b angle-a) mode colour)))

(define (triangle/asa angle-a b angle-c mode colour)
  (%check triangle/asa (angle? angle-a) (%length? b) (angle? angle-c))
  (let ((c (%side-facing 'triangle/asa angle-c b (- 180 angle-a angle-c))))
    (%triangle 'triangle/asa c (%polar b angle-a) mode colour)))

(define (triangle/saa a angle-b angle-c mode colour)
  (%check triangle/saa (%length? a) (angle? angle-b) (angle? angle-c))
  (let ((angle-a (- 180 angle-b angle-c)))
    (%triangle 'triangle/saa (%side-facing 'triangle/saa angle-c a angle-a)
               (%polar (%side-facing 'triangle/saa angle-b a angle-a) angle-a)
               mode colour)))
