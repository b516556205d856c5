;; A file from one of DrRacket's teaching languages runs as `racket`, with these names added.

;; DrRacket's header ends with the file's settings, which name its teachpacks.
(define-syntax |#%module-begin|
  (%transformer
   (lambda (form)
     (let* ((settings (and (pair? (cdr form)) (list? (cadr form)) (andmap pair? (cadr form))
                           (assq 'modname (cadr form)) (cadr form)))
            (teachpacks (and settings (assq 'teachpacks settings))))
       (%syntax-warning form "a teaching language runs here as racket"
                        "Values print as they do in racket, and the level's restrictions are not checked.")
       (%syntax (begin (require ,@(if teachpacks (cadr teachpacks) '()))
                       ,@(if settings (cddr form) (cdr form))
                       (%engine:test)))))))

(define-syntax %teaching:define-struct
  (%transformer
   (lambda (form)
     (%in-place-of form (%syntax (define-struct ,@(cdr form) ,(string->keyword "transparent")
                                   ,(string->keyword "mutable")))))))

;; Stands for the dots of a template.
(define (%unfinished . ignored) (%error 'error "...: this part of the template is not finished"))

(define-syntax check-satisfied
  (syntax-rules () ((_ value test) (%deferring (test-begin (check-pred test value))))))

(define-syntax check-member-of
  (syntax-rules () ((_ value option ...) (check-satisfied value (lambda (found) (member? found (list option ...)))))))

(define-syntax check-range
  (syntax-rules () ((_ value low high) (check-satisfied value (lambda (found) (<= low found high))))))

(define-syntax check-random
  (syntax-rules ()
    ((_ actual expected)
     (%deferring (let ((seed (random 1000000)))
                   (test-begin (check-equal? (begin (random-seed seed) actual)
                                             (begin (random-seed seed) expected))))))))

(define (member? item items) (and (member item items) #t))
(define (memq? item items) (and (memq item items) #t))
(define (remove-all item items) (remove* (list item) items))
(define (%teaching:error . parts)
  (error (apply string-append
                (map (lambda (part index)
                       (cond ((string? part) part)
                             ((and (= index 0) (symbol? part)) (~a part ": "))
                             (else (~v part))))
                     parts
                     (%positions parts)))))

(define e (exp 1))
(define (=~ a b tolerance) (<= (abs (- a b)) tolerance))
(define (boolean->string value) (if value "#true" "#false"))
(define (explode text) (map string (string->list text)))
(define (implode texts) (apply string-append texts))
(define (replicate count text) (implode (make-list count text)))
(define (string-ith text index) (string (string-ref text index)))
(define (int->string code) (string (integer->char code)))
(define (string->int text) (char->integer (string-ref text 0)))

;; The part comes first here.
(define (%teaching:string-contains? part text) (string-contains? text part))

(define (%every-character name test) (%named name (lambda (text) (andmap test (string->list text)))))
(define string-alphabetic? (%every-character 'string-alphabetic? char-alphabetic?))
(define string-numeric? (%every-character 'string-numeric? char-numeric?))
(define string-whitespace? (%every-character 'string-whitespace? char-whitespace?))
(define string-upper-case? (%every-character 'string-upper-case? char-upper-case?))
(define string-lower-case? (%every-character 'string-lower-case? char-lower-case?))
