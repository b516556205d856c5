;; Text fields, and as much of their editors as plain text needs.

(define text-field%
  (class %control%
    (init label parent [callback void] [init-value ""] [style '(single)])
    (inherit %start! %has? %labelled %line-height %notify! %redraw!)
    (field [%text (string-copy (%a-string this init-value))] [%paper (%colour-called "white")]
           [%editor #f])
    (super-new)
    (%start! (%optional-label this label) parent callback style
             (append '(single multiple hscroll password) %label-styles)
             #t (and (list? style) (memq 'multiple style)))

    (define/override (%natural-size)
      (%labelled 110 (+ 11 (* (%line-height) (if (%has? 'multiple) 3 1)))))
    (define/public (%suggestions) '())
    (define/override (%content)
      (vector 'text-field %text
              (cond ((%has? 'password) 'password) ((%has? 'multiple) 'multiple) (else 'single))
              (send %paper %code) (%suggestions)))
    (define/private (locked?) (and %editor (send %editor is-locked?)))
    (define/override (%take! text)
      (unless (locked?)
        (set-value text)
        (%notify! 'text-field)))
    (define/override (%keeps-return?) (%has? 'multiple))
    (define/override (%key! event)
      (when (and (eqv? (send event get-key-code) #\return) (not (%has? 'multiple)))
        (%notify! 'text-field-enter)))

    (define/public (get-value) (string-copy %text))
    (define/public (set-value text)
      (%a-string 'set-value text)
      (unless (locked?)
        (%show-text! (string-copy text))
        (when %editor (send %editor set-position (string-length text)))))
    (define/public (%show-text! text)
      (set! %text text)
      (%redraw!))
    (define/public (get-field-background) %paper)
    (define/public (set-field-background colour)
      (set! %paper (%a-colour 'set-field-background (or colour "white")))
      (%redraw!))
    (define/public (get-editor)
      (unless %editor (set! %editor (new field-editor% [owner this])))
      %editor)))

(define combo-field%
  (class text-field%
    (init label choices parent [callback void] [init-value ""] [style '()])
    (inherit %redraw!)
    (field [%choices (%some-labels this choices)])
    (super-make-object label parent callback init-value (%some-of this style %label-styles))
    (public [add-choice append])

    (define/override (%suggestions) %choices)
    (define (add-choice label)
      (set! %choices (%with-last %choices (%a-label 'append label)))
      (%redraw!))

    (%refused-methods "The browser shows the choices. Add to them with append." get-menu)))

(define field-editor%
  (class object%
    (init owner)
    (field [%owner owner] [%locked? #f] [%start 0] [%end 0])
    (super-new)
    (set-position (last-position))

    (define/private (text) (get-field %text %owner))
    ;; A position past the end stands for the end.
    (define/private (place who position)
      (if (exact-nonnegative-integer? position)
          (min position (last-position))
          (%violation who "exact-nonnegative-integer?" position)))

    ;; The selection stays with the text around it.
    (define/private (replace! from to new)
      (define (moved position)
        (if (< position from) position (+ from (string-length new) (max 0 (- position to)))))
      (unless %locked?
        (send %owner %show-text! (string-append (substring (text) 0 from) new (substring (text) to)))
        (set! %start (moved %start))
        (set! %end (moved %end))))

    (define/public (insert new [start #f] [end 'same] [scroll? #t])
      (let* ((from (if start (place 'insert start) %start))
             (to (cond ((not start) %end) ((eq? end 'same) from) (else (place 'insert end)))))
        (replace! from (max from to) (if (char? new) (string new) (%a-string 'insert new)))))
    (define/public (delete [start 'start] [end 'back] [scroll? #t])
      (let ((from (if (eq? start 'start) %start (place 'delete start))))
        (cond ((not (eq? end 'back)) (replace! from (max from (place 'delete end)) ""))
              ((and (eq? start 'start) (< %start %end)) (replace! %start %end ""))
              (else (replace! (max 0 (- from 1)) from "")))))
    (define/public (erase) (replace! 0 (last-position) ""))

    (define/public (get-text [start 0] [end 'eof] [flattened? #f] [force-cr? #f])
      (let ((from (place 'get-text start)))
        (substring (text) from (if (eq? end 'eof) (last-position) (max from (place 'get-text end))))))
    (define/public (get-flattened-text) (get-text))
    (define/public (last-position) (string-length (text)))
    (define/public (get-start-position) %start)
    (define/public (get-end-position) %end)
    (define/public (set-position start [end 'same] . scrolling)
      (set! %start (place 'set-position start))
      (set! %end (if (eq? end 'same) %start (max %start (place 'set-position end)))))

    (define/public (lock on?) (set! %locked? (and on? #t)))
    (define/public (is-locked?) %locked?)
    ;; The page shows a field only between events, so every change is part of a sequence already.
    (define/public (begin-edit-sequence . options) (void))
    (define/public (end-edit-sequence) (void))

    (%refused-methods "A text field here holds plain text, and the browser edits it."
                      change-style set-style-list get-style-list auto-wrap hide-caret select-all
                      move-position scroll-to-position get-canvas get-keymap set-keymap undo redo
                      copy cut paste load-file save-file)))
