import type { Vocabulary } from '../modes/lisp.ts';
import { each } from './each.ts';

/** Threads, and Racket's less common names. */
export const racketExtras: Vocabulary = {
  forms: `
    (struct-field-index field) gen:stream (#%require module ...) (#%provide name ...)
    ${each('nand nor', 'test ...')} (implies premise conclusion) ${each('thunk* lazy', 'body ...')}
    (with-handlers* ([test handler] ...) body ...) (parameterize* ([parameter value] ...) body ...)
    ${each('match-lambda* match-lambda**', 'clause ...')} (match/values values clause ...)
    (match-define-values (pattern ...) body) (match-letrec ([pattern value] ...) body ...)
    ${each('match-let-values match-let*-values', '([(pattern ...) values] ...) body ...')}
    ${each(
      'for*/set for/seteq for/mutable-set for*/mutable-set for*/hasheq for/hasheqv for*/last for*/product',
      '([name sequence] ...) body ...',
    )}
    ${each('for/lists for*/lists', '(list ...) ([name sequence] ...) body ...')}
    ${each('for/foldr for*/foldr', '([total initial] ...) ([name sequence] ...) body ...')}`,
  procedures: `
    always-evt never-evt empty-sequence (current-directory [path])
    ${each('hash-eq? hash-copy-clear hash-clear hash-iterate-first', 'table')}
    (hash-map/copy table change) (hash-keys-subset? table other)
    ${each('hash-iterate-next hash-iterate-key hash-iterate-value', 'table position')}
    ${each('seteq mutable-seteq', 'item ...')}
    ${each('list->seteq list->mutable-set set-first set-rest set-copy', 'items')}
    ${each('set-copy-clear set-clear set-clear! permutations in-permutations', 'items')}
    ${each('vector->immutable-vector vector->values in-mlist', 'items')}
    ${each('generic-set? set-mutable? parameter? exn:misc:match? negative-integer?', 'value')}
    ${each('nonnegative-integer? nonpositive-integer? fixnum? byte? sequence?', 'value')}
    ${each('thread? exn:break? evt? semaphore? channel? arity-at-least? date?', 'value')}
    ${each('inexact-real?', 'value')} ${each('set=? proper-subset?', 'a b')}
    ${each('set-union! set-subtract! set-intersect!', 'items other ...')}
    ${each('set-symmetric-difference! set-symmetric-difference', 'items other ...')}
    (promise-forced? promise) ${each('conjoin disjoin', 'test ...')}
    (procedure-rename procedure name) (time-apply procedure arguments) (collect-garbage [request])
    (procedure-arity-includes? procedure count [keywords-allowed?])
    ${each('procedure-arity call-with-escape-continuation', 'procedure')}
    (exn-continuation-marks exception) (raise-result-error who expected result)
    (raise-mismatch-error who message value)
    (raise-range-error who kind prefix index value low high [alternative])
    (inclusive-range start end [step]) (remv* unwanted items)
    ${each('remf* vector-filter-not', 'test items')}
    ${each('indexes-where splitf-at splitf-at-right takef-right dropf-right', 'items test')}
    (indexes-of items item [same?])
    ${each('split-at-right vector-take-right vector-drop-right', 'items count')}
    ${each('vector-split-at vector-split-at-right', 'items count')}
    ${each('take-common-prefix drop-common-prefix split-common-prefix', 'a b [same?]')}
    (list-prefix? prefix items [same?]) ${each('combinations in-combinations', 'items [size]')}
    ${each('vector-argmin vector-argmax', 'score items')}
    ${each('vector-memq vector-memv', 'item items')}
    (vector-sort! items less? [start] [end] [#:key key]) (vector-set*! items key value ...)
    ${each('real->double-flonum order-of-magnitude', 'x')} ${each('conjugate sinh cosh tanh', 'z')}
    (bitwise-bit-set? n index) (bitwise-bit-field n start end)
    ${each('integer-length integer-sqrt/remainder', 'n')} (seconds->date seconds [local?])
    (sequence-map change sequence) (sequence-filter keep? sequence) (sequence-tail sequence count)
    (sequence-ref sequence index)
    ${each('sequence-append in-parallel in-sequences', 'sequence ...')}
    (sequence-add-between sequence separator) (in-slice size sequence)
    ${each('stop-before stop-after', 'sequence stop?')} (in-input-port-chars port)
    (sequence-fold combine sofar sequence) (sequence-for-each each sequence)
    ${each('sequence-length sequence-generate', 'sequence')}
    ${each('sequence-count sequence-andmap sequence-ormap', 'test sequence')}
    (pretty-write value [port]) (pretty-format value [columns])
    ${each('string->immutable-string string->uninterned-symbol string->path', 'text')}
    ${each('string->keyword', 'text')} (keyword->string keyword) (keyword<? keyword ...)
    ${each('char-blank? char-iso-control? char-graphic? char-punctuation?', 'character')}
    ${each('char-symbolic?', 'character')} (struct->vector value [opaque])
    (call-with-input-string text use)
    ${each('open-output-nowhere current-command-line-arguments current-thread')}
    ${each('thread-receive thread-try-receive thread-receive-evt make-channel')}
    ${each('current-process-milliseconds')} (port->list [next] [port]) (copy-port from target ...)
    (display-lines items [port] [#:separator separator])
    ${each('display-to-file write-to-file', 'value path [#:exists exists] [#:mode mode]')}
    (display-lines-to-file items path [#:separator separator] [#:exists exists] [#:mode mode])
    ${each('file->value path->string', 'path')} (load-relative path [environment]) (file->list path [next])
    (build-path base part ...) (getenv name) (thread thunk)
    ${each('kill-thread thread-suspend break-thread thread-running? thread-dead?', 'thread')}
    ${each('thread-wait thread-dead-evt', 'thread')} (thread-resume thread [benefactor])
    (sleep [seconds]) ${each('sync choice-evt', 'evt ...')} (sync/timeout timeout evt ...)
    ${each('wrap-evt handle-evt', 'evt wrap')} (guard-evt make) (alarm-evt milliseconds)
    (thread-send thread message [otherwise]) (make-semaphore [count])
    ${each('semaphore-post semaphore-wait semaphore-try-wait?', 'semaphore')}
    ${each('semaphore-peek-evt', 'semaphore')}
    (call-with-semaphore semaphore procedure [otherwise] argument ...)
    ${each('channel-get channel-try-get', 'channel')}
    ${each('channel-put channel-put-evt', 'channel value')} (hasheqv key value ...)
    ${each('make-immutable-hasheqv make-weak-hash make-weak-hasheq', '[pairs]')}
    (call-with-exception-handler handler thunk) (arity-at-least count) (arity-at-least-value arity)
    ${each('date', 'second minute hour day month year week-day year-day dst? offset')}
    ${each('make-date', 'second minute hour day month year week-day year-day dst? offset')}
    ${each('date-second date-minute date-hour date-day date-month date-year', 'date')}
    ${each('date-week-day date-year-day', 'date')} (~e value ...) (exn:break message marks)
    prop:procedure prop:sequence (make-struct-type-property name [guard] [supers])
    ${each('struct-type-property? bytes?', 'value')} (bytes byte ...) (make-bytes size [fill])
    ${each('bytes-length bytes-copy bytes->list open-input-bytes', 'bytes')}
    ${each('bytes->string/utf-8 bytes->string/latin-1 bytes->string/locale', 'bytes')}
    ${each('string->bytes/utf-8 string->bytes/latin-1 string->bytes/locale', 'string')}
    ${each('bytes-append bytes=? bytes<? bytes>?', 'bytes ...')} (bytes-join parts separator)
    (bytes-ref bytes index) (bytes-set! bytes index byte) (subbytes bytes start [end])
    (bytes-copy! target at source [start] [end]) (bytes-fill! target byte) (list->bytes items)
    (in-bytes bytes [start] [end]) (write-bytes bytes [port]) (open-output-bytes)
    (get-output-bytes port) (port->bytes [port]) (with-output-to-bytes thunk)`,
};
