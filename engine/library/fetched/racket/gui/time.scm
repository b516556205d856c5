;; Timers, and ways to wait while events go on.

;; The program's clock stands still while it computes. So each wait is made to take a little time,
;; and more after a painting, or a loop that runs flat out would paint a thousand times a second.
(define %painted-at #f)
(define (%note-painting!) (set! %painted-at (%now)))
(define (%shortest-wait) (if (eqv? %painted-at (%now)) 8 1))

;; Naming `sleep` here would make every window download the threads.
(define (%sleep-in-thread seconds) ((cdr (%other-thread)) seconds))

;; No thread is interrupted, so a game's loop that never waits has to give way as it refreshes: once
;; it has watched a frame's time go by on the clock, or has refreshed more than one frame calls for.
(define %frame-milliseconds 16)
(define %most-refreshes-at-once 500)
(define %refreshed-at #f)
(define %refreshes 0)
(define %clock-at-first-refresh 0)

(define (%give-way!)
  (when (%in-other-thread?)
    (let ((clock (current-inexact-milliseconds)))
      (unless (eqv? %refreshed-at (%now))
        (set!-values (%refreshed-at %refreshes %clock-at-first-refresh) (values (%now) 0 clock)))
      (set! %refreshes (+ %refreshes 1))
      (let ((taken (- clock %clock-at-first-refresh)))
        (when (or (>= taken %frame-milliseconds) (> %refreshes %most-refreshes-at-once))
          (%sleep-in-thread (/ (max taken %frame-milliseconds) 1000)))))))

(define timer%
  (class object%
    (init [notify-callback void] [(milliseconds interval) #f] [just-once? #f])
    (field [%react (%callback this notify-callback 0)] [%interval #f] [%pending #f])
    (super-new)
    (when milliseconds (begin! this milliseconds just-once?))

    (define/private (begin! who milliseconds once?)
      (%integer-in who milliseconds 0 1000000000)
      (halt!)
      (set! %interval milliseconds)
      (arm! once?))

    (define/private (arm! once?)
      (define (fire)
        (%tell this notify)
        (when (eq? %pending timer) (if once? (set! %pending #f) (arm! #f))))
      (define timer (%after! (max (%shortest-wait) %interval) fire))
      (set! %pending timer))

    (define/private (halt!)
      (when %pending (%cancel! %pending))
      (set! %pending #f))

    (define/public (start milliseconds [once? #f]) (begin! 'start milliseconds once?))
    (define/public (stop) (halt!))
    (define/public (interval) %interval)
    (define/public (notify) (%react) (void))))

(define (queue-callback callback [high-priority? #t])
  (%callback 'queue-callback callback 0)
  (if high-priority? (%queue! callback) (%after! 0 callback))
  (void))

;; Only the main thread handles events. Any other looks again from time to time.
(define (%wait-until done?)
  (if (%in-other-thread?)
      (let poll () (unless (done?) (%sleep-in-thread 1/50) (poll)))
      (%handle-events done?)))

(define (sleep/yield seconds)
  (let ((milliseconds (max (%shortest-wait) (* 1000.0 (%lengths 'sleep/yield seconds))))
        (over? #f))
    (cond ((%in-other-thread?) (%sleep-in-thread (/ milliseconds 1000)))
          (else (%after! milliseconds (lambda () (set! over? #t)))
                (%handle-events (lambda () over?))))
    (void)))

;; The main thread handles events whenever it waits, so yielding to an event is syncing on it.
(define (yield [awaited #f])
  (cond ((not awaited) (sleep/yield 0) #f)
        ((or (eq? awaited 'wait) (eq? awaited %eventspace)) (%wait-until (lambda () #f)) #t)
        ((evt? awaited) (sync awaited))
        (else (%violation 'yield "(or/c 'wait evt?)" awaited))))

(define (flush-display) (sleep/yield 0))

(define %eventspace (%record (%make-record-type 'eventspace '() #f #f)))
(define (current-eventspace . other)
  (if (null? other)
      %eventspace
      (%refuse "more than one eventspace" "All windows share the first.")))
