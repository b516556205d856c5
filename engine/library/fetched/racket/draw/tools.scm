;; Pens and brushes.

(define %pen-styles
  '(transparent solid xor hilite dot long-dash short-dash dot-dash xor-dot xor-long-dash
    xor-short-dash xor-dot-dash))
(define %hatches
  '(bdiagonal-hatch crossdiag-hatch fdiagonal-hatch cross-hatch horizontal-hatch vertical-hatch))
(define %brush-styles (append '(transparent solid opaque xor hilite panel) %hatches))
(define %highlight (%rgba 0 0 0 77))

(define (%no-pattern what value)
  (when value (%refuse what "Pens and brushes have plain colors.")))

;; A tool cannot change while a drawing context holds it, so the context can keep its description.
(define %tool%
  (class object%
    (field [%colour #f] [%style 'solid] [%immutable? #f] [%holders 0])
    (super-new)

    (define/public (%changing who)
      (when %immutable? (%misuse who "object is immutable"))
      (when (> %holders 0) (%misuse who "object is locked, since a drawing context is using it")))
    (define/public (%hold! change) (set! %holders (+ %holders change)))

    (define/public (is-immutable?) %immutable?)
    (define/public (get-color) %colour)
    (define/public (get-style) %style)
    (define/public (get-stipple) #f)
    (define/public (set-stipple bitmap . more) (%no-pattern "stipples" bitmap))
    (define/public set-color
      (case-lambda
        ((colour) (%changing 'set-color) (set! %colour (%a-colour 'set-color colour)))
        ((red green blue) (set-color (make-color red green blue)))))))

(define pen%
  (class %tool%
    (init [color "black"] [width 0] [style 'solid] [cap 'round] [join 'round] [stipple #f])
    (inherit-field %colour %style)
    (inherit %changing)
    (super-new)
    (set! %colour (%a-colour this color))
    (set! %style (%one-of this style %pen-styles))
    (field [%width (%real-in this width 0 255)]
           [%cap (%one-of this cap '(round projecting butt))]
           [%join (%one-of this join '(round bevel miter))])
    (%no-pattern "stipples" stipple)

    (define/public (%describe)
      (and (not (eq? %style 'transparent))
           (vector 'pen
                   (if (eq? %style 'hilite) %highlight (send %colour %code))
                   %width
                   (case %style
                     ((dot xor-dot) 'dot)
                     ((long-dash xor-long-dash) 'long-dash)
                     ((short-dash xor-short-dash) 'short-dash)
                     ((dot-dash xor-dot-dash) 'dot-dash)
                     (else 'solid))
                   %cap
                   %join)))

    (define/public (get-width) %width)
    (define/public (get-cap) %cap)
    (define/public (get-join) %join)
    (define/public (set-width value)
      (%changing 'set-width)
      (set! %width (%real-in 'set-width value 0 255)))
    (define/public (set-style value)
      (%changing 'set-style)
      (set! %style (%one-of 'set-style value %pen-styles)))
    (define/public (set-cap value)
      (%changing 'set-cap)
      (set! %cap (%one-of 'set-cap value '(round projecting butt))))
    (define/public (set-join value)
      (%changing 'set-join)
      (set! %join (%one-of 'set-join value '(round bevel miter))))))

(define brush%
  (class %tool%
    (init [color "black"] [style 'solid] [stipple #f] [gradient #f] [transformation #f])
    (inherit-field %colour %style)
    (inherit %changing)
    (super-new)
    (set! %colour (%a-colour this color))
    (set! %style (%one-of this style %brush-styles))
    (%no-pattern "stipples" (or stipple transformation))
    (%no-pattern "gradients" gradient)

    (define/public (%describe)
      (cond ((eq? %style 'transparent) #f)
            ((eq? %style 'hilite) %highlight)
            ((memq %style %hatches)
             (%warn-once "Consbox does not have hatched brushes" "A tint of the color is used.")
             (+ (* 256 (quotient (send %colour %code) 256)) 64))
            (else (send %colour %code))))

    (define/public (get-gradient) #f)
    (define/public (get-transformation) #f)
    (define/public (set-style value)
      (%changing 'set-style)
      (set! %style (%one-of 'set-style value %brush-styles)))))

(define (make-pen |#:color| [color "black"] |#:width| [width 0] |#:style| [style 'solid]
                  |#:cap| [cap 'round] |#:join| [join 'round] |#:stipple| [stipple #f]
                  |#:immutable?| [immutable? #t])
  (let ((pen (instantiate pen% (color width style cap join stipple))))
    (if immutable? (%frozen pen) pen)))

(define (make-brush |#:color| [color "black"] |#:style| [style 'solid] |#:stipple| [stipple #f]
                    |#:gradient| [gradient #f] |#:transformation| [transformation #f]
                    |#:immutable?| [immutable? #t])
  (let ((brush (instantiate brush% (color style stipple gradient transformation))))
    (if immutable? (%frozen brush) brush)))

;; A program may ask for a new colour in every frame, so a list starts afresh when it is this long.
(define %longest-tool-list 2000)

(define (%find-or-create table key create)
  (or (hash-ref table key #f)
      (let ((tool (create)))
        (when (>= (hash-count table) %longest-tool-list) (hash-clear! table))
        (hash-set! table key tool)
        tool)))

(define pen-list%
  (class object%
    (field [%pens (make-hash)])
    (super-new)
    (define/public (%find who color width style cap join)
      (let ((colour (%a-colour who color)))
        (%find-or-create %pens (list (send colour %code) width style cap join)
                         (lambda ()
                           (%real-in who width 0 255)
                           (%one-of who style %pen-styles)
                           (%frozen (instantiate pen% (colour width style cap join)))))))
    (define/public (find-or-create-pen color width style [cap 'round] [join 'round])
      (%find 'find-or-create-pen color width style cap join))))

(define brush-list%
  (class object%
    (field [%brushes (make-hash)])
    (super-new)
    (define/public (%find who color style)
      (let ((colour (%a-colour who color)))
        (%find-or-create %brushes (cons (send colour %code) style)
                         (lambda ()
                           (%one-of who style %brush-styles)
                           (%frozen (instantiate brush% (colour style)))))))
    (define/public (find-or-create-brush color style) (%find 'find-or-create-brush color style))))

(define the-pen-list (new pen-list%))
(define the-brush-list (new brush-list%))
