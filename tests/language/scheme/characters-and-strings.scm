; R7RS 6.6 and 6.7.
; options: echo
(include "parts/helpers.scm")

(list (char? #\a) (char? "a") (char->integer #\€) (integer->char 955)) ; expect: (#t #f 8364 #\λ)
(list (char=? #\a #\a #\b) (char<? #\A #\a #\é) (char>? #\b #\a) (char<=? #\a #\a) (char>=? #\a #\b)) ; expect: (#f #t #t #t #f)
(list (char-ci=? #\Ж #\ж) (char-ci<? #\a #\B) (char-ci>? #\a #\B) (char-ci<=? #\A #\a) (char-ci>=? #\a #\Z)) ; expect: (#t #t #f #t #f)
(map (lambda (c) (list (char-alphabetic? c) (char-numeric? c) (char-whitespace? c) (char-upper-case? c) (char-lower-case? c)))
     '(#\Ω #\٣ #\x2003 #\ß))
; expect: ((#t #f #f #t #f) (#f #t #f #f #f) (#f #f #t #f #f) (#t #f #f #f #t))
(list (digit-value #\7) (digit-value #\٣) (digit-value #\a)) ; expect: (7 3 #f)
(list (char-upcase #\é) (char-upcase #\ß) (char-downcase #\Σ) (char-foldcase #\ς)) ; expect: (#\É #\ß #\σ #\σ)
(failure (integer->char #xd800)) ; expect: "integer->char: expected a Unicode code point, but got 55296"

(list (string? "") (string? #\a) (make-string 2 #\é) (string) (string #\a #\b)) ; expect: (#t #f "éé" "" "ab")
(list (string-length "a😀é") (string-ref "a😀é" 2)) ; expect: (3 #\é)
(let ((s (make-string 3 #\-))) (string-set! s 1 #\😀) s) ; expect: "-😀-"
(list (string=? "a" "a" "b") (string<? "" "a" "ab" "b") (string>? "b" "ab") (string<=? "a" "a") (string>=? "a" "b")) ; expect: (#f #t #t #t #f)
(list (string-ci=? "Maß" "MASS") (string-ci<? "a" "B") (string-ci>? "a" "B") (string-ci<=? "A" "a") (string-ci>=? "a" "B")) ; expect: (#t #t #f #t #f)
(list (string-upcase "fuß") (string-downcase "ΟΔΟΣ ΣΟΣ") (string-foldcase "Fuß")) ; expect: ("FUSS" "οδος σος" "fuss")
(list (substring "planet" 1 4) (string-append) (string-append "a" "" "bc") (string-copy "planet" 3)) ; expect: ("lan" "" "abc" "net")
(list (string->list "abcd" 1 3) (list->string '(#\o #\k))) ; expect: ((#\b #\c) "ok")
(let ((s (string-copy "abcde"))) (string-copy! s 1 s 0 3) s) ; expect: "aabce"
(let ((s (string-copy "abcde"))) (string-copy! s 0 s 2) (string-fill! s #\. 3) s) ; expect: "cde.."
(string #\" #\\ #\newline #\tab #\x1) ; expect: "\"\\\n\t\x1;"
(failure (string-ref "abc" 3)) ; expect: "string-ref: index 3 is out of range"
(failure (substring "abc" 2 1)) ; expect: "substring: index 2 is out of range"
