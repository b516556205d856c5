;; A diamond of parents
;; A message tries the parents from left to right, and all
;; of one's ancestors before the next. So vehicle answers
;; describe before boat can, and the card holds two
;; separate vehicles.

(define-class (vehicle)
  (instance-vars (miles 0))
  (method (travel distance)
    (set! miles (+ miles distance))
    miles)
  (method (describe) '(it moves)))

(define-class (automobile)
  (parent (vehicle))
  (instance-vars (wheels 4))
  (method (drive distance) (usual 'travel distance)))

(define-class (boat)
  (parent (vehicle))
  (instance-vars (oars 2))
  (method (row distance) (usual 'travel distance))
  (method (describe) '(it floats)))

(define-class (amphibian)
  (parent (automobile) (boat)))

(define duck (instantiate amphibian))

(ask duck 'drive 30)
(ask duck 'row 2)
(ask duck 'describe)
