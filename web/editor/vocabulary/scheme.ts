// R7RS-small, and what SICP adds to it.
import type { Vocabulary } from '../modes/lisp.ts';
import { carsAndCdrs, each } from './each.ts';

const comparisons = (prefix: string): string =>
  ['=?', '<?', '>?', '<=?', '>=?'].map((test) => `${prefix}${test} ${prefix}-ci${test}`).join(' ');

export const scheme: Vocabulary = {
  forms: `
    (define (name parameter ...) body ...) (lambda (parameter ...) body ...) (set! name value)
    (if test result [otherwise]) (cond (test result ...) ...) (case key clause ...) else =>
    (begin body ...) ${each('when unless', 'test body ...')} ${each('and or', 'test ...')}
    ${each('let let* letrec letrec*', '((name value) ...) body ...')}
    ${each('let-values let*-values', '(((name ...) values) ...) body ...')}
    (do ((name start next) ...) (test result ...) body ...) (define-values (name ...) body)
    (case-lambda clause ...) (parameterize ((parameter value) ...) body ...)
    (guard (name (test result ...) ...) body ...) ${each('delay delay-force', 'expression')}
    ${each('quote quasiquote', 'datum')} ${each('unquote unquote-splicing', 'expression')}
    (define-record-type name clause ...) (define-syntax name body)
    ${each('let-syntax letrec-syntax', '((name rules) ...) body ...')}
    (syntax-rules (literal ...) clause ...) (syntax-error message part ...)
    (define-library (name ...) clause ...) (import library ...) (cond-expand clause ...)
    ${each('include include-ci', 'file ...')}`,
  procedures: `
    (cons first rest) ${each(carsAndCdrs, 'pair')} ${each('set-car! set-cdr!', 'pair value')}
    (list item ...) (make-list count [item]) (append list ...)
    ${each('length reverse list-copy list->string list->vector', 'list')}
    ${each('list-ref list-tail', 'list index')} (list-set! list index item)
    ${each('memq memv', 'item list')} (member item list [same?])
    ${each('assq assv', 'key pairs')} (assoc key pairs [same?])
    ${each('map for-each', 'procedure list ...')} (apply procedure argument ... list)
    ${each('eq? eqv? equal?', 'a b')} ${each('boolean=? symbol=?', 'a b ...')}
    ${each(
      `not null? pair? list? symbol? string? char? vector? boolean? procedure? number? complex? real?
       rational? integer? exact-integer? bytevector? promise? port? input-port? output-port?
       textual-port? binary-port? eof-object? error-object? file-error? read-error? make-promise`,
      'value',
    )}

    ${each('+ * - / min max gcd lcm', 'number ...')} ${each('= < > <= >=', 'a b ...')}
    ${each(
      `zero? positive? negative? odd? even? exact? inexact? finite? infinite? nan? abs floor ceiling
       round truncate square sqrt exact-integer-sqrt exp sin cos tan asin acos exact inexact
       exact->inexact inexact->exact`,
      'number',
    )}
    ${each(
      `quotient remainder modulo floor/ floor-quotient floor-remainder truncate/ truncate-quotient
       truncate-remainder`,
      'dividend divisor',
    )}
    (expt base power) (log number [base]) (atan y [x]) (rationalize number tolerance)
    ${each('numerator denominator real-part imag-part magnitude angle', 'number')}
    (make-rectangular real imaginary) (make-polar magnitude angle)
    (number->string number [radix]) (string->number string [radix])

    ${each(comparisons('char'), 'char char ...')} (integer->char code)
    ${each(
      `char->integer char-upcase char-downcase char-foldcase char-alphabetic? char-numeric?
       char-whitespace? char-upper-case? char-lower-case? digit-value`,
      'char',
    )}
    ${each(comparisons('string'), 'string string ...')} (symbol->string symbol)
    ${each('string-length string-upcase string-downcase string-foldcase string->symbol', 'string')}
    ${each('string-copy string->list string->vector string->utf8', 'string [start] [end]')}
    (string char ...) (make-string count [char]) (string-append string ...)
    (string-ref string index) (string-set! string index char) (substring string start [end])
    (string-fill! string char [start] [end])
    ${each('string-map string-for-each', 'procedure string ...')}

    (vector item ...) (make-vector count [item]) (vector-length vector) (vector-append vector ...)
    (vector-ref vector index) (vector-set! vector index item) (vector-fill! vector item [start] [end])
    ${each('vector-copy vector->list vector->string', 'vector [start] [end]')}
    ${each('vector-map vector-for-each', 'procedure vector ...')}
    ${each('vector-copy! string-copy! bytevector-copy!', 'to at from [start] [end]')}
    (bytevector byte ...) (make-bytevector count [byte]) (bytevector-length bytes)
    (bytevector-u8-ref bytes index) (bytevector-u8-set! bytes index byte) (bytevector-append bytes ...)
    ${each('bytevector-copy utf8->string', 'bytes [start] [end]')}

    ${each('display write write-shared write-simple', 'value [port]')}
    (write-char char [port]) (write-string string [port] [start] [end]) (write-u8 byte [port])
    ${each('write-bytevector read-bytevector!', 'bytes [port] [start] [end]')}
    ${each('read-string read-bytevector', 'count [port]')}
    ${each(
      `newline read read-line read-char peek-char char-ready? read-u8 peek-u8 u8-ready?
       flush-output-port`,
      '[port]',
    )}
    ${each(
      `close-port close-input-port close-output-port input-port-open? output-port-open?
       get-output-string get-output-bytevector`,
      'port',
    )}
    ${each(
      `open-input-file open-output-file open-binary-input-file open-binary-output-file
       file-exists? delete-file`,
      'file',
    )}
    (load file [environment]) ${each('call-with-input-file call-with-output-file', 'file procedure')}
    ${each('with-input-from-file with-output-to-file', 'file thunk')}
    (call-with-port port procedure) (open-input-string string) (open-input-bytevector bytes)
    ${each(`open-output-string open-output-bytevector current-input-port current-output-port
       current-error-port eof-object current-second current-jiffy jiffies-per-second features
       command-line get-environment-variables interaction-environment`)}

    ${each('call/cc call-with-current-continuation', 'procedure')} (values value ...)
    (call-with-values producer consumer) (dynamic-wind before thunk after) (force promise)
    (error message irritant ...) ${each('raise raise-continuable', 'value')}
    (with-exception-handler handler thunk) (make-parameter value [converter])
    ${each('error-object-message error-object-irritants', 'error')}
    (eval expression [environment]) (environment library ...) (get-environment-variable name)
    ${each('null-environment scheme-report-environment', 'version')}
    ${each('exit emergency-exit', '[status]')}`,
};

