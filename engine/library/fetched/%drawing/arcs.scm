;; Path commands for part of an ellipse, from a pen that is already at its start. The point at an
;; angle is (x + radius-x cos angle, y + radius-y sin angle), so angles grow clockwise on the
;; screen. Each Bezier curve covers at most a quarter of a turn.
(define (%arc-commands x y radius-x radius-y from to)
  (let* ((count (max 1 (exact (ceiling (- (/ (abs (- to from)) (acos 0)) 1e-9)))))
         (step (/ (- to from) count))
         (reach (* 4/3 (tan (/ step 4)))))
    (define (point angle along rest)
      (cons (+ x (* radius-x (- (cos angle) (* along (sin angle)))))
            (cons (+ y (* radius-y (+ (sin angle) (* along (cos angle))))) rest)))
    (do ((i count (- i 1))
         (commands '()
                   (let ((end (+ from (* i step))))
                     (cons 'C (point (- end step) reach
                                     (point end (- reach) (point end 0 commands)))))))
        ((= i 0) commands))))
