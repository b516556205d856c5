; Changing an object's bases
; An object is a list of frames, and a second defkind changes that list for every descendant.
; Look below the line: OLD-TIMER's list now ends in the frame of ELECTRIC.

(defkind steam)
(defkind electric)
(defclassvars steam (sound 'chuff))
(defclassvars electric (sound 'hum))

(defkind train steam)
(definstancevars train (carriages 3))
(defobfun (pass-by train) ()
  (make-list carriages :initial-element sound))

(setq old-timer (oneof train 'carriages 2))
(print (ask old-timer (pass-by)))

(defkind train electric)
(print (ask old-timer (pass-by)))
