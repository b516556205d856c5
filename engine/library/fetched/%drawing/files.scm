;; Image files. Only their headers are read here: the page decodes the pixels.

;; The name by which the host knows a file, or #f. It is looked for as `load` would look, and only
;; once, since a game may ask for its sprites in every frame.
(define (%find-file path)
  (let ((beside (%path-beside path)))
    (or (%table-ref %found-files beside #f)
        (let ((name (cond ((file-exists? path) (string-copy path))
                          ((file-exists? beside) beside)
                          (else #f))))
          (%table-set! %found-files beside name)
          name))))

(define %found-files (%make-table #t))

;; (width . height), or #f if there is no such file, or it is no PNG, JPEG or GIF.
(define (%image-file-size path)
  (let ((name (%find-file path)))
    (and name
         (or (%table-ref %image-sizes name #f)
             (let ((size (call-with-port (open-binary-input-file name) %read-image-size)))
               (%table-set! %image-sizes name size)
               size)))))

(define %image-sizes (%make-table #t))

(define (%read-image-size port)
  (define (size width height) (and width height (> width 0) (> height 0) (cons width height)))
  (case (%read-big-endian port 2)
    ((#x8950)
     (and (eqv? (%read-big-endian port 6) #x4e470d0a1a0a)
          (%read-big-endian port 4)
          (eqv? (%read-big-endian port 4) #x49484452)
          (let ((width (%read-big-endian port 4)))
            (size width (%read-big-endian port 4)))))
    ((#x4749)
     (and (memv (%read-big-endian port 4) '(#x46383761 #x46383961))
          (let ((width (%read-little-endian port)))
            (size width (%read-little-endian port)))))
    ((#xffd8)
     (and (%skip-to-jpeg-frame port)
          (%read-big-endian port 3)
          (let ((height (%read-big-endian port 2)))
            (size (%read-big-endian port 2) height))))
    (else #f)))

;; A JPEG is a row of segments, each a marker and then a length. The frame's segment has the size.
(define (%skip-to-jpeg-frame port)
  (and (eqv? (read-u8 port) #xff)
       (let ((marker (peek-u8 port)))
         (cond ((eof-object? marker) #f)
               ((= marker #xff) (%skip-to-jpeg-frame port))
               ((and (<= #xc0 marker #xcf) (not (memv marker '(#xc4 #xc8 #xcc)))) (read-u8 port))
               (else (read-u8 port)
                     (let ((length (%read-big-endian port 2)))
                       (and length
                            (>= length 2)
                            (read-bytevector (- length 2) port)
                            (%skip-to-jpeg-frame port))))))))

;; These give #f at the end of the file.
(define (%read-big-endian port count)
  (let loop ((count count) (number 0))
    (if (= count 0)
        number
        (let ((byte (read-u8 port)))
          (and (not (eof-object? byte)) (loop (- count 1) (+ (* number 256) byte)))))))

(define (%read-little-endian port)
  (let ((number (%read-big-endian port 2)))
    (and number (+ (quotient number 256) (* 256 (remainder number 256))))))
