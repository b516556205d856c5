;; What every part of a window shares: a place, a size and a parent.
;;
;; Each area keeps one node of the picture, its `%part`, which web/picture/windows/model.ts
;; describes. A change of content rewrites that node at once. A change that may move other areas
;; only marks the window's layout as stale, and it is redone when it is next needed.
;;
;; Arguments by position go to a class before its superclass, so the mixins are stacked in the order
;; of Racket's arguments.

(define %area-count 0)
(define (%new-id) (set! %area-count (+ %area-count 1)) %area-count)

(define %unsaid (list 'unsaid))
(define (%said-or value default) (if (eq? value %unsaid) default value))

(define (%a-dimension who value) (%integer-in who value 0 1000000))
(define (%a-spacing who value) (%integer-in who value 0 1000))
(define (%a-switch who value) (and value #t))

;; A method that gives a field's value, or with an argument sets it.
(define-syntax %layout-property
  (syntax-rules ()
    ((_ name field check)
     (define/public (name [value %unsaid])
       (cond ((eq? value %unsaid) field)
             (else (set! field (check 'name value))
                   (send this %layout-changed!)))))))

(define %area%
  (class* object% (area<%>)
    (init [(least-width min-width) #f] [(least-height min-height) #f]
          [(stretches-across? stretchable-width) %unsaid]
          [(stretches-down? stretchable-height) %unsaid])
    (field [%id (%new-id)] [%parent #f] [%part (make-vector 11 #f)]
           [%x 0] [%y 0] [%width 0] [%height 0] [%margin-x 0] [%margin-y 0]
           [%min-width (%a-dimension this (or least-width 0))]
           [%min-height (%a-dimension this (or least-height 0))]
           [%stretches-x? stretches-across?] [%stretches-y? stretches-down?]
           [%shown? #t] [%enabled? #t] [%cursor #f])
    (super-new)

    (define/public (%stretch-by-default! across? down?)
      (set! %stretches-x? (and (%said-or %stretches-x? across?) #t))
      (set! %stretches-y? (and (%said-or %stretches-y? down?) #t)))

    (define/public (%top) (send %parent %top))
    (define/public (%layout-changed!) (when %parent (send %parent %layout-changed!)))
    (define/public (%areas) '())
    (define/public (%visible?)
      (and %shown? %parent (memq this (send %parent %areas)) (send %parent %visible?)))
    (define/public (%usable?) (and %enabled? (or (not %parent) (send %parent %usable?))))

    ;; What each kind of area supplies.
    (define/public (%natural-size) (values 0 0))
    (define/public (%arrange! resized?) (void))
    (define/public (%content) #f)
    (define/public (%caption) #f)
    (define/public (%edit-count) 0)
    (define/public (%takes-focus?) #f)
    (define/public (%visibility-changed! shown?)
      (for-each (lambda (area)
                  (when (get-field %shown? area) (send area %visibility-changed! shown?)))
                (%areas)))

    ;; In the form that container-size and place-children take.
    (define/public (%needs)
      (let-values (((width height) (%natural-size)))
        (list (+ (max width %min-width) (* 2 %margin-x))
              (+ (max height %min-height) (* 2 %margin-y))
              %stretches-x? %stretches-y?)))

    (define/public (%place! x y across down)
      (let* ((width (max 0 (- across (* 2 %margin-x))))
             (height (max 0 (- down (* 2 %margin-y))))
             (resized? (not (and (= width %width) (= height %height)))))
        (set! %x (+ x %margin-x))
        (set! %y (+ y %margin-y))
        (set! %width width)
        (set! %height height)
        (%arrange! resized?)
        (%redraw!)))

    (define/public (%redraw!)
      (vector-copy! %part 0
                    (vector 'part %id %x %y %width %height %enabled?
                            (and %cursor (get-field %name %cursor)) (%caption) (%edit-count)
                            (%content))))

    (define/public (get-parent) %parent)
    (define/public (get-top-level-window) (%top))
    (define/public (get-graphical-min-size) (%natural-size))
    (%layout-property min-width %min-width %a-dimension)
    (%layout-property min-height %min-height %a-dimension)
    (%layout-property stretchable-width %stretches-x? %a-switch)
    (%layout-property stretchable-height %stretches-y? %a-switch)))

(define (%subarea-mixin base)
  (define %subarea%
    (class* base (subarea<%>)
      (init [(margin-y vert-margin) %unsaid] [(margin-x horiz-margin) %unsaid])
      (inherit-field %parent %margin-x %margin-y)
      (inherit %stretch-by-default!)
      (super-new)
      (set! %margin-x margin-x)
      (set! %margin-y margin-y)

      ;; The last step in making an area. The other arguments are its class's defaults.
      (define/public (%join! parent style margin across? down?)
        (%instance this parent area-container<%>)
        (set! %margin-x (%a-spacing this (%said-or %margin-x margin)))
        (set! %margin-y (%a-spacing this (%said-or %margin-y margin)))
        (%stretch-by-default! across? down?)
        (set! %parent parent)
        (unless (memq 'deleted style) (send parent %adopt! this))
        (when (memq 'deleted style) (set-field! %shown? this #f))
        (%tell parent after-new-child this))

      (%layout-property horiz-margin %margin-x %a-spacing)
      (%layout-property vert-margin %margin-y %a-spacing)))
  %subarea%)

(define (%window-mixin base)
  (define %window%
    (class* base (window<%>)
      (init [enabled #t])
      (inherit-field %parent %x %y %width %height %shown? %enabled? %cursor)
      (inherit %top %areas %redraw! %layout-changed! %visible?)
      (field [%label #f])
      (super-new)
      (set! %enabled? (and enabled #t))

      (define/override (%arrange! resized?)
        (super %arrange! resized?)
        (when (and resized? (%overrides? this 'on-size))
          (%queue! (lambda () (%tell this on-size %width %height)))))
      (define/override (%visibility-changed! shown?)
        (when (%overrides? this 'on-superwindow-show)
          (%queue! (lambda () (%tell this on-superwindow-show shown?))))
        (super %visibility-changed! shown?))

      ;; What the reader does to it, once no ancestor has taken the event.
      (define/public (%key! event) (void))
      (define/public (%mouse! event) (void))
      (define/public (%checked-label label) (%optional-label 'set-label label))

      (define/public (get-label) %label)
      (define/public (get-plain-label) (and (string? %label) (label->plain-label %label)))
      (define/public (set-label label)
        (set! %label (%checked-label label))
        (%redraw!)
        (%layout-changed!))

      (define/public (is-shown?) %shown?)
      (define/public (show on?)
        (unless (memq this (send %parent %areas))
          (when on? (%misuse 'show "cannot show a subwindow that is not active in its parent")))
        (unless (eq? %shown? (and on? #t))
          (set! %shown? (and on? #t))
          (send %parent %redraw!)
          (when (send %parent %visible?) (%visibility-changed! %shown?))))

      (define/public (is-enabled?) %enabled?)
      (define/public (enable on?)
        (unless (eq? %enabled? (and on? #t))
          (set! %enabled? (and on? #t))
          (%redraw!)
          (for-each (lambda (area)
                      (when (and (is-a? area window<%>) (%overrides? area 'on-superwindow-enable))
                        (%queue! (lambda () (%tell area on-superwindow-enable (and on? #t))))))
                    (%family-of this))))

      (define/public (focus) (send (%top) %give-focus! this #t))
      (define/public (has-focus?) (eq? (send (%top) get-focus-window) this))
      (define/public (get-cursor) %cursor)
      (define/public (set-cursor cursor)
        (set! %cursor (and cursor (%instance 'set-cursor cursor cursor%)))
        (%redraw!))
      (define/public (refresh)
        (for-each (lambda (area) (when (is-a? area canvas<%>) (send area %repaint-soon!)))
                  (%family-of this))
        (%give-way!))
      (define/public (popup-menu menu x y)
        (%instance 'popup-menu menu %popup<%>)
        (%reals 'popup-menu x y)
        (let-values (((left top) (client->screen x y)))
          (send (%top) %pop-up! menu this left top)))

      (define/private (measured) (send (%top) %lay-out!))
      (define/public (get-width) (measured) %width)
      (define/public (get-height) (measured) %height)
      (define/public (get-size) (values (get-width) %height))
      (define/public (get-client-size) (values (get-width) %height))
      (define/public (get-x) (measured) (car (%offset this window<%>)))
      (define/public (get-y) (measured) (cdr (%offset this window<%>)))
      ;; Each window is at the corner of a screen of its own.
      (define/public (client->screen x y)
        (measured)
        (let ((offset (%offset this top-level-window<%>)))
          (values (+ x (car offset)) (+ y (cdr offset)))))
      (define/public (screen->client x y)
        (let-values (((left top) (client->screen 0 0))) (values (- x left) (- y top))))

      (define/public (on-subwindow-char receiver event) #f)
      (define/public (on-subwindow-event receiver event) #f)
      (define/public (on-subwindow-focus receiver on?) (void))
      (define/public (on-focus on?) (void))
      (define/public (on-size width height) (void))
      (define/public (on-move x y) (void))
      (define/public (on-drop-file path) (void))
      (define/public (on-superwindow-show shown?) (void))
      (define/public (on-superwindow-enable enabled?) (void))

      (%refused-methods "A window in a page cannot do that."
                        accept-drop-files warp-pointer wheel-event-mode get-handle
                        get-client-handle)))
  %window%)

(define (%subwindow-mixin base)
  (define %subwindow%
    (class* (%window-mixin (%subarea-mixin base)) (subwindow<%>)
      (inherit-field %parent)
      (super-new)
      (define/public (reparent parent)
        (%instance 'reparent parent area-container<%>)
        (when (memq parent (%family-of this))
          (%misuse 'reparent "the new parent is inside this window"))
        (let ((active? (memq this (send %parent %areas))))
          (when active? (send %parent delete-child this))
          (set! %parent parent)
          (when active? (send parent add-child this))))))
  %subwindow%)

(define %subwindow% (%subwindow-mixin %area%))

;; The area and all that is in it.
(define (%family-of area) (cons area (append-map %family-of (send area %areas))))

;; From the top-level window down to the area itself.
(define (%windows-around area)
  (let climb ((area area) (inner '()))
    (if area
        (climb (get-field %parent area) (if (is-a? area window<%>) (cons area inner) inner))
        inner)))

;; Where an area is in its nearest ancestor of the given type.
(define (%offset area type)
  (let climb ((area area) (x 0) (y 0))
    (let ((parent (get-field %parent area))
          (x (+ x (get-field %x area)))
          (y (+ y (get-field %y area))))
      (if (or (not parent) (is-a? parent type)) (cons x y) (climb parent x y)))))

(define %css-cursors
  '((arrow . default) (bullseye . cell) (cross . crosshair) (hand . pointer) (ibeam . text)
    (watch . wait) (blank . none) (size-n/s . ns-resize) (size-e/w . ew-resize)
    (size-ne/sw . nesw-resize) (size-nw/se . nwse-resize)))

(define cursor%
  (class object%
    (init id [mask #f] [hot-spot-x 0] [hot-spot-y 0])
    (super-new)
    (when mask (%refuse "cursors made of bitmaps" %no-pixels))
    (field [%name (cdr (assq (%one-of this id (map car %css-cursors)) %css-cursors))])
    (define/public (ok?) #t)))
