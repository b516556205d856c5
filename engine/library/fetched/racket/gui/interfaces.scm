;; The classes test for these rather than for each other, so each is loaded only if it is used.

(define area<%>
  (interface () get-graphical-min-size get-parent get-top-level-window min-height min-width
    stretchable-height stretchable-width))
(define subarea<%> (interface (area<%>) horiz-margin vert-margin))
(define window<%>
  (interface (area<%>) enable focus get-client-size get-height get-label get-size get-width get-x
    get-y has-focus? is-enabled? is-shown? on-focus on-size on-subwindow-char on-subwindow-event
    refresh set-label show))
(define subwindow<%> (interface (subarea<%> window<%>) reparent))
(define area-container<%>
  (interface (area<%>) add-child after-new-child border change-children container-size delete-child
    get-alignment get-children place-children reflow-container set-alignment spacing))
(define area-container-window<%> (interface (area-container<%> window<%>)))
(define top-level-window<%>
  (interface (area-container-window<%>) can-close? center get-focus-window move on-activate on-close
    resize))
(define control<%> (interface (subwindow<%>) command))
(define list-control<%>
  (interface (control<%>) append clear find-string get-number get-selection get-string
    get-string-selection set-selection set-string-selection))
(define canvas<%>
  (interface (subwindow<%>) get-canvas-background get-dc on-char on-event on-paint
    set-canvas-background))

(define menu-item-container<%> (interface () get-items on-demand))
(define menu-item<%> (interface () delete get-parent is-deleted? restore))
(define labelled-menu-item<%>
  (interface (menu-item<%>) enable get-label get-plain-label is-enabled? set-label))
(define selectable-menu-item<%>
  (interface (labelled-menu-item<%>) command get-shortcut set-shortcut))
