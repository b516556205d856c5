#lang eopl
;; Top-level values are not printed.
(require (only-in racket with-handlers exn? exn-message))
(+ 1 2)
(define (show value) (eopl:printf "~s~%" value))
(define-datatype tree tree? (leaf) (node (key symbol?) (weight (maybe number?)) (children (list-of tree?))))
(define (size t)
  (cases tree t
    (leaf () 0)
    (node (key weight children) (define below (map size children)) (apply + 1 below))))
(define sample (node 'a #f (list (leaf) (node 'b 2 '()))))
(show sample)
(show (list (size sample) (tree? sample) (tree? 5) (equal? (leaf) (leaf)) (cases tree sample (leaf () 1) (else 2))))
(show (map (list-of symbol? number?) '(() (a 1 b 2) (a 1 b) (1 a) 5)))
(define (failure thunk) (with-handlers ((exn? exn-message)) (thunk)))
(show (failure (lambda () (node "a" 1 '()))))
(show (failure (lambda () (size 5))))
(show (failure (lambda () (eopl:error 'lookup "no ~s" "x"))))
(define lexical
  '((space (whitespace) skip)
    (comment ("%" (arbno (not #\newline))) skip)
    (name (letter (arbno (or letter digit))) symbol)
    (number ((or "" "-") digit (arbno digit)) number)
    (text ("'" (arbno (not #\')) "'") string)))
(define grammar
  '((program ((arbno value ";") "end") a-program)
    (value (number) a-number)
    (value (name suffix) a-name)
    (value (text) a-text)
    (value ("{" (separated-list name "=" value ",") "}" (arbno "[" name (arbno number) "]")) a-table)
    (suffix () plain)
    (suffix ("-" ">" name) arrow)))
(sllgen:make-define-datatypes lexical grammar)
(define parse (sllgen:make-string-parser lexical grammar))
(show (map cdr ((sllgen:make-string-scanner lexical grammar) "end ending -1 % gone\n 'x y' ->")))
(show (parse "-1; a->b; {x = 1, y = {}} [p 1 2] [q]; 'hi'; end"))
(show (cases program (parse "end") (a-program (values) values)))
((sllgen:make-rep-loop "> " (lambda (tree) (cases program tree (a-program (values) (length values))))
                       (sllgen:make-stream-parser lexical grammar)))
(newline)
; input: 1; 2;
; input: end end
; expect: #(struct:node a #f (#(struct:leaf) #(struct:node b 2 ())))
; expect: (2 #t #f #t 2)
; expect: (#t #t #f #f #f)
; expect: "node: bad value for key field: \"a\""
; expect: "cases: not a tree: 5"
; expect: "lookup: no \"x\""
; expect: (("end" 1) (ending 1) (-1 1) ("'x y'" 2) ("-" 2) (">" 2))
; expect: #(struct:a-program (#(struct:a-number -1) #(struct:a-name a #(struct:arrow b)) #(struct:a-table (x y) (#(struct:a-number 1) #(struct:a-table () () () ())) (p q) ((1 2) ())) #(struct:a-text "'hi'")))
; expect: ()
; expect: > 2
; expect: > 0
; expect: >
