;; Colours and pens, and the fills and pens of the picture model that they stand for. An ink is a
;; colour or a pen.

(define %color-type (%make-record-type 'color '(red green blue alpha) #f #t))

(define (%color who red green blue alpha)
  (%check-from who 1 (%byte? red) (%byte? green) (%byte? blue) (%byte? alpha))
  (%record %color-type (%whole red) (%whole green) (%whole blue) (%whole alpha)))

(define (color red green blue [alpha 255]) (%color 'color red green blue alpha))
(define (make-color red green blue [alpha 255]) (%color 'make-color red green blue alpha))
(define color? (%record-predicate 'color? %color-type))
(define color-red (%record-accessor 'color-red %color-type 0))
(define color-green (%record-accessor 'color-green %color-type 1))
(define color-blue (%record-accessor 'color-blue %color-type 2))
(define color-alpha (%record-accessor 'color-alpha %color-type 3))

;; #xRRGGBBAA, or #f for what is no colour.
(define (%colour-of value)
  (cond ((or (string? value) (symbol? value)) (or (%named-colour value) (%other-colour value)))
        ((color? value)
         (%rgba (%slot-ref value 0) (%slot-ref value 1) (%slot-ref value 2) (%slot-ref value 3)))
        (else #f)))

;; This library has more names than the colour database, and lets `gray` be spelled `grey`.
(define (%other-colour name)
  (let* ((text (string-downcase (if (symbol? name) (symbol->string name) name)))
         (plain (string-replace (string-replace text " " "") "grey" "gray"))
         (entry (assoc plain %other-colours)))
    (if entry (cadr entry) (%named-colour plain))))

(define %other-colours
  '(("transparent" #xffffff00) ("darkbrown" #x510900ff) ("darkpink" #xcc8d98ff)
    ("darkpurple" #x6d00bdff) ("darkyellow" #xcccc00ff) ("lightbrown" #xb76f57ff)
    ("lightgoldenrod" #xffd853ff) ("lightorange" #xffd833ff) ("lightpurple" #xd353ffff)
    ("lightred" #xff6666ff) ("lightturquoise" #x9b9bffff) ("mediumbrown" #x843c24ff)
    ("mediumcyan" #x00ffffff) ("mediumgray" #xbebebeff) ("mediumgreen" #x00ff00ff)
    ("mediumorange" #xffa500ff) ("mediumpink" #xffc0cbff) ("mediumred" #xff0000ff)
    ("mediumyellow" #xffff00ff)))

(define (image-color? value) (and (%colour-of value) #t))
(define (%colours? value) (%list-of? image-color? value))
(define (%ink? value) (or (%colour-of value) (pen? value)))

;; A structure's constructor that hands its arguments to `check`, which gives the fields' values.
(define (%checking-constructor name type fields check)
  (%struct-constructor name type
                       (%make-recipe type #f fields
                                     (lambda arguments (apply check name (drop-right arguments 1)))
                                     0 #f)))

(define %pen-fields '(color width style cap join))
(define %pen-type (%make-record-type 'pen %pen-fields #f #t))

(define (%check-pen who colour width style cap join)
  (%check-from who 1 (%ink? colour) (%byte? width) (pen-style? style) (pen-cap? cap)
               (pen-join? join))
  (when (pen? colour) (%bad-argument who "an image-color" 1 colour))
  (values (if (symbol? colour) (symbol->string colour) colour)
          (%whole width) (%option style) (%option cap) (%option join)))

(define pen (%checking-constructor 'pen %pen-type %pen-fields %check-pen))
(define make-pen (%checking-constructor 'make-pen %pen-type %pen-fields %check-pen))
(define pen? (%record-predicate 'pen? %pen-type))
(define pen-color (%record-accessor 'pen-color %pen-type 0))
(define pen-width (%record-accessor 'pen-width %pen-type 1))
(define pen-style (%record-accessor 'pen-style %pen-type 2))
(define pen-cap (%record-accessor 'pen-cap %pen-type 3))
(define pen-join (%record-accessor 'pen-join %pen-type 4))

(define (pen-style? value) (%one-of? value '(solid dot long-dash short-dash dot-dash)))
(define (pen-cap? value) (%one-of? value '(round projecting butt)))
(define (pen-join? value) (%one-of? value '(round bevel miter)))

(define (%hairline colour) (vector 'pen colour 0 'solid 'round 'miter))

(define (%pen-of ink)
  (if (pen? ink)
      (vector 'pen (%colour-of (pen-color ink)) (pen-width ink) (pen-style ink) (pen-cap ink)
              (pen-join ink))
      (%hairline (%colour-of ink))))

;; Calls `use` with the fill and the pen for a mode and an ink, the last two arguments of `who`.
(define (%painted who mode-position mode ink use)
  (%check-from who mode-position (mode? mode) (%ink? ink))
  (if (eq? (%option mode) 'outline)
      (use #f (%pen-of ink))
      (let ((colour (or (%colour-of ink)
                        (%bad-argument who "an image-color" (+ mode-position 1) ink))))
        (use (if (number? mode) (%faded colour (/ mode 255)) colour) #f))))

(define (%faded colour opacity)
  (let ((alpha (remainder colour 256)))
    (+ (- colour alpha) (%whole (* alpha opacity)))))
