;; 2htdp/universe: worlds. A world is a value, which the handlers of ticks, keys and the mouse each
;; turn into the next one. Networking is refused.

;;; The clauses of big-bang

(define-syntax big-bang
  (syntax-rules ()
    ((_ start (keyword argument ...) ...) (%big-bang start (list (list 'keyword argument ...) ...)))))

(define-syntax on-tick (syntax-rules () ((_ . rest) (%stray-clause 'on-tick))))
(define-syntax on-key (syntax-rules () ((_ . rest) (%stray-clause 'on-key))))
(define-syntax on-release (syntax-rules () ((_ . rest) (%stray-clause 'on-release))))
(define-syntax on-pad (syntax-rules () ((_ . rest) (%stray-clause 'on-pad))))
(define-syntax on-mouse (syntax-rules () ((_ . rest) (%stray-clause 'on-mouse))))
(define-syntax to-draw (syntax-rules () ((_ . rest) (%stray-clause 'to-draw))))
(define-syntax on-draw (syntax-rules () ((_ . rest) (%stray-clause 'on-draw))))
(define-syntax stop-when (syntax-rules () ((_ . rest) (%stray-clause 'stop-when))))
(define-syntax check-with (syntax-rules () ((_ . rest) (%stray-clause 'check-with))))
(define-syntax record? (syntax-rules () ((_ . rest) (%stray-clause 'record?))))
(define-syntax close-on-stop (syntax-rules () ((_ . rest) (%stray-clause 'close-on-stop))))
(define-syntax display-mode (syntax-rules () ((_ . rest) (%stray-clause 'display-mode))))
(define-syntax on-receive (syntax-rules () ((_ . rest) (%stray-clause 'on-receive))))
(define-syntax register (syntax-rules () ((_ . rest) (%stray-clause 'register))))

(define (%stray-clause keyword)
  (%error 'syntax (format "~a: this clause belongs inside big-bang" keyword)
          "Check that big-bang's closing bracket comes after all of its clauses."))

;; Each clause's keyword, how many parts it must have, and what each may be. A number stands for a
;; procedure of that many arguments.
(define %clause-forms
  '((on-tick 1 1 positive natural) (on-key 1 2) (on-release 1 2) (on-pad 1 2) (on-mouse 1 4)
    (to-draw 1 1 positive positive) (stop-when 1 1 1) (check-with 1 1) (name 1 any) (state 1 any)
    (record? 1 any) (close-on-stop 1 any) (display-mode 1 any any)))

(define (%check-part keyword part expected)
  (cond ((number? expected)
         (unless (and (procedure? part) (<= (car (%arity-range part)) expected (cdr (%arity-range part))))
           (%wrong-type keyword (format "a function of ~a argument~a" expected (if (= expected 1) "" "s"))
                        part)))
        ((eq? expected 'positive)
         (unless (and (real? part) (< 0 part +inf.0)) (%wrong-type keyword "a positive number" part)))
        ((eq? expected 'natural)
         (unless (exact-nonnegative-integer? part) (%wrong-type keyword "a natural number" part)))))

(define (%checked-clause clause)
  (let* ((written (car clause))
         (keyword (if (eq? written 'on-draw) 'to-draw written))
         (form (assq keyword %clause-forms))
         (count (length (cdr clause))))
    (when (memq keyword '(on-receive register port)) (%refuse-network keyword))
    (unless form
      (%error 'syntax (format "big-bang: ~a is not one of its clauses" written)
              "They include on-tick, on-key, on-release, on-mouse, to-draw and stop-when."))
    (when (or (< count (cadr form)) (> count (length (cddr form))) (and (eq? keyword 'to-draw) (= count 2)))
      (%error 'syntax (format "big-bang: its ~a clause has the wrong number of parts" written)))
    (for ((part (cdr clause)) (expected (cddr form))) (%check-part written part expected))
    (cons keyword (cdr clause))))

(define (%checked-clauses written)
  (let ((clauses (map %checked-clause written)))
    (for/fold ((seen '())) ((clause clauses))
      (when (memq (car clause) seen)
        (%error 'syntax (format "big-bang: it has more than one ~a clause" (car clause))))
      (cons (car clause) seen))
    (unless (assq 'to-draw clauses) (%error 'syntax "big-bang: it needs a to-draw clause"))
    (when (%part clauses 'record? 0)
      (%warn "record?: Consbox makes no animated GIF" "Share gives a link that replays the game."))
    (when (eq? (%part clauses 'display-mode 0) 'fullscreen)
      (%warn "display-mode: a world cannot fill the screen" "Use Enlarge, under the picture."))
    clauses))

;; #f if the clause, or that part of it, is left out.
(define (%part clauses keyword index)
  (let ((clause (assq keyword clauses)))
    (and clause (< index (length (cdr clause))) (list-ref (cdr clause) index))))

;;; Running a world

;; Takes the latest world off the screen, since only one is on show at a time.
(define %dismiss-world void)

(define (%big-bang start written)
  (define clauses (%checked-clauses written))
  (define (part keyword [index 0]) (%part clauses keyword index))
  (define canvas
    (vector 'canvas (~a (or (part 'name) "")) (%make-picture 0 0 (vector 'group '()))
            (append (if (or (part 'on-key) (part 'on-release) (part 'on-pad)) '(keys) '())
                    (if (part 'on-mouse) '(mouse) '()))))
  (define world #f)
  (define size (and (part 'to-draw 1) (cons (part 'to-draw 1) (part 'to-draw 2))))
  (define ticks-left (part 'on-tick 2))
  (define timer #f)
  (define surface #f)
  (define over? #f)
  ;; It stays set after a handler has failed, and the world then takes no more events.
  (define busy? #f)

  (define (draw! keyword render)
    (let ((image (render world)))
      (unless (image? image)
        (%error 'type (format "~a: expected an image from ~a, given ~e" keyword (%name-of render) image)))
      (let ((picture (%image->picture image)))
        ;; The first scene decides the size of the window.
        (unless size (set! size (cons (%picture-width picture) (%picture-height picture))))
        (vector-set! canvas 2 (%make-picture (car size) (cdr size) (%picture-shape picture))))))

  (define (end!)
    (set! over? #t)
    (%cancel! timer)
    (%mute-surface! surface))

  (define (stop!)
    (if (part 'stop-when 1) (draw! 'stop-when (part 'stop-when 1)) (draw! 'to-draw (part 'to-draw)))
    (end!)
    (when (part 'close-on-stop) (%close-surface! surface)))

  (define (become! source result)
    (let ((next (if (stop-with? result) (stop-with-w result) result)))
      (when (and (part 'check-with) (not (%answer 'check-with (part 'check-with) next)))
        (%error 'type (format "check-with: ~a gave ~e, which does not satisfy ~a"
                              source next (%name-of (part 'check-with)))))
      (set! world next)
      (%set-roots! (list (cons "(world)" world)))
      (if (or (stop-with? result)
              (and (part 'stop-when) (%answer 'stop-when (part 'stop-when) world))
              (eqv? ticks-left 0))
          (stop!)
          (draw! 'to-draw (part 'to-draw)))))

  (define (handle! keyword . details)
    (when (and (part keyword) (not busy?) (not over?))
      (set! busy? #t)
      (become! keyword (apply (part keyword) world details))
      (set! busy? #f)))

  (define (await-tick!)
    (when (and (part 'on-tick) (not over?))
      (set! timer (%after! (max 1 (* 1000.0 (or (part 'on-tick 1) 1/28))) tick!))))

  (define (tick!)
    (when ticks-left (set! ticks-left (- ticks-left 1)))
    (handle! 'on-tick)
    (await-tick!))

  (define (take-input kind target . details)
    (case kind
      ((close) (end!) (%close-surface! surface))
      ((key-down key-up)
       (let ((key (%key-named (car details))))
         (cond ((not key))
               ((eq? kind 'key-up) (handle! 'on-release key))
               ((and (part 'on-pad) (pad-event? key)) (handle! 'on-pad key))
               (else (handle! 'on-key key)))))
      (else
       (match-let (((list x y buttons _ ...) details))
         (let ((name (%mouse-event-named kind buttons)))
           (when (or (and (<= 0 x (car size)) (<= 0 y (cdr size))) (member name '("enter" "leave")))
             (handle! 'on-mouse x y name)))))))

  (%dismiss-world)
  (set! surface (%open-surface! canvas take-input))
  (set! %dismiss-world (lambda () (end!) (%close-surface! surface)))
  (set! busy? #t)
  (become! "the initial expression" start)
  (set! busy? #f)
  (await-tick!)
  (%handle-events (lambda () over?))
  (end!)
  world)

(define (%name-of procedure) (or (object-name procedure) "its function"))

(define (%answer keyword test world)
  (let ((answer (test world)))
    (unless (boolean? answer)
      (%error 'type (format "~a: expected a boolean from ~a, given ~e" keyword (%name-of test) answer)))
    answer))

(define %stop-type (%make-record-type 'stop-with '(w) #f #t))
(define (stop-with world) (%record %stop-type world))
(define (STOP! world) (stop-with world))
(define (stop-with? value) (%record-of? value %stop-type))

(define (stop-with-w value)
  (if (stop-with? value) (%slot-ref value 0) (%wrong-type 'stop-with-w "a stop-with" value)))

(define (animate draw)
  (%check-part 'animate draw 1)
  (%big-bang 0 `((on-tick ,add1) (to-draw ,draw))))

(define (run-simulation draw) (animate draw))

(define (run-movie seconds images)
  (%check-part 'run-movie seconds 'positive)
  (unless (and (pair? images) (list? images) (andmap image? images))
    (%wrong-type 'run-movie "a list of images" images))
  (%big-bang images `((on-tick ,cdr ,seconds) (to-draw ,car) (stop-when ,(lambda (left) (null? (cdr left)))))))

;;; Keys and the mouse

;; From the page's names.
(define %key-names
  '(("ArrowLeft" . "left") ("ArrowRight" . "right") ("ArrowUp" . "up") ("ArrowDown" . "down")
    ("Enter" . "\r") ("Tab" . "\t") ("Backspace" . "\b") ("Delete" . "\u007F") ("PageUp" . "prior")
    ("PageDown" . "next") ("CapsLock" . "capital") ("ContextMenu" . "menu") ("ScrollLock" . "scroll")))

(define %long-keys
  (append '("left" "right" "up" "down" "start" "cancel" "clear" "shift" "rshift" "control" "rcontrol"
            "menu" "pause" "capital" "prior" "next" "end" "home" "escape" "select" "print" "execute"
            "snapshot" "insert" "help" "numpad-enter" "multiply" "add" "separator" "subtract"
            "decimal" "divide" "numlock" "scroll" "wheel-up" "wheel-down" "wheel-left" "wheel-right")
          (build-list 10 (lambda (i) (~a "numpad" i)))
          (build-list 24 (lambda (i) (~a "f" (+ i 1))))))

;; #f for a key that worlds have no name for.
(define (%key-named name)
  (cond ((= (string-length name) 1) name)
        ((assoc name %key-names) => cdr)
        ((member (string-downcase name) %long-keys) => car)
        (else #f)))

(define (%mouse-event-named kind buttons)
  (case kind
    ((mouse-down) "button-down")
    ((mouse-up) "button-up")
    ((mouse-enter) "enter")
    ((mouse-leave) "leave")
    (else (if (= buttons 0) "move" "drag"))))

(define (%one-of? value names) (and (member value names) #t))

(define (key-event? value)
  (and (string? value) (or (= (string-length value) 1) (%one-of? value %long-keys))))

(define (mouse-event? value)
  (%one-of? value '("button-down" "button-up" "drag" "move" "enter" "leave")))

(define (pad-event? value)
  (%one-of? value '("up" "down" "left" "right" "w" "s" "a" "d" " " "shift" "rshift")))

(define (%same-event? who event? noun a b)
  (unless (event? a) (%wrong-type who noun a))
  (unless (event? b) (%wrong-type who noun b))
  (string=? a b))

(define (key=? a b) (%same-event? 'key=? key-event? "a key event" a b))
(define (mouse=? a b) (%same-event? 'mouse=? mouse-event? "a mouse event" a b))
(define (pad=? a b) (%same-event? 'pad=? pad-event? "a pad event" a b))

(define-syntax pad-handler
  (syntax-rules ()
    ((_ (direction handler) ...) (%pad-handler (list (cons 'direction handler) ...)))))

(define %pad-keys
  '((up "up" "w") (down "down" "s") (left "left" "a") (right "right" "d") (space " ")
    (shift "shift" "rshift")))

(define (%pad-handler handlers)
  (for ((entry handlers))
    (unless (assq (car entry) %pad-keys)
      (%wrong-type 'pad-handler "up, down, left, right, space or shift" (car entry)))
    (%check-part 'pad-handler (cdr entry) 1))
  (lambda (world key)
    (let ((entry (findf (lambda (entry) (member key (assq (car entry) %pad-keys))) handlers)))
      (if entry ((cdr entry) world) world))))

;;; Networking

(define (%refuse-network who)
  (%error 'error (format "~a: Consbox has no networking, so worlds cannot talk to a universe" who)))

(define-syntax universe (syntax-rules () ((_ . rest) (%refuse-network 'universe))))

(define-syntax launch-many-worlds
  (syntax-rules () ((_ . rest) (%refuse-network 'launch-many-worlds))))

(define (launch-many-worlds/proc . thunks) (%refuse-network 'launch-many-worlds/proc))
(define (make-package world message) (%refuse-network 'make-package))
(define (make-bundle state mails dropped) (%refuse-network 'make-bundle))
(define (make-mail world message) (%refuse-network 'make-mail))
(define (iworld=? a b) (%refuse-network 'iworld=?))
(define (iworld-name world) (%refuse-network 'iworld-name))
(define (package? value) #f)
(define (iworld? value) #f)
(define LOCALHOST "127.0.0.1")

(define (sexp? value)
  (or (string? value) (symbol? value) (number? value) (boolean? value) (char? value)
      (and (list? value) (andmap sexp? value))))
