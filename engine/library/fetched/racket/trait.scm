;; Traits: sets of methods and fields that are combined before they become a class.
;; engine/classes/traits.cpp says how a class is made from one.
;;
;; A `trait` form is expanded once, with a declaration for each member that it has or needs. A trait
;; is a list of members, and each keeps its own view of what those declarations are now called. So
;; an alias is the same member under a second name, and a renaming changes every member's view.

;; `index` is that of the member's declaration in `template`. `maker` takes the class and the links,
;; and gives a procedure for each declaration. `view` has a pair (kind . name) for each, where the
;; kind is `method` or `field`. `origin` is the trait that the form gave, or #t inside that trait.
(define (%make-member kind name template index maker view origin label)
  (vector kind name template index maker view origin label))

(define (%kind member) (vector-ref member 0))
(define (%name member) (vector-ref member 1))
(define (%template member) (vector-ref member 2))
(define (%index member) (vector-ref member 3))
(define (%maker member) (vector-ref member 4))
(define (%view member) (vector-ref member 5))
(define (%origin member) (vector-ref member 6))
(define (%label member) (vector-ref member 7))
(define (%key member) (cons (%kind member) (%name member)))

(define (%changed member name view origin)
  (%make-member (%kind member) name (%template member) (%index member) (%maker member) view origin
                (%label member)))

(define (trait? value) (and (%trait-members value) #t))

(define (%members-of who trait)
  (unless (trait? trait) (%wrong-type who "a trait" trait))
  (map (lambda (member)
         (if (eq? (%origin member) #t) (%changed member (%name member) (%view member) trait) member))
       (cdr (%trait-members trait))))

;;; Making traits

;; What the members need and do not have, as entries for %make-trait.
(define (%requirements members)
  (let ((known (make-hash (map (lambda (member) (cons (%key member) #t)) members))))
    (define (entry member key index)
      (and (not (hash-ref known key #f))
           (begin (hash-set! known key #t) (list (%template member) index (cdr key) #f))))
    (filter values
            (for*/list ((member members) (index (in-range (length (%view member)))))
              (entry member (list-ref (%view member) index) index)))))

(define (%refuse-clash who members)
  (let ((seen (make-hash)))
    (for ((member members))
      (let ((earlier (hash-ref seen (%key member) #f)))
        (when earlier
          (%error 'type
                  (format "~a: the result would have the ~a ~a twice~a" who (%kind member) (%name member)
                          (if (eq? (%label earlier) (%label member))
                              ""
                              (format ", from ~a and from ~a" (%label earlier) (%label member))))
                  (if (eq? (%kind member) 'field)
                      "Drop one with trait-exclude-field, or use trait-rename-field."
                      "Drop one with trait-exclude. To keep it under another name, use trait-alias first.")))
        (hash-set! seen (%key member) member)))))

;; A trait keeps its members, after the names of all its declarations.
(define (%assemble who form label members)
  (%refuse-clash who members)
  (let ((entries (append (map (lambda (member)
                                (list (%template member) (%index member) (%name member)
                                      (%origin member)))
                              members)
                         (%requirements members))))
    (apply %make-trait form label (cons (map caddr entries) members) entries)))

;; A combination is called after the traits that its members came from: `floats+rolls`.
(define (%combine who members)
  (let ((labels (remove-duplicates (map (lambda (member) (~a (%label member))) members))))
    (%assemble who #f (if (null? labels) 'anonymous (string->symbol (string-join labels "+"))) members)))

;; `parts` is what a `trait` form expands into.
(define (%trait-of parts)
  (match-define (list* template label maker declarations) parts)
  (define view
    (map (lambda (declaration)
           (cons (if (memq (car declaration) '(field inherit-field)) 'field 'method)
                 (cdr declaration)))
         declarations))
  (%assemble 'trait template label
             (filter-map (lambda (declaration index)
                           (and (memq (car declaration) '(field method))
                                (%make-member (car declaration) (cdr declaration) template index maker
                                              view #t label)))
                         declarations (range (length declarations)))))

(define (trait-sum . traits)
  (%combine 'trait-sum (append-map (lambda (trait) (%members-of 'trait-sum trait)) traits)))

(define (%member-called who members kind name)
  (or (findf (lambda (member) (equal? (%key member) (cons kind name))) members)
      (%error 'type (format "~a: the trait has no ~a ~a" who kind name))))

(define (%exclude who trait kind name)
  (let ((members (%members-of who trait)))
    (%combine who (remq (%member-called who members kind name) members))))

(define (%alias trait name new-name)
  (let* ((members (%members-of 'trait-alias trait))
         (member (%member-called 'trait-alias members 'method name)))
    (%combine 'trait-alias
              (append members (list (%changed member new-name (%view member) (%origin member)))))))

(define (%rename-member who trait kind name new-name)
  (define (renamed key) (if (equal? key (cons kind name)) (cons kind new-name) key))
  (%combine who
            (map (lambda (member)
                   (%changed member (cdr (renamed (%key member))) (map renamed (%view member))
                             (%origin member)))
                 (%members-of who trait))))

(define-syntax trait-exclude
  (syntax-rules ()
    ((_ trait name) (%exclude 'trait-exclude trait 'method (%member-name name)))))

(define-syntax trait-exclude-field
  (syntax-rules ()
    ((_ trait name) (%exclude 'trait-exclude-field trait 'field (%member-name name)))))

(define-syntax trait-alias
  (syntax-rules ()
    ((_ trait name new-name) (%alias trait (%member-name name) (%member-name new-name)))))

(define-syntax trait-rename
  (syntax-rules ()
    ((_ trait name new-name)
     (%rename-member 'trait-rename trait 'method (%member-name name) (%member-name new-name)))))

(define-syntax trait-rename-field
  (syntax-rules ()
    ((_ trait name new-name)
     (%rename-member 'trait-rename-field trait 'field (%member-name name) (%member-name new-name)))))

;;; Making classes

;; The method; or, for a field, a procedure that gives an object's field its first value.
(define (%procedure-for made member)
  (let ((links (apply %trait-links made (%template member) (map cdr (%view member)))))
    (list-ref (apply (%maker member) made links) (%index member))))

;; As in Racket, the fields get their values from the last to the first, and then the superclass's.
(define (%fill made members)
  (define (procedures kind)
    (filter-map (lambda (member) (and (eq? (%kind member) kind) (%procedure-for made member)))
                members))
  (let ((fields (reverse (procedures 'field))))
    (apply %install-methods made
           (lambda (object initialization)
             (for-each (lambda (initialize) (initialize object)) fields)
             (%initialize (%super-new initialization '()))
             (%end-initializer initialization))
           (procedures 'method))))

(define (trait->mixin trait)
  (let ((members (%members-of 'trait->mixin trait)))
    (%named 'mixin
            (lambda (superclass)
              (apply %make-class trait superclass '() (lambda (made . links) (%fill made members))
                     (car (%trait-members trait)))))))
