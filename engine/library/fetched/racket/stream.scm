;; racket/stream: lazy lists. A stream is a list, a range, a pair of promises for its first element
;; and its rest, or a promise of a whole stream.

(define %stream-pair-type (%iterated-by (%make-record-type 'stream '(first rest) #f #f)
                                        (lambda (stream) (in-stream stream))))
(define %lazy-stream-type (%iterated-by (%make-record-type 'stream '(promise) #f #f)
                                        (lambda (stream) (in-stream stream))))

(define-syntax stream-cons
  (syntax-rules ()
    ((_ first rest)
     (%record %stream-pair-type (delay first) (stream-lazy rest)))))

(define-syntax stream-lazy
  (syntax-rules ()
    ((_ stream) (%record %lazy-stream-type (delay (%forced 'stream-cons stream))))))

(define-syntax stream*
  (syntax-rules ()
    ((_ rest) (stream-lazy rest))
    ((_ first more ...) (stream-cons first (stream* more ...)))))

(define-syntax stream
  (syntax-rules ()
    ((_) empty-stream)
    ((_ first more ...) (stream-cons first (stream more ...)))))

(define empty-stream (%record %lazy-stream-type (delay '())))

(define (stream? value)
  (or (%record-of? value %stream-pair-type)
      (%record-of? value %lazy-stream-type)
      (%record-of? value %sequence-type)
      (and (%by-type %own-streams value) #t)
      (list? value)))

;; From each type that has the methods of gen:stream to a vector of them.
(define %own-streams (%make-table #f))

(define-syntax gen:stream
  (%transformer
   (lambda (form)
     (define names '(stream-empty? stream-first stream-rest))
     (%syntax (apply %add-stream-type! ,(cadr form) (vector->list (%methods ,names ,@(caddr form))))))))

(define (%add-stream-type! type empty? first rest)
  (unless (and empty? first rest)
    (%error 'type "gen:stream needs the methods stream-empty?, stream-first and stream-rest"))
  (%table-set! %own-streams (%iterated-by type in-stream) (vector empty? first rest)))

;; One of its methods, or #f if the stream is not of the program's own type.
(define (%own-method stream index)
  (let ((methods (%by-type %own-streams stream))) (and methods (vector-ref methods index))))

(define (%checked-stream who value) (if (stream? value) value (%wrong-type who "a stream" value)))

;; The stream as a list, as a pair of promises, or as a value of the program's own that is not empty.
(define (%forced who stream)
  (cond ((or (null? stream) (pair? stream) (%record-of? stream %stream-pair-type)) stream)
        ((%record-of? stream %lazy-stream-type) (force (%slot-ref stream 0)))
        ((%own-method stream 0) => (lambda (empty?) (if (empty? stream) '() stream)))
        (else (%forced who (sequence->stream (%checked-stream who stream))))))

(define (%first-of forced)
  (cond ((pair? forced) (car forced))
        ((%record-of? forced %stream-pair-type) (force (%slot-ref forced 0)))
        (else ((%own-method forced 1) forced))))

(define (%rest-of forced)
  (cond ((pair? forced) (cdr forced))
        ((%record-of? forced %stream-pair-type) (%slot-ref forced 1))
        (else ((%own-method forced 2) forced))))

(define (%non-empty who stream)
  (let ((forced (%forced who stream)))
    (if (null? forced) (%wrong-type who "a stream that is not empty" stream) forced)))

(define (stream-empty? stream) (null? (%forced 'stream-empty? stream)))
(define (stream-first stream) (%first-of (%non-empty 'stream-first stream)))
(define (stream-rest stream) (%rest-of (%non-empty 'stream-rest stream)))

(define (sequence->stream sequence)
  (let ((next (%iterator sequence)))
    (let more ()
      (stream-lazy (let ((item (next))) (if (eq? item %finished) '() (stream-cons item (more))))))))

(define (in-stream stream)
  (%checked-stream 'in-stream stream)
  (%sequence (lambda ()
               (let ((rest stream))
                 (lambda ()
                   (let ((forced (%forced 'in-stream rest)))
                     (cond ((null? forced) %finished)
                           (else (set! rest (%rest-of forced)) (%first-of forced)))))))))

;; `step` gets the result so far and the forced stream, and need not force its first element.
(define (%fold-stream who step result stream)
  (let ((forced (%forced who stream)))
    (if (null? forced) result (%fold-stream who step (step result forced) (%rest-of forced)))))

(define (%fold-elements who combine initial stream)
  (%fold-stream who (lambda (result forced) (combine result (%first-of forced))) initial stream))

(define (stream-fold combine initial stream) (%fold-elements 'stream-fold combine initial stream))
(define (stream-length stream) (%fold-stream 'stream-length (lambda (n forced) (+ n 1)) 0 stream))

(define (stream->list stream)
  (reverse (%fold-elements 'stream->list (lambda (items item) (cons item items)) '() stream)))

(define (stream-for-each use stream)
  (%fold-elements 'stream-for-each (lambda (result item) (use item) result) (void) stream))

(define (stream-count test stream)
  (%fold-elements 'stream-count (lambda (n item) (if (test item) (+ n 1) n)) 0 stream))

(define (stream-andmap test stream) (for/and ((item (in-stream stream))) (test item)))
(define (stream-ormap test stream) (for/or ((item (in-stream stream))) (test item)))

(define (%reaching who stream index)
  (let ((forced (%forced who stream)))
    (if (null? forced) (%error 'range (format "~a: the stream ends before ~a" who index)) forced)))

(define (%stream-after who stream index)
  (%check-count who index)
  (let loop ((stream (%checked-stream who stream)) (left index))
    (if (zero? left) stream (loop (%rest-of (%reaching who stream index)) (- left 1)))))

(define (stream-tail stream index) (%stream-after 'stream-tail stream index))

(define (stream-ref stream index)
  (%first-of (%reaching 'stream-ref (%stream-after 'stream-ref stream index) index)))

(define (stream-take stream count)
  (%check-count 'stream-take count)
  (let more ((stream (%checked-stream 'stream-take stream)) (left count))
    (stream-lazy (if (zero? left)
                     '()
                     (let ((forced (%reaching 'stream-take stream count)))
                       (stream-cons (%first-of forced) (more (%rest-of forced) (- left 1))))))))

(define (stream-append . streams)
  (let more ((streams (map (lambda (stream) (%checked-stream 'stream-append stream)) streams)))
    (stream-lazy
     (cond ((null? streams) '())
           ((null? (cdr streams)) (car streams))
           ((stream-empty? (car streams)) (more (cdr streams)))
           (else (stream-cons (stream-first (car streams))
                              (more (cons (stream-rest (car streams)) (cdr streams)))))))))

(define (stream-map change stream)
  (%check-procedure 'stream-map change)
  (let more ((stream (%checked-stream 'stream-map stream)))
    (stream-lazy (let ((forced (%forced 'stream-map stream)))
                   (if (null? forced)
                       '()
                       (stream-cons (change (%first-of forced)) (more (%rest-of forced))))))))

(define (stream-filter keep? stream)
  (%check-procedure 'stream-filter keep?)
  (let more ((stream (%checked-stream 'stream-filter stream)))
    (stream-lazy (let skip ((forced (%forced 'stream-filter stream)))
                   (cond ((null? forced) '())
                         ((keep? (%first-of forced))
                          (stream-cons (%first-of forced) (more (%rest-of forced))))
                         (else (skip (%forced 'stream-filter (%rest-of forced)))))))))

(define (stream-add-between stream separator)
  (%checked-stream 'stream-add-between stream)
  (stream-lazy
   (if (stream-empty? stream)
       '()
       (stream-cons (stream-first stream)
                    (let ((rest (stream-rest stream)))
                      (if (stream-empty? rest)
                          '()
                          (stream-cons separator (stream-add-between rest separator))))))))

;; `loop` is a `for` that calls its argument with a thunk for each element. It is resumed for each.
;; It leaves with a thunk for whoever forced the stream to run, so that their handlers get errors.
(define (%stream-of-loop loop)
  (define leave #f)
  (define (running resume)
    (stream-lazy ((call/cc (lambda (return) (set! leave return) (resume (void)))))))
  (define (give element)
    (call/cc (lambda (resume) (leave (lambda () (stream-cons (element) (running resume)))))))
  (running (lambda (ignored)
             (let ((ending (with-handlers (((const #t) (lambda (raised) (lambda () (raise raised)))))
                             (loop give)
                             (const '()))))
               (leave ending)))))

(define-syntax for/stream
  (syntax-rules ()
    ((_ clauses body ...) (%stream-of-loop (lambda (give) (for clauses (give (lambda () body ...))))))))

(define-syntax for*/stream
  (syntax-rules ()
    ((_ clauses body ...) (%stream-of-loop (lambda (give) (for* clauses (give (lambda () body ...))))))))

(define (in-producer produce [stop %finished] . arguments)
  (%check-procedure 'in-producer produce)
  (%sequence (lambda ()
               (lambda ()
                 (let ((item (apply produce arguments)))
                   (if (if (procedure? stop) (stop item) (eq? item stop)) %finished item))))))