export const sicp: Vocabulary = {
  forms: `
    (cons-stream first rest) (fluid-let ((name value) ...) body ...)
    (named-lambda (name parameter ...) body ...) (declare advice ...)
    (define-structure name field ...)`,
  procedures: `
    nil true false the-empty-stream user-initial-environment system-global-environment
    ${each('runtime real-time make-mutex make-serializer')} (random limit) (random-seed seed)
    (assert test message ...)
    ${each('1+ -1+ cube', 'number')} (symbol-append symbol ...)
    ${each('write-line pp stream-pair? compound-procedure?', 'value')}
    ${each('procedure-lambda lambda-name', 'procedure')} (format destination template value ...)
    (parallel-execute thunk ...) (without-interrupts thunk) (test-and-set! cell) (load-option name)

    ${each('first second third fourth fifth last last-pair list->stream', 'list')}
    ${each('filter remove find every list-index', 'test list')} (any test list ...)
    (append-map procedure list)
    ${each('fold fold-left fold-right reduce', 'combine initial list')}
    ${each('delete delq', 'item list')} (list-head list count) (sublist list start end)
    (append! list ...) (cons* item ... rest) (iota count [start] [step]) (sort list less?)

    ${each('stream-car stream-cdr stream-first stream-rest stream-null? empty-stream?', 'stream')}
    (stream item ...) (stream->list stream [count]) (stream-append stream stream)
    (stream-ref stream index) ${each('stream-head stream-tail', 'stream count')}
    (stream-filter test stream) (stream-map procedure stream ...) (stream-for-each procedure stream)

    (put key key value) (get key key) (put-coercion from to procedure) (get-coercion from to)
    ${each('make-equal-hash-table make-strong-eqv-hash-table', '[size]')}
    ${each('hash-table-set! hash-table/put!', 'table key value')} (hash-table-delete! table key)
    ${each('hash-table-ref/default hash-table/get', 'table key default')} (hash-table->alist table)`,
};

export const schemeOnly: Vocabulary = {
  forms: `(amb choice ...) ${each('#%require #%provide', 'name ...')}`,
  procedures: `${each('inc dec', 'number')} (identity value)`,
};
