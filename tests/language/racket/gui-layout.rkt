#lang racket/gui
; options: heavy
; Layout, without a reader.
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
