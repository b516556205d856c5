;; Controls. The page counts the reader's edits of each, and the control's node says how many of
;; them it has seen, so that a frame which is behind does not undo what has been typed since.

(define %row-height 28)
(define %label-gap 6)
(define %label-styles '(vertical-label horizontal-label deleted))

(define %control%
  (class* %subwindow% (control<%>)
    (init [font normal-control-font])
    (inherit-field %label)
    (inherit %join! %redraw! %visible? %usable?)
    (field [%font (%instance this font font%)] [%style '()] [%react void] [%edits 0]
           ;; What a screen reader calls it, if it has no label.
           [%name #f])
    (super-new)

    (define/public (%start! label parent callback style allowed across? down?)
      (set! %label label)
      (set! %react (%callback this callback 2))
      (set! %style (%some-of this style allowed))
      (%join! parent style 2 across? down?))

    (define/public (%has? flag) (and (memq flag %style) #t))
    (define/override (%takes-focus?) #t)
    (define/override (%edit-count) %edits)
    (define/override (%caption) (%describe-label %label %font (%has? 'vertical-label) %name))
    (define/public (%default-button?) #f)
    (define/public (%keeps-return?) #f)
    (define/public (%uses-key? key) #t)
    (define/public (%line-height) (exact (send %font %line-height)))

    ;; The size of a field with the label beside or above it.
    (define/public (%labelled width height)
      (let ((caption (%caption)))
        (cond ((not %label) (values width height))
              ((%has? 'vertical-label)
               (values (max width (%label-width caption))
                       (+ height (%label-height caption) %label-gap)))
              (else (values (+ width (%label-width caption) %label-gap)
                            (max height (%label-height caption)))))))

    (define/public (%notify! type)
      (%react this (new control-event% [event-type type] [time-stamp (%time-stamp)])))
    (define/public (%take! value) (void))
    (define/public (%edit! count heeded? value)
      (set! %edits count)
      (%redraw!)
      (when heeded? (%take! value)))

    (define/public (command event)
      (%react this (%instance 'command event control-event%))
      (void))))

(define message%
  (class %control%
    (init label parent [style '()] [font normal-control-font] [color #f] [(fits? auto-resize) #f])
    (inherit %start! %caption %redraw! %layout-changed!)
    (field [%colour (and color (%a-colour this color))] [%fits? (and fits? #t)]
           [%largest-width 0] [%largest-height 0])
    (super-new [font font])
    (%start! (case label
               ((app) "ℹ")
               ((caution) "⚠")
               ((stop) "⛔")
               (else (%label-or-bitmap this label)))
             parent void style '(deleted) #f #f)
    (%natural-size)

    (define/override (%takes-focus?) #f)
    (define/override (%checked-label label) (%label-or-bitmap 'set-label label))
    ;; Without auto-resize it never shrinks. It does grow, since fonts here are not the author's.
    (define/override (%natural-size)
      (let ((caption (%caption)))
        (set! %largest-width (max (%label-width caption) (if %fits? 0 %largest-width)))
        (set! %largest-height (max (%label-height caption) (if %fits? 0 %largest-height)))
        (values %largest-width %largest-height)))
    (define/override (%content) (vector 'message (and %colour (send %colour %code))))

    (%layout-property auto-resize %fits? %a-switch)
    (define/public (get-color) %colour)
    (define/public (set-color colour)
      (set! %colour (and colour (%a-colour 'set-color colour)))
      (%redraw!))))

(define button%
  (class %control%
    (init label parent [callback void] [style '()])
    (inherit %start! %caption %has? %notify! %visible? %usable?)
    (field [%largest-width 0])
    (super-new)
    (%start! (match label
               ((list bitmap text side)
                (list (%instance this bitmap %bitmap<%>) (%a-label this text)
                      (%one-of this side '(left right top bottom))))
               (_ (%label-or-bitmap this label)))
             parent callback style '(border multi-line deleted) #f #f)
    (%natural-size)

    (define/override (%checked-label label)
      (match (get-field %label this)
        ((list bitmap text side)
         (if (string? (%label-or-bitmap 'set-label label))
             (list bitmap label side)
             (list label text side)))
        (_ (%label-or-bitmap 'set-label label))))
    (define/override (%natural-size)
      (let* ((caption (%caption))
             (padding (if (vector-ref caption 2) 12 24)))
        (set! %largest-width (max %largest-width (+ (%label-width caption) padding)))
        (values %largest-width (max %row-height (+ (%label-height caption) 12)))))
    (define/override (%content) (vector 'button (%has? 'border)))
    (define/override (%default-button?) (and (%has? 'border) (%visible?) (%usable?)))
    (define/override (%keeps-return?) #t)
    (define/override (%uses-key? key) (member key '(" " "Enter" "Tab")))
    (define/public (%press!) (%notify! 'button))))

(define check-box%
  (class %control%
    (init label parent [callback void] [style '()] [value #f])
    (inherit %start! %caption %notify! %redraw!)
    (field [%checked? (and value #t)])
    (super-new)
    (%start! (%label-or-bitmap this label) parent callback style '(deleted) #f #f)

    (define/override (%checked-label label) (%label-or-bitmap 'set-label label))
    (define/override (%natural-size)
      (values (+ (%label-width (%caption)) 24) (max 24 (%label-height (%caption)))))
    (define/override (%content) (vector 'check-box %checked?))
    (define/override (%take! value) (set-value value) (%notify! 'check-box))

    (define/public (get-value) %checked?)
    (define/public (set-value value)
      (set! %checked? (and value #t))
      (%redraw!))))

(define (%bar-size control length breadth)
  (if (send control %has? 'vertical)
      (send control %labelled breadth length)
      (send control %labelled length breadth)))

(define slider%
  (class %control%
    (init label min-value max-value parent [callback void] [init-value min-value]
          [style '(horizontal)])
    (inherit %start! %has? %notify! %redraw!)
    (field [%low (%a-position this min-value)]
           [%high (%integer-in this max-value %low 1000000)]
           [%value (%integer-in this init-value %low %high)])
    (super-new)
    (let ((vertical? (and (list? style) (memq 'vertical style))))
      (%start! (%optional-label this label) parent callback style
               (append '(horizontal vertical plain) %label-styles) (not vertical?) vertical?))

    (define/override (%natural-size) (%bar-size this 130 (if (%has? 'vertical) 44 %row-height)))
    (define/override (%content) (vector 'slider %value %low %high (%has? 'vertical) (%has? 'plain)))
    (define/override (%take! value) (set-value value) (%notify! 'slider))

    (define/public (get-value) %value)
    (define/public (set-value value)
      (set! %value (%integer-in 'set-value value %low %high))
      (%redraw!))))

(define gauge%
  (class %control%
    (init label range parent [style '(horizontal)])
    (inherit %start! %has? %redraw!)
    (field [%range (%integer-in this range 1 1000000)] [%value 0])
    (super-new)
    (let ((vertical? (and (list? style) (memq 'vertical style))))
      (%start! (%optional-label this label) parent void style
               (append '(horizontal vertical) %label-styles) (not vertical?) vertical?))

    (define/override (%takes-focus?) #f)
    (define/override (%natural-size) (%bar-size this 130 18))
    (define/override (%content) (vector 'gauge %value %range (%has? 'vertical)))

    (define/public (get-value) %value)
    (define/public (get-range) %range)
    (define/public (set-value value)
      (set! %value (%integer-in 'set-value value 0 %range))
      (%redraw!))
    (define/public (set-range value)
      (set! %range (%integer-in 'set-range value 1 1000000))
      (set-value (min %value %range)))))
