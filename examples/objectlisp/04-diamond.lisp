; A diamond
; shadowed-PRICE goes to the next frame of the object that
; was asked, not to a fixed parent. Step through the last
; line in the Classes view: from MILKY it goes to SWEET.

(defkind tea)
(defkind milky tea)
(defkind sweet tea)
(defkind chai milky sweet)

(defobfun (price tea) () 200)
(defobfun (price milky) () (+ 30 (shadowed-price)))
(defobfun (price sweet) () (+ 5 (shadowed-price)))

(setq cup (oneof chai))

(format t "frames: ~a~%"
        (mapcar-ask (inherited-objs cup) class-name))
(format t "price: ~d~%" (ask cup (price)))
