(define-library (parts shapes square)
  (export area)
  (import (scheme base) (parts shapes units))
  (begin (define (area side) (list (* side side) unit))))
