// The class system of `mzscheme` and `racket`, and what `mzscheme` adds to it.
import type { Vocabulary } from '../modes/lisp.ts';
import { each } from './each.ts';
import { macros, requiredForms } from './macros.ts';

export const definingMethod = '(name parameter ...) body ...';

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
    (local [definition ...] body ...) (begin0 result body ...) ${each('let/ec let/cc', 'name body ...')}
    (letrec-values ([(name ...) values] ...) body ...) (with-handlers ([test handler] ...) body ...)
    ${macros.forms} ${requiredForms}`,
  procedures: `
    this object% null (make-object class argument ...) (super-make-object argument ...)
    (make-generic class 'method) ${each('object? class? interface? generic? exn? void?', 'value')}
    (class->interface class) (object-interface object) (is-a? value class-or-interface)
    (subclass? value class) ${each('implementation? interface-extension?', 'value interface')}
    (method-in-interface? 'method interface) (interface->method-names interface)
    (exn-message exception) ${each('printf format', 'template value ...')} (void value ...)
    ${each('add1 sub1', 'number')} ${each('andmap ormap', 'test list ...')}
    empty true false ${each('empty? cons? identity', 'value')} (compose procedure ...) (call/ec procedure)
    ${each('first second third fourth fifth sixth seventh eighth rest last-pair', 'list')}
    ${each('filter findf memf assf', 'test list')} ${each('remq remv', 'item list')}
    (remove item list [same?])
    ${each('foldl foldr', 'combine initial list ...')}
    ${each('build-list build-vector', 'count procedure')} ${macros.procedures}`,
};

export const mzscheme: Vocabulary = {
  forms: `
    (class*/names (this super-instantiate super-make-object) superclass (interface ...) clause ...)
    (rename [name method] ...) (module name mzscheme body ...) (provide name ...)
    (define-struct name (field ...)) (require-for-syntax module ...)`,
  procedures: `
    ${each('exn:object? exn:application:type? struct? hash-table?', 'value')} (random [low] [limit])
    (make-hash-table ['equal]) (hash-table-get table key [failure]) (hash-table-put! table key value)
    (hash-table-remove! table key) ${each('hash-table-map hash-table-for-each', 'table procedure')}
    ${each('sort quicksort mergesort', 'list less?')}`,
};
