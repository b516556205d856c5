;; format and the other printers.
; options: heavy
(defun line (control &rest arguments) (format t "[~a]~%" (apply #'format nil control arguments)))
(line "~a ~S ~5a|~5@a|~4s|~c" "a" "a" 'b 'c "d" #\e) ; expect: [a "a" B    |    C|"d" |e]
(line "~d ~4d ~4,'*d ~:d ~@d ~:@d ~d" 1 2 3 -1234567 0 1000 'x) ; expect: [1    2 ***3 -1,234,567 +0 +1,000 X]
(line "~b ~o ~X ~8,'0b ~v,vd" 5 8 -255 5 3 #\. 7) ; expect: [101 10 -FF 00000101 ..7]
(line "~f ~f ~f ~,1f ~6,2f ~,0f" 2 1/4 1e-4 0.25 -1/3 2.7) ; expect: [2.0 0.25 0.0001 0.3  -0.33 3.]
(line "~,2f ~,20f ~4,3f ~5f ~,1@f" 1.005 0.1 0.5 3.14159 1) ; expect: [1.00 0.10000000000000000000 .500 3.142 +1.0]
(line "~$ ~$ ~3$" 5 0.126 2) ; expect: [5.00 0.13 2.000]
(line "~d cat~:p, ~d cit~:@p, dog~p" 1 2 0) ; expect: [1 cat, 2 cities, dogs]
(line "~{~a~^, ~}|~{~{~a~}~^-~}|~:{~a=~a ~}|~@{~a~}" '(1 2) '((a b) (c)) '((x 1)) 7 8) ; expect: [1, 2|AB-C|X=1 |78]
(line "~[a~;b~] ~[a~] ~[a~:;z~] ~1[a~;b~]" 1 4 4) ; expect: [b  z b]
(line "~:[no~;~a~]~@[ ~a~]~@[ ~a~]" t 'yes nil 'more) ; expect: [YES MORE]
(line "~(~a~) ~:(~a~) ~@(~a~) ~:@(~a~)" 'up "a-b c" " one TWO" "x") ; expect: [up A-B C  One two X]
(line "~(~{~a~^ ~}~) ~a~^ ~a" '(a b) 1) ; expect: [a b 1]
(line "a~4tb~2tc ~~ ~
       d") ; expect: [a   b c ~ d]
(format t "~&one~&~&two~2%")
; expect: one
; expect: two
; expect:
(princ "abc")
(format t "~6tx~%") ; expect: abc   x
(prin1 (list (with-output-to-string (out)
               (write-string "abc" out :start 1) (write-char #\! out) (prin1 "q" out) (princ #\c out))
             (length (with-output-to-string (*standard-output*)
                       (print 1) (fresh-line) (fresh-line) (write-line "a") (terpri)))
             (prin1-to-string #\a)))
(terpri) ; expect: ("bc!\"q\"c" 7 "#\\a")
(format t "~a and ~a" 1) ; expect error: too few arguments
; expect: 1 and
