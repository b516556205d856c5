; options: heavy
;; The translation must behave as the class does, even once it has been printed and read back.
(define (rebuild! name)
  (eval (with-input-from-string (format #f "~s" (show-class name)) read)))

(define (agrees? name trial)
  (let ((before (trial)))
    (rebuild! name)
    (and (equal? before (trial)) before)))

(define-class (stove heat)
  (method (warm by) (set! heat (+ heat by)) heat)
  (method (who) (ask self 'class-name)))
(define-class (chimney) (method (smoke) 'puff))

(define-class (range-cooker fuel . pans)
  (parent (stove 10) (chimney))
  (class-vars (sold 0))
  (instance-vars (door 'shut))
  (initialize (set! sold (+ sold 1)))
  (method (warm by) (list (usual 'warm (* 2 by)) pans))
  (method (idle))
  (default-method (list message args)))

(print (agrees? 'range-cooker
                (lambda ()
                  (let ((r (instantiate range-cooker 'coal 'wok)))
                    (list (ask r 'warm 1) (ask r 'who) (ask r 'smoke) (ask r 'door) (ask r 'fuel)
                          (ask r 'idle) (ask r 'bake 'pie) (ask range-cooker 'sold))))))
; expect: ((12 (wok)) range-cooker puff shut coal okay (bake (pie)) 1)

;; Variables with the names that the translation would otherwise use.
(define-class (clash message dispatch stove)
  (parent (stove 0))
  (class-vars (class-message 1) (error 2))
  (instance-vars (method 3) (eq? 4) (get-method 5) (value-for-self 6))
  (initialize (set! value-for-self (+ value-for-self 1)))
  (method (all) (list message dispatch stove class-message error method eq? get-method value-for-self))
  (default-method (list message method)))

(print (agrees? 'clash
                (lambda ()
                  (let ((c (instantiate clash 'a 'b 'c)))
                    (list (ask c 'all) (ask c 'message) (ask c 'warm 5) (ask c 'other))))))
; expect: ((a b c 1 2 3 4 5 7) a 5 (other 3))

;; A rebuilt class is still a parent, and the program's own apply does not matter to it.
(define (apply . ignored) 'mine)
(rebuild! 'stove)
(define-class (camp-stove) (parent (stove 1)))
(print (list (ask (instantiate camp-stove) 'who) (ask (instantiate range-cooker 'gas) 'warm 0)))
; expect: (camp-stove (10 ()))
(show-class 'oven) ; expect error: there is no class called oven
