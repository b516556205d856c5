;; Painters
;; A painter is a procedure that draws in a frame. Here
;; one kite is turned and shrunk into a quilt. Each painter
;; keeps those that it is made of in its environment.
#lang sicp
(#%require sicp-pict)

(define kite
  (vects->painter
   (list (make-vect 0 0) (make-vect .9 .45) (make-vect 1 1)
         (make-vect .2 .7) (make-vect 0 0) (make-vect 1 1))))

(define (pinwheel corner)
  (let ((half (beside (rotate90 corner) corner)))
    (lambda (frame)
      ((below (rotate180 half) half) frame))))

(define (quilt depth)
  (if (= depth 0)
      kite
      (let ((patch (pinwheel (quilt (- depth 1)))))
        (lambda (frame)
          (kite frame)
          (patch frame)))))

(define flower (pinwheel (quilt 1)))

(paint flower)
