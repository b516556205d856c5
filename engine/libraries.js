// The table of libraries. Each language's prelude, `import`, `require` and `#%require` find them
// here, through library/libraries.hpp. build-wasm/libraries.js turns the table into C++.
import { standardExports } from './library/standard-exports.js';

/**
 * Lists of names are separated by white space. In `imports` and `exports`, `new=>old` renames.
 * @typedef {object} Library
 * @property {string} names How programs spell it. They cannot reach one that starts with `%`.
 * @property {string} [base] It sees all of this library, `%` helpers too, unless it defines the
 *   name itself. `%prelude` stands for the prelude of the language that is running.
 * @property {Record<string, string>} [imports] Names that it takes from other libraries.
 * @property {string} [files] Its Scheme files, or folders of them, below engine/. A later
 *   definition replaces an earlier one.
 * @property {string} [native] A C++ function that adds its primitives and macros, last of all.
 * @property {boolean} [fetched] Its text, library/fetched/NAME.scm or the files in a folder of that
 *   name, is left out of the engine and fetched when a program first uses one of its exports.
 * @property {string} [exports] By default, each name that it sees and that does not start with `%`.
 * @property {string} [withheld] Exceptions to that default.
 */

const dictNames = `
  dict? dict-mutable? dict-can-remove-keys? dict-can-functional-set? dict-ref dict-ref! dict-set
  dict-set! dict-set* dict-set*! dict-update dict-update! dict-remove dict-remove! dict-has-key?
  dict-count dict-empty? dict-keys dict-values dict->list dict-map dict-map/copy dict-for-each
  dict-copy dict-clear dict-clear! dict-iterate-first dict-iterate-next dict-iterate-key
  dict-iterate-value in-dict in-dict-keys in-dict-values in-dict-pairs`;

const regexpNames = `
  regexp pregexp regexp-quote regexp-replace-quote regexp-match regexp-match? regexp-match*
  regexp-match-exact? regexp-match-positions regexp-match-positions* regexp-replace regexp-replace*
  regexp-replaces regexp-split`;

const streamNames = `
  stream stream* stream-cons stream-lazy empty-stream stream? stream-empty? stream-first stream-rest
  stream->list stream-length stream-ref stream-tail stream-take stream-append stream-map
  stream-filter stream-andmap stream-ormap stream-for-each stream-fold stream-count
  stream-add-between in-stream sequence->stream for/stream for*/stream in-producer gen:stream`;

const contractNames = `
  define/contract contract contract? flat-contract? contract-name contract-first-order-passes?
  exn:fail:contract:blame? -> ->* ->i ->m ->*m case-> predicate/c the-unsupplied-arg unsupplied-arg?
  class/c object/c object-contract instanceof/c is-a?/c subclass?/c implementation?/c any/c none/c
  or/c first-or/c and/c not/c listof non-empty-listof list/c cons/c vectorof vector/c box/c hash/c
  set/c struct/c one-of/c symbols between/c real-in integer-in =/c >/c >=/c </c <=/c string-len/c
  natural-number/c false/c flat-contract flat-named-contract recursive-contract
  flat-rec-contract make-flat-contract printable/c char-in if/c unconstrained-domain-> case->m
  mixin-contract make-mixin-contract ->d ->dm *list/c property/c procedure-arity-includes/c
  rename-contract flat-contract-predicate struct-guard/c struct/contract define-struct/contract`;

const syntaxCaseNames = `
  syntax quasisyntax unsyntax unsyntax-splicing quote-syntax syntax/loc quasisyntax/loc syntax-case
  syntax-case* with-syntax syntax-id-rules begin-for-syntax define-for-syntax
  define-values-for-syntax define-syntaxes syntax? identifier? syntax-e syntax->list syntax->datum
  datum->syntax syntax-source syntax-line syntax-column syntax-position syntax-span
  free-identifier=? bound-identifier=? check-duplicate-identifier generate-temporaries
  raise-syntax-error syntax-local-value syntax-local-introduce make-rename-transformer
  make-set!-transformer expand-once syntax-object->datum=>syntax->datum
  datum->syntax-object=>datum->syntax module-identifier=?=>free-identifier=?`;

const syntaxHelperNames =
  'format-id format-symbol generate-temporary with-syntax* define/with-syntax';
const stxNames = 'stx-null? stx-pair? stx-list? stx-car stx-cdr stx->list stx-map';

