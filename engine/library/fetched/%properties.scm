;; The #:property option of `struct`. A property is a procedure that attaches a value to a type.

(define %property-type (%make-record-type 'struct-type-property '(attach) #f #f))
(define (struct-type-property? value) (%record-of? value %property-type))

(define (%attach-property type property value)
  (unless (struct-type-property? property) (%wrong-type 'struct "a property after #:property" property))
  ((%slot-ref property 0) type value))

;; The type whose property is being given its value.
(define %type-being-defined (%make-parameter #f #f))

(define-syntax %with-property
  (syntax-rules ()
    ((_ type property value)
     (%attach-property type property (parameterize ((%type-being-defined type)) value)))))

(define (%inherited-count type)
  (let ((parent (%record-type-parent type))) (if parent (%field-count parent) 0)))

(define-syntax struct-field-index (syntax-rules () ((_ field) (%own-index 'field))))

(define (%own-index field)
  (let ((type (or (%type-being-defined)
                  (%error 'syntax "struct-field-index belongs in a structure's #:property"))))
    (- (%struct-slot type field) (%inherited-count type))))

(define prop:procedure
  (%record %property-type
           (lambda (type value)
             (let ((own (- (%field-count type) (%inherited-count type))))
               (%called-by type
                           (cond ((procedure? value) value)
                                 ((and (exact-nonnegative-integer? value) (< value own))
                                  (%calling-slot (+ (%inherited-count type) value)))
                                 (else (%wrong-type 'prop:procedure "a procedure or a field's index"
                                                    value))))))))

(define (%calling-slot slot) (lambda (self . arguments) (apply (%slot-ref self slot) arguments)))

(define prop:sequence
  (%record %property-type
           (lambda (type value) (%check-procedure 'prop:sequence value) (%iterated-by type value))))

;; A guard's second argument describes the type. Here it has only the name.
(define (make-struct-type-property name [guard #f] [supers '()])
  (define table (%make-table #f))
  (define (attach type given)
    (let ((value (if (procedure? guard) (guard given (list (%record-type-name type))) given)))
      (%table-set! table type (list value))
      (for-each (lambda (super) (%attach-property type (car super) ((cdr super) value))) supers)))
  (define accessor (string->symbol (~a name "-accessor")))
  (define (refuse value) (%wrong-type accessor (~a "a structure with the property " name) value))
  (values (%record %property-type attach)
          (%named (string->symbol (~a name "?")) (lambda (value) (and (%by-type table value) #t)))
          (%named accessor
                  (lambda (value [failure (lambda () (refuse value))])
                    (cond ((%by-type table value) => car)
                          ((procedure? failure) (failure))
                          (else failure))))))
