;; Contracts. A contract has a first-order test, which a value passes or fails at once. A
;; higher-order one also wraps the value, to check how it is used later. engine/classes/contracts.hpp
;; says how that is kept out of steps and diagrams, and makes `->` and its kin out of `%->` here.

(define (%call-muted thunk)
  (%if-tracing
   (let ((outer #f))
     (dynamic-wind (lambda () (set! outer (%mute! #t))) thunk (lambda () (%mute! outer))))
   (thunk)))

(define-syntax %muted
  (syntax-rules ()
    ((_ body ...) (%if-tracing (%call-muted (lambda () body ...)) (let () body ...)))))

(define %warned-sites (make-hash))

(define (%warn-unchecked site what reason)
  (unless (hash-ref %warned-sites site #f)
    (hash-set! %warned-sites site #t)
    (%warn-at site (~a what " is not checked") reason)))

(define (%evaluate-contract thunk site)
  (%muted (with-handlers ((exn:fail:contract:variable?
                           (lambda (unbound)
                             (%warn-unchecked site "this contract" (~a (exn-message unbound) "."))
                             any/c)))
            (thunk))))

;;; Blame

;; The supplier promises the contract, which is written at `site`. `caller` is the site of the call
;; that is being checked, if any. The two change places at each argument. `path` holds phrases that
;; lead from the part being checked out to the `whole` contract. Inside a method's contract, `method`
;; is a pair of its name and what `swapped?` was there: the message speaks from the method's side.
(define (%make-blame subject supplier site home whole caller swapped? path method)
  (vector subject supplier site home whole caller swapped? path method))

(define (%subject blame) (vector-ref blame 0))
(define (%supplier blame) (vector-ref blame 1))
(define (%blame-site blame) (vector-ref blame 2))
(define (%home blame) (vector-ref blame 3))
(define (%whole blame) (vector-ref blame 4))
(define (%caller blame) (vector-ref blame 5))
(define (%swapped? blame) (vector-ref blame 6))
(define (%path blame) (vector-ref blame 7))
(define (%blamed-method blame) (vector-ref blame 8))

(define (%blame-for party subject site home-start home-end)
  (%make-blame subject party site (cons home-start home-end) #f #f #f '() #f))

(define (%inside blame phrase)
  (%make-blame (%subject blame) (%supplier blame) (%blame-site blame) (%home blame) (%whole blame)
               (%caller blame) (%swapped? blame) (cons phrase (%path blame))
               (%blamed-method blame)))

(define (%in-method blame name)
  (%make-blame (%subject blame) (%supplier blame) (%blame-site blame) (%home blame) (%whole blame)
               (%caller blame) (%swapped? blame) (%path blame) (cons name (%swapped? blame))))

(define (%about-argument? blame)
  (xor (%swapped? blame) (and (%blamed-method blame) (cdr (%blamed-method blame)))))

;; The blame for what a call gives back; or, with `swaps?`, for what it is given.
(define (%in-call blame swaps?)
  (%make-blame (%subject blame) (%supplier blame) (%blame-site blame) #f (%whole blame)
               (or (%caller blame) (%site)) (not (eq? swaps? (%swapped? blame))) (%path blame)
               (%blamed-method blame)))

(define (%called-from-home? blame)
  (let ((home (%home blame)))
    (and home (<= (car home) (%site)) (< (%site) (cdr home)))))

(define (%module-at site)
  (let ((file (string-join (drop-right (string-split (%place site) ":") 2) ":")))
    (if (%submodule-at site) (~a (list file (%submodule-at site))) file)))

(define (%supplier-text blame)
  (case (%supplier blame)
    ((module) (%module-at (%blame-site blame)))
    ((function definition) (~s (list (%supplier blame) (%subject blame))))
    (else (~a (%supplier blame)))))

;; An argument's phrase is just its position, its name or its keyword.
(define (%phrase-text phrase)
  (cond ((string? phrase) phrase)
        ((number? phrase)
         (format "the ~a~a argument of" phrase
                 (case (if (<= 11 (modulo phrase 100) 13) 0 (modulo phrase 10))
                   ((1) "st") ((2) "nd") ((3) "rd") (else "th"))))
        (else (format "the ~a argument of" phrase))))

;; The errors that contracts have raised.
(define %violations (make-hasheq))
(define (exn:fail:contract:blame? value) (hash-ref %violations value #f))

(define (%violation blame problem)
  (let* ((caller (or (%caller blame) (%site)))
         (method (%blamed-method blame))
         (message
          (format "~a: ~a~n  ~a~n  in: ~a~n  contract from: ~a~a~n  blaming: ~a~n   ~a~n  at: ~a"
                  (if method (car method) (%subject blame))
                  (if (%about-argument? blame) "contract violation" "broke its own contract")
                  problem
                  (string-join (append (map %phrase-text (%path blame))
                                       (list (~s (%name (%whole blame)))))
                               "\n      ")
                  (%supplier-text blame)
                  (if method (format "~n  contract on: ~a" (%subject blame)) "")
                  (if (%swapped? blame) (%module-at caller) (%supplier-text blame))
                  "(assuming the contract is correct)"
                  (%place (%blame-site blame)))))
    (with-exception-handler (lambda (raised) (hash-set! %violations raised #t) (raise raised))
                            (lambda () (%error 'type message)))))

(define (%mismatch blame expected value)
  (%violation blame
              (format (if (%about-argument? blame)
                          "expected: ~a~n  given: ~e"
                          "promised: ~a~n  produced: ~e")
                      expected value)))

;;; Contracts in general

;; `wrap` is #f in a flat contract. `explain`, if any, may blame a part of a value that has failed
;; the test. Both take the value and the blame. `arity` is the range that an arrow allows.
(define (%contract-of name test [wrap #f] [explain #f] [arity (cons 0 +inf.0)])
  (%make-contract (vector test name wrap explain arity)))

(define (%test contract) (vector-ref (%contract-parts contract) 0))
(define (%name contract) (vector-ref (%contract-parts contract) 1))
(define (%wrapper contract) (vector-ref (%contract-parts contract) 2))
(define (%explainer contract) (vector-ref (%contract-parts contract) 3))
(define (%arity contract) (vector-ref (%contract-parts contract) 4))
(define (%passes? contract value) ((%test contract) value))

(define (%takes? procedure count)
  (and (procedure? procedure)
       (let ((range (%arity-range procedure))) (<= (car range) count (cdr range)))))

(define (%literal? value)
  (or (symbol? value) (boolean? value) (null? value) (char? value) (number? value) (string? value)
      (keyword? value) (void? value) (eof-object? value)))

(define (contract? value) (or (%literal? value) (regexp? value) (%takes? value 1)))
(define (flat-contract? value) (and (contract? value) (not (%wrapper (%coerce value)))))

(define (%coerce value)
  (cond ((%contract-parts value) value)
        ((%takes? value 1) (%contract-of (or (object-name value) '???) value))
        ((number? value) (%contract-of value (lambda (x) (and (number? x) (= x value)))))
        ((%literal? value)
         (%contract-of (if (or (symbol? value) (null? value) (keyword? value))
                           (list 'quote value)
                           value)
                       (lambda (x) (equal? x value))))
        ((regexp? value)
         (let ((matches? (%fetched 'racket/regexp 'regexp-match?)))
           (%contract-of value (lambda (x) (and (string? x) (matches? value x))))))
        (else (%wrong-type 'contract "a contract, such as a predicate" value))))

(define (contract-name contract) (%name (%coerce contract)))
(define (contract-first-order-passes? contract value) (and (%passes? (%coerce contract) value) #t))

(define (%wrap contract value blame)
  (if (%wrapper contract) ((%wrapper contract) value blame) value))

;; Gives the value, or what stands for it. The phrase says which part of the whole it is.
(define (%check contract value blame phrase)
  (let ((passes? (%passes? contract value)))
    (if (and passes? (not (%wrapper contract)))
        value
        (let ((blame (if phrase (%inside blame phrase) blame)))
          (cond (passes? (%wrap contract value blame))
                (else (when (%explainer contract) ((%explainer contract) value blame))
                      (%mismatch blame (~s (%name contract)) value)))))))

(define (%monitor contract value blame) (%monitor-for (%supplier blame) contract value blame))

(define (%monitor-for supplier contract value blame)
  (let ((whole (%coerce contract)))
    (%check whole value
            (%make-blame (%subject blame) supplier (%blame-site blame) (%home blame) whole #f #f
                         '() #f)
            #f)))

(define (contract promise value supplier client [name #f] [place #f])
  (%monitor promise value
            (%blame-for (~a supplier) (or name (object-name value) supplier) (%site) 0 0)))