const syntaxParseNames = `
  syntax-parse syntax-parser define/syntax-parse define-syntax-class define-splicing-syntax-class
  attribute this-syntax`;

const plaiNames = `
  #%module-begin=>%module-begin define-type type-case=>cases test test/pred test/exn test/regexp
  print-only-errors`;

const threadNames = `
  current-thread thread thread? kill-thread thread-suspend thread-resume exn:break exn:break?
  break-thread sleep thread-running? thread-dead? evt? sync sync/timeout always-evt never-evt
  choice-evt wrap-evt handle-evt guard-evt alarm-evt thread-wait thread-dead-evt thread-send
  thread-receive thread-try-receive thread-receive-evt make-semaphore semaphore? semaphore-post
  semaphore-wait semaphore-try-wait? semaphore-peek-evt call-with-semaphore make-channel channel?
  channel-get channel-try-get channel-put channel-put-evt`;

const extraNames = `
  hasheqv make-immutable-hasheqv make-weak-hash make-weak-hasheq hash-eq? hash-copy-clear
  hash-clear hash-map/copy hash-keys-subset? hash-iterate-first hash-iterate-next hash-iterate-key
  hash-iterate-value seteq mutable-seteq list->seteq list->mutable-set generic-set? set-mutable?
  set-first set-rest set=? proper-subset? set-copy set-copy-clear set-clear set-clear! set-union!
  set-subtract! set-intersect! set-symmetric-difference! set-symmetric-difference nand nor implies
  thunk* lazy with-handlers* parameterize* promise-forced? conjoin disjoin
  call-with-escape-continuation procedure-rename parameter? time-apply collect-garbage
  arity-at-least arity-at-least? arity-at-least-value procedure-arity-includes? procedure-arity
  exn-continuation-marks exn:misc:match? raise-result-error raise-mismatch-error raise-range-error
  match-lambda* match-lambda** match/values match-define-values match-let-values match-let*-values
  match-letrec inclusive-range remv* remf* indexes-where indexes-of splitf-at split-at-right
  splitf-at-right takef-right dropf-right take-common-prefix drop-common-prefix
  split-common-prefix list-prefix? combinations permutations in-combinations in-permutations
  vector-argmin vector-argmax vector-filter-not vector-memq vector-memv vector-take-right
  vector-drop-right vector-split-at vector-split-at-right vector->immutable-vector vector->values
  vector-sort! vector-set*! negative-integer? nonnegative-integer? nonpositive-integer? fixnum?
  byte? inexact-real? real->double-flonum conjugate sinh cosh tanh integer-sqrt/remainder
  bitwise-bit-set? bitwise-bit-field integer-length order-of-magnitude
  current-process-milliseconds date make-date date? date-second date-minute date-hour date-day
  date-month date-year date-week-day date-year-day seconds->date sequence? empty-sequence
  sequence-map sequence-filter sequence-tail sequence-ref sequence-append in-sequences
  sequence-add-between in-parallel in-slice stop-before stop-after in-mlist in-input-port-chars
  sequence-fold sequence-for-each sequence-length sequence-count sequence-andmap sequence-ormap
  sequence-generate for*/set for/seteq for/mutable-set for*/mutable-set for*/hasheq for/hasheqv
  for*/last for*/product for/lists for*/lists for/foldr for*/foldr ~e pretty-write pretty-format
  string->immutable-string string->uninterned-symbol keyword->string keyword<? char-blank?
  char-iso-control? char-graphic? char-punctuation? char-symbolic? struct->vector
  current-directory open-output-nowhere port->list copy-port display-lines display-to-file
  write-to-file display-lines-to-file file->value file->list load-relative string->path
  path->string build-path current-command-line-arguments getenv string->keyword
  call-with-exception-handler`;

const propertyNames = `
  prop:procedure prop:sequence make-struct-type-property struct-type-property? struct-field-index`;

const bytesNames = `
  bytes bytes? make-bytes bytes-length bytes-ref bytes-set! subbytes bytes-copy bytes-copy!
  bytes-fill! bytes-append bytes-join bytes->list list->bytes bytes=? bytes<? bytes>? in-bytes
  string->bytes/utf-8 bytes->string/utf-8 string->bytes/latin-1 bytes->string/latin-1
  string->bytes/locale=>string->bytes/utf-8 bytes->string/locale=>bytes->string/utf-8 write-bytes
  open-input-bytes open-output-bytes get-output-bytes port->bytes with-output-to-bytes`;

