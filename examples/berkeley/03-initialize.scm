;; Initialization
;; An initialize clause runs in each new object, the
;; parent's before the child's. Here each player joins a
;; team, so the arrows go both ways.

(define-class (team name)
  (instance-vars (players '()))
  (method (sign player)
    (set! players (cons player players))
    (length players)))

(define-class (player name team)
  (instance-vars (shirt #f))
  (initialize (set! shirt (ask team 'sign self))))

(define-class (captain name)
  (parent (player name owls))
  (initialize
    (show (se name 'leads 'in 'shirt (ask self 'shirt)))))

(define owls (instantiate team 'owls))
(define keeper (instantiate player 'ash owls))
(define skipper (instantiate captain 'kit))
