;; What DrRacket's Pretty Big has from MzScheme and its libraries, beyond `racket`.

(define (make-hash-table . flags) (if (memq 'equal flags) (make-hash) (make-hasheq)))

(define-syntax fluid-let
  (%transformer
   (lambda (form)
     (unless (and (list? form) (>= (length form) 3) (list? (cadr form))
                  (andmap (lambda (each) (and (list? each) (= (length each) 2))) (cadr form)))
       (%malformed form "(fluid-let ([name value] ...) body ...)"))
     (let ((others (map (lambda (each) (%temporary 'other)) (cadr form))))
       (%syntax
        (let* (,@(map (lambda (other each) (cons other (cdr each))) others (cadr form))
               (swap! (lambda ()
                        ,@(map (lambda (other each)
                                 (%syntax (let ((held ,(car each)))
                                            (set! ,(car each) ,other)
                                            (set! ,other held))))
                               others (cadr form))
                        (void))))
          (dynamic-wind swap! (lambda () ,@(cddr form)) swap!)))))))

(define-syntax opt-lambda (syntax-rules () ((_ formals body more ...) (lambda formals body more ...))))
(define-syntax rec (syntax-rules () ((_ name value) (letrec ((name value)) name))))
(define-syntax recur (syntax-rules () ((_ name bindings body more ...) (let name bindings body more ...))))