const posnNames = 'make-posn posn? posn-x posn-y set-posn-x! set-posn-y!';

/** DrRacket's levels, as its header, as a module's language and after `#lang` name them. */
const teachingLanguages = 'advanced intermediate-lambda intermediate beginner-abbr beginner'
  .replace(/\S+/g, 'lang/htdp-$& lang/htdp-$&-reader')
  .concat(' htdp/bsl htdp/bsl+ htdp/isl htdp/isl+ htdp/asl');

/** `racket` has all that Consbox has of these, so each is another name for it. */
const partsOfRacket = `
  base class list string match local math function bool format vector port pretty promise set
  sequence struct file contract contract/base`;

const racketNames = ['racket', 'scheme', 'mzlib']
  .map((collection) => collection + partsOfRacket.replace(/\s+/g, ` ${collection}/`))
  .join(' ');

const commonToAll = 'true false filter second third fourth fifth last-pair %nth %at-least';
const forSicp = `${commonToAll} %checked-table %table-delete!`;
const hashTables = `
  hash-table? hash-table-put! hash-table-remove! hash-table-map hash-table-for-each`;
const stringPorts = `
  with-output-to-string with-input-from-string call-with-output-string call-with-input-string
  port->string`;

const borrowedFromRacket = `
  null empty pi define-syntax-rule void identity add1 sub1 sqr cons? current-seconds
  current-milliseconds current-inexact-milliseconds displayln println printf flush-output foldl
  foldr build-list take drop ormap andmap compose`;
const borrowedChecks = 'check check-equal? check-eq? check-= check-within check-true check-false';

/** The checks as forms, which evaluate their arguments inside the check. */
const checkForms = `${borrowedChecks} check-not-equal? check-not-eq? check-eqv? check-not-false
  check-not-eqv? check-pred check-exn check-not-exn check-regexp-match`.replace(
  /\S+/g,
  '$&=>%form:$&',
);

const reflectionNames = 'object=-hash-code object-info object->vector externalizable<%> interface*';

const rareTestNames = `
  define-check define-simple-check define-binary-check fail-check with-check-info with-check-info*
  make-check-info check-info? check-info-name check-info-value make-check-actual make-check-expected
  make-check-message string-info test-eq? test-eqv? test-= test-within test-pred test-check
  test-not-false test-not-exn before after around test-suite? make-test-suite
  define/provide-test-suite`;

const drawNames = `
  bitmap% bitmap-dc% brush% brush-list% color% color-database<%> dc<%> dc-path% font% font-list% pen%
  pen-list% point% region% get-face-list make-bitmap make-brush make-color make-font make-pen
  make-monochrome-bitmap make-platform-bitmap read-bitmap the-brush-list the-color-database
  the-font-list the-pen-list`;

