(fdoc 'ring) ; expect: For the global object, RING is bound in no object
(setq bell 3)
(defobfun (ring bell) () 'ding) ; expect error: DEFOBFUN: expected an object or nil, but got 3
