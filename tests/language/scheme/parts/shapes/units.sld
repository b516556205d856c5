(define-library (parts shapes units)
  (export unit)
  (import (scheme base) (scheme write))
  (begin (display "units loaded") (newline) (define unit 'cm2)))
