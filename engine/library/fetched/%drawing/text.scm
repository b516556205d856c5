;; Text is measured without the page, so that a replay agrees with its run on any machine. The page
;; stretches each text to the width that is given here.

(define (%text-width text size family bold?)
  (let ((advances (case family
                    ((mono) #f)
                    ((serif) (if bold? %bold-serif-advances %serif-advances))
                    (else (if bold? %bold-sans-advances %sans-advances)))))
    (do ((i 0 (+ i 1))
         (sum 0 (+ sum (%advance (char->integer (string-ref text i)) advances))))
        ((= i (string-length text)) (/ (* sum size) 1000.0)))))

;; In thousandths of the font's size. Beyond ASCII it is a guess, from the block of the code point.
(define (%advance code advances)
  (cond ((<= 32 code 126) (if advances (vector-ref advances (- code 32)) 600))
        ((or (<= #x300 code #x36f) (<= #x200b code #x200d) (<= #xfe00 code #xfe0f)) 0)
        ((>= code #x1f000) 1200)
        ((or (<= #x2e80 code #xd7a3) (<= #xff00 code #xff60)) 1000)
        ((and advances (<= #x2190 code #x2bff)) 850)
        (else 600)))

;; From the space to the tilde, for the fonts that have the metrics of Arial and of Times.
(define %sans-advances
  #(278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556
    556 556 278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778
    667 778 722 667 611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556
    556 222 222 500 222 833 556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584))

(define %bold-sans-advances
  #(278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556
    556 556 333 333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778
    667 778 722 667 611 722 667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611
    611 278 278 556 278 889 611 611 611 611 389 556 333 611 556 778 556 556 500 389 280 389 584))

(define %serif-advances
  #(250 333 408 500 500 833 778 180 333 333 500 564 250 333 250 278 500 500 500 500 500 500 500 500
    500 500 278 278 564 564 564 444 921 722 667 667 722 611 556 722 722 333 389 722 611 889 722 722
    556 722 667 556 611 722 722 944 722 722 611 333 278 333 469 500 333 444 500 444 500 444 333 500
    500 278 278 500 278 778 500 500 500 500 333 389 278 500 500 722 500 500 444 480 200 480 541))

(define %bold-serif-advances
  #(250 333 555 500 500 1000 833 278 333 333 500 570 250 333 250 278 500 500 500 500 500 500 500 500
    500 500 333 333 570 570 570 500 930 722 667 722 722 667 611 778 778 389 500 778 667 944 722 778
    611 778 722 556 667 722 722 1000 722 722 667 333 278 333 581 500 333 500 556 444 556 444 333 500
    556 278 333 556 278 833 556 500 556 556 444 389 333 556 500 722 500 500 444 394 220 394 520))
