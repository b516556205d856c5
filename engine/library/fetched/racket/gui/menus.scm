(define %popup<%> (%make-interface 'popup-menu% '()))

;; What bars, menus and items share.
(define %menu-part%
  (class object%
    (field [%id (%new-id)] [%parent #f] [%items '()] [%enabled? #t] [%demand void])
    (super-new)
    (define/public (%changed!) (when %parent (send %parent %changed!)))
    (define/public (%usable?) (and %enabled? (or (not %parent) (send %parent %usable?))))
    (define/public (%describe-items) (map (lambda (item) (send item %describe)) %items))
    (define/public (%answers? event) #f)
    (define/public (%demand!)
      (%demand this)
      (for-each (lambda (item) (when (is-a? item labelled-menu-item<%>) (%tell item on-demand)))
                %items))))

(define (%items-under container)
  (append-map (lambda (item) (cons item (%items-under item))) (get-field %items container)))

(define (%receive-from-menu window kind id)
  (let* ((popup (get-field %popup window))
         (bar (get-field %menu-bar window))
         (item (findf (lambda (item) (eqv? (get-field %id item) id))
                      (append-map %items-under (filter values (list popup bar))))))
    (cond ((eq? kind 'demand) (when bar (%tell bar on-demand)))
          (else (set-field! %popup window #f)
                (send window %redraw!)
                (when (and item (send item %usable?)) (send item %choose!))
                (when popup (send popup %closed! item))))))

(define menu-bar%
  (class* %menu-part% (menu-item-container<%>)
    (init parent [demand-callback void])
    (inherit-field %items %enabled? %demand)
    (inherit %demand!)
    (field [%frame (%instance this parent frame%)])
    (super-new)
    (set! %demand (%callback this demand-callback 1))
    (when (send parent get-menu-bar) (%misuse this "the frame already has a menu bar"))
    (set-field! %menu-bar parent this)
    (send parent %layout-changed!)

    (define/override (%changed!) (send %frame %redraw!))
    (define/public (get-frame) %frame)
    (define/public (get-items) %items)
    (define/public (on-demand) (%demand!))
    (define/public (is-enabled?) %enabled?)
    (define/public (enable on?)
      (set! %enabled? (and on? #t))
      (%changed!))))

(define popup-menu%
  (class* %menu-part% (menu-item-container<%> %popup<%>)
    (init [title #f] [popdown-callback void] [demand-callback void])
    (inherit-field %items %demand)
    (inherit %demand! %describe-items)
    (field [%title (%optional-label this title)] [%react (%callback this popdown-callback 2)]
           [%target #f] [%x 0] [%y 0])
    (super-new)
    (set! %demand (%callback this demand-callback 1))

    (define/public (%open! target x y)
      (set! %target target)
      (set! %x x)
      (set! %y y)
      (%tell this on-demand))
    (define/public (%closed! item)
      (%react this (new control-event% [event-type (if item 'menu-popdown 'menu-popdown-none)]))
      (set! %target #f))
    (define/public (%describe) (vector 'popup (or %title "") %x %y (%describe-items)))

    (define/public (get-items) %items)
    (define/public (get-popup-target) %target)
    (define/public (on-demand) (%demand!))))

(define %item%
  (class* %menu-part% (menu-item<%>)
    (inherit-field %parent)
    (inherit %changed!)
    (super-new)

    (define/public (%join! parent)
      (set! %parent (%instance this parent menu-item-container<%>))
      (restore))
    (define/private (use-items! items)
      (set-field! %items %parent items)
      (%changed!))

    (define/public (get-parent) %parent)
    (define/public (is-deleted?) (not (memq this (get-field %items %parent))))
    (define/public (delete) (use-items! (remq this (get-field %items %parent))))
    (define/public (restore)
      (when (is-deleted?) (use-items! (%with-last (get-field %items %parent) this))))))

(define separator-menu-item%
  (class %item%
    (init parent)
    (inherit %join!)
    (super-new)
    (%join! parent)
    (define/public (%describe) (vector 'separator))))

(define %labelled-item%
  (class* %item% (labelled-menu-item<%>)
    (init [help-string #f] [demand-callback void])
    (inherit-field %enabled? %demand)
    (inherit %changed! %demand!)
    (field [%label ""] [%help (%optional-label this help-string)])
    (super-new)
    (set! %demand (%callback this demand-callback 1))

    (define/public (on-demand) (%demand!))
    (define/public (get-label) %label)
    (define/public (get-plain-label) (label->plain-label %label))
    (define/public (set-label label)
      (set! %label (%a-label 'set-label label))
      (%changed!))
    (define/public (get-help-string) %help)
    (define/public (set-help-string text)
      (set! %help (%optional-label 'set-help-string text))
      (%changed!))
    (define/public (is-enabled?) %enabled?)
    (define/public (enable on?)
      (set! %enabled? (and on? #t))
      (%changed!))))

(define menu%
  (class* %labelled-item% (menu-item-container<%>)
    (init label parent)
    (inherit-field %id %label %items)
    (inherit %join! %usable? %describe-items get-plain-label)
    (super-new)
    (set! %label (%a-label this label))
    (%join! parent)
    (define/public (%describe) (vector 'menu %id (get-plain-label) (%usable?) (%describe-items)))
    (define/public (get-items) %items)))

(define (get-default-shortcut-prefix) '(ctl))

(define %selectable-item%
  (class* %labelled-item% (selectable-menu-item<%>)
    (init [shortcut-prefix '(ctl)])
    (inherit-field %id %label %help)
    (inherit %join! %usable? %changed! get-plain-label)
    (field [%react void] [%shortcut #f] [%prefix '()])
    (super-new)
    (set-shortcut-prefix shortcut-prefix)

    (define/public (%start! label parent callback shortcut)
      (set! %label (%a-label this label))
      (set! %react (%callback this callback 2))
      (set-shortcut shortcut)
      (%join! parent))

    (define/private (needs? . keys) (ormap (lambda (key) (and (memq key %prefix) #t)) keys))
    (define/override (%answers? event)
      (define (plain key) (if (char? key) (char-downcase key) key))
      (and %shortcut
           (%usable?)
           (eqv? (plain (send event get-key-code)) (plain %shortcut))
           (eq? (or (send event get-control-down) (send event get-meta-down)) (needs? 'ctl 'cmd))
           (eq? (send event get-alt-down) (needs? 'alt 'meta 'option))
           (eq? (send event get-shift-down) (needs? 'shift))))
    (define/public (%state) 'plain)
    (define/public (%describe)
      (vector 'item %id (get-plain-label) (%usable?) (%state)
              (if %shortcut
                  (~a (if (needs? 'ctl 'cmd) "Ctrl+" "") (if (needs? 'alt 'meta 'option) "Alt+" "")
                      (if (needs? 'shift) "Shift+" "") (string-upcase (~a %shortcut)))
                  "")
              (or %help "")))
    (define/public (%choose!) (command (new control-event% [event-type 'menu])))

    (define/public (command event)
      (%react this (%instance 'command event control-event%))
      (void))
    (define/public (get-shortcut) %shortcut)
    (define/public (set-shortcut key)
      (set! %shortcut (and key (%a-key-code 'set-shortcut key)))
      (%changed!))
    (define/public (get-shortcut-prefix) %prefix)
    (define/public (set-shortcut-prefix keys)
      (set! %prefix (%some-of 'set-shortcut-prefix keys '(alt cmd meta ctl shift option)))
      (%changed!))))

(define menu-item%
  (class %selectable-item%
    (init label parent callback [shortcut #f] [help-string #f] [demand-callback void])
    (inherit %start!)
    (super-new [help-string help-string] [demand-callback demand-callback])
    (%start! label parent callback shortcut)))

(define checkable-menu-item%
  (class %selectable-item%
    (init label parent callback [shortcut #f] [help-string #f] [demand-callback void] [checked #f])
    (inherit %start! %changed!)
    (field [%checked? (and checked #t)])
    (super-new [help-string help-string] [demand-callback demand-callback])
    (%start! label parent callback shortcut)

    (define/override (%state) %checked?)
    (define/override (%choose!)
      (check (not %checked?))
      (super %choose!))
    (define/public (is-checked?) %checked?)
    (define/public (check on?)
      (set! %checked? (and on? #t))
      (%changed!))))
