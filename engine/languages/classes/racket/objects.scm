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

(define (object=? a b)
  (unless (and (object? a) (object? b)) (%wrong-type 'object=? "an object" (if (object? a) b a)))
  (eq? a b))
