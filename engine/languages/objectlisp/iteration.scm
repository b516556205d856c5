;; DOLIST, DOTIMES, DO and LOOP, on the translator's `while`.

(define (%declarations body)
  (if (and (pair? body) (pair? (car body)) (eq? (caar body) 'DECLARE))
      (cons (car body) (%declarations (cdr body)))
      '()))

(define (%statements body) (list-tail body (length (%declarations body))))

(define (%check-items value) (%check test:listp "a list" value))

(define macro:dolist
  (%macro (header . body) "(dolist (variable list [result]) form ...)"
    (%with-parts header (name items . result) "(dolist (variable list [result]) form ...)"
      (let ((rest (%gensym)))
        `(BLOCK ()
           (LET ((,rest (,%check-items ,items)))
             (while ,rest
               (bind ((,name (CAR ,rest))) ,@body)
               (SETQ ,rest (CDR ,rest))))
           ,@(if (null? result) '() `((LET (,name) ,@result))))))))

(define (%check-count value) (%check exact-integer? "an integer" value))

(define macro:dotimes
  (%macro (header . body) "(dotimes (variable count [result]) form ...)"
    (%with-parts header (name count . result) "(dotimes (variable count [result]) form ...)"
      (let ((limit (%gensym)))
        `(BLOCK ()
           (bind ((,limit (,%check-count ,count)) (,name 0))
             ,@(%declarations body)
             (while (< ,name ,limit) ,@(%statements body) (SETQ ,name (+ ,name 1)))
             (PROGN ,@result)))))))

(define (%do binder variables ending body step)
  (unless (list? variables)
    (%malformed "(do ((variable value [step]) ...) (test form ...) form ...)"))
  (let ((variables (map (lambda (variable)
                          (%with-parts (%as-binding variable) (name . more) "(name value [step])"
                            (if (null? more) (list name '()) (cons name more))))
                        variables)))
    (%with-parts ending (test . results) "(test form ...)"
      `(BLOCK ()
         (,binder ,(map (lambda (variable) (list (car variable) (cadr variable))) variables)
           ,@(%declarations body)
           (while (IF ,test () #t)
             ,@(%statements body)
             ,(step (map (lambda (variable)
                           (list (car variable)
                                 (%optional-form (cddr variable) "(name value [step])")))
                         (%filter (lambda (variable) (pair? (cddr variable))) variables))))
           (PROGN ,@results))))))

(define macro:do
  (%macro (variables ending . body) "(do ((variable value [step]) ...) (test form ...) form ...)"
    (%do 'bind variables ending body %parallel-assignment)))

(define macro:do*
  (%macro (variables ending . body) "(do* ((variable value [step]) ...) (test form ...) form ...)"
    (%do 'LET* variables ending body (lambda (pairs) `(SETQ ,@(%append-all pairs))))))

(define macro:loop
  (%macro clauses "(loop clause ...)"
    (if (%any? test:atom clauses) (%extended-loop clauses) `(BLOCK () (while #t ,@clauses)))))

;; Lists are gathered in a pair of the list and its last pair.
(define (%make-gatherer) (cons '() #f))

(define (%collect gatherer item)
  (let ((last (list item)))
    (if (cdr gatherer) (set-cdr! (cdr gatherer) last) (set-car! gatherer last))
    (set-cdr! gatherer last)
    item))

(define (%collect-all gatherer items)
  (for-each (lambda (item) (%collect gatherer item)) (%check-list items))
  items)

(define (%loop-word token)
  (and (symbol? token) (%intern (lisp:symbol-name token))))

;; Each clause becomes a form that is true while the loop should go on, and they run in order.
(define (%extended-loop tokens)
  (define variables '())
  (define result '())
  (define finally '())
  (define gatherer (%gensym))
  (define total (%gensym))
  (define started (%gensym))

  (define (fail message)
    (%error 'syntax (string-append "LOOP: " message)
            "Its clauses include for, repeat, while, until, do, collect, sum, count and when."))
  (define (next what)
    (when (null? tokens) (fail (string-append "expected " what ", but the loop ends")))
    (let ((token (car tokens)))
      (set! tokens (cdr tokens))
      token))
  (define (take . words)
    (let ((word (and (pair? tokens) (%loop-word (car tokens)))))
      (and (memq word words) (next "") word)))
  (define (bind name value)
    (set! variables (cons (list name value) variables))
    name)
  (define (compound-forms)
    (if (and (pair? tokens) (pair? (car tokens)))
        (let ((form (next ""))) (cons form (compound-forms)))
        '()))

  (define (over-list name ->list whole?)
    (let ((rest (bind (%gensym) `(,->list ,(next "a list")))))
      (bind name '())
      `(IF ,rest (PROGN (SETQ ,name ,(if whole? rest `(CAR ,rest)) ,rest (CDR ,rest)) #t))))
  (define (over-values name)
    (let* ((first (next "a form"))
           (later (and (take 'THEN) (next "a form"))))
      `(PROGN (SETQ ,(bind name '()) ,(if later `(IF ,started ,later ,first) first)) #t)))
  (define (over-numbers name)
    (let* ((from (take 'FROM 'UPFROM 'DOWNFROM))
           (start (bind (%gensym) (if from (next "a number") 0)))
           (early-step (and (take 'BY) (bind (%gensym) (next "a step"))))
           (bound (take 'TO 'UPTO 'BELOW 'DOWNTO 'ABOVE))
           (limit (and bound (bind (%gensym) (next "a limit"))))
           (step (or early-step (if (take 'BY) (bind (%gensym) (next "a step")) 1)))
           (down? (or (eq? from 'DOWNFROM) (memq bound '(DOWNTO ABOVE)))))
      (unless (or from bound) (fail (string-append "expected in or from after " (%show name))))
      (bind name start)
      `(PROGN (IF ,started (SETQ ,name (,(if down? '- '+) ,name ,step)))
              ,(case bound
                 ((#f) #t)
                 ((BELOW) `(< ,name ,limit))
                 ((ABOVE) `(> ,name ,limit))
                 (else `(,(if down? '>= '<=) ,name ,limit))))))

  (define (accumulate variable initial form)
    (cond ((null? result)
           (bind variable initial)
           (set! result (if (eq? variable total) total `(CAR ,gatherer))))
          ((not (assq variable variables)) (fail "it cannot give both a list and a number")))
    form)
  (define (action)
    (let ((token (next "a clause")))
      (case (%loop-word token)
        ((DO DOING) `(PROGN ,(next "a form") ,@(compound-forms)))
        ((RETURN) `(RETURN ,(next "a form")))
        ((COLLECT COLLECTING)
         (accumulate gatherer `(,%make-gatherer) `(,%collect ,gatherer ,(next "a form"))))
        ((APPEND APPENDING)
         (accumulate gatherer `(,%make-gatherer) `(,%collect-all ,gatherer ,(next "a form"))))
        ((SUM SUMMING) (accumulate total 0 `(SETQ ,total (+ ,total ,(next "a form")))))
        ((COUNT COUNTING) (accumulate total 0 `(IF ,(next "a form") (SETQ ,total (+ ,total 1)))))
        ((WHEN IF) (let ((test (next "a test"))) `(IF ,test ,(action))))
        ((UNLESS) (let ((test (next "a test"))) `(IF ,test () ,(action))))
        (else (fail (string-append (%show token) " does not start a clause that it knows"))))))

  (define (clause)
    (case (take 'FOR 'AS 'WITH 'REPEAT 'WHILE 'UNTIL 'FINALLY)
      ((FOR AS)
       (let ((name (%check-name (next "a variable"))))
         (case (take 'IN 'ON 'ACROSS '=)
           ((IN) (over-list name %check-items #f))
           ((ON) (over-list name %check-items #t))
           ((ACROSS) (over-list name %elements #f))
           ((=) (over-values name))
           (else (over-numbers name)))))
      ((WITH)
       (let ((name (%check-name (next "a variable"))))
         (bind name (if (take '=) (next "a form") '()))
         #t))
      ((REPEAT)
       (let ((left (bind (%gensym) (next "a count"))))
         `(> (SETQ ,left (- ,left 1)) -1)))
      ((WHILE) (next "a test"))
      ((UNTIL) `(IF ,(next "a test") () #t))
      ((FINALLY) (set! finally (append finally (compound-forms))) #t)
      (else `(PROGN ,(action) #t))))

  (let gather ((clauses '()))
    (if (pair? tokens)
        (gather (cons (clause) clauses))
        `(BLOCK ()
           (LET* (,started ,@(reverse variables))
             (while (AND ,@(reverse clauses)) (SETQ ,started #t))
             ,@finally
             ,result)))))
