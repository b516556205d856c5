;; `load`, and the course's libraries, which are built in.

(define (%assign-redefined! name value)
  (%redefined-value name)
  (eval (list 'set! name (list 'quote value))))

;; "~cs61a/lib/obj.scm" is obj.
(define (%library-name path)
  (let ((file (car (last-pair (cons "" (split-string path "/\\"))))))
    (let ((stem (- (string-length file) 4)))
      (string->symbol
       (if (and (> stem 0) (member (substring file stem (+ stem 4)) '(".scm" ".rkt")))
           (substring file 0 stem)
           file)))))

(define %built-in-libraries '(obj simply berkeley explorin load-simply concurrency serial))

(define (load path)
  (unless (string? path) (%wrong-type 'load "a file's name as a string" path))
  (let ((source (%open-program path)))
    (if source
        (%run-source source (interaction-environment))
        (cond
          ((memq (%library-name path) %built-in-libraries) (if #f #f))
          ((eq? (%library-name path) 'tables)
           (for-each (lambda (entry) (eval (list 'define (car entry) (cdr entry)))) %table-procedures))
          (else
           (%error 'file (string-append "load: cannot find the file " path)
                   (if (memv #\~ (string->list path))
                       "Of the course's files, only obj, simply, berkeley, tables and concurrency are built in. Put a copy of this one beside your own."
                       "It must be in the working directory, beside this file, or among the page's tabs.")))))))

;; A file of the program's own is loaded, once. A library that Consbox lacks, whether STk's or
;; Racket's, is only a warning, since the program may never use it.
(define-syntax %require-files
  (syntax-rules ()
    ((_ what ...) (for-each %require '(what ...)))))

(define (%require what)
  (cond ((not (string? what)) (%warn-of-library what))
        ((%open-program what) => %run-once)
        ((or (memv #\. (string->list what))
             (memq (%library-name what) (cons 'tables %built-in-libraries)))
         (load what))
        (else (%warn-of-library what))))

(define-syntax provide
  (syntax-rules ()
    ((_ what ...) (if #f #f))))

;; `eval` always works in the global environment.
(define global-environment (%named 'global-environment interaction-environment))
(define the-environment (%named 'the-environment interaction-environment))
