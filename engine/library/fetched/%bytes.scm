;; Byte strings, each of which wraps a bytevector. Their ports are ports of UTF-8 text.

(define (bytes? value) (and (%bytes-data value) #t))
(define (%data who value) (or (%bytes-data value) (%wrong-type who "a byte string" value)))

(define (%byte who value)
  (if (and (exact-integer? value) (<= 0 value 255)) value (%wrong-type who "a byte, from 0 to 255" value)))

(define (%from-list who items)
  (%check-list who items)
  (%bytes (apply bytevector (map (lambda (item) (%byte who item)) items))))

(define (%to-list who value)
  (let ((data (%data who value)))
    (build-list (bytevector-length data) (lambda (i) (bytevector-u8-ref data i)))))

(define (bytes . items) (%from-list 'bytes items))
(define (list->bytes items) (%from-list 'list->bytes items))
(define (bytes->list value) (%to-list 'bytes->list value))
(define (in-bytes value . range) (in-list (%to-list 'in-bytes (%part 'in-bytes value range))))

(define (make-bytes size [fill 0])
  (%check-count 'make-bytes size)
  (%bytes (make-bytevector size (%byte 'make-bytes fill))))

(define (bytes-length value) (bytevector-length (%data 'bytes-length value)))

(define (bytes-ref value index) ((%named 'bytes-ref bytevector-u8-ref) (%data 'bytes-ref value) index))

(define (bytes-set! value index byte)
  ((%named 'bytes-set! bytevector-u8-set!) (%data 'bytes-set! value) index byte))

(define (%part who value range) (%bytes (apply (%named who bytevector-copy) (%data who value) range)))
(define (subbytes value start . end) (%part 'subbytes value (cons start end)))
(define (bytes-copy value) (%part 'bytes-copy value '()))

(define (bytes-copy! target at source . range)
  (apply (%named 'bytes-copy! bytevector-copy!) (%data 'bytes-copy! target) at (%data 'bytes-copy! source) range))

(define (bytes-fill! target byte)
  (%data 'bytes-fill! target)
  (bytes-copy! target 0 (make-bytes (bytes-length target) (%byte 'bytes-fill! byte))))

(define (%joined who parts) (%bytes (apply bytevector-append (map (lambda (part) (%data who part)) parts))))
(define (bytes-append . parts) (%joined 'bytes-append parts))
(define (bytes-join parts separator) (%joined 'bytes-join (add-between parts separator)))

(define (%as-latin-1 who value) (list->string (map integer->char (%to-list who value))))
(define (bytes->string/latin-1 value) (%as-latin-1 'bytes->string/latin-1 value))

(define (string->bytes/latin-1 text)
  (%check-string 'string->bytes/latin-1 text)
  (%from-list 'string->bytes/latin-1 (map char->integer (string->list text))))

(define (%comparison who compare)
  (%named who (lambda all (apply compare (map (lambda (value) (%as-latin-1 who value)) all)))))

(define bytes=? (%comparison 'bytes=? string=?))
(define bytes<? (%comparison 'bytes<? string<?))
(define bytes>? (%comparison 'bytes>? string>?))

(define (string->bytes/utf-8 text) (%check-string 'string->bytes/utf-8 text) (%bytes (string->utf8 text)))
(define (%as-text who value) ((%named who utf8->string) (%data who value)))
(define (bytes->string/utf-8 value) (%as-text 'bytes->string/utf-8 value))

(define (write-bytes value [port (current-output-port)])
  (write-string (%as-text 'write-bytes value) port)
  (bytes-length value))

(define (open-input-bytes value) (open-input-string (%as-text 'open-input-bytes value)))
(define (open-output-bytes) (open-output-string))
(define (get-output-bytes port) (string->bytes/utf-8 (get-output-string port)))
(define (port->bytes [port (current-input-port)]) (string->bytes/utf-8 (port->string port)))
(define (with-output-to-bytes produce) (string->bytes/utf-8 (with-output-to-string produce)))
