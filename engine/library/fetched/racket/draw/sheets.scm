;; A sheet is what a canvas or a bitmap holds: a list of shapes, in place of pixels.
;;
;; A game draws for ever, often without clearing, so a sheet forgets what can no longer be seen. An
;; opaque shape over the whole sheet replaces the list at once. Otherwise, each time the list has
;; doubled, a sweep from front to back drops the shapes that lie under opaque rectangles, or under
;; enough copies of themselves.
;;
;; Nobody here knows which pixels of an image file are clear. So a bitmap that keeps being drawn in
;; one place is taken for a background: its third copy from the front hides what lies under it,
;; apart from the scenery that was drawn before its first.

;; A mark is a shape with what the sweep needs to know.
;;   box       holds all of it
;;   cover     a box that it fills, or #f
;;   layers    how many copies make it opaque, or #f for a bitmap that may have holes
;;   identity  is equal? in its copies
;;   weight    how many shapes it is made of
;;   copy      1 for the frontmost of its copies, 2 for the next; the sweep sets it
(define (%mark shape box cover layers identity weight)
  (vector shape box cover layers identity weight 0))

(define (%mark-shape mark) (vector-ref mark 0))
(define (%mark-weight mark) (vector-ref mark 5))

(define (%layers-for opacity)
  (if (>= opacity 1) 1 (ceiling (/ (log 1/255) (log (- 1 (max opacity 0.002)))))))

(define %copies-of-a-background 3)
(define %lightest-sweep 256)
(define %heaviest-sheet 100000)

