(define (fare zones) (* 3 zones))
