; An evaluator in the manner of SICP's chapter 4, with its own eval and apply and a driver loop.
(define host-apply apply)

(define (eval exp env)
  (cond ((symbol? exp) (cdr (assq exp (car env))))
        ((not (pair? exp)) exp)
        ((eq? (car exp) 'if) (eval (if (eval (cadr exp) env) (caddr exp) (cadddr exp)) env))
        ((eq? (car exp) 'define)
         (set-car! env (cons (cons (cadr exp) (list 'procedure (caddr exp) (cadddr exp) env)) (car env)))
         'ok)
        (else (apply (eval (car exp) env) (map (lambda (e) (eval e env)) (cdr exp))))))

(define (apply procedure arguments)
  (if (eq? (car procedure) 'primitive)
      (host-apply (cadr procedure) arguments)
      (eval (caddr procedure)
            (list (append (map cons (cadr procedure) arguments) (car (cadddr procedure)))))))

(define the-global-environment
  (list (map (lambda (name procedure) (list name 'primitive procedure)) '(* - =) (list * - =))))

(define (driver-loop)
  (let ((input (read)))
    (if (not (eof-object? input))
        (begin (display (eval input the-global-environment))
               (newline)
               (driver-loop)))))
(driver-loop)
; input: (define power (b n)
; input:   (if (= n 0) 1 (* b (power b (- n 1)))))
; expect: ok
; input: (power 7 25)
; expect: 1341068619663964900807
