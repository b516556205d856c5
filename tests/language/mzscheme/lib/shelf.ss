(module shelf mzscheme
  (require (lib "class.ss"))
  (provide shelf% (struct book (title)))
  (display "shelved once")
  (newline)
  (define-struct book (title))
  (define shelf%
    (class object%
      (define books (make-hash-table 'equal))
      (define/public (add! book) (hash-table-put! books (book-title book) book))
      (define/public (lend! title) (begin0 (find title) (hash-table-remove! books title)))
      (define/public (find title) (hash-table-get books title (lambda () 'out)))
      (define/public (titles) (hash-table-map books (lambda (title book) title)))
      (super-instantiate ()))))
