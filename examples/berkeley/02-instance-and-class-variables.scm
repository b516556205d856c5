;; Instance and class variables
;; Each till has its own takings, but all of them share one
;; count of customers. The shared variable is drawn once,
;; on the class.

(define-class (till lane)
  (instance-vars (takings 0))
  (class-vars (customers 0))
  (method (ring-up price)
    (set! takings (+ takings price))
    (set! customers (+ customers 1))
    takings))

(define express (instantiate till 1))
(define trolleys (instantiate till 2))

(ask express 'ring-up 4)
(ask express 'ring-up 7)
(ask trolleys 'ring-up 85)

;; Every variable is also a message. The class itself
;; answers for its own.
(ask express 'takings)
(ask till 'customers)
