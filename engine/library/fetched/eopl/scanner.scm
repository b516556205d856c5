;; SLLGEN's scanners. A lexical specification becomes a nondeterministic automaton, which is run on
;; all of its paths at once, so the time is in proportion to the text.

;; A state is (test . next-state), a vector of the states that it leads to without a character, or
;; a rule, which accepts.
(define %rule (%make-record-type 'rule '(class action rank) #f #f))

;; Where rules match equally much, the one with the earlier action here wins.
(define %actions '(string symbol number skip))

(define %character-classes
  `((letter . ,char-alphabetic?) (digit . ,char-numeric?) (whitespace . ,char-whitespace?) (any . ,char?)))

(define (%text-state text next)
  (do ((characters (reverse (string->list text)) (cdr characters))
       (state next (let ((wanted (car characters)))
                     (cons (lambda (character) (char=? character wanted)) state))))
      ((null? characters) state)))

(define (%sequence-state patterns next)
  (if (null? patterns) next (%pattern-state (car patterns) (%sequence-state (cdr patterns) next))))

(define (%pattern-state stx next)
  (let ((datum (%strip (%unwrap stx))))
    (define (operands) (cdr (%elements stx 1 #f "a list without a dot")))
    (cond ((string? datum) (%text-state datum next))
          ((char? datum) (%text-state (string datum) next))
          ((assq datum %character-classes) => (lambda (class) (cons (cdr class) next)))
          (else
           (case (and (pair? datum) (car datum))
             ((concat) (%sequence-state (operands) next))
             ((or) (list->vector (map (lambda (each) (%pattern-state each next)) (operands))))
             ((arbno)
              (let ((state (vector next next)))
                (vector-set! state 0 (%sequence-state (operands) state))
                state))
             ((not)
              (unless (and (= (length (operands)) 1) (char? (cadr datum)))
                (%refuse stx "sllgen: not takes one character, as in (not #\\newline)"))
              (cons (lambda (character) (not (char=? character (cadr datum)))) next))
             (else
              (%refuse stx (format "sllgen: ~s is not a regular expression" datum)
                       (string-append "Use a string, letter, digit, whitespace, any, "
                                      "(not character), (or ...), (arbno ...) or (concat ...)."))))))))

;; The (class action patterns) of each rule.
(define (%lexical-rules specification)
  (map (lambda (stx)
         (let* ((parts (%elements stx 3 3 "(class (regular-expression ...) action)"))
                (action (%name-at (caddr parts))))
           (list (%name-at (car parts))
                 (case action
                   ((string make-string) 'string)
                   ((symbol make-symbol) 'symbol)
                   ((number make-number) 'number)
                   ((skip) 'skip)
                   (else (%refuse (caddr parts) (format "sllgen: ~a is not an action" action)
                                  "Use skip, symbol, number or string.")))
                 (%elements (cadr parts) 0 #f "(regular-expression ...)"))))
       (%elements specification 0 #f "((class (regular-expression ...) action) ...)")))

;; Adds to `found` the states that test or accept, and that `state` leads to without a character.
(define (%reachable state found)
  (cond ((memq state found) found)
        ((vector? state)
         (do ((i 0 (+ i 1))
              (found (cons state found) (%reachable (vector-ref state i) found)))
             ((= i (vector-length state)) found)))
        (else (cons state found))))

;; The states to start in. The grammar's `literals` come before any rule.
(define (%automaton specification literals)
  (let* ((rules (%lexical-rules specification))
         (literal (%record %rule 'literal-string 'string -1)))
    (define (start rule index)
      (let ((rank (+ index (* (length rules) (- 4 (length (memq (cadr rule) %actions)))))))
        (%sequence-state (caddr rule) (%record %rule (car rule) (cadr rule) rank))))
    (%reachable (list->vector (append (map (lambda (text) (%text-state text literal)) literals)
                                      (map start rules (%positions rules))))
                '())))

(define (%best-rule states)
  (do ((states states (cdr states))
       (best #f (let ((state (car states)))
                  (if (and (%type-of-record state) (or (not best) (< (%slot-ref state 2) (%slot-ref best 2))))
                      state
                      best))))
      ((null? states) best)))

(define (%step states character)
  (do ((states states (cdr states))
       (found '() (let ((state (car states)))
                    (if (and (pair? state) ((car state) character)) (%reachable (cdr state) found) found))))
      ((null? states) found)))

;; A token is (class value line). The class of the last is #f, and its value is #f too unless it is
;; a character that starts no token.
;;
;; Gives a procedure that gives the next token of `port`. It reads no more than it must, so that a
;; loop can answer a line as soon as it is typed.
(define (%token-reader start port)
  (define unread '())
  (define line 1)
  (define (next-character)
    (if (null? unread)
        (read-char port)
        (let ((character (car unread)))
          (set! unread (cdr unread))
          character)))
  ;; `seen` is what has been read, last first, and `matched` the tail of it that `rule` matched.
  (define (scan states seen rule matched)
    (let ((character (and (ormap pair? states) (next-character))))
      (if (char? character)
          (let* ((states (%step states character))
                 (seen (cons character seen))
                 (better (%best-rule states)))
            (if better (scan states seen better seen) (scan states seen rule matched)))
          (do ((rest seen (cdr rest)))
              ((eq? rest matched) (finish rule (list->string (reverse matched))))
            (set! unread (cons (car rest) unread))))))
  (define (finish rule text)
    (let ((first-line line))
      (string-for-each (lambda (character) (when (char=? character #\newline) (set! line (+ line 1)))) text)
      (case (and rule (%slot-ref rule 1))
        ((#f) (list #f (and (pair? unread) (car unread)) line))
        ((skip) (next-token))
        ((symbol) (list (%slot-ref rule 0) (string->symbol text) first-line))
        ((number) (list (%slot-ref rule 0) (string->number text) first-line))
        (else (list (%slot-ref rule 0) text first-line)))))
  (define (next-token) (scan start '() #f '()))
  next-token)

;; SLLGEN takes a stray character for the end of the text, and programs have come to rely on it.
(define (%warn-of-stray token)
  (when (cadr token)
    (%warn (format "scanning: at line ~a: no token starts with ~s, so the rest of the text is ignored"
                   (caddr token) (string (cadr token)))
           "Add it to the lexical specification or to the grammar.")))

(define (%text-port who text)
  (unless (string? text) (%wrong-type who "a string" text))
  (open-input-string text))

(define (%string-scanner start)
  (lambda (text)
    (let ((next-token (%token-reader start (%text-port 'scanning text))))
      (do ((token (next-token) (next-token))
           (tokens '() (cons token tokens)))
          ((not (car token)) (%warn-of-stray token) (reverse tokens))))))
