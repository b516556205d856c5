;; racket/async-channel: a channel that holds its values until they are taken. The room is how many
;; more it may hold, or #f for any number.

(define %async-type
  (%chosen-by (%make-record-type 'async-channel '(items room getters putters) #f #f)
              (lambda (channel) (%async-getting channel))))

(define (make-async-channel [limit #f])
  (unless (or (not limit) (exact-positive-integer? limit))
    (%wrong-type 'make-async-channel "an exact integer above 0, or #f" limit))
  (%record %async-type (%make-line) limit (%hidden-line) (%hidden-line)))

(define (async-channel? value) (%record-of? value %async-type))

(define (%async who value)
  (if (async-channel? value) value (%wrong-type who "an asynchronous channel" value)))

(define (%change-room! channel change)
  (when (%slot-ref channel 1) (%slot-set! channel 1 (+ (%slot-ref channel 1) change))))

;; The other end is served from the queue, since this end may be in the middle of being served.
(define (%offer-soon! line)
  (when (%first-waiting line) (%queue! (lambda () (%offer! line)))))

(define (%async-getting channel)
  (%choice ((%slot-ref channel 2))
           (lambda ()
             (and (not (%line-empty? (%slot-ref channel 0)))
                  (let ((item (%leave-line! (%slot-ref channel 0))))
                    (%change-room! channel 1)
                    (%offer-soon! ((%slot-ref channel 3)))
                    (const item))))))

(define (%async-putting channel value result)
  (%choice ((%slot-ref channel 3))
           (lambda ()
             (and (not (eqv? (%slot-ref channel 1) 0))
                  (begin (%join-line! (%slot-ref channel 0) value)
                         (%change-room! channel -1)
                         (%offer-soon! ((%slot-ref channel 2)))
                         (const result))))))

(define (async-channel-get channel)
  (%sync 'async-channel-get (%async-getting (%async 'async-channel-get channel))))

(define (async-channel-try-get channel)
  (%poll (%async-getting (%async 'async-channel-try-get channel))))

(define (async-channel-put channel value)
  (%sync 'async-channel-put (%async-putting (%async 'async-channel-put channel) value (void))))

(define (async-channel-put-evt channel value)
  (%async 'async-channel-put-evt channel)
  (%evt (lambda (self) (%async-putting channel value self))))
