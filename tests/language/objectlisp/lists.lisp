;; Predicates, lists, sets and tables.
; options: heavy
(defun see (&rest items) (dolist (item items) (prin1 item) (princ " ")) (terpri))
(see (eq 'a 'a) (eql 1.5 1.5) (eql 1 1.0) (eql "a" (copy-seq "a")) (equal '("a" (1)) (list "a" '(1))))
; expect: T T NIL NIL T
(see (equal #(1) (vector 1)) (equalp #(1 "A") (vector 1.0 "a")) (equal "a" "A") (equalp #\a #\A))
; expect: NIL T NIL T
(defun kinds (x)
  (remove-if-not (lambda (test) (funcall test x))
                 '(null atom consp listp symbolp keywordp numberp integerp rationalp floatp stringp
                   characterp vectorp functionp hash-table-p)))
(see (kinds nil) (kinds t) (kinds :k) (kinds '(1)))
; expect: (NULL ATOM LISTP SYMBOLP) (ATOM SYMBOLP) (ATOM SYMBOLP KEYWORDP) (CONSP LISTP)
(see (kinds 1) (kinds 1/2) (kinds 2.0))
; expect: (ATOM NUMBERP INTEGERP RATIONALP) (ATOM NUMBERP RATIONALP) (ATOM NUMBERP FLOATP)
(see (kinds "") (kinds #\a) (kinds #'car) (kinds (make-hash-table)))
; expect: (ATOM STRINGP VECTORP) (ATOM CHARACTERP) (ATOM FUNCTIONP) (ATOM HASH-TABLE-P)
(defun types (x)
  (remove-if-not (lambda (type) (typep x type))
                 '(t null symbol keyword cons list atom number integer ratio float string character
                   vector function hash-table)))
(see (types nil) (types 1/2) (types "") (types '(1)))
; expect: (T NULL SYMBOL LIST ATOM) (T ATOM NUMBER RATIO) (T ATOM STRING VECTOR) (T CONS LIST)
(setq ten '(1 2 3 4 5 6 7 8 9 10))
(see (mapcar (lambda (f) (funcall f ten)) '(first second third fourth fifth sixth seventh eighth ninth tenth)))
; expect: (1 2 3 4 5 6 7 8 9 10)
(see (caddr ten) (cadddr '(1)) (cdadr '(0 (1 2))) (caaar '(((x)))) (cdar nil) (nth 20 ten) (nthcdr 8 ten))
; expect: 3 NIL (2) X NIL NIL (9 10)
(see (last ten) (last '(1 2 . 3)) (last ten 2) (last nil) (butlast '(1 2 3)) (butlast '(1) 5))
; expect: (10) (2 . 3) (9 10) NIL (1 2) NIL
(see (list* 1 2) (make-list 2) (append) (append '(1) 2) (nconc nil (list 1) nil (list 2)) (endp nil))
; expect: (1 . 2) (NIL NIL) NIL (1 . 2) (1 2) T
(see (let ((tree '((1)))) (list (eq (car (copy-list tree)) (car tree)) (eq (car (copy-tree tree)) (car tree)))))
; expect: (T NIL)
(see (rplaca (list 1) 2) (rplacd (list 1) 2) (subst 0 '(1) '((1) 2) :test #'equal))
; expect: (2) (1 . 2) (0 2)
(see (member 9 ten) (member 0 ten) (member 8 ten :test #'<) (member-if #'evenp '((1) (2)) :key #'car))
; expect: (9 10) NIL (9 10) ((2))
(see (assoc 'b '((a . 1) nil (b . 2))) (rassoc 1 '((a . 1))) (acons 1 2 nil) (assoc 'y (pairlis '(x y) '(1 2))))
; expect: (B . 2) (A . 1) ((1 . 2)) (Y . 2)
(see (adjoin 1 '(1)) (union '(1 2) '(2 3)) (intersection '(1 2) '(2 3)) (set-difference '(1 2) '(2)) (subsetp '(1) '(2)))
; expect: (1) (1 2 3) (2) (1) NIL
(see (mapcar #'cons '(1 2) '(a)) (mapc #'list '(1)) (mapcan #'list '(1 2) '(3 4)) (maplist #'length '(a b)))
; expect: ((1 . A)) (1) (1 3 2 4) (2 1)
(setq table (make-hash-table :test 'equal))
(dolist (key '("b" (a) 3)) (setf (gethash key table) nil))
(see (multiple-value-list (gethash (list 'a) table)) (remhash 3 table) (remhash 3 table) (hash-table-count table))
; expect: (NIL T) T NIL 2
(see (let (keys) (maphash (lambda (k v) (push (cons k v) keys)) table) keys) (hash-table-count (clrhash table)))
; expect: (((A)) ("b")) 0
