;; racket/hash: merging hash tables.

(define (%combiner who combine combine/key)
  (cond (combine/key)
        (combine (lambda (key a b) (combine a b)))
        (else (lambda (key a b)
                (%error 'error (format "~a: the key ~e is in more than one table" who key)
                        "Say how to merge its values with #:combine.")))))

(define (%merged table entry combine)
  (if (hash-has-key? table (car entry))
      (combine (car entry) (hash-ref table (car entry)) (cdr entry))
      (cdr entry)))

(define (hash-union table |#:combine| [combine #f] |#:combine/key| [combine/key #f] . others)
  (let ((combine (%combiner 'hash-union combine combine/key)))
    (%fold (lambda (entry table) (hash-set table (car entry) (%merged table entry combine)))
           table
           (append-map hash->list others))))

(define (hash-union! table |#:combine| [combine #f] |#:combine/key| [combine/key #f] . others)
  (let ((combine (%combiner 'hash-union! combine combine/key)))
    (for-each (lambda (entry) (hash-set! table (car entry) (%merged table entry combine)))
              (append-map hash->list others))))

(define (hash-intersect table |#:combine| [combine #f] |#:combine/key| [combine/key #f] . others)
  (let ((combine (%combiner 'hash-intersect combine combine/key)))
    (%fold (lambda (key table)
             (if (andmap (lambda (other) (hash-has-key? other key)) others)
                 (hash-set table key (%fold (lambda (other value) (combine key value (hash-ref other key)))
                                            (hash-ref table key)
                                            others))
                 (hash-remove table key)))
           table
           (hash-keys table))))
