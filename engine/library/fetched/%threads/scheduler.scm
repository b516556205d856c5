;; Threads that take turns on the event loop.
;;
;; A thread runs until it has to wait, so the schedule follows from the program and its events alone.
;; A turn is a queued thunk, which jumps to the thread's continuation and is jumped back to. The main
;; thread has no continuation here: it waits by running the loop, and so gives the others their turns.

;; The state is running, suspended or dead. A task holds what diagrams need not show.
(define %thread-type (%make-record-type 'thread '(state mailbox task) #f #f))

(define (%make-thread resume)
  (%record %thread-type 'running (%make-line)
           (let ((task (vector resume #f #f #f #f (%make-line) (%make-line))))
             (lambda () task))))

(define (%task-part index)
  (case-lambda
    ((thread) (vector-ref ((%slot-ref thread 2)) index))
    ((thread value) (vector-set! ((%slot-ref thread 2)) index value))))

;; A procedure that starts its next turn, and the continuation of the turn that it is in.
(define %resume (%task-part 0))
(define %leave (%task-part 1))
;; The waiter that it is blocked in, or #f.
(define %blocked-in (%task-part 2))
;; Whether it has missed a turn while it was suspended.
(define %owed-turn? (%task-part 3))
(define %broken? (%task-part 4))
;; The waiters for its end, and for its mail.
(define %mourners (%task-part 5))
(define %readers (%task-part 6))

(define (%state thread) (%slot-ref thread 0))

(define %main-thread (%make-thread #f))
(define (%running-thread) (if (%in-other-thread?) (car (%other-thread)) %main-thread))
(define (current-thread) (%running-thread))
(define (%in-main?) (not (%in-other-thread?)))

;;; A line is a queue: a pair of its front, and its back in reverse.

(define (%make-line) (cons '() '()))
(define (%join-line! line item) (set-cdr! line (cons item (cdr line))))
(define (%leave-line! line) (let ((item (caar line))) (set-car! line (cdar line)) item))

(define (%line-empty? line)
  (when (null? (car line))
    (set-car! line (reverse (cdr line)))
    (set-cdr! line '()))
  (null? (car line)))

;;; Turns

;; The waiters that the main thread is inside. It leaves one without notice if the run is stopped.
(define %main-waiters (%make-parameter '() #f))
(define %main-waiters-at-turn '())
(define (%main-is-in? waiter) (memq waiter (if (%in-main?) (%main-waiters) %main-waiters-at-turn)))

(define (%schedule! thread)
  (%queue! (lambda ()
             (case (%state thread)
               ((suspended) (%owed-turn? thread #t))
               ((running) (unless (and (%time-past-end) (%ends-with-main?)) (%take-turn thread)))))))

;; Changing threads is no jump out of a `dynamic-wind`, so each side puts its winders away first.
(define (%switch-away jump)
  (let ((winders (%winders '())))
    (call/cc jump)
    (%winders winders)))

(define (%take-turn thread)
  (when (%in-main?) (set! %main-waiters-at-turn (%main-waiters)))
  (%switch-away (lambda (leave)
                  (%leave thread leave)
                  (set! %overtime (%time-past-end))
                  ((%resume thread) #f))))

(define (%end-turn thread)
  (%switch-away (lambda (resume)
                  (%resume thread resume)
                  ((%leave thread) #f))))

;; With nothing on show, time does not wait, and so a thread that ticks for ever must be cut short.
(define %overtime #f)
(define %most-overtime 60000)

(define (%check-overtime)
  (when (and %overtime (> %overtime %most-overtime))
    (%warn "this thread was still running a minute after the program had ended, and was killed"
           "To let it finish, end the program with thread-wait.")
    (kill-thread (%running-thread))))

;;; Making and ending threads

(define (thread thunk)
  (unless (and (procedure? thunk) (= (car (%arity-range thunk)) 0))
    (%wrong-type 'thread "a procedure of no arguments" thunk))
  (let* ((new (%make-thread #f))
         (parameters (cons (cons %other-thread (cons new sleep)) (%copy-parameters))))
    (%resume new (lambda (ignored)
                   ((%empty-stack) (lambda ()
                                     (%parameters parameters)
                                     (%handlers (list %report-and-end))
                                     (%raise-any-break new)
                                     (thunk)
                                     (kill-thread new)))))
    (%schedule! new)
    new))

;; A thread starts with its maker's values, in boxes of its own.
(define (%copy-parameters)
  (let ((boxed (hash-values %boxed-parameters)))
    (append (map (lambda (parameter) (cons parameter (box (unbox (parameter))))) boxed)
            (filter-not (lambda (binding)
                          (or (eq? (car binding) %other-thread) (memq (car binding) boxed)))
                        (%parameters)))))

(define (%report-and-end raised)
  (unless (exn:break? raised)
    (%warn (string-append "a thread ended with an error: "
                          (if (exn? raised) (exn-message raised) (%error-text raised)))))
  (%rewind '())
  (kill-thread (%running-thread)))

(define (thread? value) (%record-of? value %thread-type))

(define (%check-thread who value)
  (unless (thread? value) (%wrong-type who "a thread" value)))

(define (kill-thread thread)
  (%check-thread 'kill-thread thread)
  (when (eq? thread %main-thread) (emergency-exit 0))
  (%slot-set! thread 0 'dead)
  (%resume thread #f)
  (when (%blocked-in thread) (%finish-wait! (%blocked-in thread) #f))
  (%offer! (%mourners thread))
  (when (eq? thread (%running-thread))
    (%winders '())
    ((%leave thread) #f)))

(define (thread-suspend thread)
  (%check-thread 'thread-suspend thread)
  (when (eq? (%state thread) 'running)
    (%slot-set! thread 0 'suspended)
    (%interrupt! thread)
    (when (eq? thread (%running-thread)) (%pause 'thread-suspend 0))))

(define (thread-resume thread [benefactor #f])
  (%check-thread 'thread-resume thread)
  (when (eq? (%state thread) 'suspended)
    (%slot-set! thread 0 'running)
    (when (%owed-turn? thread)
      (%owed-turn? thread #f)
      (%schedule! thread))))

(define exn:break (%exception-type 'exn:break exn '()))
(define (exn:break? value) (%exception-of? value exn:break))

(define (break-thread thread)
  (%check-thread 'break-thread thread)
  (%broken? thread #t)
  (if (eq? thread (%running-thread)) (%raise-any-break thread) (%interrupt! thread)))

(define (%raise-any-break thread)
  (when (%broken? thread)
    (%broken? thread #f)
    (raise (exn:break "user break" (current-continuation-marks)))))

;;; Waiting

;; A waiter is #(thread outcome timer). The outcome is `waiting`, then a thunk that gives the result
;; of the wait, or #f if the thread has to look again.
(define (%make-waiter) (vector (%running-thread) 'waiting #f))

(define (%waiting? waiter)
  (and (eq? (vector-ref waiter 1) 'waiting)
       (or (not (eq? (vector-ref waiter 0) %main-thread)) (%main-is-in? waiter))))

(define (%finish-wait! waiter outcome)
  (when (eq? (vector-ref waiter 1) 'waiting)
    (vector-set! waiter 1 outcome)
    (when (vector-ref waiter 2) (%cancel! (vector-ref waiter 2)))
    (if (eq? (vector-ref waiter 0) %main-thread)
        (%queue! (lambda () (vector-set! waiter 2 'woken)))
        (%schedule! (vector-ref waiter 0)))))

(define (%interrupt! thread)
  (when (%blocked-in thread) (%finish-wait! (%blocked-in thread) #f)))

;; Gives the waiter's outcome. At the `deadline`, if there is one, that is `timed-out`.
(define (%block who waiter deadline timed-out)
  (define thread (vector-ref waiter 0))
  (define (time-out) (%finish-wait! waiter timed-out))
  (cond ((not deadline))
        ((> deadline (%now)) (vector-set! waiter 2 (%after! (- deadline (%now)) time-out)))
        (else (time-out)))
  (%blocked-in thread waiter)
  (cond ((eq? thread %main-thread) (%block-main who waiter))
        (else (%end-turn thread) (%check-overtime)))
  (%blocked-in thread #f)
  (%raise-any-break thread)
  (vector-ref waiter 1))

(define (%block-main who waiter)
  (define (woken?) (and (eq? (vector-ref waiter 2) 'woken) (eq? (%state %main-thread) 'running)))
  (unless (%base:parameterize ((%main-waiters (cons waiter (%main-waiters))))
            (%handle-events woken?))
    (%slot-set! %main-thread 0 'running)
    ;; Where no input can arrive, a program that waits for some has simply ended.
    (when (%takes-input?) (emergency-exit 0))
    (%error-in who 'error "deadlock: the main thread is waiting, and no other thread can run"
               "Look for a semaphore that is never posted, a channel with nobody at its other end, or threads that wait for each other.")))

(define (%deadline-in seconds) (and (< seconds +inf.0) (+ (%now) (* 1000 seconds))))

(define (%pause who seconds)
  (let ((deadline (%deadline-in seconds)))
    (let again ()
      (unless (%block who (%make-waiter) deadline void) (again)))))

(define (sleep [seconds 0])
  (unless (and (real? seconds) (>= seconds 0)) (%wrong-type 'sleep "a number of seconds" seconds))
  (%pause 'sleep seconds))

;; No thread is ever interrupted, so one that keeps asking must let the others get on.
(define %polls 0)
(define %polls-per-turn 100)

(define (%note-poll)
  (set! %polls (remainder (+ %polls 1) %polls-per-turn))
  (when (= %polls 0) (%pause 'sleep 1/1000)))

(define (%polled-state who thread)
  (%check-thread who thread)
  (%note-poll)
  (%state thread))

(define (thread-running? thread) (eq? (%polled-state 'thread-running? thread) 'running))
(define (thread-dead? thread) (eq? (%polled-state 'thread-dead? thread) 'dead))
