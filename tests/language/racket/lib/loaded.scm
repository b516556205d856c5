(define bell% (class object% (super-new) (define/public (ring) 'ding)))
