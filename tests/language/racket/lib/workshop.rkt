(module workshop racket
  (define hidden 'hammer)
  (displayln "workshop")
  (module plain racket
    (provide nails)
    (define nails 40))
  (module+ inside
    (provide revealed)
    (define revealed hidden))
  (module+ main (displayln "not the file being run")))