/** @type {Library[]} */
export const libraries = [
  // What the preludes are built from.
  { names: '%base', files: 'library/base/', native: 'addBase' },
  { names: '%common', base: '%base', files: 'library/common/' },
  ...['MzScheme', 'Racket'].map((dialect) => ({
    names: `%${dialect.toLowerCase()}-classes`,
    base: '%base',
    imports: { '%common': `${commonToAll} identity` },
    files: 'classes/library/',
    native: `add${dialect}Classes`,
  })),

  // The preludes.
  {
    names: '%scheme',
    base: '%base',
    imports: { '%common': `${forSicp} identity` },
    files: 'library/sicp/ languages/scheme/',
    native: 'addScheme',
  },
  {
    names: '%berkeley',
    base: '%base',
    imports: { '%common': `${forSicp} ${hashTables} ${stringPorts} list*` },
    files: 'library/sicp/ library/borrowed/trace.scm languages/berkeley/library/',
    native: 'addBerkeley',
    // STk has no ratios or complex numbers, and SICP's exercises define these names themselves.
    withheld: `numerator denominator rationalize real-part imag-part magnitude angle make-polar
      make-rectangular`,
  },
  {
    names: `${racketNames} mzlib/etc`,
    base: '%racket-classes',
    imports: {
      '%common': `${stringPorts} list*`,
      '%threads': threadNames,
      '%racket-extras': extraNames,
      '%properties': `${propertyNames} %with-property`,
      '%bytes': bytesNames,
      'racket/dict': dictNames,
      'racket/regexp': regexpNames,
      'racket/stream': streamNames,
      'racket/contract': contractNames,
      '%reflection': reflectionNames,
      'syntax/case': syntaxCaseNames,
      eopl: 'print-struct',
    },
    files: 'languages/racket/library/',
    native: 'addRacket',
    withheld: 'set-car! set-cdr! list-set!',
  },
  {
    names: '%mzscheme mzlib/class mzlib/list mzlib/etc',
    base: '%mzscheme-classes',
    imports: { '%common': hashTables, 'syntax/case': syntaxCaseNames },
    files: 'languages/mzscheme/',
    native: 'addMzScheme',
  },
  { names: '%eopl', base: '%base', files: 'languages/eopl/', native: 'addEopl' },
  { names: '%objectlisp', base: '%base', files: 'languages/objectlisp/', native: 'addObjectLisp' },

  // R7RS's libraries. `scheme:base` is (scheme base), which is not PLT's scheme/base.
  ...Object.entries(standardExports).map(([name, exports]) => ({
    names: `scheme:${name}`,
    base: '%prelude',
    exports,
  })),

  // What `scheme` and `berkeley` add for a program whose forms call for it.
  {
    names: '%borrowed',
    base: '%prelude',
    imports: { racket: `${borrowedFromRacket} %racket:random=>random`, rackunit: borrowedChecks },
    files: 'library/borrowed/racket.scm',
    exports: `${borrowedFromRacket} ${borrowedChecks} λ provide module+ test-case random
      stream-cons empty-stream stream-empty? mcons mcar mcdr mlist mpair? set-mcar! set-mcdr!
      make-hash hash-set! hash-has-key? hash-ref`,
  },
  {
    names: '%trace',
    base: '%prelude',
    files: 'library/borrowed/trace.scm',
    exports: 'trace untrace',
  },
  {
    names: '%switching',
    base: '%prelude',
    files: 'library/borrowed/switching.scm',
    exports: 'if set!',
  },

  // Procedural macros, in `racket` and `mzscheme`. A macro's own code sees all of the first row.
  {
    names: '%for-syntax',
    base: '%prelude',
    imports: {
      'syntax/case': `${syntaxHelperNames} ${stxNames} syntax-parameter-value`,
      'syntax/parse': syntaxParseNames,
    },
    native: 'addMacroPrimitives',
  },
  { names: 'syntax/case', base: '%for-syntax', fetched: true, exports: syntaxCaseNames },
  { names: 'racket/syntax', base: 'syntax/case', exports: syntaxHelperNames },
  { names: 'syntax/stx mzlib/stx', base: 'syntax/case', exports: stxNames },
  { names: 'syntax/transformer', base: 'syntax/case', exports: 'make-variable-like-transformer' },
  {
    names: 'racket/stxparam scheme/stxparam mzlib/stxparam',
    base: 'syntax/case',
    exports: 'define-syntax-parameter syntax-parameterize syntax-parameter-value',
  },
  {
    names: 'compatibility/defmacro mzlib/defmacro',
    base: 'syntax/case',
    exports: 'define-macro defmacro',
  },
  { names: 'syntax/parse', base: 'syntax/case', fetched: true, exports: syntaxParseNames },
  {
    names: 'syntax/parse/define',
    base: 'syntax/parse',
    exports: `define-syntax-parser define-syntax-parse-rule
      define-simple-macro=>define-syntax-parse-rule`,
  },
  {
    names: 'eopl eopl/eopl eopl/datatype',
    base: '%for-syntax',
    imports: { 'racket/trace': 'trace untrace' },
    fetched: true,
    exports: `define=>%noting-define define-datatype cases always? list-of maybe eopl:error=>error
      eopl:printf=>printf eopl:pretty-print print-struct trace untrace sllgen:make-string-scanner
      sllgen:make-string-parser sllgen:make-stream-parser sllgen:make-define-datatypes
      sllgen:list-define-datatypes sllgen:show-define-datatypes sllgen:make-rep-loop`,
  },

  // What the graphics libraries share.
  {
    names: '%events',
    base: '%base',
    fetched: true,
    exports: '%handle-events',
  },

  // Racket's libraries.
  {
    names: 'rackunit rackunit/text-ui',
    base: 'racket',
    imports: { '%rackunit': rareTestNames },
    files: 'languages/racket/testing/',
    native: 'addRackunit',
    exports: `${checkForms} check-match fail test-case test-begin test-equal? test-true test-false
      test-exn test-suite define-test-suite run-tests ${rareTestNames}`,
  },
  { names: '%reflection', base: 'racket', fetched: true, exports: reflectionNames },
  { names: '%rackunit', base: 'rackunit', fetched: true, exports: rareTestNames },
  {
    names: 'test-engine/racket-tests',
    base: 'rackunit',
    exports: `check-expect=>%engine:check-expect check-within=>%engine:check-within
      check-error=>%engine:check-error test=>%engine:test`,
  },
  {
    names: '%cs5010-extras',
    base: 'rackunit',
    exports: `begin-for-test=>%extras:begin-for-test check-error=>%extras:check-error
      check-location=>%extras:check-location check-within=>%form:check-within`,
  },
  { names: '%properties', base: 'racket', fetched: true, exports: propertyNames },
  { names: '%bytes', base: 'racket', fetched: true, exports: bytesNames },
  {
    names: 'srfi/1',
    base: 'racket',
    fetched: true,
    exports: `xcons cons*=>list* list-tabulate=>build-list iota proper-list?=>list? not-pair?
      null-list?=>null? list= car+cdr concatenate append-reverse zip unzip1 unzip2 fold fold-right
      reduce reduce-right unfold unfold-right map-in-order=>map remove=>%without find=>findf
      find-tail=>memf take-while drop-while span break any every list-index delete
      delete-duplicates alist-cons alist-copy alist-delete lset<= lset= lset-adjoin lset-union
      lset-intersection lset-difference lset-xor first second third fourth fifth sixth seventh eighth
      ninth tenth take drop take-right drop-right split-at last last-pair count append-map filter-map
      filter partition make-list list-copy append!=>append reverse!=>reverse filter!=>filter
      delete!=>delete remove!=>%without`,
  },
  { names: 'racket/dict', base: 'racket', fetched: true, exports: dictNames },
  { names: 'racket/regexp', base: 'racket', fetched: true, exports: regexpNames },
  {
    names: 'racket/stream scheme/stream mzlib/stream',
    base: 'racket',
    imports: { 'racket/generic': '%methods' },
    fetched: true,
    exports: streamNames,
  },
  {
    names: 'racket/generator',
    base: 'racket',
    fetched: true,
    exports: `generator yield generator? generator-state infinite-generator in-generator
      sequence->generator sequence->repeated-generator`,
  },
  {
    names: 'racket/trace scheme/trace mzlib/trace',
    base: 'racket',
    fetched: true,
    exports: 'trace untrace trace-define trace-let',
  },
  {
    names: 'racket/contract',
    base: 'racket',
    fetched: true,
    native: 'addContracts',
    exports: contractNames,
  },
  {
    names: 'racket/trait scheme/trait mzlib/trait',
    base: 'racket',
    fetched: true,
    native: 'addTraits',
    exports: `trait trait? trait->mixin trait-sum trait-exclude trait-exclude-field trait-alias
      trait-rename trait-rename-field`,
  },
  {
    names: 'plai plai/datatype plai/test-harness',
    base: 'eopl',
    imports: { rackunit: 'check-exn=>%form:check-exn' },
    fetched: true,
    exports: plaiNames,
  },
  {
    names: 'play',
    base: 'plai',
    imports: { rackunit: `${checkForms} test-case test-suite run-tests` },
    exports: `${plaiNames} defmac=>%defmac deftype def=>match-define defun=>define check/exn
      ${checkForms.replace(/=>\S+/g, '')} check=>check-equal? test-case test-suite run-tests`,
  },
  {
    names: '%threads',
    base: 'racket',
    imports: {
      '%events': '%now %after! %cancel! %queue! %handle-events %time-past-end %takes-input?',
    },
    fetched: true,
    native: 'addThreads',
    exports: threadNames,
  },
  {
    names: '%racket-extras',
    base: 'racket',
    fetched: true,
    native: 'addRacketExtras',
    exports: extraNames,
  },
  {
    names: 'racket/async-channel scheme/async-channel mzlib/async-channel',
    base: '%threads',
    fetched: true,
    exports: `make-async-channel async-channel? async-channel-get async-channel-try-get
      async-channel-put async-channel-put-evt`,
  },
  {
    names: 'racket/date scheme/date mzlib/date',
    base: '%racket-extras',
    fetched: true,
    exports: `current-date find-seconds date->seconds date-display-format date->string`,
  },
  {
    names: 'racket/hash',
    base: 'racket',
    fetched: true,
    exports: `hash-union hash-union! hash-intersect`,
  },
  {
    names: 'racket/random',
    base: 'racket',
    fetched: true,
    exports: `random-ref random-sample`,
  },
  {
    names: 'racket/exn',
    base: 'racket',
    fetched: true,
    exports: `exn->string`,
  },
  {
    names: 'racket/runtime-path scheme/runtime-path',
    base: 'racket',
    fetched: true,
    exports: `define-runtime-path`,
  },
  {
    names: 'racket/generic',
    base: 'racket',
    fetched: true,
    exports: `define/generic define-generics`,
  },
  {
    names: 'compatibility/mlist racket/mpair scheme/mpair',
    base: 'racket',
    fetched: true,
    exports: `list->mlist mlist mlist? mlist->list mlength mlist-tail mlist-ref mreverse mmap
      mfor-each mreverse! mappend mappend! mmember mmemv mmemq massoc massv massq`,
  },
  {
    names: 'lang/plt-pretty-big',
    base: 'racket',
    imports: { 'lang/posn': posnNames },
    fetched: true,
    exports: `make-hash-table fluid-let opt-lambda rec recur make-posn posn? posn-x posn-y
      set-posn-x! set-posn-y! quicksort=>sort mergesort=>sort hash-table?=>hash?
      hash-table-get=>hash-ref hash-table-put!=>hash-set! hash-table-remove!=>hash-remove!
      hash-table-count=>hash-count hash-table-copy=>hash-copy hash-table-map=>hash-map
      hash-table-for-each=>hash-for-each`,
  },
  {
    names: teachingLanguages,
    base: 'rackunit',
    imports: { 'lang/posn': posnNames },
    fetched: true,
    exports: `#%module-begin check-satisfied check-member-of check-range check-random member?
      memq? remove-all e =~ boolean->string explode implode replicate string-ith
      int->string string->int string-alphabetic? string-numeric? string-whitespace?
      string-upper-case? string-lower-case? define-struct=>%teaching:define-struct
      error=>%teaching:error string-contains?=>%teaching:string-contains? quicksort=>sort
      ...=>%unfinished ..=>%unfinished ....=>%unfinished
      check-expect=>%engine:check-expect check-within=>%engine:check-within
      check-error=>%engine:check-error ${posnNames}`,
  },
  {
    names: '2htdp/batch-io',
    base: 'racket',
    fetched: true,
    exports: 'read-file read-lines read-1strings read-words read-words/line write-file',
  },
  {
    names: 'data/queue',
    base: 'racket',
    fetched: true,
    exports: `make-queue queue? non-empty-queue? queue-empty? queue-length enqueue! enqueue-front!
      dequeue! queue-filter! queue->list in-queue`,
  },

  // Graphics.
  {
    names: '%drawing',
    base: '%base',
    fetched: true,
    exports:
      '%rgba %named-colour %colour-names %text-width %arc-commands %find-file %image-file-size',
  },
  {
    names: '2htdp/universe',
    base: 'racket',
    imports: {
      '%events': '%open-surface! %close-surface! %mute-surface! %after! %cancel! %handle-events',
      '2htdp/image': 'image? %image->picture',
    },
    fetched: true,
    exports: `big-bang animate run-simulation run-movie stop-with stop-with? stop-with-w STOP!
      key-event? key=? mouse-event? mouse=? pad-event? pad=? pad-handler on-tick on-key on-release
      on-pad on-mouse to-draw on-draw stop-when check-with record? close-on-stop display-mode
      on-receive register universe launch-many-worlds launch-many-worlds/proc make-package package?
      make-bundle make-mail iworld? iworld=? iworld-name sexp? LOCALHOST`,
  },
  {
    names: 'lang/posn',
    base: 'racket',
    fetched: true,
    exports: 'posn make-posn posn? posn-x posn-y set-posn-x! set-posn-y!',
  },
  {
    names: '2htdp/image',
    base: 'racket',
    imports: {
      '%drawing': '%rgba %named-colour %text-width %arc-commands %find-file %image-file-size',
      'lang/posn': 'posn posn? posn-x posn-y',
    },
    fetched: true,
    exports: `circle ellipse wedge line add-line add-curve add-solid-curve text text/font
      empty-image triangle right-triangle isosceles-triangle triangle/sss triangle/ass triangle/sas
      triangle/ssa triangle/aas triangle/asa triangle/saa square rectangle rhombus star star-polygon
      radial-star regular-polygon pulled-regular-polygon polygon add-polygon scene+polygon overlay
      overlay/align overlay/offset overlay/align/offset overlay/xy overlay/pinhole underlay
      underlay/align underlay/offset underlay/align/offset underlay/xy underlay/pinhole beside
      beside/align above above/align empty-scene place-image place-image/align place-images
      place-images/align put-image scene+line scene+curve rotate scale scale/xy flip-horizontal
      flip-vertical crop crop/align frame color-frame bitmap bitmap/url bitmap/file
      image->color-list color-list->bitmap freeze save-image save-svg-image image-width image-height
      image-baseline image? mode? image-color? x-place? y-place? angle? side-count? step-count?
      real-valued-posn? color make-color color? color-red color-green color-blue color-alpha pen
      make-pen pen? pen-color pen-width pen-style pen-cap pen-join pen-style? pen-cap? pen-join?
      pulled-point make-pulled-point pulled-point? pulled-point-lpull pulled-point-langle
      pulled-point-x pulled-point-y pulled-point-rpull pulled-point-rangle center-pinhole
      put-pinhole clear-pinhole pinhole-x pinhole-y`,
  },
  {
    names: 'sicp-pict',
    base: 'racket',
    imports: { '%drawing': '%rgba %named-colour %find-file %image-file-size' },
    fetched: true,
    exports: `vect make-vect vect? vect-x vect-y vector-xcor vector-ycor vector-add vector-sub
      vector-scale zero-vector frame make-frame frame? frame-origin frame-edge1 frame-edge2
      frame-coord-map make-relative-frame segment make-segment segment? segment-start segment-end
      vects->segments paint paint-hires paint-hi-res color->painter number->painter
      segments->painter vects->painter procedure->painter bitmap->painter load-painter
      transform-painter flip-horiz flip-vert rotate90 rotate180 rotate270 superpose beside beside3
      below above3 black white gray diagonal-shading mark-of-zorro einstein rogers escher`,
  },
  {
    names: '%turtle',
    base: '%base',
    imports: {
      '%drawing': '%named-colour %text-width %arc-commands',
      '%events': '%open-surface!',
    },
    fetched: true,
    exports: `forward fd=>forward back bk=>back left lt=>left right rt=>right home setxy setx sety
      setpos setheading seth=>setheading heading pos xcor ycor towards arc label penup pu=>penup
      pendown pd=>pendown pendown? penerase pe=>penerase setpencolor setpc=>setpencolor pencolor
      pc=>pencolor setpensize pensize setbackground setbg=>setbackground background bg=>background
      clean clearscreen cs=>clearscreen showturtle st=>showturtle hideturtle ht=>hideturtle shown?`,
  },
  {
    names: 'racket/draw',
    base: 'racket',
    imports: {
      '%drawing': `%rgba %named-colour %colour-names %text-width %arc-commands %find-file
        %image-file-size`,
    },
    fetched: true,
    exports: drawNames,
  },
  {
    names: 'racket/gui racket/gui/base scheme/gui scheme/gui/base mred mred/mred',
    base: 'racket/draw',
    imports: {
      '%events': '%open-surface! %close-surface! %now %after! %cancel! %queue! %handle-events',
    },
    fetched: true,
    exports: `${drawNames} area<%> area-container<%> area-container-window<%> canvas<%> control<%>
      list-control<%> menu-item<%> menu-item-container<%> labelled-menu-item<%>
      selectable-menu-item<%> subarea<%> subwindow<%> top-level-window<%> window<%> frame% dialog%
      pane% horizontal-pane% vertical-pane% panel% horizontal-panel% vertical-panel%
      group-box-panel% tab-panel% canvas% button% check-box% choice% combo-field% gauge% list-box%
      message% radio-box% slider% text-field% menu% menu-bar% menu-item% checkable-menu-item%
      separator-menu-item% popup-menu% event% control-event% key-event% mouse-event% cursor% timer%
      message-box message-box/custom get-text-from-user get-choices-from-user get-color-from-user
      get-file put-file queue-callback sleep/yield yield flush-display current-eventspace bell
      play-sound get-display-size get-panel-background get-top-level-windows
      get-default-shortcut-prefix make-screen-bitmap label-string? label->plain-label
      normal-control-font small-control-font tiny-control-font view-control-font menu-control-font`,
  },
];
