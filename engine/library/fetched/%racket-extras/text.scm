;; The less common procedures on text, ports and files. A path is a string.

(define ~e (%formatter '~e "~e" " "))
(define (pretty-write value . port) (apply writeln value port))
(define (pretty-format value [columns #f]) (~v value))
(define (string->immutable-string text) (string-copy text))
(define (string->uninterned-symbol text) (%check-string 'string->uninterned-symbol text) (%fresh-name (string->symbol text)))

(define (keyword->string keyword)
  (symbol->string (or (%keyword->symbol keyword) (%wrong-type 'keyword->string "a keyword" keyword))))

(define (keyword<? . keywords) (apply symbol<? (map (compose string->symbol keyword->string) keywords)))

(define (%among characters) (lambda (character) (and (memv character (string->list characters)) #t)))

(define (char-blank? character) (and (memv (char->integer character) '(9 32 160)) #t))
(define (char-iso-control? character)
  (let ((code (char->integer character))) (or (< code 32) (<= 127 code 159))))

(define (char-graphic? character) (not (or (char-whitespace? character) (char-iso-control? character))))

(define char-punctuation?
  (%named 'char-punctuation? (%among "!\"#%&'()*,-./:;?@[\\]_{}¡§«¶·»¿‐‑‒–—―‘’‚“”„†‡•…‹›、。")))

(define char-symbolic? (%named 'char-symbolic? (%among "$+<=>^`|~¢£¤¥¦¨©¬®¯°±´¸×÷€←↑→↓−√∞≠≤≥")))

(define (struct->vector value [opaque '...])
  (let ((type (%type-of-record value)))
    (unless type (%wrong-type 'struct->vector "a structure" value))
    (list->vector (cons (string->symbol (~a "struct:" (%record-type-name type)))
                        (if (struct? value) (%contents value) (list opaque))))))

(define (open-output-nowhere) (open-output-string))
(define (port->list [next read] [port (current-input-port)]) (sequence->list (in-port next port)))

(define (copy-port from . targets)
  (let ((text (port->string from))) (for-each (lambda (port) (write-string text port)) targets)))

(define (display-lines items [port (current-output-port)] |#:separator| [separator "\n"])
  (%check-list 'display-lines items)
  (for-each (lambda (item) (display item port) (display separator port)) items))

(define (%to-file path exists use) (call-with-port (%open-for-output path exists) use))

(define (display-to-file value path |#:exists| [exists 'error] |#:mode| [mode 'text])
  (%to-file path exists (lambda (port) (display value port))))

(define (write-to-file value path |#:exists| [exists 'error] |#:mode| [mode 'text])
  (%to-file path exists (lambda (port) (write value port))))

(define (display-lines-to-file items path |#:separator| [separator "\n"] |#:exists| [exists 'error]
                               |#:mode| [mode 'text])
  (%to-file path exists
            (lambda (port) (for-each (lambda (item) (fprintf port "~a~a" item separator)) items))))

(define (file->value path) (call-with-input-file path read))
(define (file->list path [next read]) (call-with-input-file path (lambda (port) (port->list next port))))
(define load-relative (%named 'load-relative load))

(define (string->path text) (%check-string 'string->path text) text)
(define (path->string path) (%check-string 'path->string path) path)

(define (build-path base . parts)
  (define (text part)
    (case part ((up) "..") ((same) ".") (else (%check-string 'build-path part) part)))
  (%fold (lambda (part path) (string-append path (if (string-suffix? path "/") "" "/") (text part)))
         (text base)
         parts))

;; Paths start from the folder of the program, wherever that is.
(define (current-directory . new)
  (if (null? new) "./" (%error 'unsupported "Consbox cannot change the current directory")))

(define (current-command-line-arguments) (vector))
(define (getenv name) (%check-string 'getenv name) #f)
