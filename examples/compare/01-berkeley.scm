;; The amphibian in Berkeley classes
;; Each parent is a whole object, so duck holds two
;; vehicles and four speeds. usual goes to a parent of the
;; class it is written in, so the boat is never asked.
#lang berkeley

;; The same model in four systems: a truck and a boat are
;; vehicles, and an amphibian is both.
(define-class (vehicle)
  (instance-vars (speed 5))
  (method (speeds) (list speed)))

(define-class (truck)
  (parent (vehicle))
  (instance-vars (speed 90))
  (method (speeds) (cons speed (usual 'speeds))))

(define-class (boat)
  (parent (vehicle))
  (instance-vars (speed 15))
  (method (speeds) (cons speed (usual 'speeds))))

(define-class (amphibian)
  (parent (truck) (boat)))

(define duck (instantiate amphibian))
(ask duck 'speeds)
