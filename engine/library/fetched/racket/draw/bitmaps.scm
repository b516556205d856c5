;; A drawing context knows a bitmap by this interface, so that each can be loaded before the other.
;; It also makes a bitmap print as its picture.
(define %bitmap<%>
  (%printed-by (%make-interface 'bitmap% '())
               (lambda (bitmap port mode)
                 (%write-picture (send bitmap %picture)
                                 (~a (if (number? mode) "(" "#(struct:") (object-name bitmap)
                                     " ...)")
                                 port))))

(define %white (%rgba 255 255 255 255))
(define %bitmap-count 0)

(define %image-kinds
  '(unknown unknown/mask unknown/alpha gif gif/mask gif/alpha jpeg jpeg/alpha png png/mask png/alpha
    xbm xbm/alpha xpm xpm/alpha bmp bmp/alpha))

(define (%a-side who value)
  (if (exact-positive-integer? value) value (%violation who "exact-positive-integer?" value)))

(define (%a-backing-scale who value)
  (if (and (rational? value) (> value 0)) (inexact value) (%violation who "(>/c 0.0)" value)))

(define (%file-name who path)
  (cond ((path-string? path) (~a path))
        ((input-port? path)
         (%refuse "images from ports" "Give the name of one of the program's files."))
        (else (%violation who "path-string?" path))))

(define %opaque-files (make-hash))

