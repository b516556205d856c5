;; Sending messages and making instances. An object is any procedure from a message to a method.

(define (no-method name) (list 'no-method name))

(define (no-method? value)
  (and (pair? value) (eq? (car value) 'no-method)))

(define (method? value) (not (no-method? value)))

(define (%method-or-false answer)
  (if (no-method? answer) #f answer))

(define (%first-method objects message)
  (and (pair? objects)
       (or (%method-or-false ((car objects) message)) (%first-method (cdr objects) message))))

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

;; What %constructor falls back on.
(define (%ask-for-constructor class)
  (let ((method (and (object? class) (class 'instantiate))))
    (if (and method (not (pair? method))) method (%refuse-receiver 'instantiate class))))

(define (instantiate-parent class . arguments)
  (apply (%constructor class) arguments))

(define (%initialize-part part self)
  (unless (object? part) (%refuse-receiver 'ask part))
  ((%checked-method part 'initialize (part 'initialize)) self))

(define (%initialize object)
  (unless (object? object) (%refuse-receiver 'ask object))
  (%if-tracing
   (%traced-send 'instantiate object 'initialize '()
                 (lambda () (object 'initialize))
                 (lambda (method) ((%checked-method object 'initialize method) object)))
   (%initialize-part object object))
  object)

;; Most classes have no initialize clause, and then there is no message to send, and no step.
(define-syntax %instantiate
  (syntax-rules ()
    ((_ construction)
     (let ((object construction))
       (if (%initialize-directly object) object (%initialize object))))))

(define instantiate
  (case-lambda
    ((class) (%instantiate ((%constructor class))))
    ((class a) (%instantiate ((%constructor class) a)))
    ((class a b) (%instantiate ((%constructor class) a b)))
    ((class . arguments) (%instantiate (apply (%constructor class) arguments)))))
