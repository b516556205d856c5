#lang sicp
(#%require sicp-pict)
(define (point v) (list (vector-xcor v) (vector-ycor v)))
(define (reporter name)
  (lambda (frame)
    (display (cons name (map point (list (frame-origin frame) (frame-edge1 frame) (frame-edge2 frame)))))
    (newline)))
(define square-frame (make-frame (make-vect 0. 0.) (make-vect 4. 0.) (make-vect 0. 4.)))
((beside (reporter 'left) (rotate90 (reporter 'right))) square-frame)
; expect: (left (0.0 0.0) (2.0 0.0) (0.0 4.0))
; expect: (right (4.0 0.0) (0.0 4.0) (-2.0 0.0))
((below (reporter 'bottom) (flip-vert (reporter 'top))) square-frame)
; expect: (bottom (0.0 0.0) (4.0 0.0) (0.0 2.0))
; expect: (top (0.0 4.0) (4.0 0.0) (0.0 -2.0))
(display (point ((frame-coord-map square-frame) (make-vect 1/2 1/4))))
(newline) ; expect: (2.0 1.0)
(paint (superpose diagonal-shading einstein (procedure->painter (lambda (x y) (* 255 x)))))
; expect: #<picture>
(paint (segments->painter (list (cons (cons 0 0) (make-vect 1 1)))))
; expect: #<picture>
(einstein square-frame) ; expect error: only draw while paint is running
