;; The event loop: what is on show, the timers, and the input that the reader gives.
;;
;; Time here is the program's own. It moves on to the next timer when the host says that this is
;; due, or by the delay that comes with an input. So a run depends on nothing but the list of events
;; that it was given, and the host can give it the same list again.

;;; Surfaces

;; Each is #(surface id node takes-input? open?), oldest first, which is what the host is shown.
(define %surfaces '())
;; From a surface's id to its handler.
(define %handlers-of-input '())
(define %surface-count 0)

(define (%find-surface id)
  (let search ((surfaces %surfaces))
    (cond ((null? surfaces) #f)
          ((eqv? (vector-ref (car surfaces) 1) id) (car surfaces))
          (else (search (cdr surfaces))))))

(define (%without unwanted? items)
  (cond ((null? items) '())
        ((unwanted? (car items)) (%without unwanted? (cdr items)))
        (else (cons (car items) (%without unwanted? (cdr items))))))

(define (%closed? surface) (not (vector-ref surface 4)))

(define (%show-surfaces! surfaces)
  (set! %surfaces surfaces)
  (%set-surfaces! surfaces))

(define (%open-surface! node handler)
  (let ((open (%without %closed? %surfaces)))
    (when (>= (length open) 50) (%error 'limit "a program can show at most 50 windows at once"))
    (set! %surface-count (+ %surface-count 1))
    (%show-surfaces! (append open (list (vector 'surface %surface-count node (and handler #t) #t)))))
  (when handler
    (set! %handlers-of-input (cons (cons %surface-count handler) %handlers-of-input))
    (%start-loop!))
  %surface-count)

(define (%mute-surface! id)
  (set! %handlers-of-input (%without (lambda (entry) (eqv? (car entry) id)) %handlers-of-input))
  (cond ((%find-surface id) => (lambda (surface) (vector-set! surface 3 #f)))))

;; The last one to close is kept, as the latest picture that the program drew.
(define (%close-surface! id)
  (%mute-surface! id)
  (cond ((%find-surface id)
         => (lambda (surface)
              (vector-set! surface 4 #f)
              (let ((open (%without %closed? %surfaces)))
                (%show-surfaces! (if (null? open) (list surface) open)))))))

;;; Timers and the queue

(define %time 0)
(define (%now) %time)

(define (%pass-time! time)
  (set! %time (max %time time))
  (%set-event-time! %time))

;; Pairs of a time and a thunk, soonest first. Timers that are due together fire as they were set.
(define %timers '())

(define (%after! milliseconds thunk)
  (let ((timer (cons (+ %time (max milliseconds 0)) thunk)))
    (set! %timers
          (let insert ((timers %timers))
            (if (and (pair? timers) (<= (caar timers) (car timer)))
                (cons (car timers) (insert (cdr timers)))
                (cons timer timers))))
    (%start-loop!)
    timer))

(define (%cancel! timer)
  (set! %timers (%without (lambda (other) (eq? other timer)) %timers)))

(define %queue-front '())
(define %queue-back '())

(define (%queue! thunk)
  (set! %queue-back (cons thunk %queue-back))
  (%start-loop!))

(define (%queued?) (or (pair? %queue-front) (pair? %queue-back)))

(define (%dequeue!)
  (when (null? %queue-front)
    (set! %queue-front (reverse %queue-back))
    (set! %queue-back '()))
  (let ((thunk (car %queue-front)))
    (set! %queue-front (cdr %queue-front))
    thunk))

;;; The loop

;; The time at which the last form ended, while the loop runs on after it.
(define %end-of-forms (%make-parameter #f #f))

;; How long the loop has outlived the last form; or #f if it has not, or something is still on show.
(define (%time-past-end)
  (and (%end-of-forms) (null? (%without %closed? %surfaces)) (- %time (%end-of-forms))))

(define (%takes-input?) (pair? %handlers-of-input))

(define (%run-loop) (parameterize ((%end-of-forms %time)) (%handle-events (lambda () #f))))
(define (%start-loop!) (%set-event-loop! %run-loop))

;; Thunks that keep queueing others must not shut out the timers and the reader.
(define %most-thunks-in-a-row 200)
(define %thunks-in-a-row 0)

(define (%handle-events done?)
  (%pass-time! %time)
  (let loop ()
    (cond ((done?) #t)
          ((%queued?)
           (set! %thunks-in-a-row (+ %thunks-in-a-row 1))
           (cond ((< %thunks-in-a-row %most-thunks-in-a-row) ((%dequeue!)))
                 (else (%after! 1 (lambda () #f))
                       (%handle-one-event)))
           (loop))
          (else (and (%handle-one-event) (loop))))))

;; Gives #f if nothing more can happen. A program that has shown nothing has no reason to wait.
(define (%handle-one-event)
  (set! %thunks-in-a-row 0)
  (let* ((timer (and (pair? %timers) (car %timers)))
         (event (and (pair? %surfaces)
                     (or timer (pair? %handlers-of-input))
                     (%wait-for-event (and timer (- (car timer) %time))))))
    (cond ((pair? event) (apply %handle-input (map %decode-field event)) #t)
          (timer
           (set! %timers (cdr %timers))
           (%pass-time! (car timer))
           ((cdr timer))
           #t)
          (else (null? event)))))

(define (%handle-input delay id kind . details)
  (%pass-time! (if (pair? %timers) (min (+ %time delay) (caar %timers)) (+ %time delay)))
  (cond ((assv id %handlers-of-input)
         => (lambda (entry) (apply (cdr entry) (string->symbol kind) details)))))

;; A field's first letter gives its type.
(define (%decode-field field)
  (let ((text (substring field 1 (string-length field))))
    (case (string-ref field 0)
      ((#\n) (string->number text))
      ((#\b) (string=? text "true"))
      (else text))))
