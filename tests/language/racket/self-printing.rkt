#lang racket
(require racket/struct)
(define coin%
  (class* object% (writable<%>)
    (init-field pence)
    (super-new)
    (define/public (custom-display port) (fprintf port "~ap" pence))
    (define/public (custom-write port) (fprintf port "#<coin ~a>" pence))))
(define purse%
  (class* object% (printable<%>)
    (init-field coins)
    (super-new)
    (define/public (custom-display port) (display coins port))
    (define/public (custom-write port) (write coins port))
    (define/public (custom-print port depth) (fprintf port "(purse ~a)" depth))))

(define penny (new coin% [pence 1]))
(define purse (new purse% [coins (list penny (new (class coin% (super-new [pence 5]))))]))
penny ; expect: #<coin 1>
purse ; expect: (purse 0)
(displayln (vector purse "and" (hash 'spare penny))) ; expect: #((1p 5p) and #hash((spare . 1p)))
(printf "~s is ~a~n" purse penny) ; expect: (#<coin 1> #<coin 5>) is 1p
(~a penny #:min-width 3) ; expect: "1p "

(struct note (pounds)
  #:methods gen:custom-write
  [(define (write-proc self port mode) (fprintf port "£~a/~a" (note-pounds self) mode))])
(struct forgery note ())
(printf "~a ~s ~v~n" (note 5) (forgery 10) (note 20)) ; expect: £5/#f £10/#t £20/0

(struct till (takings)
  #:property prop:custom-write
  (make-constructor-style-printer (const 'till) (lambda (self) (till-takings self))))
(till '(a "b")) ; expect: (till 'a "b")
(displayln (till '(a "b"))) ; expect: #<till: a b>

(class* object% (writable<%>) (super-new)) ; expect error: it has no public method custom-write
