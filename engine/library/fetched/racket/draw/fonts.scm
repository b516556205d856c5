;; Every font is drawn as one of the picture model's three families, whose widths are known.

(define %font-families '(default decorative roman script swiss modern symbol system))
(define %light-weights '(normal thin ultralight light semilight book medium))
(define %bold-weights '(semibold bold ultrabold heavy ultraheavy))

(define %families-of-faces
  '(("mono" . mono) ("courier" . mono) ("consol" . mono) ("menlo" . mono) ("sans" . sans)
    ("serif" . serif) ("times" . serif) ("georgia" . serif) ("palatino" . serif)))

(define (%family-to-draw face family)
  (let ((known (and face
                    (findf (lambda (entry) (string-contains? (string-downcase face) (car entry)))
                           %families-of-faces))))
    (cond (known (cdr known))
          ((eq? family 'modern) 'mono)
          ((memq family '(roman script)) 'serif)
          (else 'sans))))

(define font%
  (class object%
    (init-rest arguments)
    (field [%size 12] [%face #f] [%family 'default] [%style 'normal] [%weight 'normal]
           [%underlined? #f] [%smoothing 'default] [%in-pixels? #f] [%hinting 'aligned])
    (super-new)
    (cond ((null? arguments) (void))
          ((not (<= 2 (length arguments) 9)) (%misuse this "expected a size and a family"))
          ((string? (cadr arguments)) (send/apply this %choose! arguments))
          (else (send/apply this %choose! (car arguments) #f (cdr arguments))))
    (field [%pixels (if %in-pixels? %size (* %size 4/3))]
           [%drawn-family (%family-to-draw %face %family)]
           [%bold? (if (symbol? %weight) (and (memq %weight %bold-weights) #t) (>= %weight 600))]
           [%italic? (not (eq? %style 'normal))])

    (define/public (%choose! size face [family #f] [style 'normal] [weight 'normal] [underlined? #f]
                             [smoothing 'default] [in-pixels? #f] [hinting 'aligned])
      (set! %size (%real-in this size 0 1024))
      (set! %face (and face (%a-string this face)))
      (set! %family (%one-of this family %font-families))
      (set! %style (%one-of this style '(normal italic slant)))
      (set! %weight (if (number? weight)
                        (%integer-in this weight 100 1000)
                        (%one-of this weight (append %light-weights %bold-weights))))
      (set! %underlined? (and underlined? #t))
      (set! %smoothing (%one-of this smoothing '(default partly-smoothed smoothed unsmoothed)))
      (set! %in-pixels? (and in-pixels? #t))
      (set! %hinting (%one-of this hinting '(aligned unaligned))))

    (define/public (%width-of text) (round (%text-width text %pixels %drawn-family %bold?)))
    (define/public (%line-height) (round (* 1.2 %pixels)))
    (define/public (%shape text x y width colour)
      (vector 'text (string-copy text) x y width %pixels %drawn-family %bold? %italic? %underlined?
              colour))

    (define/public (get-size) (inexact %size))
    (define/public (get-point-size) (max 1 (exact (round %size))))
    (define/public (get-face) %face)
    (define/public (get-family) %family)
    (define/public (get-style) %style)
    (define/public (get-weight) %weight)
    (define/public (get-underlined) %underlined?)
    (define/public (get-smoothing) %smoothing)
    (define/public (get-size-in-pixels) %in-pixels?)
    (define/public (get-hinting) %hinting)))

(define (make-font |#:size| [size 12] |#:face| [face #f] |#:family| [family 'default]
                   |#:style| [style 'normal] |#:weight| [weight 'normal]
                   |#:underlined?| [underlined? #f] |#:smoothing| [smoothing 'default]
                   |#:size-in-pixels?| [in-pixels? #f] |#:hinting| [hinting 'aligned])
  (%make-font (append (list size)
                      (if face (list (%a-string 'make-font face)) '())
                      (list family style weight underlined? smoothing in-pixels? hinting))))

(define (%make-font arguments) (%run-initializer (%new font% arguments)))

(define font-list%
  (class object%
    (field [%fonts (make-hash)])
    (super-new)
    (define/public (find-or-create-font . arguments)
      (%find-or-create %fonts arguments (lambda () (%make-font arguments))))))

(define the-font-list (new font-list%))

(define (get-face-list [kind 'all])
  (if (eq? (%one-of 'get-face-list kind '(mono all)) 'mono)
      '("Monospace")
      '("Monospace" "Sans" "Serif")))
