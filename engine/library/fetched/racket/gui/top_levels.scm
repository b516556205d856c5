;; Frames and dialogs. Each is a surface of %events while it is shown.

(define %screen-width 1024)
(define %screen-height 768)
(define %menu-bar-height 28)
(define %status-line-height 22)

;; Those that are shown, newest first.
(define %shown-windows '())
(define (get-top-level-windows) %shown-windows)

(define (%blocked? window)
  (let search ((windows %shown-windows))
    (and (pair? windows)
         (not (eq? (car windows) window))
         (or (send (car windows) %modal?) (search (cdr windows))))))

(define (%set-shown-windows! windows)
  (set! %shown-windows windows)
  (for-each (lambda (window) (send window %redraw!)) windows))

(define %top-level%
  (class* (%window-mixin %container%) (top-level-window<%>)
    (inherit-field %id %part %x %y %width %height %shown? %label %direction %stretches-x?
                   %stretches-y?)
    (inherit %needs %place! %shown-parts %stretch-by-default! %visibility-changed!)
    (field [%node (make-vector 11 #f)] [%surface #f] [%stale? #t] [%style '()] [%owner #f]
           [%wanted-width 0] [%wanted-height 0] [%left 0] [%top-edge 0]
           [%menu-bar #f] [%status #f] [%popup #f] [%watches-mouse? #f] [%watches-keys? #f]
           ;; The page moves its own focus each time that the count goes up.
           [%focus #f] [%focus-count 0]
           ;; The area whose latest key or click an ancestor took for itself.
           [%intercepted #f])
    (super-new)
    (set! %shown? #f)
    (set! %direction 'vertical)
    (%stretch-by-default! #t #t)

    (define/public (%start! label parent width height x y style)
      (set! %label (%a-label this label))
      (set! %owner (and parent (%instance this parent top-level-window<%>)))
      (set! %wanted-width (%a-dimension this (or width 0)))
      (set! %wanted-height (%a-dimension this (or height 0)))
      (set! %left (%a-position this (or x 0)))
      (set! %top-edge (%a-position this (or y 0)))
      (set! %style style))

    (define/override (%top) this)
    (define/override (%visible?) %shown?)
    (define/public (%modal?) #f)
    (define/override (%insets)
      (list 0 (if %menu-bar %menu-bar-height 0) 0 (if %status %status-line-height 0)))
    (define/override (%content) (vector 'panel #f #f (%shown-parts)))

    (define/override (%layout-changed!)
      (when (and %shown? (not %stale?)) (%queue! (lambda () (%lay-out!))))
      (set! %stale? #t))

    ;; A window that is shown grows to fit its content, and does not shrink again.
    (define/public (%lay-out!)
      (when %stale?
        (set! %stale? #f)
        (let ((needs (%needs)))
          (define (any-overrides? kind method)
            (ormap (lambda (area) (and (is-a? area kind) (%overrides? area method)))
                   (%family-of this)))
          (set! %watches-mouse? (any-overrides? window<%> 'on-subwindow-event))
          (set! %watches-keys? (or (any-overrides? canvas<%> 'on-char)
                                   (any-overrides? window<%> 'on-subwindow-char)))
          (%place! 0 0 (max (car needs) (if %stretches-x? %wanted-width 0))
                   (max (cadr needs) (if %stretches-y? %wanted-height 0)))))
      (when %shown?
        (set! %wanted-width %width)
        (set! %wanted-height %height)))

    (define/override (%redraw!)
      (super %redraw!)
      (vector-copy! %node 0
                    (vector 'window (or %label "") %part
                            (append %style (if (%modal?) '(modal) '())
                                    (if (%blocked? this) '(blocked) '())
                                    (if %watches-mouse? '(watches-mouse) '())
                                    (if %watches-keys? '(watches-keys) '()))
                            (if %focus (get-field %id %focus) 0) %focus-count
                            (and %menu-bar (send %menu-bar %describe-items)) %status
                            (and %popup (send %popup %describe))
                            %menu-bar-height %status-line-height)))

    (define/override (show on?)
      (cond ((eq? %shown? (and on? #t)) (void))
            (on? (set! %shown? #t)
                 (set! %stale? #t)
                 (%lay-out!)
                 (set! %surface (%open-surface! %node (lambda event (%receive this event))))
                 (%set-shown-windows! (cons this %shown-windows))
                 (%visibility-changed! #t)
                 (%give-focus! (or %focus (%first-to-focus this)) #t)
                 (%queue! (lambda () (%tell this on-activate #t))))
            (else (set! %shown? #f)
                  (%close-surface! %surface)
                  (%set-shown-windows! (remq this %shown-windows))
                  (%visibility-changed! #f))))

    (define/public (%close!)
      (when (%tell this can-close?)
        (%tell this on-close)
        (%tell this show #f)))

    (define/public (%give-focus! area moves-page?)
      (let ((old %focus))
        (define (announce window on?)
          (for-each (lambda (around) (%tell around on-subwindow-focus window on?))
                    (%windows-around window))
          (%tell window on-focus on?))
        (when (and area (send area %takes-focus?))
          (set! %focus area)
          (when moves-page? (set! %focus-count (+ %focus-count 1)))
          (%redraw!)
          (unless (or (eq? old area) (not %shown?))
            (%queue! (lambda () (when old (announce old #f)) (announce area #t)))))))

    (define/public (%pop-up! menu target x y)
      (send menu %open! target x y)
      (set! %popup menu)
      (%redraw!))

    (define/override (get-parent) %owner)
    (define/override (get-x) %left)
    (define/override (get-y) %top-edge)
    (define/override (get-client-size)
      (%lay-out!)
      (values %width (- %height (apply + (%insets)))))
    (define/override (on-subwindow-char receiver event) (%tell this on-traverse-char event))

    (define/public (resize width height)
      (set! %wanted-width (%a-dimension 'resize width))
      (set! %wanted-height (%a-dimension 'resize height))
      (%layout-changed!))
    (define/public (move x y)
      (set! %left (%a-position 'move x))
      (set! %top-edge (%a-position 'move y))
      (%queue! (lambda () (%tell this on-move x y))))
    (define/public (center [direction 'both])
      (%one-of 'center direction '(horizontal vertical both))
      (%lay-out!)
      (move (if (eq? direction 'vertical) %left (quotient (- %screen-width %width) 2))
            (if (eq? direction 'horizontal) %top-edge (quotient (- %screen-height %height) 2))))

    (define/public (get-focus-window) (and %shown? %focus))
    (define/public (get-focus-object) (get-focus-window))
    (define/public (get-edit-target-window) %focus)
    (define/public (get-edit-target-object) %focus)
    (define/public (get-eventspace) %eventspace)

    (define/pubment (can-close?) (inner #t can-close?))
    (define/pubment (on-close) (inner (void) on-close))
    (define/pubment (display-changed) (inner (void) display-changed))
    (define/public (can-exit?) (can-close?))
    (define/public (on-exit) (on-close) (show #f))
    (define/public (on-activate active?) (void))
    (define/public (on-message message) (void))
    (define/public (on-system-menu-char event) #f)

    ;; Return presses the button that has a border, and Escape closes a dialog. The page sees to
    ;; Tab.
    (define/public (on-traverse-char event)
      (case (send event get-key-code)
        ((escape) (and (%modal?) (not (memq 'no-system-menu %style)) (begin (%close!) #t)))
        ((#\return)
         (let ((button (findf (lambda (area)
                                (and (is-a? area control<%>) (send area %default-button?)))
                              (%family-of this))))
           (and button
                (or (not %focus) (and (is-a? %focus control<%>) (not (send %focus %keeps-return?))))
                (begin (when %focus (send %focus %key! event))
                       (send button %press!)
                       #t))))
        (else #f)))

    (define/public (set-icon icon . more)
      (%instance 'set-icon icon %bitmap<%>)
      (%warn-once "a window in a page has no icon" "The window is shown without it."))))

(define (%a-position who value) (%integer-in who value -1000000 1000000))

;; A canvas comes first, one that handles keys above all, so that a game answers without a click.
(define (%first-to-focus window)
  (let* ((takers (filter (lambda (area) (and (send area %takes-focus?) (send area %visible?)
                                             (send area %usable?)))
                         (%family-of window)))
         (canvases (filter (lambda (area) (is-a? area canvas<%>)) takers)))
    (or (findf %handles-keys? canvases) (findf values (append canvases takers)))))

(define frame%
  (class %top-level%
    (init label [parent #f] [width #f] [height #f] [x #f] [y #f] [style '()])
    (inherit-field %menu-bar %status %wanted-width %wanted-height)
    (inherit %start! %layout-changed! %redraw! resize)
    ;; While it fills the screen: how it does, and the size to go back to.
    (field [%enlarged #f] [%modified? #f])
    (super-new)
    (%start! label parent width height x y
             (%some-of this style '(no-resize-border no-caption no-system-menu hide-menu-bar
                                    toolbar-button float metal fullscreen-button fullscreen-aux)))

    (define/override (on-subwindow-char receiver event)
      (or (%tell this on-menu-char event) (super on-subwindow-char receiver event)))
    (define/public (on-menu-char event)
      (let ((item (and %menu-bar
                       (findf (lambda (item) (send item %answers? event))
                              (%items-under %menu-bar)))))
        (and item (begin (send item %choose!) #t))))
    (define/public (on-toolbar-button-click) (void))
    (define/public (get-menu-bar) %menu-bar)

    (define/public (create-status-line)
      (set! %status (or %status ""))
      (%layout-changed!))
    (define/public (has-status-line?) (and %status #t))
    (define/public (set-status-text text)
      (%a-string 'set-status-text text)
      (when %status (set! %status (string-copy text)))
      (%redraw!))

    (define/private (enlarge! how on?)
      (cond ((and on? (not %enlarged))
             (set! %enlarged (list how %wanted-width %wanted-height))
             (resize %screen-width %screen-height))
            ((and %enlarged (not on?))
             (resize (cadr %enlarged) (caddr %enlarged))
             (set! %enlarged #f))))
    (define/public (maximize on?) (enlarge! 'maximized on?))
    (define/public (fullscreen on?) (enlarge! 'fullscreen on?))
    (define/public (is-maximized?) (and %enlarged (eq? (car %enlarged) 'maximized)))
    (define/public (is-fullscreened?) (and %enlarged (eq? (car %enlarged) 'fullscreen)))
    (define/public (is-iconized?) #f)
    (define/public (modified [value %unsaid])
      (if (eq? value %unsaid) %modified? (set! %modified? (and value #t))))

    (%refused-methods "A window in a page cannot do that." iconize)))

(define dialog%
  (class %top-level%
    (init label [parent #f] [width #f] [height #f] [x #f] [y #f] [style '()])
    (inherit-field %shown?)
    (inherit %start!)
    (super-new)
    (%start! label parent width height x y
             (%some-of this style '(no-caption resize-border no-sheet close-button)))

    (define/override (%modal?) #t)
    (define/public (show-without-yield) (super show #t))
    ;; Where there is no reader to answer it, it closes once nothing more can happen.
    (define/override (show on?)
      (super show on?)
      (when on?
        (%wait-until (lambda () (not %shown?)))
        (super show #f)))))
