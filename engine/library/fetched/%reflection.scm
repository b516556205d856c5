;; The parts of racket/class that few programs use.

(define (%checked-object who value)
  (if (object? value) value (%wrong-type who "an object" value)))

(define (object=-hash-code object)
  (%content-hash (%checked-object 'object=-hash-code object)))

;; A class shows its insides only if it has (inspect #f).
(define (object-info object)
  (if (struct? (%unwrapped (%checked-object 'object-info object)))
      (values (%class-of object) #f)
      (values #f #t)))

(define (object->vector object [opaque '...])
  (let ((original (%unwrapped (%checked-object 'object->vector object))))
    ;; The first slot holds the methods.
    (list->vector (list* (object-name original) opaque
                         (if (struct? original) (cdr (%contents original)) '())))))

(define externalizable<%> (%make-interface 'externalizable<%> '() 'externalize 'internalize))

(define-syntax interface*
  (%transformer
   (lambda (form)
     (unless (and (list? form) (>= (length form) 3) (list? (caddr form)))
       (%syntax-error form "this should look like (interface* (super ...) ([property value] ...) method ...)"))
     (let ((plain (%syntax (interface ,(cadr form) ,@(cdddr form)))))
       (foldl (lambda (property interface)
                (case (and (list? property) (= (length property) 2) (%strip (car property)))
                  ((prop:custom-write) (%syntax (%printed-by ,interface ,(cadr property))))
                  ((prop:equal+hash) (%syntax (%compared-by ,interface (car ,(cadr property)))))
                  (else (%syntax-error property "Consbox does not have this property"
                                       "It has prop:custom-write and prop:equal+hash."))))
              plain (caddr form))))))
