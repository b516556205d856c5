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
       (when (eq? name 'define-class)
         (%syntax-warning heading "this replaces the built-in define-class, so objects will be drawn as procedures"
                          "obj.scm is built in. Leave your copy out to see classes, objects and messages."))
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

(define-syntax time
  (syntax-rules ()
    ((_ expression)
     (let* ((start (current-jiffy))
            (result expression))
       (format #t ";; Time: ~a ms~%" (- (current-jiffy) start))
       result))))

(define (%checked-count who n)
  (if (number? n) n (%wrong-type who "a number of times" n)))

(define (%catch thunk)
  (call/cc
   (lambda (leave)
     (with-exception-handler (lambda (raised) (leave #t))
                             (lambda () (thunk) #f)))))

;; Of STk's modules there are two: `scheme` has the built-in names, and `stk` is the program's.
(define-syntax with-module
  (%transformer
   (lambda (form)
     (define (built-in part) (if (%identifier? part) (%rename (%strip part)) part))
     (case (and (list? form) (> (length form) 2) (%strip (cadr form)))
       ((scheme |Scheme|) (%syntax (begin ,@(map built-in (cddr form)))))
       ((stk |STk|) (%syntax (begin ,@(cddr form))))
       (else (%syntax-error form "with-module takes the module scheme or stk, and a body"))))))

;; A procedure that a macro made has no text of its own, so `...` stands for its body.
(define (procedure-body procedure)
  (let* ((formals (%formals procedure))
         (text (%source-text procedure))
         (form (and text (guard (unreadable (else #f)) (read (open-input-string text))))))
    (cond ((and (list? form) (> (length form) 2)
                (or (eq? (car form) 'lambda) (and (eq? (car form) 'define) (pair? (cadr form)))))
           (list* 'lambda formals (cddr form)))
          ((or text (object? procedure)) (list 'lambda formals '...))
          (else #f))))
