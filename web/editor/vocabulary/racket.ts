import type { Vocabulary } from '../modes/lisp.ts';
import { definingMethod } from './classes.ts';
import { each } from './each.ts';

export const racket: Vocabulary = {
  forms: `
    (big-bang world clause ...)
    (new class [name value] ...) (super-new [name value] ...) (super method argument ...)
    (inner default method argument ...) ${each('inherit/super abstract pubment augment', 'name ...')}
    ${each('define/pubment define/augment define/public-final define/override-final', definingMethod)}
    ${each('get-field field-bound?', 'name object')} (set-field! name object value)
    (mixin (from-interface ...) (to-interface ...) clause ...) (send+ object clause ...)
    (stream item ...) (stream* item ... rest) (stream-cons first rest) (stream-lazy stream)
    ${each('for/stream for*/stream', '(clause ...) body ...')}
    (provide name ...) (module+ name body ...) (all-defined-out) (struct-out name)
    (rename-out [name exported] ...) (only-in module name ...) (prefix-in prefix module)
    (if test result otherwise) (λ (parameter ...) body ...) (define-syntax-rule (name pattern ...) body)
    ${each('struct define-struct', 'name [parent] (field ...) option ...')}
    (struct-copy name value [field value] ...) (match value clause ...) (match-define pattern body)
    ${each(
      'for for* for/list for*/list for/vector for/hash for/sum for/and for/or for/first',
      '([name sequence] ...) body ...',
    )}
    (for/fold ([total initial] ...) ([name sequence] ...) body ...) ${each('test-case test-suite', 'name body ...')}
    (for*/fold ([total initial] ...) ([name sequence] ...) body ...)
    ${each(
      `for/last for/product for/set for/hasheq for*/and for*/or for*/first for*/sum for*/hash
       for*/vector`,
      '([name sequence] ...) body ...',
    )}
    ${each('augment-final augride overment', 'name ...')} (rename-super [name method] ...)
    ${each('define/augment-final define/augride define/overment', definingMethod)} (inspect inspector)
    (interface* (superinterface ...) ([property value] ...) method ...)
    (flat-rec-contract name contract ...) (case->m arrow ...)
    ${each('struct/contract define-struct/contract', 'name ([field contract] ...) option ...')}
    (define/match (name parameter ...) clause ...) (match* (value ...) clause ...)
    (match-lambda clause ...) ${each('match-let match-let*', '([pattern value] ...) body ...')}
    ${each('module module*', 'name language body ...')}
    ${each('thunk time test-begin', 'body ...')} (set!-values (name ...) values)
    (define/contract (name parameter ...) contract body ...) (provide/contract [name contract] ...)
    ${each('-> ->m', 'argument ... result')} ${each('->* ->*m ->i ->d ->dm', '(required ...) (optional ...) result')}
    ${each('class/c object/c object-contract', '[method contract] ...')} (recursive-contract contract)
    ${each('pubment* augment* overment* augride* public-final* override-final* augment-final*', '[name procedure] ...')}
    (rename-inner [name method] ...) (inherit/inner name ...) (member-name-key name)
    (define-member-name name key) (send/keyword-apply object method keywords values argument ... list)
    ${each('define-check define-simple-check define-binary-check', '(name parameter ...) body ...')}
    (with-check-info ([name value] ...) body ...) (define/provide-test-suite name body ...)
    ${each('test-eq? test-eqv?', 'name actual expected')} ${each('test-= test-within', 'name actual expected tolerance')}
    (test-pred name test value) (test-check name compare actual expected) (test-not-false name value)
    (test-not-exn name thunk) (before start body ...) (after body ... finish) (around start body ... finish)
    (define-test-suite name body ...) (check-match value pattern [test])
    (test-equal? name actual expected) (test-exn name test thunk) ${each('test-true test-false', 'name value')}
    (define-namespace-anchor name)`,
  procedures: `
    (print-struct [setting])
    (dict? value) (dict-ref dict key [default]) (dict-ref! dict key default)
    ${each('dict-set dict-set!', 'dict key value')} ${each('dict-set* dict-set*!', 'dict key value ...')}
    ${each('dict-update dict-update!', 'dict key procedure [default]')}
    ${each('dict-remove dict-remove! dict-has-key?', 'dict key')}
    ${each('dict-map dict-map/copy dict-for-each', 'dict procedure')}
    ${each('dict-iterate-next dict-iterate-key dict-iterate-value', 'dict position')}
    ${each(
      `dict-mutable? dict-can-remove-keys? dict-can-functional-set? dict-count dict-empty? dict-keys
       dict-values dict->list dict-copy dict-clear dict-clear! dict-iterate-first in-dict
       in-dict-keys in-dict-values in-dict-pairs`,
      'dict',
    )}
    any/c none/c false/c natural-number/c predicate/c the-unsupplied-arg printable/c mixin-contract
    (char-in low high) (if/c test then else) (make-flat-contract) (make-mixin-contract interface ...)
    (*list/c repeated final ...) (property/c accessor contract) (procedure-arity-includes/c count)
    (rename-contract contract name) (flat-contract-predicate contract) (struct-guard/c contract ...)
    (unconstrained-domain-> contract ...)
    ${each('or/c first-or/c and/c list/c vector/c case->', 'contract ...')} ${each('one-of/c symbols', 'value ...')}
    ${each('not/c listof non-empty-listof vectorof set/c instanceof/c flat-contract contract-name', 'contract')}
    (box/c contract [read-contract]) (cons/c first rest) (hash/c key value) (struct/c name contract ...) (flat-named-contract 'name contract [generator])
    ${each('=/c >/c >=/c </c <=/c string-len/c', 'number')} ${each('between/c real-in integer-in', 'low high')}
    ${each('is-a?/c subclass?/c', 'class')} (implementation?/c interface)
    (contract contract value supplier client [name] [place]) (contract-first-order-passes? contract value)
    ${each('contract? flat-contract? exn:fail:contract:blame? unsupplied-arg? member-name-key? object-name', 'value')}
    externalizable<%> ${each('object=-hash-code object-info', 'object')} (object->vector object [opaque])
    (generate-member-key) (member-name-key=? a b) (member-name-key-hash-code key) (object-or-false=? a b)
    (keyword-apply procedure keywords values argument ... list) (random-seed seed)
    this% pi (dynamic-send object 'method argument ...)
    ${each('in-range range', '[start] end [step]')} (in-naturals [start])
    (in-vector vector [start] [end] [step]) (in-string string [start] [end] [step])
    (raise-argument-error 'name expected value ...) (raise value [barrier?]) (read-line [port] [mode])
    ${each(
      `exn:fail? exn:fail:object? exn:fail:contract? exn:fail:contract:divide-by-zero? hash? mpair?
       box`,
      'value',
    )}
    ${each('in-list last flatten', 'list')} ${each('remove-duplicates check-duplicates', 'list [same?]')}
    ${each('take drop', 'list count')}
    (partition test list) (count test list ...) (index-of list item [same?])
    ${each('filter-map append-map', 'procedure list ...')} ${each('argmin argmax', 'procedure list')}
    (sort list less? [#:key key]) (remove* items list [same?])

    ${each('make-hash make-hasheq', '[pairs]')} (hash key value ...)
    (hash-ref table key [default]) (hash-ref! table key default)
    ${each('hash-set hash-set!', 'table key value')}
    ${each('hash-update hash-update!', 'table key procedure [default]')}
    ${each('hash-remove hash-remove! hash-has-key?', 'table key')}
    ${each('in-hash hash-count hash-empty?', 'table')} ${each('hash-keys hash-values hash->list', 'table [ordered?]')}
    ${each('hash-map hash-for-each', 'table procedure [ordered?]')}
    (mcons first rest) ${each('mcar mcdr', 'pair')} ${each('set-mcar! set-mcdr!', 'pair value')}
    (unbox box) (set-box! box value) (symbol<? symbol ...) ${each('sqr exact-round', 'number')}
    (random [low] [limit]) (curry procedure argument ...)

    (displayln value [port]) ${each('print println pretty-print', 'value [port] [quote-depth]')}
    (~a value ...) (string-join strings [separator])
    ${each('string-split string-trim', 'string [separator]')} (string-replace string old new)
    ${each('string-prefix? string-suffix? string-contains?', 'string part')}
    ${each('check-equal? check-not-equal? check-eq? check-eqv? check-not-eq? check-not-eqv?', 'actual expected [message]')}
    (fail-check [message]) (with-check-info* infos thunk) (make-check-info 'name value) (string-info string)
    ${each('make-check-actual make-check-expected make-check-message check-info? test-suite?', 'value')}
    ${each('check-info-name check-info-value', 'info')} (make-test-suite name tests)
    ${each('check-true check-false check-not-false', 'value [message]')} (check compare actual expected [message])
    ${each('check-= check-within', 'actual expected tolerance [message]')} (fail [message])
    (run-tests suite [verbosity]) (check-regexp-match pattern string [message])
    (check-pred test value [message]) (check-exn test thunk [message]) (check-not-exn thunk [message])

    ${each('regexp pregexp regexp-replace-quote', 'string')} (regexp-quote string [case-sensitive?])
    ${each('regexp? pregexp? stream?', 'value')} (regexp-match-exact? pattern string)
    ${each(
      `regexp-match regexp-match? regexp-match* regexp-match-positions regexp-match-positions*
       regexp-split`,
      'pattern string [start] [end]',
    )}
    (regexp-replace pattern string insert) (regexp-replace* pattern string insert [start] [end])
    (regexp-replaces string replacements)

    empty-stream (stream-append stream ...) (stream-fold combine initial stream)
    ${each('stream-empty? stream-first stream-rest stream->list stream-length in-stream', 'stream')}
    ${each('stream-ref stream-tail stream-take', 'stream count')} (stream-add-between stream separator)
    ${each('stream-map stream-filter stream-andmap stream-ormap stream-for-each stream-count', 'procedure stream')}
    (sequence->stream sequence) (in-producer procedure [stop] argument ...)

    ${each('set mutable-set', 'item ...')} (list->set list) (set? value) (subset? set other)
    ${each('set->list in-set set-count set-empty?', 'set')} ${each('set-map set-for-each', 'set procedure')}
    ${each('set-member? set-add set-add! set-remove set-remove!', 'set item')}
    ${each('set-union set-intersect set-subtract', 'set other ...')}
    (remf test list) ${each('vector-take vector-drop', 'vector count')}
    (vector-map! procedure vector ...) (make-constructor-style-printer name-of parts-of)
    ${each('equal-hash-code equal-secondary-hash-code', 'value')} equal<%>
    printable<%> writable<%> (object-method-arity-includes? object 'method count)

    eof (field-names object) (object=? a b) (xor a b) (dynamic-get-field 'name object)
    (dynamic-set-field! 'name object value) (compose1 procedure ...) (curryr procedure argument ...)
    ${each('negate call-with-output-string', 'procedure')}
    ${each(
      `box? const exact-nonnegative-integer? exact-positive-integer? false? flonum? immutable?
       in-value keyword? natural? non-empty-string? positive-integer? struct? exn:fail:user?
       exn:fail:contract:arity? exn:fail:contract:variable? exn:fail:filesystem? exn:fail:read?
       exn:fail:syntax?`,
      'value',
    )}
    ${each(
      `exn exn:fail exn:fail:contract exn:fail:user make-exn make-exn:fail make-exn:fail:contract
       make-exn:fail:user`,
      'message marks',
    )}
    (raise-user-error message value ...) (raise-type-error 'name expected value)
    (raise-arguments-error 'name message field value ...)
    ${each('current-continuation-marks current-inexact-milliseconds current-milliseconds current-seconds')}
    (gensym [prefix])
    ${each(
      `sgn integer-sqrt exact-ceiling exact-floor exact-truncate degrees->radians
       radians->degrees`,
      'number',
    )}
    (quotient/remainder dividend divisor) (real->decimal-string number [places])

    ${each('ninth tenth shuffle', 'list')} (append* list ... lists) (string-append* string ... strings)
    ${each('take-right drop-right split-at', 'list count')} ${each('takef dropf index-where', 'list test')}
    (filter-not test list) (remq* items list)
    (add-between list item) (cartesian-product list ...) (group-by key list [same?]) (list* item ... rest)
    (list-set list index item) (list-update list index procedure) (in-inclusive-range start end [step])
    (in-cycle sequence ...) ${each('in-indexed sequence->list', 'sequence')} ${each('in-lines flush-output', '[port]')}
    ${each('vector-count vector-filter', 'test vector')} (vector-empty? vector)
    (vector-immutable item ...) (vector-member item vector) (vector-sort vector less?)
    ${each('hash-clear! hash-copy hash-equal? in-hash-keys in-hash-pairs in-hash-values', 'table')}
    ${each('hash-set* hash-set*!', 'table key value ...')} (hasheq key value ...)
    ${each('make-hasheqv make-immutable-hash make-immutable-hasheq', '[pairs]')}

    ${each('writeln pretty-display', 'value [port]')} ${each('~s ~v', 'value ...')}
    (~r number [#:precision places]) (eprintf template value ...) (fprintf port template value ...)
    (build-string count procedure) ${each('string-normalize-spaces string-titlecase', 'string')}
    (with-input-from-string string thunk) (with-output-to-string thunk)
    (in-port [read] [port]) (path-string? value)
    ${each('file->lines file->string', 'file')} ${each('port->lines port->string', '[port]')}
    ${each('bitwise-and bitwise-ior bitwise-xor', 'integer ...')} (bitwise-not integer)
    (arithmetic-shift integer places) (make-base-namespace)
    (namespace-anchor->namespace anchor)`,
  without: 'set-car! set-cdr! list-set!',
};
