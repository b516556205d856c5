;; Labels, and the fonts that they are measured in.

(define (%control-font size) (%make-font (list size 'system 'normal 'normal #f 'default #t)))
(define normal-control-font (%control-font 14))
(define small-control-font (%control-font 12))
(define tiny-control-font (%control-font 10))
(define view-control-font normal-control-font)
(define menu-control-font normal-control-font)

(define (label-string? value) (and (string? value) (<= (string-length value) 200)))

(define (%a-label who value)
  (if (label-string? value) (string-copy value) (%violation who "label-string?" value)))

(define (%optional-label who value) (and value (%a-label who value)))

(define (%some-labels who values)
  (if (and (list? values) (andmap label-string? values))
      (map string-copy values)
      (%violation who "(listof label-string?)" values)))

(define (%label-or-bitmap who value)
  (cond ((is-a? value %bitmap<%>) value)
        ((label-string? value) (string-copy value))
        (else (%violation who "(or/c label-string? (is-a?/c bitmap%))" value))))

;; An ampersand marks the next letter as a shortcut, and two stand for one.
(define (label->plain-label label)
  (let loop ((letters (string->list (%a-string 'label->plain-label label))) (plain '()))
    (cond ((null? letters) (list->string (reverse plain)))
          ((and (eqv? (car letters) #\&) (pair? (cdr letters)))
           (loop (cddr letters) (cons (cadr letters) plain)))
          (else (loop (cdr letters) (cons (car letters) plain))))))

(define (%lines-of text)
  (let loop ((start 0) (at 0))
    (cond ((= at (string-length text)) (list (substring text start at)))
          ((eqv? (string-ref text at) #\newline)
           (cons (substring text start at) (loop (+ at 1) (+ at 1))))
          (else (loop start (+ at 1))))))

(define (%text-size text font)
  (let ((lines (%lines-of text)))
    (values (+ 2 (exact (apply max (map (lambda (line) (send font %width-of line)) lines))))
            (* (length lines) (exact (send font %line-height))))))

(define (%widest texts font)
  (foldl (lambda (text widest) (max widest (exact (send font %width-of text)))) 0 texts))

;; `label` is a string, a bitmap, a list of a bitmap, a string and a side, or #f. A label with no
;; size is not drawn; its text is then only a name.
(define (%describe-label label font above? [name #f])
  (let* ((text (cond ((string? label) (label->plain-label label))
                     ((pair? label) (label->plain-label (cadr label)))
                     (else (or name ""))))
         (bitmap (cond ((pair? label) (car label)) ((object? label) label) (else #f)))
         (side (if (pair? label) (caddr label) 'left))
         (stacked? (memq side '(top bottom)))
         (width (if bitmap (send bitmap get-width) 0))
         (height (if bitmap (send bitmap get-height) 0)))
    (let-values (((across down)
                  (if (or (not label) (object? label)) (values 0 0) (%text-size text font))))
      (vector 'label text (and bitmap (send bitmap %picture)) side
              (if stacked? (max width across) (+ width across))
              (if stacked? (+ height down) (max height down))
              above? (get-field %pixels font) (get-field %drawn-family font) (get-field %bold? font)
              (get-field %italic? font)))))

(define (%label-width description) (vector-ref description 4))
(define (%label-height description) (vector-ref description 5))
