;; Text. Each letter is a whole number of pixels wide, so texts side by side are as wide as the one
;; text that has all their letters.

(define (%font-size? value) (and (integer? value) (<= 1 value 255)))
(define (%face? value) (or (not value) (string? value)))
(define (%style? value) (%one-of? value '(normal italic slant)))
(define (%weight? value) (%one-of? value '(normal bold light)))

(define (%family? value)
  (%one-of? value '(default decorative roman script swiss modern symbol system)))

(define (text string size colour)
  (%check text (string? string) (%font-size? size) (%ink? colour))
  (%text 'text string size colour 'sans #f #f #f))

(define (text/font string size colour face family style weight underline?)
  (%check text/font (string? string) (%font-size? size) (%ink? colour) (%face? face)
          (%family? family) (%style? style) (%weight? weight))
  (%text 'text/font string size colour (%nearest-family face (%option family))
         (eq? (%option weight) 'bold) (not (eq? (%option style) 'normal)) (and underline? #t)))

;; Only three families can be measured alike everywhere. A face that is well known picks one.
(define (%nearest-family face family)
  (define (face-has? . words)
    (and face (ormap (lambda (word) (string-contains? (string-downcase face) word)) words)))
  (cond ((face-has? "mono" "courier" "consolas" "menlo" "monaco") 'mono)
        ((face-has? "sans" "arial" "helvetica" "verdana") 'sans)
        ((face-has? "serif" "times" "georgia" "palatino" "garamond") 'serif)
        (else (case family ((modern) 'mono) ((roman script) 'serif) (else 'sans)))))

(define (%line-height size) (%whole (* 1.2 size)))

(define (%letter-width letter size family bold?)
  (%whole (%text-width (string letter) size family bold?)))

(define (%text who string size colour family bold? italic? underlined?)
  (define (line-of-text line)
    (let ((width (foldl (lambda (letter sum) (+ sum (%letter-width letter size family bold?)))
                        0
                        (string->list line))))
      (%image (vector 'text (string-copy line) 0 0 width (%whole size) family bold? italic? underlined?
                      (%colour-of colour))
              width (%line-height size) (%whole (* 0.95 size)) #f)))
  (%check-from who 3 (image-color? colour))
  (let ((lines (if (string-contains? string "\n") (string-split string "\n") (list string))))
    (%column who 'left (map line-of-text (if (null? lines) '("") lines)))))
