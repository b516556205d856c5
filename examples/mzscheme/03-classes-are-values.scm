;; Classes are values
;; A procedure can take a class and return a subclass, and
;; an interface marks what it has made. In the Classes view,
;; one class expression has become two classes.
(require (lib "class.ss"))

(define source<%> (interface () next!))
(define recorded<%> (interface (source<%>) record))

(define counter%
  (class* object% (source<%>)
    (define n 0)
    (define/public (next!) (set! n (+ n 1)) n)
    (super-make-object)))

(define coin%
  (class* object% (source<%>)
    (define side 'tails)
    (define/public (next!)
      (set! side (if (eq? side 'tails) 'heads 'tails))
      side)
    (super-make-object)))

(define (recording base%)
  (class* base% (recorded<%>)
    (rename (plain-next! next!))
    (define seen '())
    (define/override (next!)
      (set! seen (cons (plain-next!) seen))
      (car seen))
    (define/public (record) (reverse seen))
    (super-make-object)))

(define tickets (make-object (recording counter%)))
(define tosses (make-object (recording coin%)))

(printf "~a~n" (send* tickets (next!) (next!) (record)))
(printf "~a~n" (send* tosses (next!) (next!) (record)))
(printf "~a~n" (is-a? tosses source<%>))
