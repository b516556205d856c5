;; sicp-pict: the picture language of SICP's section 2.2.4, with the names that Racket gives it.
;; These are its vectors, frames and segments.

;; A constructor that accepts only fields for which `fits?` holds.
(define (%constructor name type fields fits? expected)
  (define (check . arguments)
    (let ((given (drop-right arguments 1)))
      (for-each (lambda (value) (unless (fits? value) (%wrong-type name expected value))) given)
      (apply values given)))
  (%struct-constructor name type (%make-recipe type #f fields check 0 #f)))

(define %vect-type (%make-record-type 'vect '(x y) #f #t))
(define vect? (%record-predicate 'vect? %vect-type))
(define vect (%constructor 'vect %vect-type '(x y) real? "a real number"))
(define make-vect (%constructor 'make-vect %vect-type '(x y) real? "a real number"))
(define vect-x (%record-accessor 'vect-x %vect-type 0))
(define vect-y (%record-accessor 'vect-y %vect-type 1))
(define vector-xcor (%record-accessor 'vector-xcor %vect-type 0))
(define vector-ycor (%record-accessor 'vector-ycor %vect-type 1))

(define (%vect x y) (%record %vect-type x y))
(define zero-vector (%vect 0. 0.))

(define (%pairwise who combine v w)
  (%check-record who v %vect-type)
  (%check-record who w %vect-type)
  (%vect (combine (vect-x v) (vect-x w)) (combine (vect-y v) (vect-y w))))

(define (vector-add v w) (%pairwise 'vector-add + v w))
(define (vector-sub v w) (%pairwise 'vector-sub - v w))

(define (vector-scale factor v)
  (unless (real? factor) (%wrong-type 'vector-scale "a real number" factor))
  (%pairwise 'vector-scale * (%vect factor factor) v))

(define %frame-type (%make-record-type 'frame '(origin edge1 edge2) #f #t))
(define frame? (%record-predicate 'frame? %frame-type))
(define frame (%constructor 'frame %frame-type '(origin edge1 edge2) vect? "a vect"))
(define make-frame (%constructor 'make-frame %frame-type '(origin edge1 edge2) vect? "a vect"))
(define frame-origin (%record-accessor 'frame-origin %frame-type 0))
(define frame-edge1 (%record-accessor 'frame-edge1 %frame-type 1))
(define frame-edge2 (%record-accessor 'frame-edge2 %frame-type 2))

;; How far `v` goes, if it is measured in the frame's edges.
(define (%along-edges frame v)
  (let ((across (frame-edge1 frame)) (up (frame-edge2 frame)) (x (vect-x v)) (y (vect-y v)))
    (%vect (+ (* x (vect-x across)) (* y (vect-x up)))
           (+ (* x (vect-y across)) (* y (vect-y up))))))

(define (frame-coord-map frame)
  (%check-record 'frame-coord-map frame %frame-type)
  (lambda (v)
    (%check-record 'frame-coord-map v %vect-type)
    (vector-add (frame-origin frame) (%along-edges frame v))))

(define (%relative-frame who origin corner1 corner2)
  (let ((across (%pairwise who - corner1 origin)) (up (%pairwise who - corner2 origin)))
    (lambda (frame)
      (%check-record 'painter frame %frame-type)
      (%record %frame-type (vector-add (frame-origin frame) (%along-edges frame origin))
               (%along-edges frame across) (%along-edges frame up)))))

(define (make-relative-frame origin corner1 corner2)
  (%relative-frame 'make-relative-frame origin corner1 corner2))

(define %segment-type (%make-record-type 'segment '(start end) #f #t))
(define segment? (%record-predicate 'segment? %segment-type))
(define segment (%constructor 'segment %segment-type '(start end) vect? "a vect"))
(define make-segment (%constructor 'make-segment %segment-type '(start end) vect? "a vect"))
(define segment-start (%record-accessor 'segment-start %segment-type 0))
(define segment-end (%record-accessor 'segment-end %segment-type 1))

(define (%check-list who fits? expected items)
  (unless (and (list? items) (andmap fits? items)) (%wrong-type who expected items)))

(define (vects->segments vects)
  (%check-list 'vects->segments vect? "a list of vects" vects)
  (if (null? vects) '() (map segment (drop-right vects 1) (cdr vects))))
