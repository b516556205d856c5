(define (dynamic-send object name . arguments)
  (unless (symbol? name) (%wrong-type 'dynamic-send "a method's name as a symbol" name))
  (unless (object? object) (%wrong-type 'dynamic-send "an object" object))
  (apply (%method-named object name) object arguments))

(define (dynamic-get-field name object)
  (unless (symbol? name) (%wrong-type 'dynamic-get-field "a field's name as a symbol" name))
  (%field-ref object (%field-slot object #f name)))

(define (dynamic-set-field! name object value)
  (unless (symbol? name) (%wrong-type 'dynamic-set-field! "a field's name as a symbol" name))
  (%field-set! object (%field-slot object #f name) value))

(define field-names (%named 'field-names %field-names))

(define (object-method-arity-includes? object name count)
  (unless (object? object) (%wrong-type 'object-method-arity-includes? "an object" object))
  (let* ((method (%find-method object name))
         (range (and method (%arity-range method))))
    ;; A method takes the object first.
    (and range (<= (car range) (+ count 1) (cdr range)))))

(define (object=? a b)
  (unless (and (object? a) (object? b)) (%wrong-type 'object=? "an object" (if (object? a) b a)))
  (eq? (%unwrapped a) (%unwrapped b)))

(define (object-or-false=? a b)
  (for-each (lambda (value)
              (when (and value (not (object? value)))
                (%wrong-type 'object-or-false=? "an object or #f" value)))
            (list a b))
  (eq? (%unwrapped a) (%unwrapped b)))

(define (object-name value)
  (cond ((or (class? value) (interface? value)) (%class-name value))
        ((object? value) (string->symbol (~a "object:" (%class-name (%class-of value)))))
        ((%type-of-record value) => %record-type-name)
        ((and (procedure? value) (string-prefix? (~a value) "#<procedure:"))
         (string->symbol (substring (~a value) 12 (- (string-length (~a value)) 1))))
        (else #f)))

(define-syntax send/keyword-apply
  (syntax-rules ()
    ((_ receiver name keywords values argument ... more)
     (let ((object receiver))
       (keyword-apply (%method-named object (%member-name name)) keywords values
                      object argument ... more)))))

;; A key holds the symbol that names a member from outside. A generated one has none until a
;; definition lends it a spelling, for diagrams and messages to show.
(define %key-type (%make-record-type 'member-key '(name) #f #f))
(define (generate-member-key) (%record %key-type #f))
(define (member-name-key? value) (%record-of? value %key-type))

(define (%name-of-key who key spelling)
  (unless (member-name-key? key) (%wrong-type who "a member key" key))
  (unless (%slot-ref key 0) (%slot-set! key 0 (%fresh-name spelling)))
  (%slot-ref key 0))

(define (member-name-key=? a b)
  (eq? (%name-of-key 'member-name-key=? a 'member) (%name-of-key 'member-name-key=? b 'member)))

(define (member-name-key-hash-code key)
  (string-length (symbol->string (%name-of-key 'member-name-key-hash-code key 'member))))

(define-syntax member-name-key
  (syntax-rules ()
    ((_ name) (%record %key-type (%member-name name)))))

(define-syntax define-member-name
  (syntax-rules ()
    ((_ name key) (%define-member-name name (%name-of-key 'define-member-name key 'name)))))
