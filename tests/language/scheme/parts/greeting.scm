(define (Greeting) 'Hello)
