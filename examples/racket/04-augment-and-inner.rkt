;; Augment and inner
;; With pubment the superclass stays in charge: a send runs
;; its method, and inner goes down. In the Messages view,
;; compare this nesting with that of super.
#lang racket

(define letter%
  (class object%
    (init-field reader)
    (super-new)
    (define/pubment (lines)
      (append (list (~a "Dear " reader ","))
              (inner '("Nothing to report.") lines)
              '("Yours, the library")))))

(define reminder%
  (class letter%
    (init-field book)
    (super-new)
    (define/augment (lines)
      (cons (~a book " is due.") (inner '() lines)))))

(define last-reminder%
  (class reminder%
    (super-new)
    (define/augment (lines) '("This is our last reminder."))))

(define blank (new letter% [reader "reader"]))
(define stern
  (new last-reminder% [reader "reader"] [book "The atlas"]))

(for-each displayln (send blank lines))
(for-each displayln (send stern lines))
