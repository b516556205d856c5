;; racket/date: dates as text and as seconds.

(define (current-date) (seconds->date (current-seconds)))

(define (find-seconds second minute hour day month year [local? #t])
  (let* ((seconds (+ second (* 60 minute) (* 3600 hour) (* 86400 (%day-number year month day))))
         (found (seconds->date seconds)))
    (unless (equal? (take (%contents found) 6) (list second minute hour day month year))
      (%error 'range "find-seconds: there is no such date"))
    seconds))

(define (date->seconds date [local? #t])
  (%check-record 'date->seconds date %date-type)
  (apply find-seconds (take (%contents date) 6)))

(define date-display-format (make-parameter 'american))

(define (date->string date [time? #f])
  (define (two n) (%pad (number->string n) 2 'right "0"))
  (define day (date-day date))
  (define hour (date-hour date))
  (define week-day
    (vector-ref '#(Sunday Monday Tuesday Wednesday Thursday Friday Saturday) (date-week-day date)))
  (define month
    (vector-ref '#(January February March April May June July August September October November December)
                (- (date-month date) 1)))
  (define ending (case day ((1 21 31) "st") ((2 22) "nd") ((3 23) "rd") (else "th")))
  (case (date-display-format)
    ((american)
     (~a week-day ", " month " " day ending ", " (date-year date)
         (if time?
             (~a " " (+ 1 (modulo (- hour 1) 12)) ":" (two (date-minute date)) ":"
                 (two (date-second date)) (if (< hour 12) "am" "pm"))
             "")))
    ((iso-8601)
     (~a (date-year date) "-" (two (date-month date)) "-" (two day)
         (if time? (~a "T" (two hour) ":" (two (date-minute date)) ":" (two (date-second date))) "")))
    (else (%error 'unsupported (format "Consbox does not have the date format ~a" (date-display-format))
                  "It has american and iso-8601."))))
