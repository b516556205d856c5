#lang racket/gui
; Dialogs, callbacks and threads that wait while events go on.
(define asking%
  (class dialog%
    (super-new [label "Wait"])
    (define/augment (on-close) (displayln "closing"))))
(define asking (new asking%))
(void (new timer% [interval 50] [just-once? #t]
           [notify-callback (λ () (displayln (send asking is-shown?)) (send asking on-exit))]))
(send asking show #t)
; expect: #t
; expect: closing
(send asking is-shown?)
; expect: #f

(queue-callback (λ () (displayln "low")) #f)
(queue-callback (λ () (displayln "high")))
(sleep/yield 0.1)
; expect: high
; expect: low

; A thread may wait as the main one does, and the main one handles events until it has ended.
(define worker (thread (λ () (sleep/yield 0.1) (displayln "worker"))))
(queue-callback (λ () (displayln "meanwhile")))
(eq? (yield worker) worker)
; expect: meanwhile
; expect: worker
; expect: #t
