;; Panels and panes, and the rule that places their children: each gets the least that it needs,
;; and what is left over is shared equally by those that stretch.

(define (%container-mixin base)
  (define %container%
    (class* base (area-container<%>)
      (init [(edge border) 0] [(gap spacing) 0] [alignment #f])
      (inherit-field %width %height)
      (inherit %layout-changed! %visible?)
      (field [%children '()] [%border (%a-spacing this edge)] [%spacing (%a-spacing this gap)]
             [%alignment (and alignment (%an-alignment this alignment))]
             ;; vertical, horizontal, or #f if the children lie on top of each other.
             [%direction #f])
      (super-new)

      (define/override (%areas) %children)
      (define/public (%adopt! child)
        (set! %children (append %children (list child)))
        (%layout-changed!))
      (define/public (%shown-parts)
        (filter-map (lambda (child) (and (get-field %shown? child) (get-field %part child)))
                    %children))

      ;; The room that its own frame, label or menus take: (left top right bottom).
      (define/public (%insets) '(0 0 0 0))
      ;; Whether its children may be wider, and taller, than it is.
      (define/public (%scrolling) '(#f #f))

      (define/private (children-needs) (map (lambda (child) (send child %needs)) %children))

      (define/override (%natural-size)
        (let-values (((width height) (%tell this container-size (children-needs))))
          (%lengths 'container-size width height)
          (match-let (((list left top right bottom) (%insets)) ((list across? down?) (%scrolling)))
            (values (+ left right (if across? 40 width) (if down? %scrollbar 0))
                    (+ top bottom (if down? 40 height) (if across? %scrollbar 0))))))

      (define/override (%arrange! resized?)
        (match-let (((list left top right bottom) (%insets))
                    ((list across? down?) (%scrolling))
                    (needs (children-needs)))
          (let*-values (((least-width least-height) (%tell this container-size needs))
                        ((places)
                         (%tell this place-children needs
                                (max least-width (- %width left right (if down? %scrollbar 0)))
                                (max least-height
                                     (- %height top bottom (if across? %scrollbar 0))))))
            (unless (and (list? places)
                         (= (length places) (length needs))
                         (andmap (match-lambda ((list (? exact-integer?) ...) #t) (_ #f)) places)
                         (andmap (lambda (place) (= (length place) 4)) places))
              (%violation 'place-children "a list of four integers for each child" places))
            (for-each (lambda (child place)
                        (match-let (((list x y width height) place))
                          (send child %place! (+ x left) (+ y top) width height)))
                      %children places))))

      (define/public (container-size needs)
        (define (extent pick direction)
          (+ (* 2 %border)
             (if (eq? %direction direction)
                 (%row-length (map pick needs) %spacing)
                 (apply max 0 (map pick needs)))))
        (values (extent car 'horizontal) (extent cadr 'vertical)))

      (define/public (place-children needs width height)
        (define (spans sizes stretches room alignment direction)
          (let ((inner (- room (* 2 %border))))
            (if (eq? %direction direction)
                (%spans-in-a-row sizes stretches %border inner %spacing alignment)
                (append-map (lambda (size stretches?)
                              (%spans-in-a-row (list size) (list stretches?) %border inner 0
                                               alignment))
                            sizes stretches))))
        (let-values (((across down) (get-alignment)))
          (map (lambda (x y) (list (car x) (car y) (cdr x) (cdr y)))
               (spans (map car needs) (map caddr needs) width across 'horizontal)
               (spans (map cadr needs) (map cadddr needs) height down 'vertical))))

      (define/public (get-alignment)
        (apply values (or %alignment
                          (case %direction
                            ((vertical) '(center top))
                            ((horizontal) '(left center))
                            (else '(center center))))))
      (define/public (set-alignment across down)
        (set! %alignment (%an-alignment 'set-alignment (list across down)))
        (%layout-changed!))
      (%layout-property border %border %a-spacing)
      (%layout-property spacing %spacing %a-spacing)

      (define/private (use-children! who children)
        (unless (and (list? children)
                     (andmap (lambda (child)
                               (and (is-a? child subarea<%>) (eq? (get-field %parent child) this)))
                             children)
                     (not (check-duplicates children eq?)))
          (%violation who "a list of this container's children, each once" children))
        (let ((gone (remq* children %children))
              (added (remq* %children children)))
          (define (mark! shown?)
            (lambda (child)
              (set-field! %shown? child shown?)
              (when (%visible?) (send child %visibility-changed! shown?))))
          (set! %children children)
          (for-each (mark! #f) gone)
          (for-each (mark! #t) added)
          (%layout-changed!)))

      (define/public (get-children) %children)
      (define/public (change-children choose)
        (use-children! 'change-children ((%callback 'change-children choose 1) %children)))
      (define/public (add-child child)
        (when (memq (%instance 'add-child child subwindow<%>) %children)
          (%misuse 'add-child "subwindow area is already active"))
        (unless (eq? (get-field %parent child) this)
          (%misuse 'add-child "subwindow is not a child of this container"))
        (use-children! 'add-child (append %children (list child))))
      (define/public (delete-child child)
        (unless (memq (%instance 'delete-child child subwindow<%>) %children)
          (%misuse 'delete-child
                   "subwindow is not a child of this container or child is not active"))
        (use-children! 'delete-child (remq child %children)))
      (define/public (after-new-child child) (void))

      (define/public (container-flow-modified) (%layout-changed!))
      (define/public (reflow-container) (send (send this %top) %lay-out!))
      ;; Layout always waits until it is needed, which is all that these ask for.
      (define/public (begin-container-sequence) (void))
      (define/public (end-container-sequence) (void))))
  %container%)

(define %scrollbar 16)

(define (%an-alignment who value)
  (match value
    ((list (or 'left 'center 'right) (or 'top 'center 'bottom)) value)
    (_ (%violation who "(list/c (or/c 'left 'center 'right) (or/c 'top 'center 'bottom))" value))))

(define (%row-length sizes gap) (+ (apply + sizes) (* gap (max 0 (- (length sizes) 1)))))

;; The start and the length of each item.
(define (%spans-in-a-row sizes stretches start room gap alignment)
  (let* ((spare (max 0 (- room (%row-length sizes gap))))
         (takers (count values stretches))
         (lead (cond ((or (> takers 0) (memq alignment '(left top))) 0)
                     ((eq? alignment 'center) (quotient spare 2))
                     (else spare))))
    (let loop ((sizes sizes) (stretches stretches) (at (+ start lead)) (spare spare)
               (takers takers))
      (if (null? sizes)
          '()
          (let* ((share (if (car stretches) (quotient spare takers) 0))
                 (size (+ (car sizes) share)))
            (cons (cons at size)
                  (loop (cdr sizes) (cdr stretches) (+ at size gap) (- spare share)
                        (if (car stretches) (- takers 1) takers))))))))

(define %container% (%container-mixin %area%))

(define pane%
  (class (%subarea-mixin %container%)
    (init parent)
    (inherit %join! %shown-parts)
    (super-new)
    (define/override (%content) (vector 'panel #f #f (%shown-parts)))
    (%join! parent '() 0 #t #t)))

(define vertical-pane% (class pane% (super-new) (set-field! %direction this 'vertical)))
(define horizontal-pane% (class pane% (super-new) (set-field! %direction this 'horizontal)))

(define %panel-styles
  '(border deleted hscroll auto-hscroll hide-hscroll vscroll auto-vscroll hide-vscroll))

(define panel%
  (class* (%subwindow-mixin %container%) (area-container-window<%>)
    (init parent [style '()])
    (inherit %join! %shown-parts)
    (field [%style (%some-of this style %panel-styles)])
    (super-new)

    (define/private (has? . flags) (ormap (lambda (flag) (and (memq flag %style) #t)) flags))
    (define/override (%insets) (if (has? 'border) '(2 2 2 2) '(0 0 0 0)))
    (define/override (%scrolling)
      (list (has? 'hscroll 'auto-hscroll 'hide-hscroll)
            (has? 'vscroll 'auto-vscroll 'hide-vscroll)))
    (define/override (%content)
      (vector 'panel (has? 'border) (ormap values (%scrolling)) (%shown-parts)))
    (define/public (%default-margin) 0)
    (%join! parent style (%default-margin) #t #t)))

;; The methods of a panel that lines its children up.
(define-syntax %lined-up
  (syntax-rules ()
    ((_ direction)
     (begin
       (super-new)
       (set-field! %direction this 'direction)
       (define/public (get-orientation) (eq? (get-field %direction this) 'horizontal))
       (define/public (set-orientation horizontal?)
         (set-field! %direction this (if horizontal? 'horizontal 'vertical))
         (send this %layout-changed!))))))

(define vertical-panel% (class panel% (%lined-up vertical)))
(define horizontal-panel% (class panel% (%lined-up horizontal)))

(define group-box-panel%
  (class vertical-panel%
    (init label parent [style '()] [font small-control-font])
    (inherit-field %label)
    (inherit %shown-parts)
    (field [%font (%instance this font font%)])
    (super-new [parent parent] [style (%some-of this style '(deleted))])
    (set! %label (%a-label this label))

    (define/override (%default-margin) 2)
    (define/override (%caption) (%describe-label %label %font #t))
    (define/override (%insets) (list 5 (+ (%label-height (%caption)) 3) 5 5))
    (define/override (%natural-size)
      (let-values (((width height) (super %natural-size)))
        (values (max width (+ (%label-width (%caption)) 24)) height)))
    (define/override (%content) (vector 'group-box (%shown-parts)))))

(define tab-panel%
  (class vertical-panel%
    (init choices parent [callback void] [style '()] [font normal-control-font])
    (inherit %shown-parts %redraw! %layout-changed!)
    (field [%font (%instance this font font%)] [%tabs (%some-labels this choices)] [%selection 0]
           [%react (%callback this callback 2)] [%edits 0])
    (%some-of this style '(no-border deleted flat-portable))
    (super-new [parent parent]
               [style (append (if (memq 'no-border style) '() '(border))
                              (if (memq 'deleted style) '(deleted) '()))])
    (public [add-tab append])

    (define/override (%caption) (%describe-label #f %font #f))
    (define/override (%edit-count) %edits)
    (define/override (%insets) '(3 33 3 3))
    (define/override (%natural-size)
      (let-values (((width height) (super %natural-size)))
        (values (max width (apply + (map (lambda (tab) (+ 26 (%widest (list tab) %font))) %tabs)))
                height)))
    (define/override (%content)
      (vector 'tabs (map label->plain-label %tabs) %selection (%shown-parts)))
    (define/public (%edit! count heeded? index)
      (set! %edits count)
      (%redraw!)
      (when (and heeded? (< index (get-number)))
        (set-selection index)
        (%react this (new control-event% [event-type 'tab-panel]))))

    (define/private (use-tabs! tabs)
      (set! %tabs tabs)
      (set! %selection (max 0 (min %selection (- (length tabs) 1))))
      (%layout-changed!))
    (define (add-tab label) (use-tabs! (%with-last %tabs (%a-label 'append label))))
    (define/public (set labels) (use-tabs! (%some-labels 'set labels)))
    (define/public (delete index) (use-tabs! (%without-item %tabs (%an-index 'delete index %tabs))))
    (define/public (get-number) (length %tabs))
    (define/public (get-item-label index) (list-ref %tabs (%an-index 'get-item-label index %tabs)))
    (define/public (set-item-label index label)
      (use-tabs! (list-set %tabs (%an-index 'set-item-label index %tabs)
                           (%a-label 'set-item-label label))))
    (define/public (get-selection) (and (pair? %tabs) %selection))
    (define/public (set-selection index)
      (set! %selection (%an-index 'set-selection index %tabs))
      (%redraw!))))
