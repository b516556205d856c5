// The class system of `mzscheme` and `racket`, and what each of them adds.
import type { Vocabulary } from '../modes/lisp.ts';
import { each } from './each.ts';

const definingMethod = '(name parameter ...) body ...';

export const classes: Vocabulary = {
  forms: `
    (class superclass clause ...) (class* superclass (interface ...) clause ...)
    (interface (superinterface ...) clause ...) (init-rest [name]) (field [name value] ...)
    ${each('init init-field', '[name default] ...')}
    ${each(
      'public override public-final override-final private inherit inherit-field define-local-member-name',
      'name ...',
    )}
    ${each('public* override* private*', '[name procedure] ...')}
    ${each('define/public define/override define/private', definingMethod)}
    (instantiate class (argument ...) clause ...) (super-instantiate (argument ...) [name value] ...)
    (send object method argument ...) (send/apply object method argument ... list)
    (send* object clause ...) (with-method ([name (object method)] ...) body ...)
    (generic class method) (send-generic object generic argument ...)
    ${each('class-field-accessor class-field-mutator', 'class field')} (require module ...)
    (letrec-values ([(name ...) values] ...) body ...) (with-handlers ([test handler] ...) body ...)`,
  procedures: `
    this object% null (make-object class argument ...) (super-make-object argument ...)
    (make-generic class 'method) ${each('object? class? interface? exn? void?', 'value')}
    (class->interface class) (object-interface object) (is-a? value class-or-interface)
    (subclass? value class) ${each('implementation? interface-extension?', 'value interface')}
    (method-in-interface? 'method interface) (interface->method-names interface)
    (exn-message exception) ${each('printf format', 'template value ...')} (void value ...)
    ${each('add1 sub1', 'number')} ${each('andmap ormap', 'test list ...')}`,
};

export const mzscheme: Vocabulary = {
  forms: `
    (class*/names (this super-instantiate super-make-object) superclass (interface ...) clause ...)
    (rename [name method] ...)`,
  procedures: each('exn:object? exn:application:type?', 'value'),
};

export const racket: Vocabulary = {
  forms: `
    (new class [name value] ...) (super-new [name value] ...) (super method argument ...)
    (inner default method argument ...) ${each('inherit/super abstract pubment augment', 'name ...')}
    ${each('define/pubment define/augment define/public-final define/override-final', definingMethod)}
    ${each('get-field field-bound?', 'name object')} (set-field! name object value)
    (mixin (from-interface ...) (to-interface ...) clause ...) (send+ object clause ...)
    (provide name ...) (module+ name body ...) (all-defined-out) (struct-out name)
    (rename-out [name exported] ...) (only-in module name ...) (prefix-in prefix module)
    (if test result otherwise) (λ (parameter ...) body ...) (local [definition ...] body ...)
    (begin0 result body ...) (let/ec name body ...) (define-syntax-rule (name pattern ...) body)
    ${each('struct define-struct', 'name [parent] (field ...) option ...')}
    (struct-copy name value [field value] ...) (match value clause ...) (match-define pattern body)
    ${each(
      'for for* for/list for*/list for/vector for/hash for/sum for/and for/or for/first',
      '([name sequence] ...) body ...',
    )}
    (for/fold ([total initial] ...) ([name sequence] ...) body ...) (test-case name body ...)`,
  procedures: `
    this% empty true false pi (dynamic-send object 'method argument ...)
    ${each('in-range range', '[start] end [step]')} (in-naturals [start])
    (in-vector vector) (in-string string) (raise-argument-error 'name expected value)
    ${each(
      `exn:fail? exn:fail:object? exn:fail:contract? exn:fail:contract:divide-by-zero? empty? cons?
       hash? mpair? box identity`,
      'value',
    )}
    ${each('in-list first second third fourth last rest remove-duplicates flatten', 'list')}
    ${each('take drop', 'list count')} ${each('build-list build-vector', 'count procedure')}
    ${each('filter partition count findf', 'test list')} (index-of list item)
    ${each('filter-map append-map argmin argmax', 'procedure list')} (sort list less? [#:key key])
    ${each('foldl foldr', 'combine initial list ...')} (remove item list) (remove* items list)

    ${each('make-hash make-hasheq', '[pairs]')} (hash key value ...)
    ${each('hash-ref hash-ref!', 'table key [default]')} ${each('hash-set hash-set!', 'table key value')}
    ${each('hash-update hash-update!', 'table key procedure [default]')}
    ${each('hash-remove hash-remove! hash-has-key?', 'table key')}
    ${each('in-hash hash-count hash-empty? hash-keys hash-values hash->list', 'table')}
    ${each('hash-map hash-for-each', 'table procedure')}
    (mcons first rest) ${each('mcar mcdr', 'pair')} ${each('set-mcar! set-mcdr!', 'pair value')}
    (unbox box) (set-box! box value) (symbol<? a b) ${each('sqr exact-round', 'number')}
    (random [low] [limit]) (compose procedure ...) (curry procedure argument ...)

    ${each('displayln print println', 'value [port]')} (~a value ...) (string-join strings [separator])
    ${each('string-split string-trim', 'string [separator]')} (string-replace string old new)
    ${each('string-prefix? string-suffix? string-contains?', 'string part')}
    ${each('check-equal? check-not-equal? check-eq?', 'actual expected [message]')}
    ${each('check-true check-false', 'value [message]')} (check-= actual expected tolerance [message])
    (check-pred test value [message]) (check-exn test thunk [message]) (check-not-exn thunk [message])`,
};
