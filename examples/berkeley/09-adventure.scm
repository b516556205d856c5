;; A small adventure
;; This program reads input: type north, south, take or
;; quit when it asks. The picture follows the game. Find
;; the lantern before you try the cellar.

(define-class (room name)
  (instance-vars (exits '()) (treasure #f))
  (method (connect way room)
    (set! exits (cons (cons way room) exits)))
  (method (hide thing) (set! treasure thing))
  (method (admits? explorer) #t))

(define-class (dark-room name)
  (parent (room name))
  (method (admits? explorer)
    (member? 'lantern (ask explorer 'bag))))

(define-class (explorer place)
  (instance-vars (bag '()))
  (method (take)
    (set! bag (se (or (ask place 'treasure) '()) bag))
    (ask place 'hide #f)
    (se 'you 'have (if (empty? bag) 'nothing bag)))
  (default-method
    (let ((door (assoc message (ask place 'exits))))
      (cond ((not door) '(you cannot go that way))
            ((not (ask (cdr door) 'admits? self))
             '(it is too dark))
            (else (set! place (cdr door))
                  (se 'now 'in 'the (ask place 'name)))))))

(define hall (instantiate room 'hall))
(define shed (instantiate room 'shed))
(define cellar (instantiate dark-room 'cellar))
(define you (instantiate explorer hall))

(ask hall 'connect 'north shed)
(ask shed 'connect 'south hall)
(ask hall 'connect 'south cellar)
(ask cellar 'connect 'north hall)
(ask shed 'hide 'lantern)
(ask cellar 'hide 'gold)

(define (play)
  (display "What now? ")
  (let ((command (read)))
    (cond ((or (eof-object? command) (eq? command 'quit))
           (show "Goodbye."))
          ((not (memq command '(north south take)))
           (show "Try north, south, take or quit.")
           (play))
          (else
           (show-line (ask you command))
           (if (member? 'gold (ask you 'bag))
               (show "You win!")
               (play))))))

(play)
