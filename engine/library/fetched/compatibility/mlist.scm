;; compatibility/mlist, once racket/mpair: lists of mutable pairs.

(define (list->mlist items) (foldr mcons '() items))
(define (mlist . items) (list->mlist items))

(define (mlist? value)
  (let walk ((slow value) (fast value))
    (cond ((not (mpair? fast)) (null? fast))
          ((not (mpair? (mcdr fast))) (null? (mcdr fast)))
          (else (and (not (eq? (mcdr slow) (mcdr (mcdr fast)))) (walk (mcdr slow) (mcdr (mcdr fast))))))))

(define (%cells who items)
  (unless (mlist? items) (%wrong-type who "a list of mutable pairs" items))
  (do ((rest items (mcdr rest)) (cells '() (cons rest cells))) ((null? rest) (reverse cells))))

(define (%items who) (lambda (items) (map mcar (%cells who items))))

(define (mlist->list items) ((%items 'mlist->list) items))
(define (mlength items) (length (%cells 'mlength items)))
(define (mlist-tail items count) (if (eqv? count 0) items (mlist-tail (mcdr items) (- count 1))))
(define (mlist-ref items index) (mcar (mlist-tail items index)))
(define (mreverse items) (%fold mcons '() ((%items 'mreverse) items)))
(define (mmap change . lists) (list->mlist (apply map change (map (%items 'mmap) lists))))
(define (mfor-each each . lists) (apply for-each each (map (%items 'mfor-each) lists)))

(define (%linked cells tail) (foldr (lambda (cell tail) (set-mcdr! cell tail) cell) tail cells))
(define (mreverse! items) (%linked (reverse (%cells 'mreverse! items)) '()))

(define (mappend . lists)
  (if (null? lists) '() (foldr mcons (last lists) (append-map (%items 'mappend) (drop-right lists 1)))))

(define (mappend! . lists)
  (if (null? lists) '() (%linked (append-map (curry %cells 'mappend!) (drop-right lists 1)) (last lists))))

(define (%search same? key-of result-of)
  (lambda (key items)
    (let walk ((rest items))
      (cond ((null? rest) #f)
            ((same? key (key-of (mcar rest))) (result-of rest))
            (else (walk (mcdr rest)))))))

(define mmember (%named 'mmember (%search equal? values values)))
(define mmemv (%named 'mmemv (%search eqv? values values)))
(define mmemq (%named 'mmemq (%search eq? values values)))
(define massoc (%named 'massoc (%search equal? mcar mcar)))
(define massv (%named 'massv (%search eqv? mcar mcar)))
(define massq (%named 'massq (%search eq? mcar mcar)))
