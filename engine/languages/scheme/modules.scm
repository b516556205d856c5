;; `#%require` of a file; see modules.hpp. `spec` selects from what the file provides.
(define (%require-file path spec)
  (let* ((source (%source-to-load path))
         (module (%open-module source spec)))
    (if module
        (let run ()
          (let ((thunk (%next-of-module module)))
            (cond (thunk (thunk) (run))
                  (else (%import-module module)))))
        (%run-once source))))
