;; Inherit and rename
;; An inherited name finds the newest method; a renamed one
;; always means the superclass's. Step through heat-twice!
;; in the Classes view to see where each look-up starts.
(require (lib "class.ss"))

(define heater%
  (class object%
    (field (degrees 15))
    (define/public (heat! by)
      (set! degrees (+ degrees by))
      degrees)
    (super-instantiate ())))

(define boost-heater%
  (class heater%
    (inherit heat!)
    (define/public (heat-twice! by) (heat! by) (heat! by))
    (super-instantiate ())))

(define safe-heater%
  (class boost-heater%
    (init-field limit)
    (inherit-field degrees)
    (rename (plain-heat! heat!))
    (define/override (heat! by)
      (plain-heat! (min by (- limit degrees))))
    (super-instantiate ())))

(define garage (make-object boost-heater%))
(define nursery (make-object safe-heater% 21))

(printf "garage: ~a~n" (send garage heat-twice! 4))
(printf "nursery: ~a~n" (send nursery heat-twice! 4))
