(define dc% (class %dc% (super-new)))

(define canvas%
  (class* %subwindow% (canvas<%>)
    (init parent [style '()] [paint-callback void] [label #f] [gl-config #f])
    (inherit-field %label %width %height %min-width %min-height)
    (inherit %join! %top %visible? %layout-changed! %redraw!)
    (field [%style (%some-of this style
                             '(border control-border combo vscroll hscroll resize-corner gl
                               no-autoclear transparent no-focus deleted))]
           [%paint (%callback this paint-callback 2)]
           [%sheet (new %sheet%)] [%dc (new dc%)] [%background (%colour-called "white")]
           [%repaint-due? #f] [%tab-stop? #f])
    (super-new)
    (set! %label (%optional-label this label))
    (set-field! %sheet %dc %sheet)
    (set-field! %erases-to-clear? %dc (has? 'transparent))
    (set-field! %measure %dc (lambda () (send (%top) %lay-out!)))
    (when (or gl-config (has? 'gl)) (%refuse "OpenGL" "Draw with the methods of dc<%>."))
    (when (or (has? 'vscroll) (has? 'hscroll) (has? 'combo))
      (%warn-once "a canvas here has no scrollbars" "It is shown without them."))
    (%join! parent style 0 #t #t)

    (define/private (has? flag) (and (memq flag %style) #t))

    (define/override (%natural-size) (values 1 1))
    (define/override (%takes-focus?) (not (has? 'no-focus)))
    (define/override (%caption) (and %label (%describe-label %label normal-control-font #f)))
    (define/override (%content)
      (vector 'canvas (%make-picture %width %height (get-field %group %sheet))
              (and (not (has? 'transparent)) (send %background %code))
              (or (has? 'border) (has? 'control-border))))

    ;; A canvas with no way to paint itself keeps what was drawn on it directly.
    (define/private (expose!)
      (when (or (not (eq? %paint void)) (%overrides? this 'on-paint)) (%repaint-soon!)))
    (define/override (%arrange! resized?)
      (super %arrange! resized?)
      (when resized?
        (send %sheet %resize! %width %height)
        (expose!)))
    (define/override (%visibility-changed! shown?)
      (super %visibility-changed! shown?)
      (when shown? (expose!)))

    (define/private (paint! draw)
      (send (%top) %lay-out!)
      (%note-painting!)
      (set! %repaint-due? #f)
      (unless (has? 'no-autoclear) (send %sheet %erase!))
      (draw))
    (define/public (%repaint-soon!)
      (when (and (not %repaint-due?) (get-field %shown? (%top)))
        (%note-painting!)
        (set! %repaint-due? #t)
        (%queue! (lambda ()
                  (if (and %repaint-due? (%visible?))
                      (paint! (lambda () (%tell this on-paint)))
                      (set! %repaint-due? #f))))))

    (define/override (%key! event) (%tell this on-char event))
    (define/override (%mouse! event) (%tell this on-event event))

    (define/public (on-paint) (%paint this %dc) (void))
    (define/public (on-char event) (void))
    (define/public (on-event event) (void))
    (define/public (on-tab-in) (void))
    (define/public (on-scroll event) (void))

    (define/public (get-dc) %dc)
    (define/override (refresh) (%repaint-soon!) (%give-way!))
    (define/public (refresh-now [draw #f] |#:flush?| [flush? #t])
      (when draw (%callback 'refresh-now draw 1))
      (paint! (lambda () (if draw (draw %dc) (%tell this on-paint))))
      (%give-way!))
    (define/public (get-canvas-background) (and (not (has? 'transparent)) %background))
    (define/public (set-canvas-background colour)
      (when (has? 'transparent)
        (%misuse 'set-canvas-background "cannot set a transparent canvas's background color"))
      (set! %background
            (%a-colour 'set-canvas-background (%instance 'set-canvas-background colour color%)))
      (%redraw!))
    (define/public (make-bitmap width height) (make-screen-bitmap width height))

    (%layout-property min-client-width %min-width %a-dimension)
    (%layout-property min-client-height %min-height %a-dimension)
    (define/public (get-scaled-client-size) (send this get-client-size))
    (define/public (get-virtual-size) (send this get-client-size))
    (define/public (get-view-start) (values 0 0))
    ;; In a page, Tab always moves the focus on.
    (define/public (accept-tab-focus [value %unsaid])
      (if (eq? value %unsaid) %tab-stop? (set! %tab-stop? (and value #t))))
    (define/public (flush) (send %dc flush))
    (define/public (suspend-flush) (send %dc suspend-flush))
    (define/public (resume-flush) (send %dc resume-flush))

    (%refused-methods "A canvas here has no scrollbars. Move its drawing with set-origin."
                      init-auto-scrollbars init-manual-scrollbars show-scrollbars scroll
                      get-scroll-page get-scroll-pos get-scroll-range set-scroll-page set-scroll-pos
                      set-scroll-range set-resize-corner)
    (%refused-methods "It has no OpenGL." with-gl-context swap-gl-buffers get-gl-client-size)))

(define (make-screen-bitmap width height) (make-bitmap width height))
