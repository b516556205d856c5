(define (square size) (repeat 4 (fd size) (rt 90)))
(print (cs)) ; expect: okay
(square 50)
(print (list (pos) (heading))) ; expect: ((0 0) 0)
(left 90)
(forward 30)
(back 10)
(print (list (xcor) (ycor) (heading))) ; expect: (-20 0 270)
(setxy 3 4)
(print (round (towards '(13 14)))) ; expect: 45
(penup)
(setpc 4)
(ht)
(print (list (pendown?) (pencolor) (shown?))) ; expect: (#f 4 #f)
(home)
(print (pos)) ; expect: (0 0)

;; The program's own definitions win, and the turtle does not use them.
(define (heading) 'north)
(define (setxy x y) 'mine)
(setx 7)
(print (list (heading) (setxy 1 1) (xcor))) ; expect: (north mine 7)
(forward 'far) ; expect error: forward: expected a number
