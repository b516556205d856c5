#lang racket
(define (words line) (sequence->list (in-port read (open-input-string line))))
(words "light (the lamp) 2") ; expect: '(light (the lamp) 2)
(for/list ([line (in-lines (open-input-string "up\ndown"))]) line) ; expect: '("up" "down")
(map path-string? (list "saved.txt" "" (string #\a #\nul) 'saved)) ; expect: '(#t #f #f #f)
