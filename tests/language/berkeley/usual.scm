(define-class (a)
  (method (name) 'a)
  (method (tell . words) (se (ask self 'name) words)))
(define-class (b)
  (parent (a))
  (method (name) (word 'b (usual 'name)))
  (method (later) (lambda (message) (usual message))))
(define-class (c)
  (parent (b))
  (instance-vars (first-name #f))
  (initialize (set! first-name (usual 'name)))
  (method (name) (word 'c (usual 'name)))
  (method (tell) (define loud 'hey) (usual 'tell loud 'you))
  (default-method (usual 'tell message)))

(define x (instantiate c))
(print (ask x 'name)) ; expect: cba
(print (ask x 'first-name)) ; expect: ba
(print (ask x 'tell)) ; expect: (cba hey you)
(print (ask x 'what)) ; expect: (cba what)
(print ((ask x 'later) 'name)) ; expect: a
(print (ask x 'send-usual-to-parent 'name)) ; expect: ba
((ask x 'later) 'name)
(print (catch ((ask x 'later) 'later))) ; expect: #t
