;; Words and sentences
;; first, butfirst, word and se work on words and on
;; sentences, which are lists of words. butfirst shares the
;; pairs of its sentence; every and keep make new ones.

(define (plural noun)
  (if (member? (last noun) '(s x))
      (word noun 'es)
      (word noun 's)))

(define things '(fox hen bus))
(define others (butfirst things))
(define crowds (every plural things))

(keep (lambda (noun) (equal? (count noun) 5)) crowds)
(accumulate word (every first things))
