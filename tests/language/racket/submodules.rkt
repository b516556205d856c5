#lang racket
(module scales racket
  (provide weigh (rename-out [unit-name shown-unit]))
  (define unit-name "g")
  (define tare 5)
  (define (weigh gross) (- gross tare))
  (displayln "scales")
  (module spring racket/base
    (provide stiffness)
    (define stiffness 7)))

(module idle racket (displayln "never required"))

(module till scheme/base
  (require (submod ".." scales))
  (provide price)
  (define (price gross) (* 2 (weigh gross))))

(module old mzscheme
  (provide chime)
  (define (chime loud?) (if loud? (display "ding\n"))))

(define tare 'mine)
(require 'till (prefix-in s: (submod "." scales)) (submod 'scales spring))
(#%require 'old)
(require (submod "lib/workshop.rkt" plain))
(provide (rename-out [tare outer-tare]))
; expect: scales
(list (price 15) (s:weigh 6) s:shown-unit stiffness tare nails)
; expect: '(20 1 "g" 7 mine 40)
(chime #f)
(chime #t)
; expect: ding
(with-handlers ([exn:fail:syntax? exn-message]) (eval '(require 'absent)))
; expect: "require: there is no module called absent"
(eval '(require (submod "lib/workshop.rkt" inside)))
; expect: workshop
(eval 'revealed)
; expect: 'hammer

(module* helper #f
  (provide twice)
  (define twice (list tare tare)))
(module+ main (require (submod ".." helper) (submod "..")))
(module+ main (cons outer-tare twice))
; expect: '(mine mine mine)
