#lang racket
(provide verdict)
(define-syntax-rule (verdict e)
  (with-handlers ([exn:fail:contract:blame?
                   (λ (x) (if (string-contains? (exn-message x) "broke its own") 'supplier 'client))])
    e))
