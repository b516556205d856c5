;; Controls that offer a list of choices.

(define (%with-last items item) (append items (list item)))
(define (%without-item items index) (append (take items index) (drop items (+ index 1))))

(define (%an-index who index items)
  (cond ((not (exact-nonnegative-integer? index))
         (%violation who "exact-nonnegative-integer?" index))
        ((< index (length items)) index)
        (else (%error 'range (~a who ": there is no item " index "; the control has " (length items)
                                 ", counted from 0")))))

(define radio-box%
  (class %control%
    (init label choices parent [callback void] [style '(vertical)] [selection 0])
    (inherit-field %font)
    (inherit %start! %has? %labelled %line-height %notify! %redraw!)
    (when (and (pair? choices) (object? (car choices)))
      (%refuse "bitmaps as the choices of a radio-box%" "Use strings."))
    (field [%items (%some-labels this choices)] [%selection #f] [%disabled '()])
    (when (null? choices) (%violation this "a list with at least one choice" choices))
    (super-new)
    (set! %selection (and selection (%an-index 'radio-box% selection %items)))
    (%start! (%optional-label this label) parent callback style
             (append '(horizontal vertical) %label-styles) #f #f)

    (define/override (%natural-size)
      (let ((widths (map (lambda (item) (+ 32 (%widest (list item) %font))) %items))
            (height (max 24 (%line-height))))
        (if (%has? 'horizontal)
            (%labelled (apply + widths) height)
            (%labelled (apply max widths) (* height (length %items))))))
    (define/override (%content)
      (vector 'radio-box (map label->plain-label %items) (or %selection -1) (%has? 'horizontal)
              %disabled))
    (define/override (%take! index) (set-selection index) (%notify! 'radio-box))

    (define/public (get-number) (length %items))
    (define/public (get-item-label index)
      (list-ref %items (%an-index 'get-item-label index %items)))
    (define/public (get-item-plain-label index) (label->plain-label (get-item-label index)))
    (define/public (get-selection) %selection)
    (define/public (set-selection index)
      (set! %selection (and index (%an-index 'set-selection index %items)))
      (%redraw!))
    (define/override enable
      (case-lambda
        ((on?) (super enable on?))
        ((index on?)
         (let ((others (remv (%an-index 'enable index %items) %disabled)))
           (set! %disabled (if on? others (cons index others)))
           (%redraw!)))))
    (define/override (is-enabled? [index #f])
      (if index (not (memv (%an-index 'is-enabled? index %items) %disabled)) (super is-enabled?)))))

(define %list-control%
  (class* %control% (list-control<%>)
    (inherit %redraw! %layout-changed!)
    ;; Each item is a pair of a label and the program's data. The selections are in order.
    (field [%items '()] [%selections '()])
    (super-new)
    (public [add-item append])

    (define/public (%labels) (map car %items))
    (define/public (%use! items selections)
      (set! %items items)
      (set! %selections selections)
      (%redraw!))
    (define/public (%index who index) (%an-index who index %items))

    (define (add-item label [data #f])
      (%use! (%with-last %items (cons (%a-label 'append label) data)) %selections))
    (define/public (clear) (%use! '() '()))
    (define/public (delete index)
      (%use! (%without-item %items (%index 'delete index))
             (map (lambda (each) (if (> each index) (- each 1) each)) (remv index %selections))))
    (define/public (get-number) (length %items))
    (define/public (get-string index) (car (list-ref %items (%index 'get-string index))))
    (define/public (find-string label) (index-of (%labels) (%a-string 'find-string label)))
    (define/public (get-selection) (and (pair? %selections) (car %selections)))
    (define/public (get-string-selection) (and (pair? %selections) (get-string (car %selections))))
    (define/public (set-selection index) (%use! %items (list (%index 'set-selection index))))
    (define/public (set-string-selection label)
      (set-selection (or (find-string label)
                         (%misuse 'set-string-selection (~a "no item matches " (~s label))))))))

(define (%list-items who labels) (map (lambda (label) (cons label #f)) (%some-labels who labels)))

(define choice%
  (class %list-control%
    (init label choices parent [callback void] [style '()] [selection 0])
    (inherit-field %font %items %selections)
    (inherit %start! %labels %labelled %line-height %notify! %layout-changed! set-selection)
    (super-new)
    (%use! (%list-items this choices) '())
    (unless (and (null? choices) (eqv? selection 0)) (set-selection selection))
    (%start! (%optional-label this label) parent callback style %label-styles #f #f)

    ;; Something is chosen whenever there is something to choose.
    (define/override (%use! items selections)
      (super %use! items (if (and (null? selections) (pair? items)) '(0) selections))
      (%layout-changed!))
    (define/override (%natural-size)
      (%labelled (+ 40 (%widest (%labels) %font)) (+ 11 (%line-height))))
    (define/override (%content) (vector 'choice (%labels) %selections))
    (define/override (%take! text)
      (let ((chosen (%indexes-in text %items)))
        (when (pair? chosen)
          (set-selection (car chosen))
          (%notify! 'choice))))))

;; The page sends a selection as numbers with spaces between. The list may have shrunk meanwhile.
(define (%indexes-in text items)
  (filter (lambda (index) (< index (length items))) (map string->number (string-split text))))

(define list-box%
  (class %list-control%
    (init label choices parent [callback void] [style '(single)] [selection #f]
          [font view-control-font] [label-font normal-control-font] [columns '("Column")])
    (inherit-field %items %selections %label %name)
    (inherit %start! %has? %use! %index %labels %labelled %line-height %notify! %redraw!
             set-selection)
    (field [%label-font (%instance this label-font font%)] [%first-visible 0])
    (super-new [font font])
    (when (or (> (length (%some-labels this columns)) 1)
              (and (list? style) (memq 'column-headers style)))
      (%refuse "columns in a list-box%" "Put each row in one string."))
    (%use! (%list-items this choices) '())
    (when selection (set-selection selection))
    (%start! (%optional-label this label) parent callback style
             (append '(single multiple extended) %label-styles) #t #t)

    (define/private (several?) (or (%has? 'multiple) (%has? 'extended)))
    (define/override (%caption) (%describe-label %label %label-font (%has? 'vertical-label) %name))
    (define/override (%natural-size) (%labelled 100 (+ 8 (* 3 (%line-height)))))
    (define/override (%content) (vector 'list-box (%labels) %selections (several?) %first-visible))
    (define/override (%take! text)
      (%use! %items (%indexes-in text %items))
      (%notify! 'list-box))

    (define/public (set labels) (%use! (%list-items 'set labels) '()))
    (define/public (get-selections) %selections)
    (define/public (is-selected? index) (and (memv (%index 'is-selected? index) %selections) #t))
    (define/public (select index [on? #t])
      (let ((others (remv (%index 'select index) %selections)))
        (%use! %items (cond ((not on?) others)
                            ((several?) (sort (cons index others) <))
                            (else (list index))))))
    (define/public (get-data index) (cdr (list-ref %items (%index 'get-data index))))
    (define/public (set-data index data) (set-cdr! (list-ref %items (%index 'set-data index)) data))
    (define/public (set-string index label [column 0])
      (%integer-in 'set-string column 0 0)
      (set-car! (list-ref %items (%index 'set-string index)) (%a-label 'set-string label))
      (%redraw!))
    (define/public (get-label-font) %label-font)
    (define/public (get-first-visible-item) %first-visible)
    (define/public (set-first-visible-item index)
      (set! %first-visible (%index 'set-first-visible-item index))
      (%redraw!))
    (define/public (number-of-visible-items)
      (max 1 (quotient (send this get-height) (%line-height))))

    (%refused-methods "A list-box% here has one column."
                      append-column delete-column get-column-labels get-column-order
                      get-column-width
                      set-column-label set-column-order set-column-width)))
