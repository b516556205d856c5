;; Functions on lists, vectors and strings, with their keywords.
; options: heavy
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(see (length #(1 2)) (elt "ab" 1) (subseq '(1 2 3) 1) (subseq "abc" 0 nil) (copy-seq #(1)) (reverse "ab"))
; expect: 2 #\b (2 3) "abc" #(1) "ba"
(see (nreverse (list 1 2 3)) (nreverse (vector 1 2)) (concatenate 'vector "a" '(1)))
; expect: (3 2 1) #(2 1) #(#\a 1)
(see (coerce '(#\a) 'string) (coerce #(1) 'list) (coerce 1/2 'float) (coerce "a" 'character))
; expect: "a" (1) 0.5 #\a
(see (map 'list #'+ #(1 2) '(10 20)) (map 'string #'char-upcase "ab") (map nil #'list '(1)))
; expect: (11 22) "AB" NIL
(see (reduce #'list '(1 2 3)) (reduce #'list '(1 2) :from-end t :initial-value nil) (reduce #'+ nil))
; expect: ((1 2) 3) (1 (2 NIL)) 0
(see (reduce #'+ '((1) (2) (4)) :key #'car :start 1)) ; expect: 6
(see (every #'< '(1 2) '(2 3)) (some #'cdr '((1) (1 2))) (notany #'oddp #(2)) (every #'oddp nil))
; expect: T (2) T T
(see (find 2 '((2 a) (2 b)) :key #'car :from-end t) (find-if #'oddp '(1 2 3) :start 1) (find 5 #(1)))
; expect: (2 B) 3 NIL
(see (position #\a "banana" :from-end t :end 5) (position-if #'evenp '(1 2) :start 1) (position 0 nil))
; expect: 3 1 NIL
(see (count #\a "banana" :start 2) (count-if #'zerop '((0) (1)) :key #'car)) ; expect: 2 1
(see (remove 1 '(1 2 1 1) :count 2) (remove 1 '(1 2 1) :count 1 :from-end t) (remove #\a "banana" :start 2))
; expect: (2 1) (1 2) "bann"
(see (remove-if #'oddp #(1 2)) (remove-if-not #'oddp '(1 2 4) :count 1) (substitute 0 2 '(1 2 3) :test #'<))
; expect: #(2) (1 4) (1 2 0)
(see (let ((items (list 1 2 3 2))) (delete 2 items) items) (delete-if #'oddp (list 1 2)) (delete #\a "ab"))
; expect: (1 3) (2) "b"
(see (remove-duplicates '(a b a)) (remove-duplicates '(a b a) :from-end t) (remove-duplicates '("a" "a") :test #'equal))
; expect: (B A) (A B) ("a")
(see (search "an" "banana") (search "an" "banana" :from-end t) (search '(3) '(1 2)) (search "an" "banana" :start2 2))
; expect: 1 3 NIL 3
(see (sort (vector 2 1) #'<) (sort (copy-seq "cab") #'char<) (stable-sort (list '(1 b) '(0 c) '(1 a)) '< :key 'car))
; expect: #(1 2) "abc" ((0 C) (1 B) (1 A))
(see (make-array 2 :initial-element nil) (make-array '(2) :initial-contents '(a b)))
; expect: #(NIL NIL) #(A B)
(see (string 'a) (string #\b) (string= 'a "A") (string= "ab" "xb" :start1 1 :start2 1) (string-equal "a" "A"))
; expect: "A" "b" T T T
(see (string< "abc" "abd") (string> "a" "b") (string/= "ab" "a") (string/= "a" "a"))
; expect: 2 NIL 1 NIL
(see (string-upcase "abc" :start 1) (string-downcase 'ab) (string-capitalize "o'clock 2nd TIME") (string-trim " -" "- a b -"))
; expect: "aBC" "ab" "O'Clock 2nd Time" "a b"
(see (char= #\a #\a) (char< #\b #\a) (char-code #\A) (code-char 97) (char-downcase #\Q) (alpha-char-p #\1))
; expect: T NIL 65 #\a #\q NIL
(see (digit-char-p #\7) (digit-char-p #\f 16) (digit-char-p #\f) (make-string 2 :initial-element #\z))
; expect: 7 15 NIL "zz"
(see (parse-integer " -12 ") (parse-integer "ff" :radix 16) (multiple-value-list (parse-integer "7up" :junk-allowed t)))
; expect: -12 255 (7 1)
(parse-integer "7up") ; expect error: PARSE-INTEGER: expected a string that spells an integer
