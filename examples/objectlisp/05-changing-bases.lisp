; Changing an object's bases
; An object is a list of frames, and a second defkind
; changes that list for every descendant. Look below the
; line: OLD-TIMER's list now ends in ELECTRIC's frame.

(defkind steam)
(defkind electric)
(defclassvars steam (sound 'chuff))
(defclassvars electric (sound 'hum))

(defkind train steam)
(definstancevars train (carriages 3))
(defobfun (pass-by train) ()
  (make-list carriages :initial-element sound))

(setq old-timer (oneof train 'carriages 2))
(format t "~a~%" (ask old-timer (pass-by)))

(defkind train electric)
(format t "~a~%" (ask old-timer (pass-by)))
