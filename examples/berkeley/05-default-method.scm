;; Answering any message
;; A default-method gets each message that nothing else
;; answers, as message and args. The spy writes it down and
;; passes it on, so it can stand in for any object.

(define-class (lamp)
  (instance-vars (level 0))
  (method (brighten by)
    (set! level (+ level by))
    level))

(define-class (spy target)
  (instance-vars (heard '()))
  (default-method
    (set! heard (cons message heard))
    (apply ask target message args)))

(define desk-lamp (instantiate lamp))
(define watcher (instantiate spy desk-lamp))

(ask watcher 'brighten 3)
(ask watcher 'level)
(ask watcher 'heard)
