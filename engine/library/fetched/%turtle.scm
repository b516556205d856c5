;; The turtle of CS 61A's STk, which has Logo's commands. It starts in the middle, facing up; y
;; grows upwards, and a heading is in degrees clockwise from up. The drawing opens at the first
;; command, and grows to take in wherever the turtle draws.

(define %x 0)
(define %y 0)
(define %heading 0)
(define %shown? #t)
(define %pen-down? #t)
(define %erasing? #f)
(define %pen-size 1)
;; As the program gave them.
(define %pen-colour 7)
(define %background 0)

;;; The drawing. Its nodes are changed in place, so a stroke costs only its own numbers.

(define %least-reach 160)
(define %most-reach 4000)
;; How far the picture extends from the middle, each way.
(define %reach %least-reach)

(define %canvas #f)
(define %strokes (vector 'group '()))
(define %paper (vector 'rectangle (- %most-reach) (- %most-reach) (* 2 %most-reach) (* 2 %most-reach)
                       0 #x000000ff #f))
(define %outline (vector 'path '(M -5 0 L 0 -14 L 5 0 Z) #f #f #t))
(define %turtle (vector 'transform 1 0 0 1 0 0 %outline))
(define %erasers '())
;; The last pair of the newest path's commands, while the next stroke may be added to that path.
(define %path-end #f)

(define (%picture)
  (%make-picture (* 2 %reach) (* 2 %reach)
                 (vector 'transform 1 0 0 1 %reach %reach
                         (vector 'group (list %turtle %strokes %paper)))))

(define (%set-reach! reach)
  (set! %reach (min reach %most-reach))
  (when %canvas (vector-set! %canvas 2 (%picture))))

(define (%take-in! x y)
  (let ((needed (min (+ (max (abs x) (abs y)) 10) %most-reach)))
    (when (> needed %reach) (%set-reach! (* 20 (exact (ceiling (/ needed 20.0))))))))

(define (%pen colour size) (vector 'pen colour size 'solid 'round 'round))

(define (%show-turtle!)
  (let ((cosine (%cosine %heading)) (sine (%sine %heading)))
    (vector-copy! %turtle 1 (vector cosine sine (- sine) cosine %x (- %y))))
  (unless %canvas
    (set! %canvas (vector 'canvas "" (%picture) #f))
    (%open-surface! %canvas #f))
  (vector-set! %outline 3 (and %shown? (%pen (%colour-of 'setpencolor %pen-colour) 0))))

(define (%add-shape! shape)
  (vector-set! %strokes 1 (cons shape (vector-ref %strokes 1)))
  (set! %path-end #f))

;; The eraser is a little wider than the pen, so that it leaves no fringe.
(define (%new-pen)
  (if %erasing?
      (let ((eraser (%pen (vector-ref %paper 6) (+ %pen-size 1.5))))
        (set! %erasers (cons eraser %erasers))
        eraser)
      (%pen (%colour-of 'setpencolor %pen-colour) (if (= %pen-size 1) 0 %pen-size))))

(define (%extend-path! commands)
  (set-cdr! %path-end commands)
  (set! %path-end (cddr commands)))

(define (%move-to! x y)
  (when %pen-down?
    (unless %path-end
      (let ((start (list 'M %x (- %y))))
        (%add-shape! (vector 'path start #f (%new-pen) #t))
        (set! %path-end (cddr start))))
    (%take-in! %x %y)
    (%take-in! x y))
  (when %path-end (%extend-path! (list (if %pen-down? 'L 'M) x (- y))))
  (set! %x x)
  (set! %y y)
  (%show-turtle!))

;;; Angles and colours

(define (%radians degrees) (* degrees (/ (acos -1) 180)))

;; Quarter turns are exact, so a square ends where it began.
(define (%sine degrees)
  (if (and (integer? degrees) (zero? (remainder degrees 90)))
      (vector-ref #(0 1 0 -1) (modulo (quotient (exact degrees) 90) 4))
      (sin (%radians degrees))))

(define (%cosine degrees) (%sine (+ degrees 90)))

(define (%number who value)
  (if (and (real? value) (finite? value)) value (%wrong-type who "a number" value)))

;; Logo's: black, blue, green, cyan, red, magenta, yellow and white; then brown, tan, forest, aqua,
;; salmon, purple, orange and grey.
(define %palette
  #(#x000000ff #x0000ffff #x00ff00ff #x00ffffff #xff0000ff #xff00ffff #xffff00ff #xffffffff
    #x9b603bff #xc58812ff #x64a240ff #x78bbbbff #xff9577ff #x9071d0ff #xffa300ff #xb7b7b7ff))

(define (%colour-of who colour)
  (or (cond ((and (integer? colour) (<= 0 colour 15)) (vector-ref %palette (exact colour)))
            ((or (string? colour) (symbol? colour)) (%named-colour colour))
            (else #f))
      (%wrong-type who "a number from 0 to 15, or a colour's name" colour)))

;;; Moving

(define (%advance! distance)
  (%move-to! (+ %x (* distance (%sine %heading))) (+ %y (* distance (%cosine %heading)))))

(define (%face! degrees)
  (set! %heading (if (integer? degrees)
                     (modulo degrees 360)
                     (- degrees (* 360 (floor (/ degrees 360))))))
  (%show-turtle!))

(define (forward distance) (%advance! (%number 'forward distance)))
(define (back distance) (%advance! (- (%number 'back distance))))
(define (right degrees) (%face! (+ %heading (%number 'right degrees))))
(define (left degrees) (%face! (- %heading (%number 'left degrees))))
(define (setheading degrees) (%face! (%number 'setheading degrees)))
(define (setxy x y) (%move-to! (%number 'setxy x) (%number 'setxy y)))
(define (setx x) (%move-to! (%number 'setx x) %y))
(define (sety y) (%move-to! %x (%number 'sety y)))

(define (%at-position who position use)
  (unless (and (list? position) (= (length position) 2))
    (%wrong-type who "a list of x and y" position))
  (use (%number who (car position)) (%number who (cadr position))))

(define (setpos position) (%at-position 'setpos position %move-to!))

(define (home)
  (%move-to! 0 0)
  (%face! 0))

(define (xcor) %x)
(define (ycor) %y)
(define (pos) (list %x %y))
(define (heading) %heading)

(define (towards position)
  (%at-position 'towards position
                (lambda (x y)
                  (let ((degrees (if (and (= x %x) (= y %y))
                                     0
                                     (/ (atan (- x %x) (- y %y)) (%radians 1)))))
                    (if (< degrees 0) (+ degrees 360) degrees)))))

;;; The pen and the screen

(define (%set-pen! down? erasing?)
  (unless (eq? erasing? %erasing?) (set! %path-end #f))
  (set! %pen-down? down?)
  (set! %erasing? erasing?))

(define (pendown) (%set-pen! #t #f))
(define (penup) (%set-pen! #f %erasing?))
(define (penerase) (%set-pen! #t #t))
(define (pendown?) %pen-down?)
(define (pencolor) %pen-colour)
(define (pensize) %pen-size)
(define (background) %background)
(define (shown?) %shown?)

(define (setpencolor colour)
  (%colour-of 'setpencolor colour)
  (unless (eqv? colour %pen-colour) (set! %path-end #f))
  (set! %pen-colour colour)
  (%show-turtle!))

(define (setpensize size)
  (unless (> (%number 'setpensize size) 0) (%wrong-type 'setpensize "a positive number" size))
  (set! %path-end #f)
  (set! %pen-size size))

(define (setbackground colour)
  (let ((paint (%colour-of 'setbackground colour)))
    (vector-set! %paper 6 paint)
    (for-each (lambda (eraser) (vector-set! eraser 1 paint)) %erasers))
  (set! %background colour)
  (%show-turtle!))

(define (showturtle)
  (set! %shown? #t)
  (%show-turtle!))

(define (hideturtle)
  (set! %shown? #f)
  (%show-turtle!))

(define (clean)
  (vector-set! %strokes 1 '())
  (set! %path-end #f)
  (set! %erasers '())
  (%set-reach! %least-reach)
  (%show-turtle!))

(define (clearscreen)
  (set! %x 0)
  (set! %y 0)
  (set! %heading 0)
  (clean))

;; Around the turtle, which stays where it is, clockwise from its heading.
(define (arc degrees radius)
  (let ((from (%radians (- %heading 90)))
        (sweep (%radians (max -360 (min 360 (%number 'arc degrees)))))
        (radius (%number 'arc radius)))
    (when %pen-down?
      (%add-shape! (vector 'path
                           `(M ,(+ %x (* radius (cos from))) ,(- (* radius (sin from)) %y)
                             ,@(%arc-commands %x (- %y) radius radius from (+ from sweep)))
                           #f (%new-pen) #t))
      (%take-in! (+ (abs %x) (abs radius)) (+ (abs %y) (abs radius))))
    (%show-turtle!)))

;; Writes a word or a sentence upright, starting at the turtle.
(define (label words)
  (let* ((text (%call-with-output-string
                (lambda (port)
                  (let loop ((rest (if (list? words) words (list words))))
                    (when (pair? rest)
                      (display (car rest) port)
                      (when (pair? (cdr rest)) (display " " port))
                      (loop (cdr rest)))))))
         (width (%text-width text 12 'sans #f)))
    (%add-shape! (vector 'text text %x (- -11.4 %y) width 12 'sans #f #f #f
                         (%colour-of 'setpencolor %pen-colour)))
    (%take-in! (max (abs %x) (+ %x width)) %y)
    (%show-turtle!)))
