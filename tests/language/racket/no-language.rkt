;; With no #lang line, a file has the rules of DrRacket's Pretty Big.
(define gate%
  (class object%
    (super-new)
    (define/public (toll) (fee-from-another-file)) ; expect error: fee-from-another-file
    (define/public (greet open?) (if open? (displayln greeting)))))

(define greeting "halt")
(define gate (new gate%))
(send gate greet #f)
(send gate greet #t)
; expect: halt
(define greeting "pass")
(send gate greet #t)
; expect: pass
(send gate toll)
