#lang racket
(require racket/async-channel)

(define till%
  (class object%
    (super-new)
    (field [takings 0])
    (define lock (make-semaphore 1))
    (define/public (ring-up! amount)
      (define before takings)
      (sleep 0.02)
      (set! takings (+ before amount)))
    (define/public (ring-up-safely! amount)
      (call-with-semaphore lock (λ () (ring-up! amount))))))

(define (takings-after method)
  (define till (new till%))
  (for-each thread-wait (for/list ([i 3]) (thread (λ () (dynamic-send till method 5)))))
  (get-field takings till))
(map takings-after '(ring-up! ring-up-safely!))
; expect: '(5 15)

;; Sleepers wake in the order of their times.
(for-each thread-wait
          (for/list ([delay '(0.15 0.05 0.1)]) (thread (λ () (sleep delay) (displayln delay)))))
; expect: 0.05
; expect: 0.1
; expect: 0.15
(let ([start (current-inexact-milliseconds)])
  (sleep 0.1)
  (>= (- (current-inexact-milliseconds) start) 99))
; expect: #t

;; Mail, channels and asynchronous channels.
(define replies (make-channel))
(define doubler
  (thread (λ () (let serve ()
                  (match (thread-receive)
                    ['quit (channel-put replies 'bye)]
                    [n (channel-put replies (* 2 n)) (serve)])))))
(for ([message '(1 2 quit)]) (thread-send doubler message))
(build-list 3 (λ (i) (channel-get replies)))
; expect: '(2 4 bye)
(eq? (sync doubler) doubler)
; expect: #t
(list (thread-dead? doubler) (thread-send doubler 1 #f) (channel-try-get replies) (thread-try-receive))
; expect: '(#t #f #f #f)

(define belt (make-async-channel 2))
(define loader (thread (λ () (for ([i 5]) (async-channel-put belt i)))))
(sync/timeout 0.05 loader)
; expect: #f
(for/list ([i 5]) (sync belt))
; expect: '(0 1 2 3 4)
(async-channel-try-get belt)
; expect: #f

;; Choosing among events.
(define bell (make-semaphore))
(void (thread (λ () (sleep 0.05) (semaphore-post bell))))
(sync (handle-evt bell (λ (s) 'bell))
      (wrap-evt (alarm-evt (+ (current-inexact-milliseconds) 5000)) (λ (a) 'alarm)))
; expect: 'bell
(sync/timeout 1 never-evt (wrap-evt (alarm-evt (+ (current-inexact-milliseconds) 20)) (λ (a) 'alarm)))
; expect: 'alarm
(list (semaphore-try-wait? bell) (sync/timeout (λ () 'idle) bell) (call-with-semaphore bell void (λ () 'busy)))
; expect: '(#f idle busy)
(let ([taker (thread (λ () (displayln (sync (choice-evt never-evt (guard-evt (λ () replies)))))))])
  (sync (channel-put-evt replies 'handed))
  (thread-wait taker))
; expect: handed

;; Suspending, resuming, breaking and killing.
(define ticks 0)
(define ticker
  (thread (λ () (dynamic-wind (λ () (displayln "in"))
                              (λ () (let tick () (set! ticks (+ ticks 1)) (sleep 0.1) (tick)))
                              (λ () (displayln "out"))))))
(sleep 0.25)
; expect: in
(thread-suspend ticker)
(sleep 0.3)
(list ticks (thread-running? ticker) (thread-dead? ticker))
; expect: '(3 #f #f)
(thread-resume ticker)
(sleep 0.05)
(kill-thread ticker)
(sleep 0.2)
(list ticks (thread-dead? ticker))
; expect: '(4 #t)
(let ([idler (thread (λ () (with-handlers ([exn:break? (λ (e) (displayln "broken"))]) (sync never-evt))))])
  (sleep 0.01)
  (break-thread idler)
  (thread-wait idler))
; expect: broken

;; Each thread has its own parameters and handlers.
(define colour (make-parameter 'red))
(thread-wait (parameterize ([colour 'blue]) (thread (λ () (sleep 0) (displayln (colour))))))
; expect: blue
(thread-wait (thread (λ () (colour 'green) (displayln (colour)))))
; expect: green
(colour)
; expect: 'red
(with-output-to-string (λ () (thread-wait (thread (λ () (display "captured"))))))
; expect: "captured"
(with-handlers ([exn:fail? (λ (e) 'not-mine)])
  (thread-wait (thread (λ () (vector-ref (vector) 0) (displayln "unreached")))) ; expect warning: a thread ended with an error
  'survived)
; expect: 'survived

;; A thread that keeps asking lets the others run.
(let ([worker (thread (λ () (sleep 0.01)))])
  (let spin () (if (thread-running? worker) (spin) 'finished)))
; expect: 'finished

(channel-get replies) ; expect error: channel-get: deadlock
