;; Values that print themselves. `parts` are strings, and the gaps that self_printing.cpp left.
(define (%fill-gaps parts port)
  (if port
      (for-each (lambda (part)
                  (if (string? part)
                      (display part port)
                      ((car part) (cadr part) port (caddr part))))
                parts)
      (%call-with-output-string (lambda (port) (%fill-gaps parts port)))))

(define (%write-object object port mode)
  ((%method-named object (if mode 'custom-write 'custom-display)) object port))

(define writable<%>
  (%printed-by (%make-interface 'writable<%> '() 'custom-write 'custom-display) %write-object))

(define printable<%>
  (%printed-by (%make-interface 'printable<%> '() 'custom-print 'custom-write 'custom-display)
               (lambda (object port mode)
                 (if (number? mode)
                     ((%method-named object 'custom-print) object port mode)
                     (%write-object object port mode)))))

(define (make-constructor-style-printer name-of parts-of)
  (lambda (value port mode)
    (fprintf port (if (eqv? mode 0) "(~a" "#<~a:") (name-of value))
    (for-each (lambda (part) (fprintf port (case mode ((#f) " ~a") ((0) " ~v") (else " ~s")) part))
              (parts-of value))
    (display (if (eqv? mode 0) ")" ">") port)))
