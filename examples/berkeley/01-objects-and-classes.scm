;; Objects and classes
;; A dog is a pet, so it has a pet's variables and methods
;; as well as its own. Each card is one object. Change the
;; program and the picture follows.

(define-class (pet name)
  (instance-vars (friend #f))
  (method (speak) '(purr))
  (method (greet other)
    (set! friend other)
    (se name 'says (ask self 'speak))))

(define-class (dog name)
  (parent (pet name))
  (instance-vars (tricks '()))
  (method (speak) '(woof woof))
  (method (learn trick)
    (set! tricks (cons trick tricks))
    tricks))

(define rex (instantiate dog 'rex))
(define mog (instantiate pet 'mog))

(ask rex 'learn 'sit)
(ask rex 'learn 'fetch)
(ask rex 'greet mog)
