;; SETF and its relatives. A place (NAME argument ...) is stored into by the procedure setf:name!,
;; which takes the value first and gives it back.

(define (setf:car! value pair) (set-car! pair value) value)
(define (setf:cdr! value pair) (set-cdr! pair value) value)
(define (setf:nth! value index items) (setf:car! value (lisp:nthcdr index items)))

(define %ordinals '(FIRST SECOND THIRD FOURTH FIFTH SIXTH SEVENTH EIGHTH NINTH TENTH))

;; The same place in terms of CAR, CDR or NTH, or #f.
(define (%simpler-place accessor operand)
  (let* ((name (symbol->string accessor))
         (end (- (string-length name) 1))
         (ordinal (memq accessor %ordinals)))
    (cond (ordinal `(NTH ,(- 10 (length ordinal)) ,operand))
          ((eq? accessor 'REST) `(CDR ,operand))
          ((and (<= 3 end 5)
                (char=? (string-ref name 0) #\C)
                (char=? (string-ref name end) #\R)
                (not (%any? (lambda (c) (not (memv c '(#\A #\D)))) (string->list name 1 end))))
           `(,(if (char=? (string-ref name 1) #\A) 'CAR 'CDR)
             (,(string->symbol (string-append "C" (string-copy name 2))) ,operand)))
          (else #f))))

;; Calls `use` with the bindings that evaluate the place's operands once, a form that reads the
;; place, and a procedure that makes a form which stores the value of a given form.
(define (%open-place place use)
  (let* ((accessor (and (list? place) (pair? place) (symbol? (car place)) (car place)))
         (macro (and accessor (%macro-function accessor))))
    (cond ((test:symbolp place) (use '() place (lambda (value) `(SETQ ,place ,value))))
          (macro (%open-place (macro place) use))
          ((and accessor (%starts-with? place accessor) (%simpler-place accessor (cadr place)))
           => (lambda (simpler) (%open-place simpler use)))
          ((eq? accessor 'GETF) (%open-property place use))
          ((and accessor (%setter accessor))
           => (lambda (setter)
                (let ((operands (%temporaries (cdr place))))
                  (use (map list operands (cdr place))
                       (cons accessor operands)
                       (lambda (value) `(,setter ,value ,@operands))))))
          (else (%error 'syntax (string-append (%show place) " is not a place that can be set")
                        (and (eq? accessor 'ASK)
                             "Assign inside the ask: (ask object (setq name value))."))))))

(define (%open-property place use)
  (%with-parts (cdr place) (properties key . default) "(getf place key [default])"
    (%open-place properties
      (lambda (bindings read store)
        (let* ((operands (%temporaries (cddr place)))
               (new (%gensym)))
          (use (append bindings (map list operands (cddr place)))
               `(GETF ,read ,@operands)
               (lambda (value)
                 `(LET ((,new ,value))
                    ,(store `(,%put-property ,read ,(car operands) ,new))
                    ,new))))))))

(define (%with-bindings bindings form)
  (if (null? bindings) form `(LET* ,bindings ,form)))

;; Stores what `compute` makes of the form that reads the place. `before` are more bindings.
(define (%update place before compute)
  (%open-place place
    (lambda (bindings read store)
      (%with-bindings (append before bindings) (store (compute read))))))

(define (%pairs-of items usage)
  (cond ((null? items) '())
        ((null? (cdr items)) (%malformed usage))
        (else (cons (list (car items) (cadr items)) (%pairs-of (cddr items) usage)))))

(define macro:setf
  (%macro operands "(setf place value ...)"
    (let ((steps (map (lambda (pair) (%update (car pair) '() (lambda (read) (cadr pair))))
                      (%pairs-of operands "(setf place value ...)"))))
      (if (= (length steps) 1) (car steps) `(PROGN ,@steps)))))

(define (%parallel-assignment pairs)
  (let ((held (%temporaries pairs)))
    `(LET ,(map (lambda (temporary pair) (list temporary (cadr pair))) held pairs)
       ,@(map (lambda (temporary pair) `(SETQ ,(car pair) ,temporary)) held pairs)
       ())))

(define macro:psetq
  (%macro operands "(psetq variable value ...)"
    (%parallel-assignment (%pairs-of operands "(psetq variable value ...)"))))

(define (%adjustment operator place amount usage)
  (let ((amount (if (null? amount) 1 (%optional-form amount usage)))
        (held (%gensym)))
    ;; A form for the amount runs before the place is read, as it may change it.
    (%update place '()
             (lambda (read)
               (if (pair? amount)
                   `(LET ((,held ,amount)) (,operator ,read ,held))
                   `(,operator ,read ,amount))))))

(define macro:incf
  (%macro (place . amount) "(incf place [amount])"
    (%adjustment '+ place amount "(incf place [amount])")))

(define macro:decf
  (%macro (place . amount) "(decf place [amount])"
    (%adjustment '- place amount "(decf place [amount])")))

(define (%addition add item place options)
  (let ((held (%gensym)))
    (%update place `((,held ,item)) (lambda (read) `(,add ,held ,read ,@options)))))

(define macro:push (%macro (item place) "(push item place)" (%addition 'CONS item place '())))

(define macro:pushnew
  (%macro (item place . options) "(pushnew item place [:test function] [:key function])"
    (%addition lisp:adjoin item place options)))

(define macro:pop
  (%macro (place) "(pop place)"
    (%open-place place
      (lambda (bindings read store)
        (let ((items (%gensym)))
          `(LET* (,@bindings (,items ,read))
             ,(store `(CDR ,items))
             (CAR ,items)))))))

(define macro:rotatef
  (%macro places "(rotatef place ...)"
    (let* ((opened (map (lambda (place) (%open-place place list)) places))
           (held (%temporaries places)))
      `(LET* (,@(%append-map car opened) ,@(map list held (map cadr opened)))
         ,@(map (lambda (place value) ((caddr place) value))
                opened
                (if (null? held) '() (append (cdr held) (list (car held)))))
         ()))))
