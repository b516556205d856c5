;; What `send`, `super` and `new` are translated into. The order of the parameters is the order in
;; which the language evaluates the parts.

(define (%eopl-send message arguments receiver)
  (%find-method-and-apply 'send (%class-of receiver message) receiver message arguments))

(define (%eopl-super message arguments self host)
  (%find-method-and-apply 'super (%class-above host self) self message arguments))

(define (%eopl-new class-name arguments)
  (let ((object (%make-object class-name)))
    (%find-method-and-apply 'new (%class-of object 'initialize) object 'initialize arguments)
    object))

(define (%find-method-and-apply kind class receiver message arguments)
  (%if-tracing
   (%traced-send kind receiver message arguments
                 (lambda () (%find-method class message))
                 (lambda (method)
                   (define (call) (%apply-method method kind class receiver message arguments))
                   ;; `new` drops the value of `initialize`, so the step does not show it.
                   (if (eq? kind 'new) (begin (call) (if #f #f)) (call))))
   (%apply-method (%find-method class message) kind class receiver message arguments)))

(define (%find-method class message)
  (and class
       (let ((method (%own-method class message)))
         (%if-tracing (%send-try class (if method 'found 'missing)) #f)
         (or method (%find-method (%parent class) message)))))

(define (%apply-method method kind class receiver message arguments)
  (if method
      (apply ((%binder method arguments) receiver) receiver arguments)
      (%no-method kind class message)))

(define add1 (%named 'add1 %increment))
(define sub1 (%named 'sub1 %decrement))
(define nil list)
