(define color%
  (class* object% (equal<%>)
    (init-rest arguments)
    (field [%red 0] [%green 0] [%blue 0] [%alpha 1.0] [%immutable? #f])
    (super-new)
    (case (length arguments)
      ((0) (void))
      ((1) (copy-from (let ((source (car arguments)))
                        (cond ((not (string? source)) (%a-colour this source))
                              ((%colour-called source))
                              (else (%misuse 'color% (~a "unknown color name: " (~s source))))))))
      ((3 4) (%fill! this (car arguments) (cadr arguments) (caddr arguments)
                     (if (null? (cdddr arguments)) 1.0 (cadddr arguments))))
      (else (%misuse this "expected a name, a color, or red, green, blue and perhaps alpha")))

    (define/public (%fill! who r g b a)
      (when %immutable? (%misuse who "object is immutable"))
      (for-each (lambda (part) (%integer-in who part 0 255)) (list r g b))
      (set! %alpha (inexact (%real-in who a 0 1)))
      (set! %red r)
      (set! %green g)
      (set! %blue b))

    ;; As the picture model has it.
    (define/public (%code) (%rgba %red %green %blue (exact (round (* 255 %alpha)))))

    (define/public (red) %red)
    (define/public (green) %green)
    (define/public (blue) %blue)
    (define/public (alpha) %alpha)
    (define/public (ok?) #t)
    (define/public (is-immutable?) %immutable?)
    (define/public (set r g b [a 1.0]) (%fill! 'set r g b a))
    (define/public (copy-from source)
      (%instance 'copy-from source color%)
      (%fill! 'copy-from (get-field %red source) (get-field %green source)
              (get-field %blue source) (get-field %alpha source))
      this)

    (define/public (equal-to? other same?) (= (%code) (send other %code)))
    (define/public (equal-hash-code-of hash) (%code))
    (define/public (equal-secondary-hash-code-of hash) (%code))))

(define (%frozen object)
  (set-field! %immutable? object #t)
  object)

(define (make-color [red 0] [green 0] [blue 0] [alpha 1.0])
  (let ((colour (new color%)))
    (send colour %fill! 'make-color red green blue alpha)
    (%frozen colour)))

(define %colours-by-code (make-hasheqv))

(define (%colour-called name)
  (let ((code (%named-colour name)))
    (and code
         (hash-ref! %colours-by-code code
                    (lambda ()
                      (make-color (quotient code #x1000000)
                                  (remainder (quotient code #x10000) 256)
                                  (remainder (quotient code #x100) 256)))))))

;; An immutable colour for a name or a color% object. As in Racket, an unknown name is black.
(define (%a-colour who value)
  (cond ((string? value)
         (or (%colour-called value)
             (begin (%warn-once (~a "there is no color called " (~s value))
                                "Black is used instead.")
                    (%colour-called "black"))))
        ((not (is-a? value color%)) (%violation who "(or/c string? (is-a?/c color%))" value))
        ((get-field %immutable? value) value)
        (else (%frozen (send (new color%) copy-from value)))))

(define (%opacity-of code) (/ (remainder code 256) 255.0))

(define color-database<%> (interface () find-color get-names))

(define color-database%
  (class* object% (color-database<%>)
    (super-new)
    (define/public (find-color name) (%colour-called (%a-string 'find-color name)))
    (define/public (get-names) (%colour-names))))

(define the-color-database (new color-database%))
