;; racket/draw and racket/gui are written as classes. A member whose name starts with % is hidden
;; from programs, and so is a class; see "Classes in libraries" in docs/architecture.md.
;;
;; This file checks arguments. Each check gives its value back. `who` is a method's name, or the
;; object that is being initialized.

(define (%speaker who)
  (if (object? who) (~a "initialization for " (%class-name (%library-class-of who))) who))

(define (%library-class-of object)
  (let climb ((class (%class-of object)))
    (if (%library-class? class) class (climb (%superclass class)))))

(define (%violation who expected given) (raise-argument-error (%speaker who) expected given))
(define (%misuse who problem) (%error 'type (~a (%speaker who) ": " problem)))

(define-syntax %reals
  (syntax-rules ()
    ((_ who value ...) (begin (if (real? value) value (%violation who "real?" value)) ...))))

(define-syntax %lengths
  (syntax-rules ()
    ((_ who value ...)
     (begin (if (and (real? value) (>= value 0))
                value
                (%violation who "(and/c real? (not/c negative?))" value))
            ...))))

(define (%real-in who value low high)
  (if (and (real? value) (<= low value high))
      value
      (%violation who (~a "(real-in " low " " high ")") value)))

(define (%integer-in who value low high)
  (if (and (exact-integer? value) (<= low value high))
      value
      (%violation who (~a "(integer-in " low " " high ")") value)))

(define (%a-string who value) (if (string? value) value (%violation who "string?" value)))

(define (%choices-text choices) (~a "(or/c " (string-join (map ~v choices)) ")"))

(define (%one-of who value choices)
  (if (memq value choices) value (%violation who (%choices-text choices) value)))

(define (%some-of who value choices)
  (if (and (list? value) (andmap (lambda (each) (memq each choices)) value))
      value
      (%violation who (~a "(listof " (%choices-text choices) ")") value)))

(define (%instance who value type)
  (if (is-a? value type) value (%violation who (~a "(is-a?/c " (%class-name type) ")") value)))

(define (%callback who value count)
  (if (and (procedure? value)
           (let ((range (%arity-range value))) (<= (car range) count (cdr range))))
      value
      (%violation who (~a "(procedure-arity-includes/c " count ")") value)))

;;; What is left out

(define (%refuse name reason) (%error 'unsupported (~a "Consbox does not have " name) reason))

(define %no-pixels "It keeps a drawing as shapes, so a program cannot read or filter its pixels.")

;; Methods that raise an error, with a reason.
(define-syntax %refused-methods
  (syntax-rules ()
    ((_ reason name ...)
     (begin (define/public (name . arguments) (%refuse (~a "the method " 'name) reason)) ...))))

(define %warnings-given (make-hash))

(define (%warn-once problem outcome)
  (unless (hash-ref %warnings-given problem #f)
    (hash-set! %warnings-given problem #t)
    (%warn problem outcome)))

;;; Methods that a program may override

(define (%overrides? object name)
  (not (%library-class? (car (last (%look-up-trail (%class-of object) name
                                                   (%find-method object name)))))))

;; A send that is a step if the method is the program's own.
(define-syntax %tell
  (syntax-rules ()
    ((_ receiver name argument ...)
     (let ((object receiver))
       (%if-tracing (if (%overrides? object 'name)
                        ((%method-named object 'name) object argument ...)
                        (send object name argument ...))
                    (send object name argument ...))))))