(define %sheet%
  (class object%
    (field [%width 0] [%height 0] [%bounds (vector 0 0 0 0)]
           [%marks '()] [%weight 0] [%sweep-at %lightest-sweep]
           ;; The node that a canvas shows; it changes with the sheet.
           [%group (vector 'group '())]
           [%opaque? #f] [%spills? #f] [%frozen-shape #f])
    (super-new)

    (define/public (%resize! width height)
      (set! %width width)
      (set! %height height)
      (set! %bounds (vector 0 0 width height))
      (set! %opaque? #f)
      (set! %frozen-shape #f))

    (define/private (keep! marks)
      (set! %marks marks)
      (set! %weight (foldl (lambda (mark sum) (+ sum (%mark-weight mark))) 0 marks))
      (set! %frozen-shape #f)
      (vector-set! %group 1 (map %mark-shape marks)))

    (define/public (%erase!)
      (keep! '())
      (set! %opaque? #f)
      (set! %spills? #f))

    (define/public (%fill! colour)
      (%add! (%mark (%box-shape %bounds colour) %bounds %bounds (%layers-for (%opacity-of colour))
                    colour 1)))

    ;; A bitmap that is drawn straight over itself changes only its soft edges.
    (define/public (%add! mark)
      (unless (and (not (vector-ref mark 3))
                   (pair? %marks)
                   (equal? (vector-ref mark 4) (vector-ref (car %marks) 4))
                   (equal? (%mark-shape mark) (%mark-shape (car %marks))))
        (push! mark)))

    (define/private (push! mark)
      (%with-items (shape box cover layers identity weight) mark
        (when (and cover (eqv? layers 1) (%encloses? cover %bounds))
          (%erase!)
          (set! %opaque? #t))
        (unless (or %spills? (%encloses? %bounds box)) (set! %spills? #t))
        (set! %marks (cons mark %marks))
        (set! %weight (+ %weight weight))
        (set! %frozen-shape #f)
        (vector-set! %group 1 (cons shape (vector-ref %group 1)))
        (when (> %weight %sweep-at)
          (keep! (%visible-marks %marks %bounds))
          (when (> %weight %heaviest-sheet) (keep! (%newest-marks %marks)))
          (set! %sweep-at (max %lightest-sweep (min (* 2 %weight) (+ %weight %heaviest-sheet)))))))

    ;; What it holds now, as a shape that later drawing leaves alone.
    (define/public (%snapshot)
      (unless %frozen-shape
        (let* ((shapes (vector-ref %group 1))
               (whole (if (and (pair? shapes) (null? (cdr shapes)))
                          (car shapes)
                          (vector 'group shapes))))
          (set! %frozen-shape
                (if %spills? (vector 'clip (%box-shape %bounds #f) whole) whole))))
      %frozen-shape)))

(define (%newest-marks marks)
  (%warn-once (~a "a drawing has more than " %heaviest-sheet " shapes, so its oldest are dropped")
              "Clear it before drawing it again.")
  (let loop ((marks marks) (room %heaviest-sheet) (kept '()))
    (if (or (null? marks) (< room (%mark-weight (car marks))))
        (reverse kept)
        (loop (cdr marks) (- room (%mark-weight (car marks))) (cons (car marks) kept)))))

;;; The sweep

(define (%visible-marks marks bounds)
  (let ((recent (%number-copies! marks)))
    (%sweep (if (= recent 0)
                marks
                (append (%sweep (take marks recent) bounds #t) (drop marks recent)))
            bounds #f)))

;; Gives how many marks are no older than the first copy of a background.
(define (%number-copies! marks)
  (define counts (make-hash))
  (let loop ((marks marks) (seen 1) (recent 0))
    (if (null? marks)
        recent
        (%with-items (shape box cover layers identity) (car marks)
          (let* ((key (cons box identity))
                 (copy (+ (hash-ref counts key 0) 1)))
            (hash-set! counts key copy)
            (vector-set! (car marks) 6 copy)
            (loop (cdr marks) (+ seen 1)
                  (if (and (not layers) (>= copy %copies-of-a-background)) seen recent)))))))

(define (%sweep marks bounds guesses?)
  (define gaps (%make-gaps bounds))
  (define (visible? mark)
    (%with-items (shape box cover layers identity weight copy) mark
      (let ((enough (or layers %copies-of-a-background)))
        (and (<= copy enough)
             (%any-gap? gaps box)
             (begin (when (and cover (= copy enough) (or layers guesses?))
                      (%close-gaps! gaps cover))
                    #t)))))
  (reverse (foldl (lambda (mark kept) (if (visible? mark) (cons mark kept) kept)) '() marks)))

;; The parts of a sheet that nothing has covered yet: a list of boxes for each cell of a grid.
(define (%make-gaps bounds)
  (%with-items (left top width height) bounds
    (let* ((side (max 48 (quotient (max width height) 24)))
           (columns (+ (quotient width side) 1)))
      (define (cell index)
        (list (%overlap bounds (%box (* side (remainder index columns))
                                     (* side (quotient index columns)) side side))))
      (vector bounds side columns (build-vector (* columns (+ (quotient height side) 1)) cell)))))

;; Calls (visit cells index) for each cell under the box, until that gives true.
(define (%search-cells gaps box visit)
  (%with-items (bounds side columns cells) gaps
    (define (cell-at position) (exact (floor (/ (inexact position) side))))
    (let ((inside (%overlap box bounds)))
      (and (not (%empty-box? inside))
           (%with-items (left top right bottom) (vector-map cell-at inside)
             (let loop ((column left) (row top))
               (cond ((> row bottom) #f)
                     ((> column right) (loop left (+ row 1)))
                     (else (or (visit cells (+ column (* row columns)))
                               (loop (+ column 1) row))))))))))

(define (%meet? one other)
  (%with-items (left top right bottom) one
    (%with-items (l t r b) other (and (< left r) (< l right) (< top b) (< t bottom)))))

(define (%any-gap? gaps box)
  (%search-cells gaps box
                 (lambda (cells index)
                   (ormap (lambda (gap) (%meet? gap box)) (vector-ref cells index)))))

(define (%close-gaps! gaps cover)
  (define (remains gap)
    (if (%meet? gap cover)
        (%with-items (left top right bottom) gap
          (%with-items (l t r b) (%overlap gap cover)
            (filter-not %empty-box? (list (vector left top right t) (vector left b right bottom)
                                          (vector left t l b) (vector r t right b)))))
        (list gap)))
  (%search-cells gaps cover
                 (lambda (cells index)
                   (vector-set! cells index (append-map remains (vector-ref cells index)))
                   #f)))
