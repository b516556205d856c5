; Without a #lang line, a file that loads others runs form by form.
(load "lib/loaded.scm")
(displayln (send (new bell%) ring)) ; expect: ding
