;; The painters that are built in.

(define black (number->painter 0))
(define white (number->painter 255))
(define gray (number->painter 150))

(define (%polygon level . coordinates)
  (vector 'path
          (let loop ((rest coordinates) (letter 'M))
            (if (null? rest) '(Z) (list* letter (car rest) (cadr rest) (loop (cddr rest) 'L))))
          (%grey level) #f #t))

;; Each band covers all that is on the darker side of a diagonal.
(define diagonal-shading
  (%shape->painter
   (vector 'group
           (for/list ((band 40))
             (let ((sum (/ (+ band 1) 20.)))
               (if (<= sum 1)
                   (%polygon (* band 5) 0 0 sum 0 0 sum)
                   (%polygon (* band 5) 0 0 1 0 1 (- sum 1) (- sum 1) 1 0 1)))))))

(define mark-of-zorro
  (vects->painter (list (%vect .15 .85) (%vect .8 .88) (%vect .12 .18) (%vect .9 .25))))

;; A boat under the sun stands in for the book's photographs. Like them, it shows every turn and
;; flip.
(define %boat
  (%shape->painter
   (vector 'group
           (list (%polygon 30 .14 .33 .8 .35 .67 .19 .24 .19)
                 (%polygon 255 .47 .39 .47 .88 .17 .39)
                 (%polygon 95 .51 .39 .75 .39 .51 .76)
                 (%polygon 30 .475 .3 .5 .3 .5 .86 .62 .905 .5 .95 .475 .95)
                 (vector 'ellipse .82 .8 .1 .1 (%grey 250) #f)
                 (%polygon 120 0 0 1 0 1 .28 .8 .22 .6 .28 .4 .22 .2 .28 0 .22)
                 (%patch 0 0 1 1 (%grey 195))))))

(define (einstein frame) (%boat frame))
(define (rogers frame) (%boat frame))

(define (escher)
  (%error 'unsupported "Consbox does not have escher"
          "Its built-in painters are einstein, rogers, mark-of-zorro, diagonal-shading, black, white and gray."))
