;; The amphibian in Racket
;; A class has one superclass, so truck and boat are
;; mixins, stacked into a chain. super climbs that chain,
;; and each class keeps a private speed of its own.
#lang racket

;; The same model in four systems: a truck and a boat are
;; vehicles, and an amphibian is both.
(define vehicle%
  (class object%
    (super-new)
    (define speed 5)
    (define/public (speeds) (list speed))))

(define (truck-mixin base%)
  (class base%
    (super-new)
    (define speed 90)
    (define/override (speeds)
      (cons speed (super speeds)))))

(define (boat-mixin base%)
  (class base%
    (super-new)
    (define speed 15)
    (define/override (speeds)
      (cons speed (super speeds)))))

(define amphibian%
  (class (truck-mixin (boat-mixin vehicle%))
    (super-new)))

(define duck (new amphibian%))
(send duck speeds)
