;; The procedures on words and sentences that call procedures.

;; The letters of a word, or the elements of a list.
(define (%checked-items who whole)
  (if (or (word? whole) (list? whole))
      (%items whole)
      (%wrong-type who "a word or a sentence" whole)))

(define (every f whole)
  (let ((results (map (%checked-procedure 'every f) (%checked-items 'every whole))))
    (for-each (lambda (result)
                (unless (or (word? result) (sentence? result))
                  (%error 'type
                          (string-append "every: the procedure gave " (%show result)
                                         ", which is not a word or a sentence")
                          "For other results, use map.")))
              results)
    (flatmap (lambda (result) (if (word? result) (list result) result)) results)))

(define (keep keep? whole)
  (let ((kept (%filter (%checked-procedure 'keep keep?) (%checked-items 'keep whole))))
    (if (word? whole) (apply word kept) kept)))

;; Only the procedures in `with-identity` can combine no items.
(define (%reduce who combine items with-identity)
  (%checked-procedure who combine)
  (cond ((pair? items)
         (let ((backwards (reverse items)))
           (%fold combine (car backwards) (cdr backwards))))
        ((memq combine with-identity) (combine))
        (else (%error 'range
                      (string-append (symbol->string who) ": there is nothing to combine with "
                                     (%show combine))
                      "Test for the empty case first."))))

(define accumulate
  (case-lambda
    ((combine whole)
     (%reduce 'accumulate combine (%checked-items 'accumulate whole) (list + * word se sentence)))
    ((combine initial items)
     (%fold-right (%checked-procedure 'accumulate combine) initial (%checked-list 'accumulate items)))))

(define reduce
  (case-lambda
    ((combine items)
     (%reduce 'reduce combine (%checked-list 'reduce items) (list + * word se sentence append)))
    ((combine if-empty items) (%reduce-left combine if-empty items))))

(define (repeated f n)
  (%checked-procedure 'repeated f)
  (unless (and (integer? n) (>= n 0)) (%wrong-type 'repeated "a whole number" n))
  (lambda (value)
    (let loop ((value value) (left n))
      (if (> left 0) (loop (f value) (- left 1)) value))))
