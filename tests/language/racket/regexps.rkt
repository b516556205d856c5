#lang racket
; options: heavy

; Literals are values.
(list #rx"a+" #px"\\d" (regexp? "a") (pregexp? #rx"a") (equal? #rx"a" (regexp "a")) (equal? #rx"a" #px"a"))
; expect: '(#rx"a+" #px"\\d" #f #f #t #f)

; Groups, alternatives and greed.
(regexp-match #rx"(k+)(i|e)?(l*)" "a kkl") ; expect: '("kkl" "kk" #f "l")
(regexp-match #rx"<(.+?)>" "<b><i>") ; expect: '("<b>" "b")
(regexp-match #rx"(a|ab)(c|bcd)(d*)" "abcd") ; expect: '("abcd" "a" "bcd" "")
(regexp-match #rx"(?:(x)|(y))+" "xy") ; expect: '("xy" "x" "y")
(regexp-match #rx"(a+)*b" "aab") ; expect: '("aab" "aa")
(regexp-match #rx"(a*)?" "b") ; expect: '("" "")
(regexp-match #px"(.)\\1+" "abbb") ; expect: '("bbb" "b")
(regexp-match "n.t" "a nut, a net" 3) ; expect: '("net")
(regexp-match #rx"^n" "an" 1) ; expect: '("n")
(regexp-match-positions #rx"(o)(z)?" "stone") ; expect: '((2 . 3) (2 . 3) #f)
(map (λ (s) (regexp-match-exact? #rx"a|ab" s)) '("a" "ab")) ; expect: '(#t #f)

; Ranges and classes.
(regexp-match* #rx"[]a-c-]+" "x]b-y") ; expect: '("]b-")
(regexp-match* #rx"[^a-z ]+" "up 12 DOWN") ; expect: '("12" "DOWN")
(regexp-match* #rx"\\d" "d1") ; expect: '("d")
(regexp-match* #px"[\\d.]+|\\w+" "pi is 3.14") ; expect: '("pi" "is" "3.14")
(regexp-match* #px"[[:upper:]][[:lower:]]*" "McCoy") ; expect: '("Mc" "Coy")
(regexp-match* #px"\\b\\w" "one two-three") ; expect: '("o" "t" "t")
(regexp-match* #px"\\S{2,3}" "a bb cccc") ; expect: '("bb" "ccc")
(regexp-match* #px"x{2}|y{,1}z|w{2,}" "xxx yyz www") ; expect: '("xx" "yz" "www")
(regexp-match* #rx"(.)=(.)" "a=1 b=2" #:match-select cdr) ; expect: '(("a" "1") ("b" "2"))

; Modes, lookaround and references.
(regexp-match* #rx"(?i:é|ab)" "Ab aB") ; expect: '("Ab" "aB")
(regexp-match* #rx"(?m:^.)" "ab\ncd") ; expect: '("a" "c")
(regexp-match #rx"a.b$" "a\nb") ; expect: '("a\nb")
(regexp-match* #px"\\w+(?=!)" "no go! stop!") ; expect: '("go" "stop")
(regexp-match* #px"(?<![$\\d])\\d+" "$15 and 20") ; expect: '("20")
(regexp-match #px"(?<=(a|bc))d" "bcd") ; expect: '("d" "bc")
(regexp-match #px"(\\w)(\\w)\\2\\1" "a toot") ; expect: '("toot" "t" "o")
(regexp-match #rx"(?>a*)a" "aaa") ; expect: #f
(regexp-match* #rx"(<)?x(?(1)>|!)" "<x> x! x>") ; expect: '("<x>" "x!")

; Empty matches.
(regexp-match* #rx"x*" "axxb") ; expect: '("" "xx" "" "")
(regexp-match-positions* #rx"|a" "aa") ; expect: '((0 . 0) (0 . 1) (1 . 1) (1 . 2) (2 . 2))
(regexp-split #rx"" "abc") ; expect: '("" "a" "b" "c" "")
(regexp-split #rx" *" "12  3") ; expect: '("" "1" "2" "" "3" "")
(regexp-split #rx"," ",a,,b,") ; expect: '("" "a" "" "b" "")
(regexp-split #rx"," "") ; expect: '("")
(regexp-replace* #rx"x*" "axxb" "-") ; expect: "-a--b-"
(regexp-replace* #px"\\b" "to be" "|") ; expect: "|to| |be|"
(regexp-replace* #rx"^a" "aaa" "b") ; expect: "baa"

; Replacing.
(regexp-replace #rx"(.)(.)" "stop" "\\2\\1&\\0\\&\\\\\\1\\$0") ; expect: "tsstst&\\s0op"
(regexp-replace* #px"(\\d+)%" "5% or 10%" (λ (all n) (~a (/ (string->number n) 100))))
; expect: "1/20 or 1/10"
(regexp-replaces "cat" '((#rx"c" "b") (#rx"t" "d"))) ; expect: "bad"
(list (regexp-quote "1+1.(x)") (regexp-quote "a" #f) (regexp-replace-quote "a&b"))
; expect: '("1\\+1\\.\\(x\\)" "(?i:a)" "a\\&b")

; Other procedures and forms that take one.
(string-split " a, b;c " #px"[,; ]+") ; expect: '("a" "b" "c")
(string-split "1--2" #rx"-" #:repeat? #t) ; expect: '("1" "2")
(list (string-trim "00120" #rx"0+") (string-trim "aaa" #rx"aa") (string-replace "a1b2" #px"\\d" "&"))
; expect: '("12" "" "a&b&")
(match "k=7" [(regexp #rx"^z") 'z] [(pregexp "(\\w)=(\\d)" (list _ key n)) (list key n)])
; expect: '("k" "7")
(for/list ([bad '("(" ")" "[a" "*" "a**" "(a*)+" "(a?){2}" "[z-a]" "\\2" "(?<=a*)" "\\q" "(?z)")]) (with-handlers ([exn:fail? (λ (e) 'no)]) (pregexp bad)))
; expect: '(no no no no no no no no no no no no)
(regexp-match* #px"\\p{Lu}\\p{Ll}+|[\\p{Nd}.]+" "Élan 1.5 vital Öl") ; expect: '("Élan" "1.5" "Öl")
(regexp-split #px"\\P{L}+" "où, ça") ; expect: '("où" "ça")
