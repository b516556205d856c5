#lang racket
(require (prefix-in shop: "lib/contracted.rkt") "lib/blame.rkt" racket/contract)
(shop:item-price (shop:cheapen (shop:item 10)))
shop:opens
(list (verdict (shop:cheapen 10)) (verdict (shop:item 'free)) (verdict (shop:set-item-price! (shop:item 1) 'free)))
(list (shop:item? (shop:unpriced)) (verdict (shop:item-price (shop:unpriced))))
(match (shop:item 3) [(shop:item price) price])
(list (verdict (send (new shop:till%) ring -2)) (shop:refund 2))
; expect: 5
; expect: 9
; expect: '(client client client)
; expect: '(#t supplier)
; expect: 3
; expect: '(client -2)
