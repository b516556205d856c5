;; STk's own special forms.

(define-syntax define-macro
  (%transformer
   (lambda (form)
     (unless (and (list? form) (> (length form) 2))
       (%syntax-error form "bad syntax: this should look like (define-macro (name parameter ...) body ...)"))
     (let* ((heading (cadr form))
            (name (if (pair? heading) (car heading) heading))
            (expander (if (pair? heading)
                          (%syntax (%lambda (,name #t #f) ,(cdr heading) . ,(cddr form)))
                          (caddr form))))
       (%syntax
        (begin
          (define-syntax ,name
            (%transformer (let ((expand ,expander)) (lambda (use) (apply expand (cdr use))))))
          ',name))))))

(define gensym (%named 'gensym %gensym))

(define-syntax while
  (syntax-rules ()
    ((_ test body ...) (let loop () (when test body ... (loop))))))

(define-syntax until
  (syntax-rules ()
    ((_ test body ...) (let loop () (unless test body ... (loop))))))

(define-syntax repeat
  (syntax-rules ()
    ((_ times body ...)
     (let loop ((left (%checked-count 'repeat times)))
       (cond ((> left 0) body ... (loop (- left 1)))
             (else 'done))))))

(define-syntax dotimes
  (syntax-rules ()
    ((_ (name times result ...) body ...)
     (let ((limit (%checked-count 'dotimes times)))
       (do ((name 0 (+ name 1)))
           ((>= name limit) result ...)
         body ...)))))

(define (%checked-count who n)
  (if (number? n) n (%wrong-type who "a number of times" n)))

(define-syntax fluid-let
  (syntax-rules ()
    ((_ ((name value) ...) body more ...)
     (let* ((others (list value ...))
            (swap! (lambda ()
                     (let ((incoming others))
                       (set! others (list name ...))
                       (begin (set! name (car incoming)) (set! incoming (cdr incoming))) ...
                       #t))))
       (dynamic-wind swap! (lambda () body more ...) swap!)))))

(define (%catch thunk)
  (call/cc
   (lambda (leave)
     (with-exception-handler (lambda (raised) (leave #t))
                             (lambda () (thunk) #f)))))

(define-syntax trace
  (syntax-rules ()
    ((_ name ...) (begin (set! name (%traced 'name name)) ...))))

(define-syntax untrace
  (syntax-rules ()
    ((_) (%untrace-globals))
    ((_ name ...) (begin (set! name (%untraced name)) ...))))

;; From each tracing procedure to its name and the procedure that it stands for.
(define %traces (%make-table #f))
(define %trace-dots (make-parameter ".."))

(define (%untraced procedure)
  (cdr (%table-ref %traces procedure (cons #f procedure))))

(define (%untrace-globals)
  (for-each (lambda (entry)
              (let ((name (cadr entry)))
                (%catch (lambda ()
                          (when (eq? (eval name) (car entry))
                            (eval (list 'set! name (cddr entry))))))))
            (%table->alist %traces)))

(define (%describe-arguments formals arguments separator)
  (cond ((symbol? formals) (format #f "~a~a = ~s" separator formals arguments))
        ((and (pair? formals) (pair? arguments))
         (string-append (%describe-arguments (car formals) (car arguments) separator)
                        (%describe-arguments (cdr formals) (cdr arguments) ",  ")))
        (else "")))

(define (%traced name procedure)
  (let* ((original (%untraced (%checked-procedure 'trace procedure)))
         (formals (%formals original))
         (tracing
          (%named name
                  (lambda arguments
                    (let ((dots (%trace-dots)))
                      (format #t "~a -> ~a~a~%" dots name (%describe-arguments formals arguments " with "))
                      (let ((result (parameterize ((%trace-dots (string-append dots "..")))
                                      (apply original arguments))))
                        (format #t "~a <- ~a returns ~s~%" dots name result)
                        result))))))
    (%table-set! %traces tracing (cons name original))
    tracing))
