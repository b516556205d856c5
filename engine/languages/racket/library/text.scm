(define (displayln value . port) (apply display value port) (apply newline port))
(define (println value . port) (apply print value port) (apply newline port))
(define (writeln value . port) (apply write value port) (apply newline port))
(define pretty-print println)
(define pretty-display displayln)
(define (fprintf port . arguments) (%base:write-string (apply format arguments) port))
(define (eprintf . arguments) (apply fprintf (current-error-port) arguments))
(define flush-output (%named 'flush-output flush-output-port))
(define eof (eof-object))

(define (write-string text [port (current-output-port)] [start 0] [end (string-length text)])
  (%base:write-string text port start end)
  (- end start))

(define (read-line [port (current-input-port)] [mode 'linefeed]) (%base:read-line port))

(define (%check-string who . texts)
  (for-each (lambda (text) (unless (string? text) (%wrong-type who "a string" text))) texts))

(define (%pad text width align left [right left])
  (define (fill count padding)
    (build-string count (lambda (i) (string-ref padding (modulo i (string-length padding))))))
  (let* ((missing (max 0 (- width (string-length text))))
         (before (case align ((left) 0) ((right) missing) (else (quotient missing 2)))))
    (if (= missing 0) text (string-append (fill before left) text (fill (- missing before) right)))))

(define (%formatter name directive usual-separator)
  (%named name
          (lambda (|#:separator| [separator usual-separator] |#:width| [width #f]
                   |#:min-width| [least (or width 0)] |#:max-width| [most width]
                   |#:align| [align 'left] |#:pad-string| [padding " "] |#:limit-marker| [marker ""]
                   |#:left-pad-string| [left padding] |#:right-pad-string| [right padding] . items)
            (let ((text (%join (map (lambda (item) (format directive item)) items) separator)))
              (if (and most (> (string-length text) most))
                  (string-append (substring text 0 (- most (string-length marker))) marker)
                  (%pad text least align left right))))))

(define ~a (%formatter '~a "~a" ""))
(define ~s (%formatter '~s "~s" " "))
(define ~v (%formatter '~v "~v" " "))

(define (%join texts separator) (apply string-append (add-between texts separator)))

(define (string-join texts [separator " "] |#:before-first| [opening ""]
                     |#:before-last| [last-separator separator] |#:after-last| [closing ""])
  (unless (and (list? texts) (andmap string? texts))
    (%wrong-type 'string-join "a list of strings" texts))
  (%check-string 'string-join separator opening last-separator closing)
  (if (or (null? texts) (null? (cdr texts)))
      (string-append opening (%join texts "") closing)
      (string-append opening (%join (drop-right texts 1) separator) last-separator (last texts)
                     closing)))

(define (%string-at? text part start)
  (let ((end (+ start (string-length part))))
    (and (<= 0 start end (string-length text)) (string=? (substring text start end) part))))

(define (string-prefix? text part)
  (%check-string 'string-prefix? text part)
  (%string-at? text part 0))

(define (string-suffix? text part)
  (%check-string 'string-suffix? text part)
  (%string-at? text part (- (string-length text) (string-length part))))

(define (string-contains? text part)
  (%check-string 'string-contains? text part)
  (and (%string-search part text 0) #t))

;; Without a separator, it trims all white space.
(define (%trim text separator left? right? repeat?)
  (define size (if separator (string-length separator) 1))
  (define (separator-at? i)
    (if separator (%string-at? text separator i) (char-whitespace? (string-ref text i))))
  (define again? (or repeat? (not separator)))
  (let* ((start (let skip ((i 0) (more? left?))
                  (if (and more? (> size 0) (< i (string-length text)) (separator-at? i))
                      (skip (+ i size) again?)
                      i)))
         (end (let skip ((i (string-length text)) (more? right?))
                (if (and more? (> size 0) (>= (- i size) start) (separator-at? (- i size)))
                    (skip (- i size) again?)
                    i))))
    (substring text start end)))

(define (string-trim text [separator #f] |#:left?| [left? #t] |#:right?| [right? #t]
                     |#:repeat?| [repeat? #f])
  (%check-string 'string-trim text (if (regexp? separator) "" (or separator "")))
  (if (regexp? separator)
      ((%fetched 'racket/regexp '%trim-matches) text separator left? right? repeat?)
      (%trim text separator left? right? repeat?)))

(define (%split text separator)
  (if (string=? separator "")
      (append '("") (map string (string->list text)) '(""))
      (let loop ((start 0))
        (let ((at (%string-search separator text start)))
          (if at
              (cons (substring text start at) (loop (+ at (string-length separator))))
              (list (substring text start)))))))

(define (string-split text [separator #f] |#:trim?| [trim? #t] |#:repeat?| [repeat? #f])
  (%check-string 'string-split text (if (regexp? separator) "" (or separator "")))
  (if (regexp? separator)
      ((%fetched 'racket/regexp '%split-at-matches) text separator trim? repeat?)
      (%split-at-string text separator trim? repeat?)))

(define (%split-at-string text separator trim? repeat?)
  (let* ((text (if trim? (%trim text separator #t #t repeat?) text))
         (parts (if separator
                    (%split text separator)
                    (%split (string-map (lambda (c) (if (char-whitespace? c) #\space c)) text)
                            " "))))
    (cond ((string=? text "") '())
          ((or repeat? (not separator)) (filter non-empty-string? parts))
          (else parts))))

(define (string-replace text old new |#:all?| [all? #t])
  (%check-string 'string-replace text (if (regexp? old) "" old) new)
  (if (regexp? old)
      ((%fetched 'racket/regexp (if all? 'regexp-replace* 'regexp-replace)) old text (const new))
      (%replace-string text old new all?)))

(define (%replace-string text old new all?)
  (let ((parts (%split text old)))
    (if (or all? (null? (cdr parts)))
        (%join parts new)
        (string-append (car parts) new (%join (cdr parts) old)))))

(define (string-normalize-spaces text) (%join (string-split text) " "))
(define (string-append* . texts) (apply string-append (apply list* texts)))
(define (non-empty-string? value) (and (string? value) (> (string-length value) 0)))
(define (build-string count make) (list->string (build-list count make)))

(define (string-titlecase text)
  (%check-string 'string-titlecase text)
  (let ((lower (string-downcase text)))
    (build-string (string-length lower)
                  (lambda (i)
                    (if (and (> i 0) (char-alphabetic? (string-ref lower (- i 1))))
                        (string-ref lower i)
                        (char-upcase (string-ref lower i)))))))

(define (symbol<? . symbols)
  (for-each (lambda (each) (unless (symbol? each) (%wrong-type 'symbol<? "a symbol" each))) symbols)
  (or (< (length symbols) 2) (apply string<? (map symbol->string symbols))))
