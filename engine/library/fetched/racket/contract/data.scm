;; Contracts on data: flat ones, their combinations, and those on containers.

(define any/c (%contract-of 'any/c (lambda (value) #t)))
(define none/c (%contract-of 'none/c (lambda (value) #f)))
(define false/c #f)
(define natural-number/c (%contract-of 'natural-number/c natural?))
(define (flat-contract test) (%coerce test))

;; The generator is only for random testing, which Consbox does not have.
(define (flat-named-contract name test [generator #f]) (%contract-of name (%test (%coerce test))))

(define (flat-contract-predicate contract)
  (let ((contract (%coerce contract))) (lambda (x) (and (%passes? contract x) #t))))

(define (rename-contract contract name)
  (let ((contract (%coerce contract)))
    (%contract-of name (%test contract) (%wrapper contract) #f (%arity contract))))

(define (property/c accessor part |#:name| [name (object-name accessor)])
  (let ((part (%coerce part)))
    (%contract-of (list 'property/c name (%name part)) (lambda (x) (%passes? part (accessor x))))))

(define (procedure-arity-includes/c count)
  (%contract-of (list 'procedure-arity-includes/c count) (lambda (x) (%takes? x count))))

(define (make-flat-contract |#:name| [name 'anonymous-flat-contract]
                            |#:first-order| [test (const #t)])
  (flat-named-contract name test))

(define (%printable? x)
  (cond ((pair? x) (and (%printable? (car x)) (%printable? (cdr x))))
        ((vector? x) (%printable? (vector->list x)))
        ((box? x) (%printable? (unbox x)))
        ((hash? x) (%printable? (hash->list x)))
        (else (and (%literal? x) (not (void? x)) (not (eof-object? x))))))

(define printable/c (%contract-of 'printable/c %printable?))

(define (char-in low high)
  (%contract-of (list 'char-in low high) (lambda (x) (and (char? x) (char<=? low x high)))))

(define (if/c test yes no)
  (let ((yes (%coerce yes)) (no (%coerce no)))
    (define (chosen x) (if (test x) yes no))
    (%contract-of (list 'if/c (object-name test) (%name yes) (%name no))
                  (lambda (x) (%passes? (chosen x) x))
                  (and (or (%wrapper yes) (%wrapper no)) (lambda (x blame) (%wrap (chosen x) x blame)))
                  (lambda (x blame) (%check (chosen x) x blame #f)))))

(define-syntax flat-rec-contract
  (syntax-rules ()
    ((_ name part ...)
     (letrec ((name (%contract-of 'name (lambda (x) (%passes? (force whole) x))))
              (whole (delay (%contract (%or/c part ...)))))
       name))))

(define (%bound name holds?)
  (%named name
          (lambda (limit)
            (unless (real? limit) (%wrong-type name "a real number" limit))
            (%contract-of (list name limit) (lambda (x) (and (real? x) (holds? x limit)))))))

(define =/c (%bound '=/c =))
(define %</c (%bound '</c <))
(define %>/c (%bound '>/c >))
(define %<=/c (%bound '<=/c <=))
(define %>=/c (%bound '>=/c >=))

(define (%interval name kind?)
  (%named name
          (lambda (low high)
            (%contract-of (list name low high)
                          (lambda (x) (and (kind? x) (<= (or low x) x (or high x))))))))

(define %between/c (%interval 'between/c real?))
(define real-in (%interval 'real-in real?))
(define %integer-in (%interval 'integer-in exact-integer?))

(define (string-len/c limit)
  (%contract-of (list 'string-len/c limit)
                (lambda (x) (and (string? x) (< (string-length x) limit)))))

(define (%name-of name parts) (cons name (map %name parts)))

(define (%not/c part)
  (let ((part (%coerce part)))
    (%contract-of (list 'not/c (%name part)) (lambda (x) (not (%passes? part x))))))

(define (%or/c . parts)
  (let ((parts (map %coerce parts)))
    (define (passed-by x parts) (findf (lambda (part) (%passes? part x)) parts))
    (let-values (((wrapping flat) (partition %wrapper parts)) ((tests) (map %test parts)))
      (%contract-of (%name-of 'or/c parts)
                    (lambda (x)
                      (let try ((tests tests))
                        (and (pair? tests) (if ((car tests) x) #t (try (cdr tests))))))
                    (and (pair? wrapping)
                         (lambda (x blame)
                           (%wrap (or (passed-by x flat) (passed-by x wrapping) (car wrapping)) x
                                  (%inside blame "a part of the or/c of"))))))))

(define first-or/c (%named 'first-or/c %or/c))
(define %one-of/c (%named 'one-of/c %or/c))
(define symbols (%named 'symbols %or/c))

(define (%and/c . parts)
  (let ((parts (map %coerce parts)))
    (define (each visit)
      (lambda (x blame)
        (foldl (lambda (part x) (visit part x (%inside blame "an and/c case of"))) x parts)))
    (%contract-of (%name-of 'and/c parts)
                  (lambda (x) (andmap (lambda (part) (%passes? part x)) parts))
                  (and (ormap %wrapper parts) (each %wrap))
                  (each (lambda (part x blame) (%check part x blame #f))))))

(define-syntax %recursive-contract
  (syntax-rules ()
    ((_ expression option ...) (%postponed 'expression (delay (%coerce expression))))))

(define (%postponed name promise)
  (%contract-of (list 'recursive-contract name)
                (lambda (x) (%passes? (force promise) x))
                (lambda (x blame) (%wrap (force promise) x blame))
                (lambda (x blame) (%check (force promise) x blame #f))))

;;; Containers

;; `split` gives a value's elements, or #f if it has the wrong shape. The parts are their contracts,
;; in turn and then over again. `join` makes a value of wrapped elements; without it, elements get
;; only their first-order tests.
(define (%container name parts split [join #f])
  (let ((parts (map %coerce parts)))
    (define (parts-for elements)
      (let loop ((elements elements) (left parts))
        (cond ((null? elements) '())
              ((null? left) (loop elements parts))
              (else (cons (car left) (loop (cdr elements) (cdr left)))))))
    (define (check elements blame)
      (map (lambda (part element) (%check part element blame "an element of"))
           (parts-for elements) elements))
    (define tests (map %test parts))
    (%contract-of (append name (map %name parts))
                  (lambda (x) (let ((elements (split x))) (and elements (%all-pass? tests elements))))
                  (and (ormap %wrapper parts)
                       (lambda (x blame)
                         (let* ((elements (split x)) (checked (check elements blame)))
                           (if (and join (not (andmap eq? elements checked))) (join checked) x))))
                  (lambda (x blame) (check (or (split x) '()) blame)))))

;; The tests are used in turn, and then over again.
(define (%all-pass? tests elements)
  (if (and (pair? tests) (null? (cdr tests)))
      (let ((test (car tests)))
        (let loop ((elements elements))
          (or (null? elements) (and (test (car elements)) (loop (cdr elements))))))
      (let loop ((elements elements) (left tests))
        (cond ((null? elements) #t)
              ((null? left) (loop elements tests))
              (else (and ((car left) (car elements)) (loop (cdr elements) (cdr left))))))))

(define (%of-length count items) (and (list? items) (= (length items) count) items))

(define (%listof part) (%container '(listof) (list part) (lambda (x) (and (list? x) x)) values))

(define (%non-empty-listof part)
  (%container '(non-empty-listof) (list part) (lambda (x) (and (pair? x) (list? x) x)) values))

(define (%list/c . parts)
  (%container '(list/c) parts (lambda (x) (%of-length (length parts) x)) values))

(define (*list/c repeated . final)
  (define (sized-for x)
    (%base:apply %list/c (append (make-list (- (length x) (length final)) repeated) final)))
  (let ((parts (map %coerce (cons repeated final))))
    (%contract-of (%name-of '*list/c parts)
                  (lambda (x)
                    (and (list? x) (>= (length x) (length final)) (%passes? (sized-for x) x)))
                  (and (ormap %wrapper parts) (lambda (x blame) (%wrap (sized-for x) x blame))))))

(define (%cons/c head tail)
  (%container '(cons/c) (list head tail) (lambda (x) (and (pair? x) (list (car x) (cdr x))))
              (lambda (both) (cons (car both) (cadr both)))))

;; Options such as #:flat?, #:eager and #:lazy? say only when elements are checked.
(define (%vectorof part |#:flat?| [flat? #f] |#:immutable| [immutable 'dont-care] |#:eager| [eager #t])
  (%note-mutability immutable)
  (%container '(vectorof) (list part) (lambda (x) (and (vector? x) (vector->list x)))))

(define (vector/c |#:flat?| [flat? #f] |#:immutable| [immutable 'dont-care] . parts)
  (%note-mutability immutable)
  (%container '(vector/c) parts
              (lambda (x) (and (vector? x) (%of-length (length parts) (vector->list x))))))

(define (box/c stored [read stored] |#:flat?| [flat? #f] |#:immutable| [immutable 'dont-care])
  (%note-mutability immutable)
  (%container '(box/c) (list read) (lambda (x) (and (box? x) (list (unbox x))))))

(define (%option name) (read (open-input-string (string-append "#:" name))))

(define (%note-mutability immutable)
  (when (boolean? immutable)
    (%warn-unchecked (%site) "#:immutable" "The rest of the contract is.")))

(define (set/c part |#:cmp| [comparison 'dont-care] |#:kind| [kind 'immutable]
               |#:lazy?| [lazy? #f] |#:equal-key/c| [key any/c])
  (unless (memq comparison '(dont-care equal))
    (%warn-unchecked (%site) "#:cmp" "The rest of the contract is."))
  (%container (if (eq? kind 'immutable) '(set/c) (list 'set/c (%option "kind") `',kind)) (list part)
              (lambda (x)
                (and (set? x)
                     (or (eq? kind 'dont-care)
                         (eq? (eq? kind 'immutable) (immutable? (%members 'set/c x))))
                     (set->list x)))))

(define (%hash/c key value |#:flat?| [flat? #f] |#:immutable| [immutable 'dont-care])
  (%container (cons 'hash/c (if (boolean? immutable) (list (%option "immutable") immutable) '()))
              (list key value)
              (lambda (x)
                (and (hash? x)
                     (or (not (boolean? immutable)) (eq? immutable (immutable? x)))
                     (append-map values (hash-map x list))))))

(define (struct/c constructor . parts)
  (let ((type (%struct-type constructor)))
    (%container (list 'struct/c (%record-type-name type)) parts
                (lambda (x)
                  (and (%record-of? x type)
                       (build-list (length parts) (lambda (i) (%slot-ref x i))))))))
