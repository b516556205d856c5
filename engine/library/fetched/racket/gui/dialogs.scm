;; Ready-made dialogs.

(define %dialog-text-width 380)

;; Breaks lines between words, and a word that no label could hold anywhere.
(define (%wrapped-lines text)
  (define (fits? line) (<= (send normal-control-font %width-of line) %dialog-text-width))
  (define (pieces word)
    (if (> (string-length word) 40)
        (cons (substring word 0 40) (pieces (substring word 40)))
        (list word)))
  (define (add-word word lines)
    (let ((longer (if (string=? (car lines) "") word (~a (car lines) " " word))))
      (if (fits? longer) (cons longer (cdr lines)) (cons word lines))))
  (append-map (lambda (line)
                (reverse (foldl add-word '("") (append-map pieces (string-split line)))))
              (%lines-of text)))

;; Shows a message, whatever `add-controls` puts in the dialog, and a row of buttons, each given as
;; (label result). Gives the result of the one that is pressed, or `closed`.
(define (%ask who title message parent add-controls buttons default closed)
  (let* ((dialog (new dialog% [label (%a-label who title)] [parent parent] [border 12] [spacing 8]
                      [min-width 260] [alignment '(left top)]))
         (text (new message% [parent dialog] [label ""]))
         (result closed))
    ;; A message may be longer than a program's own labels.
    (set-field! %label text
                (string-replace (string-join (%wrapped-lines (%a-string who message)) "\n")
                                "&" "&&"))
    (add-controls dialog)
    (let ((row (new horizontal-pane% [parent dialog] [alignment '(right center)]
                    [stretchable-height #f])))
      (for-each (lambda (choice)
                  (let ((button (new button% [parent row] [label (car choice)] [min-width 72]
                                     [style (if (eqv? (cadr choice) default) '(border) '())]
                                     [callback (lambda (button event)
                                                 (set! result (cadr choice))
                                                 (send dialog show #f))])))
                    (when (and (eq? add-controls void) (eqv? (cadr choice) default))
                      (send button focus))))
                buttons))
    (send dialog show #t)
    result))

(define %ok-or-cancel '(("Cancel" cancel) ("OK" ok)))

(define (%accepted? who title message parent add-controls)
  (eq? (%ask who title (or message "") parent add-controls %ok-or-cancel 'ok 'cancel) 'ok))

(define (%with-icon message style)
  (~a (cond ((memq 'caution style) "⚠ ") ((memq 'stop style) "⛔ ") (else "")) message))

(define (message-box title message [parent #f] [style '(ok)])
  (define (ask buttons default closed)
    (%ask 'message-box title (%with-icon (%a-string 'message-box message) style) parent void buttons
          default closed))
  (%some-of 'message-box style '(ok ok-cancel yes-no caution stop no-icon))
  (cond ((memq 'yes-no style) (ask '(("No" no) ("Yes" yes)) 'yes 'no))
        ((memq 'ok-cancel style) (ask %ok-or-cancel 'ok 'cancel))
        (else (ask '(("OK" ok)) 'ok 'ok))))

(define (message-box/custom title message first second third [parent #f] [style '(no-default)]
                            [close-result #f])
  (%some-of 'message-box/custom style
            '(stop caution no-icon number-order disallow-close no-default default=1 default=2
              default=3))
  (%ask 'message-box/custom title (%with-icon (%a-string 'message-box/custom message) style) parent
        (if (memq 'disallow-close style)
            (lambda (dialog) (set-field! %style dialog '(no-system-menu)))
            void)
        (filter car (list (list first 1) (list second 2) (list third 3)))
        (cond ((memq 'default=1 style) 1)
              ((memq 'default=2 style) 2)
              ((memq 'default=3 style) 3)
              (else #f))
        close-result))

(define (get-text-from-user title message [parent #f] [text ""] [style '()]
                            |#:validate| [valid? (lambda (text) #t)])
  (define field #f)
  (define (mark! field event)
    (send field set-field-background (if (valid? (send field get-value)) "white" "pink")))
  (define (add-field dialog)
    (set! field (new text-field% [parent dialog] [label #f] [init-value text] [callback mark!]
                     [style (if (memq 'password style) '(single password) '(single))]))
    (set-field! %name field (or message title)))
  (%some-of 'get-text-from-user style '(password disallow-invalid))
  (let ask ()
    (and (%accepted? 'get-text-from-user title message parent add-field)
         (begin (set! text (send field get-value))
                (if (and (memq 'disallow-invalid style) (not (valid? text))) (ask) text)))))

(define (get-choices-from-user title message choices [parent #f] [chosen '()] [style '(single)])
  (define box #f)
  (define (add-list dialog)
    (set! box (new list-box% [parent dialog] [label #f] [choices choices] [style style]
                   [min-height 120]))
    (set-field! %name box (or message title))
    (for-each (lambda (index) (send box select index)) chosen))
  (and (%accepted? 'get-choices-from-user title message parent add-list)
       (send box get-selections)))

(define (%refused-dialog name)
  (lambda arguments (%refuse name "Ask with get-text-from-user or get-choices-from-user.")))

(define get-file (%refused-dialog 'get-file))
(define put-file (%refused-dialog 'put-file))
(define get-color-from-user (%refused-dialog 'get-color-from-user))

;;; The rest of the machine

(define (get-display-size [full-screen? #f] |#:monitor| [monitor 0])
  (if (eqv? monitor 0) (values %screen-width %screen-height) (values #f #f)))

(define (get-panel-background) (make-color 240 240 240))

;; A game is still worth playing in silence.
(define (%no-sound) (%warn-once "Consbox does not have sound" "The program goes on in silence."))
(define (bell) (%no-sound))
(define (play-sound file asynchronous?)
  (%file-name 'play-sound file)
  (%no-sound)
  #f)
