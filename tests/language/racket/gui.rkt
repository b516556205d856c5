#lang racket/gui
; Layout, controls and menus, without a reader.
(define-syntax-rule (all expression) (call-with-values (λ () expression) list))
(define-syntax-rule (refused? expression) (with-handlers ([exn:fail? (λ (e) 'refused)]) expression))
(define (place window) (list (send window get-x) (send window get-y) (send window get-width) (send window get-height)))

(define frame (new frame% [label "Layout"] [width 300] [height 200] [border 10] [spacing 4]))
(define top (new horizontal-panel% [parent frame] [stretchable-height #f] [alignment '(right bottom)]))
(define (block parent width height across? down?)
  (new canvas% [parent parent] [min-width width] [min-height height]
       [stretchable-width across?] [stretchable-height down?]))
(define blocks (list (block top 40 30 #f #f) (block top 20 10 #f #f)))
(define rest (new horizontal-pane% [parent frame]))
(define shares (list (block rest 100 10 #t #t) (block rest 20 10 #t #f)))
(send frame show #t)
(sleep/yield 0.2)
(map place (append (list top) blocks shares))
; expect: '((10 10 280 30) (220 0 40 30) (260 20 20 10) (10 44 180 146) (190 112 100 10))
(send frame delete-child top)
(sleep/yield 0.2)
(list (place (car shares)) (send top is-shown?) (refused? (send frame delete-child top)))
; expect: '((10 10 180 180) #f refused)
(send frame change-children (λ (children) (append children (list top))))
(list (eq? (cadr (send frame get-children)) top) (all (send top get-alignment)) (send frame border))
; expect: '(#t (right bottom) 10)
(send frame show #f)

(define form (make-object frame% "Form"))
(define log '())
(define (note control event) (set! log (cons (send event get-event-type) log)))
(define save (make-object button% "&Save && go" form note))
(define name (new text-field% [parent form] [label "Name"] [init-value "Ada"] [callback note]))
(define agree (new check-box% [parent form] [label "Agree"] [value #t]))
(define speed (new slider% [parent form] [label #f] [min-value 2] [max-value 9]))
(define size (new radio-box% [parent form] [label "Size"] [choices '("S" "M")]))
(define fruit (new choice% [parent form] [label #f] [choices '()]))
(define tasks (new list-box% [parent form] [label #f] [choices '("a" "b" "c")] [style '(multiple)]))
(define meter (new gauge% [parent form] [label #f] [range 5]))
(list (send save get-plain-label) (send name get-value) (send agree get-value) (send speed get-value))
; expect: '("Save & go" "Ada" #t 2)
(send name set-value "Bo")
(send save command (new control-event% [event-type 'button]))
(list log (refused? (send speed set-value 1)) (refused? (send meter set-value 6)))
; expect: '((button) refused refused)
(send size enable 1 #f)
(list (send size is-enabled? 1) (send size is-enabled?) (send size get-selection) (send size get-item-label 1))
; expect: '(#f #t 0 "M")
(send fruit get-selection)
; expect: #f
(send fruit append "fig")
(send fruit get-string-selection)
; expect: "fig"
(send tasks select 0)
(send tasks select 2)
(send tasks append "d" 'extra)
(send tasks delete 1)
(list (send tasks get-selections) (send tasks get-data 2) (send tasks find-string "c") (refused? (send tasks get-string 3)))
; expect: '((0 1) extra 1 refused)
(map (λ (control) (list (send control stretchable-width) (send control stretchable-height) (send control horiz-margin)))
     (list save name tasks))
; expect: '((#f #f 2) (#t #f 2) (#t #t 2))

(define menu (new menu% [label "Game"] [parent (new menu-bar% [parent form])]))
(define sound (new checkable-menu-item% [label "Sound"] [parent menu] [callback note] [shortcut #\m]))
(define line (new separator-menu-item% [parent menu]))
(send sound delete)
(send sound restore)
(list (equal? (send menu get-items) (list line sound)) (send sound is-checked?) (send sound get-shortcut))
; expect: '(#t #f #\m)

; A subclass may use any name that Racket's class lacks.
(define board%
  (class canvas%
    (super-new)
    (field [width 3] [dc 'mine] [%sheet 'mine] [label "own"])
    (define/public (paint!) 'painted)
    (define/public (%top) 'own)
    (define/override (on-event event) (list (send event button-down? 'left) (send event dragging?)))))
(define board (new board% [parent (new group-box-panel% [parent form] [label "Board"])]))
(list (sort (field-names board) symbol<?) (send board paint!) (send board %top))
; expect: '((%sheet dc label width) painted own)
(eq? (send board get-top-level-window) form)
; expect: #t
(send board on-event (new mouse-event% [event-type 'left-down]))
; expect: '(#t #f)
(list (is-a? board subwindow<%>) (subclass? vertical-panel% panel%) (is-a? size control<%>) (is-a? rest window<%>))
; expect: '(#t #t #t #f)

(define asking%
  (class dialog%
    (super-new [label "Wait"])
    (define/augment (on-close) (displayln "closing"))))
(define asking (new asking%))
(void (new timer% [interval 50] [just-once? #t]
           [notify-callback (λ () (displayln (send asking is-shown?)) (send asking on-exit))]))
(send asking show #t)
; expect: #t
; expect: closing
(send asking is-shown?)
; expect: #f

(queue-callback (λ () (displayln "low")) #f)
(queue-callback (λ () (displayln "high")))
(sleep/yield 0.1)
; expect: high
; expect: low

; A thread may wait as the main one does, and the main one handles events until it has ended.
(define worker (thread (λ () (sleep/yield 0.1) (displayln "worker"))))
(queue-callback (λ () (displayln "meanwhile")))
(eq? (yield worker) worker)
; expect: meanwhile
; expect: worker
; expect: #t
