;; Sending messages and making instances. An object is any procedure from a message to a method.

(define (no-method name) (list 'no-method name))

(define (no-method? value)
  (and (pair? value) (eq? (car value) 'no-method)))

(define (method? value) (not (no-method? value)))

;; #f if the object has none.
(define (%method-of object message)
  (let ((method (object message)))
    (if (and (pair? method) (eq? (car method) 'no-method)) #f method)))

(define (%first-method objects message)
  (and (pair? objects)
       (or (%method-of (car objects) message) (%first-method (cdr objects) message))))

(define (get-method name message . objects)
  (or (%first-method objects message) (no-method name)))

;; What `object` gave for `message`, unless that says that it has no method.
(define-syntax %checked-method
  (syntax-rules ()
    ((_ object message look-up)
     (let ((method look-up))
       (if (and (pair? method) (eq? (car method) 'no-method))
           (%refuse-message object message (if (pair? (cdr method)) (cadr method) '?))
           method)))))

(define (%send kind object message arguments)
  (unless (object? object) (%refuse-receiver 'ask object))
  (%if-tracing
   (%traced-send kind object message arguments
                 (lambda () (object message))
                 (lambda (method) (apply (%checked-method object message method) arguments)))
   (apply (%checked-method object message (object message)) arguments)))

;; The same, without making a list of the arguments.
(define-syntax %ask
  (syntax-rules ()
    ((_ object message argument ...)
     (%if-tracing
      (%send 'ask object message (list argument ...))
      (if (object? object)
          ((%checked-method object message (object message)) argument ...)
          (%refuse-receiver 'ask object))))))

(define ask
  (case-lambda
    ((object message) (%ask object message))
    ((object message a) (%ask object message a))
    ((object message a b) (%ask object message a b))
    ((object message a b c) (%ask object message a b c))
    ((object message . arguments) (%send 'ask object message arguments))))

;; `usual` in a traced run. Elsewhere it is compiled in place.
(define (%usual self name parents message . arguments)
  (%traced-send 'usual self message arguments
                (lambda () (%first-method parents message))
                (lambda (method)
                  (apply (or method (%refuse-usual name parents message)) arguments))))

;; The method for send-usual-to-parent.
(define (make-usual name . parents)
  (lambda (message . arguments)
    (apply (or (%first-method parents message) (%refuse-usual name parents message)) arguments)))

(define (%constructor who class)
  (let ((method (and (object? class) (class 'instantiate))))
    (if (and method (not (pair? method))) method (%refuse-receiver who class))))

(define instantiate-parent
  (case-lambda
    ((class) ((%constructor 'parent class)))
    ((class a) ((%constructor 'parent class) a))
    ((class a b) ((%constructor 'parent class) a b))
    ((class . arguments) (apply (%constructor 'parent class) arguments))))

(define (%initialize-part part self)
  ((%checked-method part 'initialize (part 'initialize)) self))

;; Initialization is a step only if the program wrote some.
(define (%initialized object)
  (if (%if-tracing (and (object? object) (%has-initialization? object)) #f)
      (%traced-send 'instantiate object 'initialize '()
                    (lambda () (object 'initialize))
                    (lambda (method) ((%checked-method object 'initialize method) object)))
      (%initialize-part object object))
  object)

(define instantiate
  (case-lambda
    ((class) (%initialized ((%constructor 'instantiate class))))
    ((class a) (%initialized ((%constructor 'instantiate class) a)))
    ((class a b) (%initialized ((%constructor 'instantiate class) a b)))
    ((class . arguments) (%initialized (apply (%constructor 'instantiate class) arguments)))))
