;; Strings, characters and the names of symbols.

(define test:stringp string?)
(define test:characterp char?)
(define test:char= char=?)
(define test:char< char<?)
(define test:alpha-char-p char-alphabetic?)
(define lisp:char string-ref)
(define lisp:char-code char->integer)
(define lisp:code-char integer->char)
(define lisp:char-upcase char-upcase)
(define lisp:char-downcase char-downcase)
(define (setf:char! value text index) (string-set! text index value) value)

(define (%check-string value) (%check string? "a string" value))

(define (%check-radix radix)
  (%check (lambda (n) (and (exact-integer? n) (<= 2 n 36))) "a radix from 2 to 36" radix))

(define (%digit c radix)
  (let ((weight (cond ((char<=? #\0 c #\9) (digit-value c))
                      ((char<=? #\A (char-upcase c) #\Z) (- (char->integer (char-upcase c)) 55))
                      (else radix))))
    (and (< weight radix) weight)))

(define (test:digit-char-p c . more)
  (%with-optionals more (radix) (%digit c (%check-radix (or radix 10)))))

(define (lisp:string value)
  (cond ((string? value) value)
        ((test:symbolp value) (lisp:symbol-name value))
        ((char? value) (string value))
        (else (%expected "a string, a symbol or a character" value))))

(define (lisp:intern name . more)
  (%with-optionals more (package)
    (%intern (if (and package (string=? (lisp:string package) "KEYWORD"))
                 (string-append ":" name)
                 name))))

(define (lisp:make-string size . options)
  (%with-keys options ((:INITIAL-ELEMENT element))
    (make-string (%check-index size) (or element #\space))))

;; Calls `compare` with the two ranges, and the index where the first one starts.
(define (%compare-strings a b options compare)
  (%with-keys options ((:START1 start1) (:END1 end1) (:START2 start2) (:END2 end2))
    (compare (lisp:subseq (lisp:string a) (or start1 0) (%false->nil end1))
             (lisp:subseq (lisp:string b) (or start2 0) (%false->nil end2))
             (or start1 0))))

(define (test:string= a b . options)
  (%compare-strings a b options (lambda (a b start) (string=? a b))))
(define (test:string-equal a b . options)
  (%compare-strings a b options (lambda (a b start) (string-ci=? a b))))

;; If the strings stand in the relation, the index where they first differ.
(define (%mismatch-if related?)
  (lambda (a b start)
    (and (related? a b)
         (do ((size (min (string-length a) (string-length b)))
              (i 0 (+ i 1)))
             ((or (= i size) (not (char=? (string-ref a i) (string-ref b i)))) (+ start i))))))

(define (test:string< a b . options) (%compare-strings a b options (%mismatch-if string<?)))
(define (test:string> a b . options) (%compare-strings a b options (%mismatch-if string>?)))
(define (test:string/= a b . options)
  (%compare-strings a b options (%mismatch-if (lambda (a b) (not (string=? a b))))))

(define (%change-case change value options)
  (%with-keys options ((:START start) (:END end))
    (let ((text (lisp:string value)))
      (%bounds (string-length text) start end
               (lambda (start end)
                 (string-append (string-copy text 0 start)
                                (change (string-copy text start end))
                                (string-copy text end)))))))

;; With `first-only?`, the other words are all in lower case.
(define (%capitalize text first-only?)
  (let ((result (string-copy text)))
    (let loop ((i 0) (starts-word? #t))
      (if (= i (string-length text))
          result
          (let* ((c (string-ref text i))
                 (in-word? (or (char-alphabetic? c) (char-numeric? c))))
            (string-set! result i (if starts-word? (char-upcase c) (char-downcase c)))
            (loop (+ i 1) (and (not in-word?) (or starts-word? (not first-only?)))))))))

(define (lisp:string-upcase value . options) (%change-case string-upcase value options))
(define (lisp:string-downcase value . options) (%change-case string-downcase value options))
(define (lisp:string-capitalize value . options)
  (%change-case (lambda (text) (%capitalize text #f)) value options))

(define (%drop-while drop? items) (%tail-where (lambda (item) (not (drop? item))) items))

(define (lisp:string-trim bag value)
  (let* ((bag (%elements bag))
         (trim (lambda (characters) (reverse (%drop-while (lambda (c) (memv c bag)) characters)))))
    (list->string (trim (trim (string->list (lisp:string value)))))))

(define (lisp:parse-integer text . options)
  (%with-keys options ((:START start) (:END end) (:RADIX radix) (:JUNK-ALLOWED junk-allowed))
    (%split (%check-string text) start end
      (lambda (before characters after)
        (let* ((radix (%check-radix (or radix 10)))
               (signed (%drop-while char-whitespace? characters))
               (digits (if (and (pair? signed) (memv (car signed) '(#\+ #\-))) (cdr signed) signed))
               (rest (%drop-while (lambda (c) (%digit c radix)) digits))
               (spelling (list->string (%take signed (- (length signed) (length rest)))))
               (number (and (not (eq? rest digits)) (string->number spelling radix)))
               (end (- (string-length text) (length after))))
          (cond ((%given? junk-allowed) (values (%false->nil number) (- end (length rest))))
                ((and number (null? (%drop-while char-whitespace? rest))) (values number end))
                (else (%expected "a string that spells an integer" text))))))))
