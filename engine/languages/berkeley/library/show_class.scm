;; The translation of a class, as a program that a student can read, print and run.
;; define_class.cpp builds the same procedures directly.

(define (show-class name)
  (let* ((form (%copy-tree (%show-class name)))
         (clauses (filter pair? (cddr form)))
         (clause (lambda (keyword) (assq keyword clauses)))
         (contents (lambda (keyword) (cdr (or (clause keyword) '(none)))))
         (formals (cdadr form))
         (class-variables (map car (contents 'class-vars)))
         (variables (append (%required-names formals) (map car (contents 'instance-vars)) class-variables))
         (local-names (append (%formal-names formals) variables))
         (parts (map (lambda (parent) (%prefixed "my-" (car parent))) (contents 'parent)))
         (methods (filter (lambda (clause) (eq? (car clause) 'method)) clauses))
         (class-message (%unused-name 'class-message form))
         (dispatch (%unused-name 'dispatch form))
         (message (%unused-name 'message form))
         (method (%unused-name 'method (map cdr clauses)))
         (whole (%unused-name 'value-for-self form)))
    ;; A variable of the class may hide a global one that the translation needs.
    (define (global name)
      (if (memq name local-names) `(eval ',name) name))
    (define (answer subject message result)
      `((,(global 'eq?) ,subject ',message) ,result))
    (define (reader subject name result)
      (answer subject name `(lambda () ,result)))
    (define (readers subject names)
      (cons (reader subject 'class-name `',name)
            (map (lambda (variable) (reader subject variable variable)) names)))
    (define (procedure formals body)
      `(lambda ,formals ,@(if (null? body) '((if #f #f)) body)))
    (define usual `(,(global 'make-usual) ',name ,@parts))
    (define inherited
      (if (null? parts)
          `(,(global 'no-method) ',name)
          `(,(global 'get-method) ',name ,message ,@parts)))
    (define default
      (let ((handler (procedure 'args (contents 'default-method))))
        (if (eq? message 'message) handler `(let ((message ,message)) ,handler))))
    (define instance-dispatch
      `(cond ,(answer message 'initialize
                      `(lambda (,whole)
                         (set! self ,whole)
                         ,@(map (lambda (part) `((,part 'initialize) self)) parts)
                         ,@(contents 'initialize)))
             ,(answer message 'send-usual-to-parent (if (memq 'usual local-names) usual 'usual))
             ,@(map (lambda (clause)
                      (answer message (caadr clause) (procedure (cdadr clause) (cddr clause))))
                    methods)
             ,@(readers message variables)
             (else ,(cond ((not (clause 'default-method)) inherited)
                          ((null? parts) default)
                          (else `(let ((,method ,inherited))
                                   (if (,(global 'method?) ,method) ,method ,default)))))))
    `(define ,name
       (let ,(contents 'class-vars)
         (lambda (,class-message)
           (cond ,@(readers class-message class-variables)
                 ,(answer class-message 'instantiate
                          `(lambda ,formals
                             (let ((self '())
                                   ,@(map (lambda (part parent)
                                            `(,part (,(global 'instantiate-parent)
                                                     ,(global (car parent))
                                                     ,@(cdr parent))))
                                          parts
                                          (contents 'parent))
                                   ,@(contents 'instance-vars))
                               ,@(if (memq 'usual local-names) '() `((define usual ,usual)))
                               (define (,dispatch ,message) ,instance-dispatch)
                               ,dispatch)))
                 (else (,(global 'error) "Bad message to class" ',name ,class-message))))))))

(define (%required-names formals)
  (if (pair? formals) (cons (car formals) (%required-names (cdr formals))) '()))

(define (%copy-tree tree)
  (if (pair? tree) (cons (%copy-tree (car tree)) (%copy-tree (cdr tree))) tree))

(define (%occurs? name tree)
  (if (pair? tree)
      (or (%occurs? name (car tree)) (%occurs? name (cdr tree)))
      (eq? name tree)))

(define (%unused-name name tree)
  (if (%occurs? name tree) (%unused-name (%prefixed "the-" name) tree) name))

(define (%prefixed prefix name)
  (string->symbol (string-append prefix (symbol->string name))))
