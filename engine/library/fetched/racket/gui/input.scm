;; Takes what the page reports, and makes Racket's events of it.

(define (%receive window event)
  (match-let (((list-rest kind id details) event))
    (let ((area (findf (lambda (area) (eqv? (get-field %id area) id)) (%family-of window))))
      (cond ((or (not (get-field %shown? window)) (and (%blocked? window) (not (eq? kind 'key-up))))
             (void))
            ((memq kind '(demand choose dismiss)) (%receive-from-menu window kind id))
            ((not (and area (send area %visible?) (send area %usable?))) (void))
            (else (%receive-from-area window area kind details))))))

(define (%receive-from-area window area kind details)
  (define (heeded?)
    (begin0 (not (eq? (get-field %intercepted window) area)) (set-field! %intercepted window #f)))
  (define (note! target taken?)
    (when (or taken? (memq kind '(key-down mouse-down)))
      (set-field! %intercepted window (and taken? target))))
  (case kind
    ((close) (send window %close!))
    ((focus) (send window %give-focus! area #f))
    ((click) (when (heeded?) (send area %press!)))
    ((double-click) (send area %notify! 'list-box-dclick))
    ((edit) (send/apply area %edit! (car details) (heeded?) (cdr details)))
    ((key-down key-up)
     (let* ((target (%key-target window area (car details)))
            (event (apply %key-event (eq? kind 'key-down) details)))
       (when event
         (let ((taken? (%offer target
                               (lambda (around) (%tell around on-subwindow-char target event)))))
           (note! target taken?)
           (unless taken? (send target %key! event))))))
    (else
     (let* ((event (apply %mouse-event kind details))
            (taken? (%offer area (lambda (around) (%tell around on-subwindow-event area event)))))
       (when (memq kind '(mouse-down mouse-up)) (note! area taken?))
       (unless taken? (send area %mouse! event))))))

;; `area` has the page's focus. A key that it has no use for goes to the game, if there is one, so
;; that a click on a Start button does not cut the keys off.
(define (%key-target window area key)
  (define focus
    (let ((focus (get-field %focus window))) (and focus (send focus %visible?) focus)))
  (define (game)
    (let ((first (%first-to-focus window))) (and first (%handles-keys? first) first)))
  (cond ((%wheel-key? key) area)
        ((is-a? area control<%>) (or (and (not (send area %uses-key? key)) (game)) area))
        ((and focus (%handles-keys? focus)) focus)
        (else (or (game) focus area))))

(define (%handles-keys? area) (and (is-a? area canvas<%>) (%overrides? area 'on-char)))

;; The windows around an area get its events first, from the outside in.
(define (%offer area take) (and (ormap take (%windows-around area)) #t))

(define %named-keys
  '(("ArrowLeft" . left) ("ArrowRight" . right) ("ArrowUp" . up) ("ArrowDown" . down)
    ("Enter" . #\return) ("Tab" . #\tab) ("Backspace" . #\backspace) ("Delete" . #\delete)
    ("Escape" . escape) ("Shift" . shift) ("Control" . control) ("Alt" . menu) ("Meta" . start)
    ("CapsLock" . capital) ("Home" . home) ("End" . end) ("PageUp" . prior) ("PageDown" . next)
    ("Insert" . insert) ("Pause" . pause) ("Clear" . clear) ("NumLock" . numlock)
    ("ScrollLock" . scroll) ("PrintScreen" . snapshot) ("ContextMenu" . menu) ("Help" . help)))

(define (%wheel-key? key) (string-prefix? key "wheel-"))

(define (%key-code key)
  (cond ((= (string-length key) 1) (string-ref key 0))
        ((assoc key %named-keys) => cdr)
        ((%wheel-key? key) (string->symbol key))
        ((and (string-prefix? key "F") (string->number (substring key 1)))
         (string->symbol (string-downcase key)))
        (else #f)))

(define (%has-bit? bits bit) (odd? (quotient bits bit)))

;; #f for a key that Racket has no name for.
(define (%key-event down? key modifiers)
  (let ((code (%key-code key)))
    (and code
         (let ((event (new key-event% [key-code (if down? code 'release)] [time-stamp (%time-stamp)]
                           [shift-down (%has-bit? modifiers 1)]
                           [control-down (%has-bit? modifiers 2)]
                           [alt-down (%has-bit? modifiers 4)] [meta-down (%has-bit? modifiers 8)])))
           (unless down? (send event set-key-release-code code))
           (when (%wheel-key? key) (send event set-wheel-steps 1.0))
           event))))

(define (%mouse-event kind x y buttons button modifiers)
  (new mouse-event%
       [event-type (case kind
                     ((mouse-down)
                      (case button ((1) 'middle-down) ((2) 'right-down) (else 'left-down)))
                     ((mouse-up) (case button ((1) 'middle-up) ((2) 'right-up) (else 'left-up)))
                     ((mouse-enter) 'enter)
                     ((mouse-leave) 'leave)
                     (else 'motion))]
       [x x] [y y] [time-stamp (%time-stamp)]
       [left-down (%has-bit? buttons 1)] [right-down (%has-bit? buttons 2)]
       [middle-down (%has-bit? buttons 4)]
       [shift-down (%has-bit? modifiers 1)] [control-down (%has-bit? modifiers 2)]
       [alt-down (%has-bit? modifiers 4)] [meta-down (%has-bit? modifiers 8)]))

(define (%time-stamp) (exact (floor (%now))))
