; options: echo
(define Loud 'MiXed) ; expect: loud
(list loud '|Kept| (string->symbol "1") '1/2 :key () ''x) ; expect: (mixed |Kept| |1| 1/2 :key () (quote x))
(set! loud 1)
(list (set! loud 1)) ; expect: (okay)
(define-class (box)) ; expect: box
(define-macro (nothing) #f) ; expect: nothing
(+ 1 2)) ; expect warning: nothing to close
; expect: 3

; input: Hello (Big World) rest of It 12
; input: second  line
(list (read) (read)) ; expect: (hello (big world))
(read-line) ; expect: (rest of "It" 12)
(read-string) ; expect: "second  line"
(eof-object? (read-line)) ; expect: #t

(format #f "~A~s~~~%" "a" "b") ; expect: "a\"b\"~\n"
(with-output-to-string (lambda () (show-line '("a" b)) (show 'c))) ; expect: "a b\nc\n"
(split-string ",a,,b c" ",") ; expect: ("a" "b c")
(port->string (open-input-string "all\nof it")) ; expect: "all\nof it"
(error "Cannot open " 'door "with" '("key" 2)) ; expect error: Cannot open door with (key 2)
