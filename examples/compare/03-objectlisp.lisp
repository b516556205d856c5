;; The amphibian in ObjectLisp
;; shadowed-speeds follows duck's own frames, from truck
;; sideways to boat, then to vehicle. Variables are
;; inherited just as functions are, so all three see the
;; truck's speed.
#lang objectlisp

;; The same model in four systems: a truck and a boat are
;; vehicles, and an amphibian is both.
(defkind vehicle)
(defclassvar (vehicle speed) 5)
(defobfun (speeds vehicle) ()
  (list speed))

(defkind truck vehicle)
(defclassvar (truck speed) 90)
(defobfun (speeds truck) ()
  (cons speed (shadowed-speeds)))

(defkind boat vehicle)
(defclassvar (boat speed) 15)
(defobfun (speeds boat) ()
  (cons speed (shadowed-speeds)))

(defkind amphibian truck boat)

(defvar duck (oneof amphibian))
(ask duck (speeds))
