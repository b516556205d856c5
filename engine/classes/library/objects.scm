;; The parts of the class system that call procedures. In a traced run, each call of a method is
;; wrapped so that it reports the classes between where its look-up starts and the class that
;; defines the procedure that dispatch chose.

(define (%report trail)
  (for-each (lambda (attempt) (%send-try (car attempt) (cdr attempt))) trail))

(define (%explaining kind name trail method)
  (%lambda (#f #f explaining) (object . arguments)
    (%traced-send kind (%unwrapped object) name arguments
                  (lambda () (%report trail) method)
                  (lambda (method) (apply method object arguments)))))

(define (%explained kind start name method)
  (%explaining kind name (%look-up-trail start name method) method))

;; With no method, the result takes the object and a thunk for the default.
(define (%explained-inner object class name method)
  (let ((trail (%inner-trail object class method)))
    (if method
        (%explaining 'inner name trail method)
        (lambda (object default)
          (%traced-send 'inner (%unwrapped object) name '()
                        (lambda () (%report trail))
                        (lambda (nothing) (default)))))))

(define (%method-named object name)
  (%if-tracing
   (cond ((%find-method object name)
          => (lambda (method) (%explained 'send (%class-of object) name method)))
         ((object? object)
          (%traced-send 'send (%unwrapped object) name '()
                        (lambda () (%report (%look-up-trail (%class-of object) name #f)))
                        (lambda (nothing) (%method object #f name))))
         (else (%method object #f name)))
   (%method object #f name)))

(define (%explain-initialization initialization)
  (apply (lambda (object class . arguments)
           (let* ((outermost? (eq? class (%class-of object)))
                  (word (if outermost? 'new 'super-new)))
             (if (or outermost? (not (eq? class object%)))
                 (%traced-send word object word arguments
                               (lambda () (unless outermost? (%send-try class 'found)))
                               (lambda (nothing) (%run-initializer initialization)))
                 (%run-initializer initialization))))
         (%describe-initialization initialization)))

(define %initialize (%if-tracing %explain-initialization %run-initializer))

(define (make-object class . arguments)
  (%initialize (%new class arguments)))

(define (%super-maker initialization)
  (%named 'super-make-object
          (lambda arguments (%initialize (%super-new initialization arguments)))))

(define (%refuse-abstract name)
  (%error 'object (%format "the method ~a is abstract here, so it has no body to run" name)))

(define (%check-instance who object class)
  (unless (is-a? object class)
    (%wrong-type who (%format "an instance of ~a" class) object)))

(define (%field-accessor class name)
  (unless (class? class) (%wrong-type 'class-field-accessor "a class" class))
  (let ((slot (%class-field-slot class name)))
    (%named name
            (lambda (object)
              (%check-instance name object class)
              (%field-ref object slot)))))

(define (%field-mutator class name)
  (unless (class? class) (%wrong-type 'class-field-mutator "a class" class))
  (let ((slot (%class-field-slot class name))
        (who (string->symbol (%format "set-~a!" name))))
    (%named who
            (lambda (object value)
              (%check-instance who object class)
              (%field-set! object slot value)))))

(define (%interfaces values)
  (for-each (lambda (value)
              (unless (interface? value)
                (%error 'object (%format "mixin: ~a is not an interface" (%show value)))))
            values)
  values)

(define (%fit-for-mixin class interfaces)
  (for-each (lambda (needed)
              (unless (implementation? class needed)
                (%error 'object
                        (%format "this mixin needs a class that implements ~a, but was given ~a"
                                 needed (%show class)))))
            interfaces)
  class)
