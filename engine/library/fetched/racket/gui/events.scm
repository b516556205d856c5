;; Each is an init argument, with a hidden field, a getter and a setter.
(define-syntax %event-properties
  (syntax-rules ()
    ((_ (argument slot getter setter check) ...)
     (begin (begin (field [slot (check this argument)])
                   (define/public (getter) slot)
                   (define/public (setter value) (set! slot (check 'setter value))))
            ...))))

(define (%an-integer who value)
  (if (exact-integer? value) value (%violation who "exact-integer?" value)))

(define (%a-key-code who value)
  (if (or (char? value) (symbol? value))
      value
      (%violation who "(or/c char? key-code-symbol?)" value)))

(define (%a-mouse-event-type who value)
  (%one-of who value
           '(enter leave left-down left-up middle-down middle-up right-down right-up motion)))

(define (%a-control-event-type who value)
  (%one-of who value '(button check-box choice list-box list-box-dclick list-box-column text-field
                       text-field-enter menu slider radio-box tab-panel menu-popdown
                       menu-popdown-none)))

(define event%
  (class object%
    (init [time-stamp 0])
    (super-new)
    (%event-properties (time-stamp %stamp get-time-stamp set-time-stamp %an-integer))))

(define control-event%
  (class event%
    (init event-type)
    (super-new)
    (%event-properties (event-type %type get-event-type set-event-type %a-control-event-type))))

(define key-event%
  (class event%
    (init [key-code #\null] [shift-down #f] [control-down #f] [meta-down #f] [alt-down #f] [x 0]
          [y 0] [time-stamp 0] [caps-down #f])
    (super-new [time-stamp time-stamp])
    (%event-properties (key-code %code get-key-code set-key-code %a-key-code)
                       ('press %released get-key-release-code set-key-release-code %a-key-code)
                       (0.0 %steps get-wheel-steps set-wheel-steps %lengths)
                       (shift-down %shift? get-shift-down set-shift-down %a-switch)
                       (control-down %control? get-control-down set-control-down %a-switch)
                       (meta-down %meta? get-meta-down set-meta-down %a-switch)
                       (alt-down %alt? get-alt-down set-alt-down %a-switch)
                       (caps-down %caps? get-caps-down set-caps-down %a-switch)
                       (x %x get-x set-x %an-integer)
                       (y %y get-y set-y %an-integer))))

(define mouse-event%
  (class event%
    (init event-type [left-down #f] [middle-down #f] [right-down #f] [x 0] [y 0] [shift-down #f]
          [control-down #f] [meta-down #f] [alt-down #f] [time-stamp 0] [caps-down #f])
    (super-new [time-stamp time-stamp])
    (%event-properties (event-type %type get-event-type set-event-type %a-mouse-event-type)
                       (left-down %left? get-left-down set-left-down %a-switch)
                       (middle-down %middle? get-middle-down set-middle-down %a-switch)
                       (right-down %right? get-right-down set-right-down %a-switch)
                       (shift-down %shift? get-shift-down set-shift-down %a-switch)
                       (control-down %control? get-control-down set-control-down %a-switch)
                       (meta-down %meta? get-meta-down set-meta-down %a-switch)
                       (alt-down %alt? get-alt-down set-alt-down %a-switch)
                       (caps-down %caps? get-caps-down set-caps-down %a-switch)
                       (x %x get-x set-x %an-integer)
                       (y %y get-y set-y %an-integer))

    (define/private (is? who button left middle right)
      (case (%one-of who button '(left middle right any))
        ((left) (eq? %type left))
        ((middle) (eq? %type middle))
        ((right) (eq? %type right))
        (else (and (memq %type (list left middle right)) #t))))

    (define/public (button-down? [button 'any])
      (is? 'button-down? button 'left-down 'middle-down 'right-down))
    (define/public (button-up? [button 'any])
      (is? 'button-up? button 'left-up 'middle-up 'right-up))
    (define/public (button-changed? [button 'any]) (or (button-down? button) (button-up? button)))
    (define/public (moving?) (eq? %type 'motion))
    (define/public (dragging?) (and (moving?) (or %left? %middle? %right?)))
    (define/public (entering?) (eq? %type 'enter))
    (define/public (leaving?) (eq? %type 'leave))))
