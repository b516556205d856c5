#lang racket
; expect: counter runs
; expect: shop runs
(displayln "this file runs") ; expect: this file runs
(require (prefix-in the- "lib/shop.rkt") "./lib/counter.rkt" (only-in racket/list [first head]))
(define hidden 'main)
(define (last items) 'mine)
(module+ test (displayln "run skips it"))
(list hidden (last '(1)) (head '(1)) (match (the-item 'tea 2) [(the-item _ price) price]))
; expect: '(main mine 1 2)
(twice (void (new counter%)))
(send the-shop-till reset!) ; expect: 3
(module+ main (define hidden 'submodule) hidden)
'end
; expect: 'end
; expect: 'submodule