;; True of a JPEG, and of a PNG whose header says that it has neither alpha nor a palette.
(define (%opaque-file? name)
  (hash-ref! %opaque-files name
             (lambda ()
               (let ((header (call-with-port (open-binary-input-file name)
                                             (lambda (port) (read-bytevector 26 port)))))
                 (case (bytevector-u8-ref header 0)
                   ((#xff) #t)
                   ((#x89) (and (= (bytevector-length header) 26)
                                (memv (bytevector-u8-ref header 25) '(0 2))
                                #t))
                   (else #f))))))

(define bitmap%
  (class* object% (%bitmap<%>)
    (init-rest arguments)
    (set! %bitmap-count (+ %bitmap-count 1))
    (field [%sheet (new %sheet%)] [%ok? #f] [%alpha? #f] [%monochrome? #f] [%scale 1.0]
           ;; What tells its copies on a sheet from those of other bitmaps.
           [%identity %bitmap-count]
           ;; If a file was loaded with a mask: a bitmap that has the file's clear parts.
           [%mask #f])
    (super-new)
    (send this %resize! 1 1)
    (cond ((not (<= 1 (length arguments) 5))
           (%misuse this "expected a width and a height, or the name of a file"))
          ((number? (car arguments)) (send/apply this %start-blank! arguments))
          ((bytevector? (car arguments)) (%refuse "bitmaps made of bytes" %no-pixels))
          (else (send/apply this %start-from-file! arguments)))

    (define/public (%resize! width height)
      (send %sheet %erase!)
      (send %sheet %resize! width height))

    (define/public (%start-blank! width [height #f] [monochrome? #f] [alpha? #f] [scale 1.0])
      (%resize! (%a-side this width) (%a-side this height))
      (set! %scale (%a-backing-scale this scale))
      (set! %ok? #t)
      (set! %monochrome? (and monochrome? #t))
      (set! %alpha? (and alpha? (not monochrome?)))
      (unless %alpha? (send %sheet %fill! %white)))

    (define/public (%start-from-file! path [kind 'unknown] [background #f] [complain? #f]
                                      [scale 1.0])
      (set! %scale (%a-backing-scale this scale))
      (%load! this path kind background complain?))

    (define/public (%load! who path kind background complain?)
      (let* ((wanted (%file-name who path))
             (name (%find-file wanted))
             (size (%image-file-size wanted))
             (ending (last (string-split (symbol->string (%one-of who kind %image-kinds)) "/"))))
        (set! %ok? (and size #t))
        (cond (size
               (set! %alpha? (string=? ending "alpha"))
               (set! %monochrome? #f)
               (set! %identity name)
               (set! %mask (and (string=? ending "mask")
                                (instantiate bitmap% (name 'unknown/alpha #f #f %scale))))
               (show-file! name (car size) (cdr size)
                           (if background (send (%a-colour who background) %code) %white)))
              (else (%resize! 1 1) (%report-unreadable who wanted name complain?)))
        %ok?))

    (define/private (show-file! name width height background)
      (let ((shape (vector 'bitmap name width height)))
        (%resize! (exact (ceiling (/ width %scale))) (exact (ceiling (/ height %scale))))
        (unless %alpha? (send %sheet %fill! background))
        (let ((bounds (get-field %bounds %sheet)))
          (send %sheet %add!
                (%mark (if (= %scale 1) shape (%transformed (%scaling (/ %scale) (/ %scale)) shape))
                       bounds bounds (and (%opaque-file? name) 1) name 1)))))

    (define/public (%picture) (%make-picture (get-width) (get-height) (send %sheet %snapshot)))

    (define/public (ok?) %ok?)
    (define/public (get-width) (get-field %width %sheet))
    (define/public (get-height) (get-field %height %sheet))
    (define/public (get-depth) (if %monochrome? 1 32))
    (define/public (is-color?) (not %monochrome?))
    (define/public (has-alpha-channel?) %alpha?)
    (define/public (get-backing-scale) %scale)
    (define/public (get-loaded-mask) %mask)
    (define/public (make-dc) (new bitmap-dc% [bitmap this]))
    (define/public (load-file path [kind 'unknown] [background #f] [complain? #f])
      (%load! 'load-file path kind background complain?))

    (%refused-methods %no-pixels get-argb-pixels set-argb-pixels set-loaded-mask save-file
                      get-data-from-file get-handle)))

(define (%report-unreadable who path exists? complain?)
  (let ((problem (if exists?
                     (~a path " is not a PNG, JPEG or GIF image")
                     (~a "there is no file " path))))
    (if complain?
        (%error 'file (~a (%speaker who) ": " problem)
                "Open the image as one of the program's files.")
        (%warn-once problem "The bitmap is not ok?, and draws nothing."))))

(define (make-bitmap width height [alpha? #t] |#:backing-scale| [scale 1.0])
  (instantiate bitmap%
               ((%a-side 'make-bitmap width) (%a-side 'make-bitmap height) #f alpha? scale)))

(define (make-monochrome-bitmap width height [bits #f])
  (when bits (%refuse "bitmaps made of bytes" %no-pixels))
  (instantiate bitmap% (width height #t)))

(define (make-platform-bitmap width height |#:backing-scale| [scale 1.0])
  (instantiate bitmap% (width height #f #t scale)))

(define (read-bitmap path [kind 'unknown/alpha] [background #f] [complain? #t]
                     |#:backing-scale| [scale 1.0])
  (let ((name (%file-name 'read-bitmap path)))
    (unless (%find-file name) (%report-unreadable 'read-bitmap name #f #t))
    (instantiate bitmap% (name kind background #f scale))))

(define bitmap-dc%
  (class %dc%
    (init [bitmap #f])
    (inherit-field %sheet %erases-to-clear?)
    (inherit %put! draw-bitmap-section)
    (field [%bitmap #f])
    (super-new)
    (set-bitmap bitmap)

    (define/public (get-bitmap) %bitmap)
    (define/public (set-bitmap value)
      (set! %bitmap (and value (%instance 'set-bitmap value %bitmap<%>)))
      (set! %sheet (and value (get-field %sheet value)))
      (set! %erases-to-clear? (and value (get-field %alpha? value))))

    (define/public (set-pixel x y colour)
      (%reals 'set-pixel x y)
      (let ((code (send (%instance 'set-pixel colour color%) %code))
            (box (%box (floor x) (floor y) 1 1)))
        (%put! 'set-pixel (%box-shape box code) box #f (%opacity-of code) #f 1)))

    (define/public (draw-bitmap-section-smooth source x y width height left top across down
                                               [style 'solid] [colour #f] [mask #f])
      (%reals 'draw-bitmap-section-smooth x y)
      (%lengths 'draw-bitmap-section-smooth width height across down)
      (or (zero? (* across down))
          (send this %with-matrix (vector (/ width across) 0 0 (/ height down) x y)
                (lambda ()
                  (draw-bitmap-section source 0 0 left top across down style colour mask)))))

    (%refused-methods %no-pixels get-pixel get-argb-pixels set-argb-pixels)))
