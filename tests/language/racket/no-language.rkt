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

(define-struct coin (value))
(define purse (make-hash-table 'equal))
(hash-table-put! purse "tip" (make-coin 1))
(set-coin-value! (hash-table-get purse "tip") 2)
(hash-table-map purse (lambda (use coin) (coin-value coin)))
; expect: '(2)
(list (fluid-let ([greeting "hush"]) greeting) greeting (posn-y (make-posn 1 2)))
; expect: '("hush" "pass" 2)
(send gate toll)
