;; Calling a parent's method
;; usual looks for a method in the parents alone, so a
;; child can add to what it overrides. Step through the
;; last line, or open the Messages view: self stays the
;; same object.

(define-class (parcel kilos)
  (method (postage) (* kilos (ask self 'rate)))
  (method (rate) 2))

(define-class (airmail weight)
  (parent (parcel weight))
  (method (rate) (* 3 (usual 'rate))))

(define-class (insured-airmail weight worth)
  (parent (airmail weight))
  (method (postage) (+ (usual 'postage) (/ worth 100))))

(define socks (instantiate parcel 1))
(define violin (instantiate insured-airmail 4 900))

(ask socks 'postage)
(ask violin 'postage)
