;; The matchers that `syntax-parse` compiles its patterns into.
;;
;; A matcher takes a cursor into a list, the variables so far as an association list, and `then`,
;; which it calls with the cursor and the variables after a match. It gives what `then` does, or #f,
;; so backtracking is just trying the next choice. Each failure is noted with how far into the input
;; it got, and the furthest is the one that the user is told of.

;; `items` are the parts of `whole` that are left. `path` is the cursor's index in that list, then in
;; each list around it. `label` describes what a syntax class expects just here.
(define %cursor (%make-record-type 'cursor '(items whole path label) #f #f))
(define (%items cursor) (%slot-ref cursor 0))
(define (%whole cursor) (%slot-ref cursor 1))
(define (%path cursor) (%slot-ref cursor 2))
(define (%label cursor) (%slot-ref cursor 3))

(define (%cursor-on term path) (%record %cursor (list term) term path #f))

(define (%advance cursor)
  (%record %cursor (cdr (%items cursor)) (%whole cursor)
           (cons (+ (car (%path cursor)) 1) (cdr (%path cursor))) #f))

;; The terms from one cursor up to a later one, as a list in syntax.
(define (%between start end)
  (%rest-of (let take ((items (%items start)))
              (if (eq? items (%items end)) '() (cons (car items) (take (cdr items)))))
            (%whole start)))

;; A path that is further than any inside the term before `end`, for that term's `step`th directive.
(define (%path-after end step)
  (cons (+ 1000000 step) (cons (- (car (%path end)) 1) (cdr (%path end)))))

;; Each failure is (path syntax message), and all have one path, outermost index first.
(define %failures (vector '()))

(define (%further? a b)
  (and (pair? a)
       (or (null? b) (> (car a) (car b)) (and (= (car a) (car b)) (%further? (cdr a) (cdr b))))))

(define (%fail-at path stx message)
  (let ((failure (list (reverse path) stx message))
        (earlier (vector-ref %failures 0)))
    (cond ((or (null? earlier) (%further? (car failure) (caar earlier)))
           (vector-set! %failures 0 (list failure)))
          ((equal? (car failure) (caar earlier)) (vector-set! %failures 0 (cons failure earlier))))
    #f))

;; `wanted` may be #f.
(define (%expected cursor wanted)
  (let ((wanted (or (%label cursor) wanted))
        (items (%items cursor)))
    (cond ((pair? items)
           (%fail-at (%path cursor) (car items) (and wanted (format "expected ~a" wanted))))
          ((null? items)
           (%fail-at (%path cursor) (%whole cursor)
                     (if wanted
                         (format "expected more terms starting with ~a" wanted)
                         "expected more terms")))
          (else (%fail-at (%path cursor) (%whole cursor) #f)))))

(define (%report-failure context failures)
  (let* ((worded (filter caddr (reverse failures)))
         (telling (filter (lambda (failure) (not (equal? (caddr failure) "unexpected term"))) worded))
         (chosen (cond ((pair? telling) telling) ((pair? worded) worded) (else failures))))
    (let join ((rest chosen) (seen '()) (text #f))
      (cond ((null? rest)
             (%refuse (if (pair? chosen) (cadar chosen) context)
                      (format "~a: ~a" (if (symbol? context) context (%name-of context))
                              (or text "bad syntax"))))
            ((member (caddar rest) seen) (join (cdr rest) seen text))
            (else (join (cdr rest) (cons (caddar rest) seen)
                        (if text (string-append text " or " (caddar rest)) (caddar rest))))))))

;; Each of `clauses` takes a cursor on the input, and gives #f or a thunk for its body.
(define (%parse input context . clauses)
  (let ((outer (vector-ref %failures 0)))
    (vector-set! %failures 0 '())
    (let* ((body (ormap (lambda (clause) (clause (%cursor-on input '(0)))) clauses))
           (failures (vector-ref %failures 0)))
      (vector-set! %failures 0 outer)
      (if body (body) (%report-failure (or context input) failures)))))

(define (%attribute variables key)
  (let ((entry (assv key variables)))
    (and entry (cdr entry))))

(define (%term accepts? wanted)
  (lambda (cursor variables then)
    (if (and (pair? (%items cursor)) (accepts? (car (%items cursor))))
        (then (%advance cursor) variables)
        (%expected cursor wanted))))

(define %any-term (%term values "any term"))

(define (%datum-term datum)
  (%term (lambda (stx) (equal? (syntax->datum stx) datum))
         (format (if (symbol? datum) "the literal symbol `~s'" "the literal ~s") datum)))

(define (%literal-term closed)
  (%term (lambda (stx) (%same-meaning? (%unwrap stx) (%introduce closed)))
         (format "the identifier `~s'" (%strip closed))))

(define (%in-sequence . matchers)
  (lambda (cursor variables then)
    (let next ((matchers matchers) (cursor cursor) (variables variables))
      (if (null? matchers)
          (then cursor variables)
          ((car matchers) cursor variables
           (lambda (cursor variables) (next (cdr matchers) cursor variables)))))))

(define (%one-of . matchers)
  (lambda (cursor variables then)
    (ormap (lambda (match) (match cursor variables then)) matchers)))

;; Matches one term that is a list. `tail` is #f unless the pattern is dotted.
(define (%list-of match tail)
  (lambda (cursor variables then)
    (let ((term (and (pair? (%items cursor)) (car (%items cursor)))))
      (define (leave inner variables) (then (%advance cursor) variables))
      (if (and term (or (%list-like? term) (and tail (not (%label cursor)))))
          (match (%record %cursor (if (%list-like? term) (%parts term) term) term
                          (cons 0 (%path cursor)) #f)
                 variables
                 (lambda (end variables)
                   (cond (tail (tail (%cursor-on (%rest-of (%items end) term) (%path end)) variables leave))
                         ((null? (%items end)) (leave end variables))
                         ((pair? (%items end)) (%fail-at (%path end) (car (%items end)) "unexpected term"))
                         (else (%fail-at (%path end) term #f)))))
          (%expected cursor #f)))))

;; What `match` took: its one term, or if it `splices?` the list of them.
(define (%taken start end splices?) (if splices? (%between start end) (car (%items start))))

(define (%binding key match splices?)
  (lambda (cursor variables then)
    (match cursor variables
           (lambda (end variables)
             (then end (cons (cons key (%taken cursor end splices?)) variables))))))

;; Each of `others` must match what `first` takes.
(define (%all-of first splices? . others)
  (lambda (cursor variables then)
    (first cursor variables
           (lambda (end variables)
             (let next ((others others) (variables variables))
               (if (null? others)
                   (then end variables)
                   ((car others) (%cursor-on (%taken cursor end splices?) (%path cursor)) variables
                    (lambda (ignored variables) (next (cdr others) variables)))))))))

;; Failures inside a look ahead are not the user's concern.
(define (%matches-here? match cursor variables)
  (let* ((earlier (vector-ref %failures 0))
         (result (match cursor variables (lambda (end variables) variables))))
    (vector-set! %failures 0 earlier)
    result))

(define (%unless-ahead match)
  (lambda (cursor variables then)
    (if (%matches-here? match cursor variables) (%expected cursor #f) (then cursor variables))))

(define (%ahead match)
  (lambda (cursor variables then)
    (match cursor variables (lambda (end variables) (then cursor variables)))))

(define (%described description match)
  (lambda (cursor variables then)
    (match (%record %cursor (%items cursor) (%whole cursor) (%path cursor)
                    (or (%label cursor) description))
           variables
           (lambda (end variables)
             (then (if (eq? (%items end) (%items cursor)) cursor end) variables)))))

;; `make` gives a class's matcher, which hands on a list of its attributes in place of variables.
(define (%of-class make keys)
  (lambda (cursor variables then)
    ((make variables) cursor '()
     (lambda (end attributes) (then end (append (map cons keys attributes) variables))))))

;; These take no terms. Each `compute` is a procedure of the variables so far.

(define (%setting key compute)
  (lambda (cursor variables then) (then cursor (cons (cons key (compute variables)) variables))))

;; `compute` gives #f, or a pair of the culprit and the message.
(define (%failing compute)
  (lambda (cursor variables then)
    (let ((failure (compute variables)))
      (if failure
          (%fail-because (%path-after cursor 0) (car failure) (%whole cursor) (cdr failure))
          (then cursor variables)))))

(define (%fail-because path culprit whole message)
  (%fail-at path (if (%syntax? culprit) culprit whole) message))

(define (%parsing match compute)
  (lambda (cursor variables then)
    (match (%cursor-on (compute variables) (cons 0 (%path-after cursor 0)))
           variables
           (lambda (end variables) (then cursor variables)))))

;; One of the choices before an ellipsis. If `single?` it can match only once, and its variables
;; are not lists. `absent` is a matcher that sets their defaults.
(define %choice (%make-record-type 'choice '(match keys least most single? absent too-few too-many) #f #f))

;; Takes as many terms as it can, and gives them back one at a time. `rounds` pairs the choice of
;; each repetition with its variables, latest first.
(define (%repeated least . choices)
  (define (rounds-of choice rounds)
    (reverse (map cdr (filter (lambda (round) (eq? (car round) choice)) rounds))))
  (lambda (cursor variables then)
    (define (finish cursor rounds choices variables)
      (if (null? choices)
          (then cursor variables)
          (let* ((choice (car choices))
                 (own (rounds-of choice rounds)))
            (define (next cursor variables) (finish cursor rounds (cdr choices) variables))
            (define (value key)
              (let ((all (map (lambda (round) (%attribute round key)) own)))
                (cons key (if (%slot-ref choice 4) (car all) all))))
            (cond ((< (length own) (%slot-ref choice 2))
                   (%fail-at (cons 0 (%path cursor)) (%whole cursor) (%slot-ref choice 6)))
                  ((and (null? own) (%slot-ref choice 4)) ((%slot-ref choice 5) cursor variables next))
                  (else (next cursor (append (map value (%slot-ref choice 1)) variables)))))))
    (let repeat ((cursor cursor) (rounds '()))
      (define (try choice)
        ((%slot-ref choice 0) cursor variables
         (lambda (end found)
           (cond ((eq? (%items end) (%items cursor)) #f)
                 ((and (%slot-ref choice 3) (= (length (rounds-of choice rounds)) (%slot-ref choice 3)))
                  (%fail-at (%path-after end 0) (car (%items cursor)) (%slot-ref choice 7)))
                 (else (repeat end (cons (cons choice found) rounds)))))))
      (or (ormap try choices)
          (and (or (= least 0) (pair? rounds)) (finish cursor rounds choices variables))))))
