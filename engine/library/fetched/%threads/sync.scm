;; Events, which are what threads wait for.
;;
;; `sync` flattens its events into choices. A choice is #(line try wrap datum). `try` gives #f, or
;; else takes what the event offers and gives a thunk for its result; `wrap` is then applied to that.
;; If no choice is ready, each joins its line as a pair of the waiter and the choice, and whoever
;; makes the event ready serves that line in order. A choice with no line has a time as its datum.

(define (%choice line try [datum #f]) (list (vector line try values datum)))

(define (%outcome choice result)
  (lambda () (%apply-values (vector-ref choice 2) (result))))

;; The first entry of the line whose thread still waits, or #f.
(define (%first-waiting line)
  (cond ((%line-empty? line) #f)
        ((%waiting? (caaar line)) (caar line))
        (else (%leave-line! line) (%first-waiting line))))

(define (%serve! entry result) (%finish-wait! (car entry) (%outcome (cdr entry) result)))

(define (%offer! line)
  (let* ((entry (%first-waiting line))
         (result (and entry ((vector-ref (cdr entry) 1)))))
    (when result
      (%serve! entry result)
      (%offer! line))))

(define %evt-type (%make-record-type 'evt '(choices) #f #f))
;; `choices` is given the event itself.
(define (%evt choices) (%record %evt-type choices))

;; From the record type of each kind of event to a procedure that gives its choices.
(define %choosers
  (make-hasheq
   (list (cons %evt-type (lambda (evt) ((%slot-ref evt 0) evt)))
         (cons %thread-type (lambda (thread) (%end-of thread thread)))
         (cons %semaphore-type (lambda (semaphore) (%taking semaphore 1 semaphore)))
         (cons %channel-type (lambda (channel) (%getting channel))))))

(define (%chosen-by type chooser)
  (hash-set! %choosers type chooser)
  type)

(define (evt? value) (or (port? value) (hash-has-key? %choosers (%type-of-record value))))

(define (%check-evt who value)
  (unless (evt? value) (%wrong-type who "an event, such as a thread, a semaphore or a channel" value)))

(define (%choices evt)
  (if (port? evt) (%at-time 0 evt) ((hash-ref %choosers (%type-of-record evt)) evt)))

(define (%at-time time result) (%choice #f (lambda () (and (>= (%now) time) (const result))) time))

(define (%first-ready choices)
  (ormap (lambda (choice)
           (let ((result ((vector-ref choice 1)))) (and result (%outcome choice result))))
         choices))

;; At the `deadline`, it gives the result of `timed-out`.
(define (%sync who choices [deadline #f] [timed-out #f])
  (define (enlist waiter)
    (%fold (lambda (choice soonest)
             (let ((line (vector-ref choice 0)) (time (vector-ref choice 3)))
               (cond (line (%first-waiting line) (%join-line! line (cons waiter choice)) soonest)
                     (else (min time (or soonest time))))))
           deadline
           choices))
  ((let again ()
     (or (%first-ready choices)
         (and deadline (>= (%now) deadline) timed-out)
         (let ((waiter (%make-waiter))) (%block who waiter (enlist waiter) #f))
         (again)))))

(define (%poll choices [otherwise (const #f)])
  (%note-poll)
  ((or (%first-ready choices) otherwise)))

(define (%all-choices who evts)
  (for-each (lambda (evt) (%check-evt who evt)) evts)
  (append-map %choices evts))

(define (sync . evts) (%sync 'sync (%all-choices 'sync evts)))

(define (sync/timeout timeout . evts)
  (let ((choices (%all-choices 'sync/timeout evts)))
    (cond ((not timeout) (%sync 'sync/timeout choices))
          ((procedure? timeout) (%poll choices timeout))
          ((not (and (real? timeout) (>= timeout 0)))
           (%wrong-type 'sync/timeout "a number of seconds, a procedure or #f" timeout))
          ((= timeout 0) (%poll choices))
          (else (%sync 'sync/timeout choices (%deadline-in timeout) (const #f))))))

;;; Events made of others

(define always-evt (%evt (lambda (self) (%at-time 0 self))))
(define never-evt (%evt (const '())))

(define (choice-evt . evts)
  (for-each (lambda (evt) (%check-evt 'choice-evt evt)) evts)
  (%evt (lambda (self) (append-map %choices evts))))

(define (wrap-evt evt wrap)
  (%check-evt 'wrap-evt evt)
  (%check-procedure 'wrap-evt wrap)
  (%evt (lambda (self)
          (map (lambda (choice)
                 (vector (vector-ref choice 0) (vector-ref choice 1)
                         (compose wrap (vector-ref choice 2)) (vector-ref choice 3)))
               (%choices evt)))))

(define handle-evt (%named 'handle-evt wrap-evt))

(define (guard-evt make)
  (%check-procedure 'guard-evt make)
  (%evt (lambda (self) (let ((made (make))) (if (evt? made) (%choices made) (%at-time 0 made))))))

(define (alarm-evt milliseconds)
  (%bound 'alarm-evt milliseconds)
  (%evt (lambda (self)
          (if (< milliseconds +inf.0)
              (%at-time (+ (%now) (- milliseconds (current-inexact-milliseconds))) self)
              '()))))

;;; The ends and the mail of threads

(define (%end-of thread result)
  (%choice (%mourners thread) (lambda () (and (eq? (%state thread) 'dead) (const result)))))

(define (thread-wait thread)
  (%check-thread 'thread-wait thread)
  (%sync 'thread-wait (%end-of thread (void))))

(define (thread-dead-evt thread)
  (%check-thread 'thread-dead-evt thread)
  (%evt (lambda (self) (%end-of thread self))))

(define (thread-send thread message
                     [otherwise (lambda () (%error 'type "thread-send: the thread is not running"))])
  (%check-thread 'thread-send thread)
  (cond ((eq? (%state thread) 'running)
         (%join-line! (%slot-ref thread 1) message)
         (%offer! (%readers thread)))
        (else (and otherwise (otherwise)))))

;; The mail is taken by the thread itself, once it goes on.
(define (%mail result)
  (let* ((thread (%running-thread)) (mailbox (%slot-ref thread 1)))
    (%choice (%readers thread)
             (lambda () (and (not (%line-empty? mailbox)) (lambda () (result mailbox)))))))

(define (thread-receive) (%sync 'thread-receive (%mail %leave-line!)))
(define (thread-try-receive) (%poll (%mail %leave-line!)))
(define (thread-receive-evt) (%evt (lambda (self) (%mail (const self)))))

;;; Semaphores

(define %semaphore-type (%make-record-type 'semaphore '(count waiters) #f #f))

;; Behind a procedure, a line is left out of diagrams.
(define (%hidden-line) (const (%make-line)))

(define (make-semaphore [count 0])
  (%check-count 'make-semaphore count)
  (%record %semaphore-type count (%hidden-line)))

(define (semaphore? value) (%record-of? value %semaphore-type))

(define (%semaphore who value)
  (if (semaphore? value) value (%wrong-type who "a semaphore" value)))

(define (%taking semaphore amount result)
  (%choice ((%slot-ref semaphore 1))
           (lambda ()
             (and (> (%slot-ref semaphore 0) 0)
                  (%slot-set! semaphore 0 (- (%slot-ref semaphore 0) amount))
                  (const result)))))

(define (semaphore-post semaphore)
  (%slot-set! (%semaphore 'semaphore-post semaphore) 0 (+ (%slot-ref semaphore 0) 1))
  (%offer! ((%slot-ref semaphore 1))))

(define (semaphore-wait semaphore)
  (%sync 'semaphore-wait (%taking (%semaphore 'semaphore-wait semaphore) 1 (void))))

(define (semaphore-try-wait? semaphore)
  (%poll (%taking (%semaphore 'semaphore-try-wait? semaphore) 1 #t)))

(define (semaphore-peek-evt semaphore)
  (%semaphore 'semaphore-peek-evt semaphore)
  (%evt (lambda (self) (%taking semaphore 0 self))))

(define (call-with-semaphore semaphore procedure [otherwise #f] . arguments)
  (%check-procedure 'call-with-semaphore procedure)
  (let ((taking (%taking (%semaphore 'call-with-semaphore semaphore) 1 #t)))
    (if (if otherwise (%poll taking) (%sync 'call-with-semaphore taking))
        (dynamic-wind void
                      (lambda () (apply procedure arguments))
                      (lambda () (semaphore-post semaphore)))
        (otherwise))))

;;; Channels. A value passes only when a thread is at each end.

(define %channel-type (%make-record-type 'channel '(getters putters) #f #f))
(define (make-channel) (%record %channel-type (%hidden-line) (%hidden-line)))
(define (channel? value) (%record-of? value %channel-type))
(define (%channel who value) (if (channel? value) value (%wrong-type who "a channel" value)))

;; A putter's datum is a pair of its value and its own result.
(define (%getting channel)
  (%choice ((%slot-ref channel 0))
           (lambda ()
             (let* ((putter (%first-waiting ((%slot-ref channel 1))))
                    (datum (and putter (vector-ref (cdr putter) 3))))
               (and putter (begin (%serve! putter (const (cdr datum))) (const (car datum))))))))

(define (%putting channel value result)
  (%choice ((%slot-ref channel 1))
           (lambda ()
             (let ((getter (%first-waiting ((%slot-ref channel 0)))))
               (and getter (begin (%serve! getter (const value)) (const result)))))
           (cons value result)))

(define (channel-get channel) (%sync 'channel-get (%getting (%channel 'channel-get channel))))
(define (channel-try-get channel) (%poll (%getting (%channel 'channel-try-get channel))))

(define (channel-put channel value)
  (%sync 'channel-put (%putting (%channel 'channel-put channel) value (void))))

(define (channel-put-evt channel value)
  (%channel 'channel-put-evt channel)
  (%evt (lambda (self) (%putting channel value self))))
