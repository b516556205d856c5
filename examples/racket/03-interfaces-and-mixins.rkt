;; Interfaces and mixins
;; A mixin is a procedure from a class to a subclass, so the
;; order of mixins matters. The Classes view shows the four
;; classes that the calls made, and the abstract one above
;; them.
#lang racket

(define speaker<%> (interface () speak))

(define voice%
  (class* object% (speaker<%>)
    (super-new)
    (abstract speak)))

(define parrot%
  (class voice%
    (init-field phrase)
    (super-new)
    (define/override (speak) phrase)))

(define loud
  (mixin (speaker<%>) ()
    (super-new)
    (define/override (speak) (string-upcase (super speak)))))

(define polite
  (mixin (speaker<%>) ()
    (super-new)
    (define/override (speak)
      (string-append (super speak) ", please"))))

(define polly
  (new (loud (polite parrot%)) [phrase "crackers"]))
(define percy
  (new (polite (loud parrot%)) [phrase "crackers"]))

(send polly speak)
(send percy speak)
