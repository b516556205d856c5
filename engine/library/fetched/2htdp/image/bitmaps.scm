;; Bitmaps. The page has the pixels of a file, and a program never sees them.

(define (%bitmap who path)
  (let* ((name (or (%find-file path)
                   (%error 'file (format "~a: could not find the file ~a" who path)
                           "Add the image to the program's files: in the playground, drop it on the page.")))
         (size (or (%image-file-size path)
                   (%error 'file
                           (format "~a: the file ~a is not a PNG, JPEG or GIF image" who path)))))
    (%plain-image (vector 'bitmap name (car size) (cdr size)) (car size) (cdr size))))

(define (bitmap/file path)
  (%check bitmap/file (path-string? path))
  (%bitmap 'bitmap/file path))

(define-syntax bitmap
  (%transformer
   (lambda (form)
     (unless (and (list? form) (= (length form) 2) (string? (%strip (cadr form))))
       (%syntax-error form "bitmap needs a file's name in quotes, such as (bitmap \"hero.png\")"
                      "Racket's own collections of images are not here. For a name that is computed, use bitmap/file."))
     (%syntax (%bitmap 'bitmap ,(cadr form))))))

;; One rectangle for each run of a colour in a row.
(define (color-list->bitmap colours width height)
  (%check color-list->bitmap (%colours? colours) (%length? width) (%length? height))
  (unless (and (integer? width) (integer? height) (= (length colours) (* width height)))
    (%refuse 'color-list->bitmap "a bitmap of ~a by ~a needs ~a colors, but the list has ~a"
             width height (* width height) (length colours)))
  (let loop ((rest (map %colour-of colours)) (start 0) (end 1) (y 0) (runs '()))
    (cond ((null? rest)
           (%plain-image (vector 'group (cons (%box-shape width height #f #f) runs)) width height))
          ((and (< end width) (= (car rest) (cadr rest))) (loop (cdr rest) start (+ end 1) y runs))
          (else (let ((runs (cons (vector 'rectangle start y (- end start) 1 0 (car rest) #f) runs)))
                  (if (< end width)
                      (loop (cdr rest) end (+ end 1) y runs)
                      (loop (cdr rest) 0 1 (+ y 1) runs)))))))

;; The result stays a drawing, but like a bitmap it fills its whole box when it is turned.
(define (%frozen x y width height image)
  (%plain-image (%clipped width height
                          (%group (%moved (%shape-of image) (- x) (- y))
                                  (%box-shape width height #f #f)))
                width height))

(define freeze
  (case-lambda
    ((image)
     (%check freeze (image? image))
     (%frozen 0 0 (image-width image) (image-height image) image))
    ((width height image)
     (%check freeze (%length? width) (%length? height) (image? image))
     (%frozen 0 0 width height image))
    ((x y width height image)
     (%check freeze (real? x) (real? y) (%length? width) (%length? height) (image? image))
     (%frozen x y width height image))))

(define (%lacking who reason hint)
  (%error 'unsupported (format "Consbox does not have ~a, because ~a" who reason) hint))

(define (bitmap/url url)
  (%lacking 'bitmap/url "programs cannot use the network"
            "Download the image, add it to the program's files, and use bitmap/file."))

(define (image->color-list image)
  (%lacking 'image->color-list "programs cannot read an image's pixels" #f))

(define (save-image image path . size)
  (%lacking 'save-image "programs cannot read an image's pixels" %how-to-save))

(define (save-svg-image image path . size)
  (%lacking 'save-svg-image "only the page draws images" %how-to-save))

(define %how-to-save
  "To save an image as SVG, print it last, and run consbox draw --view picture on the program.")
