// The names that R7RS-small's standard libraries export, written out apart from the engine's lists.

const words = (text: string) => text.trim().split(/\s+/);
const comparisons = (prefix: string) => ['=', '<', '>', '<=', '>='].map((s) => `${prefix}${s}?`);
const paths = (depth: number): string[] =>
  depth === 0 ? [''] : paths(depth - 1).flatMap((path) => [`a${path}`, `d${path}`]);
const compositions = (depth: number) => paths(depth).map((path) => `c${path}r`);

export const syntax = words(`
  quote lambda if set! include include-ci cond case else => and or when unless cond-expand let let*
  letrec letrec* let-values let*-values begin do parameterize guard quasiquote unquote
  unquote-splicing let-syntax letrec-syntax syntax-rules syntax-error _ ... define define-values
  define-syntax define-record-type case-lambda delay delay-force`);

export const parameters = words('current-input-port current-output-port current-error-port');

const base = [
  ...syntax.filter((name) => !/^(case-lambda|delay)/.test(name)),
  ...parameters,
  ...[1, 2].flatMap(compositions),
  ...['char', 'string'].flatMap(comparisons),
  ...words(`
    make-parameter eqv? eq? equal?

    number? complex? real? rational? integer? exact? inexact? exact-integer? = < > <= >= zero?
    positive? negative? odd? even? max min + * - / abs floor/ floor-quotient floor-remainder
    truncate/ truncate-quotient truncate-remainder quotient remainder modulo gcd lcm numerator
    denominator floor ceiling truncate round rationalize square exact-integer-sqrt expt inexact exact
    number->string string->number

    not boolean? boolean=? pair? cons set-car! set-cdr! null? list? make-list list length append
    reverse list-tail list-ref list-set! memq memv member assq assv assoc list-copy symbol? symbol=?
    symbol->string string->symbol char? char->integer integer->char

    string? make-string string string-length string-ref string-set! substring string-append
    string->list list->string string-copy string-copy! string-fill!

    vector? make-vector vector vector-length vector-ref vector-set! vector->list list->vector
    vector->string string->vector vector-copy vector-copy! vector-append vector-fill! bytevector?
    make-bytevector bytevector bytevector-length bytevector-u8-ref bytevector-u8-set! bytevector-copy
    bytevector-copy! bytevector-append utf8->string string->utf8

    procedure? apply map string-map vector-map for-each string-for-each vector-for-each
    call-with-current-continuation call/cc values call-with-values dynamic-wind
    with-exception-handler raise raise-continuable error error-object? error-object-message
    error-object-irritants read-error? file-error?

    call-with-port input-port? output-port? textual-port? binary-port? port? input-port-open?
    output-port-open? close-port close-input-port close-output-port open-input-string
    open-output-string get-output-string open-input-bytevector open-output-bytevector
    get-output-bytevector read-char peek-char read-line eof-object? eof-object char-ready? read-string
    read-u8 peek-u8 u8-ready? read-bytevector read-bytevector! newline write-char write-string
    write-u8 write-bytevector flush-output-port features`),
];

const newer = {
  base,
  'case-lambda': ['case-lambda'],
  char: [
    ...['char-ci', 'string-ci'].flatMap(comparisons),
    ...words(`char-alphabetic? char-numeric? char-whitespace? char-upper-case? char-lower-case?
      digit-value char-upcase char-downcase char-foldcase string-upcase string-downcase
      string-foldcase`),
  ],
  complex: words('make-rectangular make-polar real-part imag-part magnitude angle'),
  cxr: [3, 4].flatMap(compositions),
  eval: words('eval environment'),
  file: words(`call-with-input-file call-with-output-file with-input-from-file with-output-to-file
    open-input-file open-binary-input-file open-output-file open-binary-output-file file-exists?
    delete-file`),
  inexact: words('finite? infinite? nan? exp log sin cos tan asin acos atan sqrt'),
  lazy: words('delay delay-force force make-promise promise?'),
  load: ['load'],
  'process-context': words(
    'command-line exit emergency-exit get-environment-variable get-environment-variables',
  ),
  read: ['read'],
  repl: ['interaction-environment'],
  time: words('current-second current-jiffy jiffies-per-second'),
  write: words('display write write-shared write-simple'),
};

const sinceR5rs =
  /bytevector|u8|utf8|binary|textual|error|raise|guard|exception|parameter|record|include|-values$|^(floor|truncate)[-/]|foldcase|environment-variable|jiff|exit|^open-.*string|promise/;
const alsoSinceR5rs = words(`
  when unless cond-expand letrec* case-lambda delay-force exact-integer? square exact-integer-sqrt
  inexact exact finite? infinite? nan? boolean=? symbol=? make-list list-set! list-copy digit-value
  string-upcase string-downcase string-copy! string-map string-for-each vector->string string->vector
  vector-copy vector-copy! vector-append vector-map vector-for-each call/cc environment call-with-port
  port? input-port-open? output-port-open? close-port get-output-string read-line read-string
  eof-object write-string write-shared write-simple flush-output-port file-exists? delete-file
  command-line current-second features`);

export const libraries: Record<string, string[]> = {
  ...newer,
  r5rs: [
    ...Object.values(newer)
      .flat()
      .filter((name) => !sinceR5rs.test(name) && !alsoSinceR5rs.includes(name)),
    ...words(
      'call-with-values exact->inexact inexact->exact null-environment scheme-report-environment',
    ),
  ],
};

export const standardNames = [...new Set(Object.values(libraries).flat())];
