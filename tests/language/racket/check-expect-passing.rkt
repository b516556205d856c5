#lang racket
(require test-engine/racket-tests)
(test)
(check-expect (* 2 2) 4)
(test) ; expect: The test passed!
(check-expect "a" "a")
(test) ; expect: Both tests passed!
(check-error (car '()))
(test) ; expect: All 3 tests passed!
