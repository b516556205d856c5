(define (note x) (display x) (display " ") x)

(define-class (root tag)
  (instance-vars (hits 0))
  (initialize (note (list 'root tag (ask self 'ready))))
  (method (hit) (set! hits (+ hits 1)) hits))
(define-class (port-side) (parent (root 'port)) (method (hit-port) (usual 'hit)))
(define-class (starboard) (parent (root 'starboard)) (initialize (note 'starboard)))
(define-class (ship)
  (initialize (set! ready 'yes) (note 'ship))
  (instance-vars (ready (note 'not-yet)))
  (parent (port-side) (starboard))
  (method (hit-starboard) (ask my-starboard 'hit)))

(define s (instantiate ship))
(newline) ; expect: not-yet (root port not-yet) (root starboard not-yet) starboard ship
(print (list (ask s 'hit) (ask s 'hit-port) (ask s 'hit-starboard))) ; expect: (1 2 1)

;; self is the whole object even where no class has an initialize clause.
(define-class (mirror) (method (me) self))
(define-class (framed) (parent (mirror)))
(define f (instantiate framed))
(print (eq? f (ask f 'me))) ; expect: #t
(print (ask (instantiate-parent framed) 'me)) ; expect: ()

;; A parent's name is global, even beside a variable of the same name, and is read each time.
(define-class (holder mirror) (parent (mirror)))
(define old (instantiate holder 5))
(define-class (mirror) (method (me) 'cracked))
(print (list (ask old 'me) (ask (instantiate holder 6) 'me) (ask old 'mirror)))
; expect: (#<object holder> cracked 5)

(define x 'outer)
(define-class (scopes x) (class-vars (k x)) (instance-vars (x (list x k)) (y x)))
(print (map (lambda (m) (ask (instantiate scopes 'given) m)) '(x y k)))
; expect: ((given outer) given outer)

(define (make-class) (define-class (late) (method (ok) 'ok)))
(print (make-class)) ; expect: late
(print (ask (instantiate late) 'ok)) ; expect: ok

(define-syntax define-echo
  (syntax-rules ()
    ((_ name) (define-class (name) (method (me) self) (default-method message)))))
(define-echo cave)
(print (list (ask (instantiate cave) 'hello) (ask (instantiate cave) 'me)))
; expect: (hello #<object cave>)
