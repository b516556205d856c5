;; `syntax-case` and `with-syntax`. A pattern is compiled once into a matcher, which fills a vector
;; with the value of each of its variables.

;; Gives the matcher, then an (identifier . depth) for each slot. The matcher takes a syntax object
;; and the test for literals, and gives the vector or #f.
(define (%compile-pattern pattern literals)
  (define variables '())

  (define (compile stx depth)
    (let ((parts (%parts stx)))
      (cond ((memq parts literals)
             (let ((closed (%close parts #t)))
               (lambda (input found same?)
                 (and (identifier? input) (same? input (%wrap (%introduce closed) stx))))))
            ((%is? stx '_) (lambda (input found same?) #t))
            ((%ellipsis? stx) (%refuse stx "syntax-case: misplaced ellipsis in pattern"))
            ((%identifier? parts)
             (when (assq parts variables)
               (%refuse stx (format "syntax-case: the variable ~a is used twice in this pattern"
                                    (%spelling stx))))
             (let ((slot (length variables)))
               (set! variables (cons (cons parts depth) variables))
               (lambda (input found same?) (vector-set! found slot input) #t)))
            ((and (list? parts) (= (length parts) 2) (andmap %ellipsis? parts))
             (lambda (input found same?) (%ellipsis? input)))
            ((pair? parts)
             (let ((match (compile-items parts depth #f)))
               (lambda (input found same?)
                 (match (if (%list-like? input) (%parts input) input) input found same?))))
            ((vector? parts)
             (let ((match (compile (%wrap (vector->list parts) stx #f) depth)))
               (lambda (input found same?)
                 (and (vector? (%unwrap input))
                      (match (%wrap (vector->list (%unwrap input)) input #f) found same?)))))
            (else (lambda (input found same?) (equal? (%unwrap input) parts))))))

  ;; These matchers take what is left of a list's parts, and the whole list.
  (define (compile-items parts depth repeated?)
    (cond ((null? parts) (lambda (items whole found same?) (null? items)))
          ((not (pair? parts))
           (let ((match (compile parts depth)))
             (lambda (items whole found same?) (match (%rest-of items whole) found same?))))
          ((and (pair? (cdr parts)) (%ellipsis? (cadr parts))
                (not (memq (%unwrap (cadr parts)) literals)))
           (when repeated?
             (%refuse (cadr parts) "syntax-case: a list in a pattern can have only one ellipsis"))
           (compile-repeated (car parts) (cddr parts) depth))
          (else
           (let* ((first (compile (car parts) depth))
                  (rest (compile-items (cdr parts) depth repeated?)))
             (lambda (items whole found same?)
               (and (pair? items)
                    (first (car items) found same?)
                    (rest (cdr items) whole found same?)))))))

  (define (compile-repeated stx after depth)
    (let* ((start (length variables))
           (each (compile stx (+ depth 1)))
           (end (length variables))
           (rest (compile-items after depth #t))
           (reserved (%count-pairs after)))
      (lambda (items whole found same?)
        (let loop ((items items) (left (- (%count-pairs items) reserved)) (rows '()))
          (if (> left 0)
              (and (each (car items) found same?)
                   (loop (cdr items) (- left 1) (cons (vector-copy found start end) rows)))
              (do ((rows (reverse rows))
                   (slot start (+ slot 1)))
                  ((= slot end) (rest items whole found same?))
                (vector-set! found slot
                             (map (lambda (row) (vector-ref row (- slot start))) rows))))))))

  (let* ((match (compile pattern 0))
         (size (length variables)))
    (cons (lambda (input same?)
            (let ((found (make-vector size #f)))
              (and (match input found same?) found)))
          (reverse variables))))

(define (%list-like? stx) (or (pair? (%unwrap stx)) (null? (%unwrap stx))))
(define (%rest-of items whole) (if (%syntax? items) items (%join items (%wrap #f whole #f))))

(define (%count-pairs items)
  (do ((items items (cdr items))
       (count 0 (+ count 1)))
      ((not (pair? items)) count)))

(define (%variable-bindings variables found)
  (map (lambda (variable slot)
         (%variable-binding (car variable) (%syntax (vector-ref ,found ,slot)) (cdr variable)))
       variables
       (%positions variables)))

(define (%identifiers-in stx usage)
  (map (lambda (item) (if (identifier? item) (%unwrap item) (%bad-shape stx usage)))
       (%elements stx 0 #f usage)))

(define (%expand-syntax-case input literals same? clauses)
  (define names (%identifiers-in literals "(literal ...), which may be just ()"))
  (define (expand rest)
    (if (null? rest)
        (%syntax (%no-match input ,(%usage-hint clauses)))
        (let* ((parts (%elements (car rest) 2 3 "[pattern result] or [pattern test result]"))
               (compiled (%compile-pattern (car parts) names))
               (scoped (map (lambda (part)
                              (%syntax (let-syntax ,(%variable-bindings (cdr compiled) (%syntax found))
                                         . ,(%unwrap (%join (list part) part)))))
                            (cdr parts))))
          (%syntax (let ((found (,(car compiled) input same?)))
                     (if ,(if (null? (cdr scoped)) (%syntax found) (%syntax (and found ,(car scoped))))
                         ,(car (reverse scoped))
                         ,(expand (cdr rest))))))))
  (%syntax (let ((input (%as-syntax ,(%unwrap input) ,(%closed-context)))
                 (same? ,same?))
             ,(expand clauses))))

(define (%usage-hint clauses)
  (if (null? clauses)
      ""
      (format (if (null? (cdr clauses)) "It should look like ~a." "One of its patterns is ~a.")
              (%spelling (stx-car (car (reverse clauses)))))))

(define (%no-match input hint) (%refuse input (format "~a: bad syntax" (%name-of input)) hint))

(define-syntax syntax-case
  (%transformer
   (lambda (form)
     (let ((operands (%operands 2 #f "(syntax-case syntax (literal ...) [pattern result] ...)")))
       (%expand-syntax-case (car operands) (cadr operands) (%syntax free-identifier=?)
                            (cddr operands))))))

(define-syntax syntax-case*
  (%transformer
   (lambda (form)
     (let ((operands (%operands 3 #f "(syntax-case* syntax (literal ...) same? [pattern result] ...)")))
       (%expand-syntax-case (car operands) (cadr operands) (%unwrap (caddr operands))
                            (cdddr operands))))))

(define (%must-match match value context pattern)
  (let ((input (%as-syntax value context)))
    (or (match input #f)
        (%refuse pattern "with-syntax: binding match failed"
                 (format "This pattern does not fit ~a." (%spelling input))))))

;; Gives an expression for the vector of the pattern's variables, then their bindings, which
;; expect that vector in the variable `found`.
(define (%binding-match pattern expression found)
  (let ((compiled (%compile-pattern pattern '())))
    (cons (%syntax (%must-match ,(car compiled) ,expression ,(%closed-context) ,pattern))
          (%variable-bindings (cdr compiled) found))))

(define (%expand-with-syntax bindings body)
  (let* ((clauses (map (lambda (clause) (%elements clause 2 2 "[pattern expression]"))
                       (%elements bindings 0 #f "([pattern expression] ...)")))
         (found (%gensym))
         (match (%binding-match (%join (map car clauses) bindings)
                                (%syntax (list ,@(%forms (map cadr clauses))))
                                found)))
    (%syntax (let ((,found ,(car match))) (let-syntax ,(cdr match) . ,body)))))

(define-syntax with-syntax
  (%transformer
   (lambda (form)
     (%expand-with-syntax (car (%operands 2 #f "(with-syntax ([pattern expression] ...) body ...)"))
                          (cddr form)))))

(define-syntax with-syntax*
  (%transformer
   (lambda (form)
     (let* ((usage "(with-syntax* ([pattern expression] ...) body ...)")
            (clauses (%elements (car (%operands 2 #f usage)) 0 #f usage)))
       (let nest ((clauses clauses))
         (if (null? clauses)
             (%syntax (let () . ,(cddr form)))
             (%expand-with-syntax (%join (list (car clauses)) (car clauses))
                                  (list (nest (cdr clauses))))))))))

(define-syntax define/with-syntax
  (%transformer
   (lambda (form)
     (let ((match (%binding-match (car (%operands 2 2 "(define/with-syntax pattern expression)"))
                                  (caddr form)
                                  (%syntax found))))
       (%syntax (begin (define found ,(car match))
                       ,@(map (lambda (binding) (%syntax (define-syntax . ,binding))) (cdr match))))))))
