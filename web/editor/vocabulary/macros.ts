// Procedural macros, in `mzscheme` and `racket`, and the forms of the libraries that go with them.
import type { Vocabulary } from '../modes/lisp.ts';
import { each } from './each.ts';

export const macros: Vocabulary = {
  forms: `
    ${each('syntax quasisyntax quote-syntax', 'template')} ${each('unsyntax unsyntax-splicing', 'expression')}
    ${each('syntax/loc quasisyntax/loc', 'place template')} (syntax-case syntax (literal ...) clause ...)
    (syntax-case* syntax (literal ...) same? clause ...) (syntax-id-rules (literal ...) clause ...)
    (with-syntax ([pattern expression] ...) body ...) (begin-for-syntax body ...)
    (define-for-syntax (name parameter ...) body ...)
    ${each('define-values-for-syntax define-syntaxes', '(name ...) body')}`,
  procedures: `
    ${each('syntax? identifier?', 'value')} ${each('datum->syntax datum->syntax-object', 'context datum [place]')}
    ${each(
      `syntax-e syntax->list syntax->datum syntax-object->datum syntax-source syntax-line
       syntax-column syntax-position syntax-span syntax-local-introduce expand-once`,
      'syntax',
    )}
    ${each('free-identifier=? bound-identifier=? module-identifier=?', 'identifier identifier')}
    (check-duplicate-identifier identifiers) (generate-temporaries list)
    (raise-syntax-error name message [form] [part]) (syntax-local-value identifier [failure])
    (make-rename-transformer identifier) (make-set!-transformer procedure)`,
};

/** These need a `require`, but must be known at once for a program to be indented. */
export const requiredForms = `
    (syntax-parse syntax clause ...) (syntax-parser clause ...) (define-syntax-parser name clause ...)
    ${each('define-syntax-class define-splicing-syntax-class', 'name clause ...')}
    ${each('define-syntax-parse-rule define-simple-macro', '(name pattern ...) body')}
    (with-syntax* ([pattern expression] ...) body ...) (define-syntax-parameter name body)
    (syntax-parameterize ([name transformer] ...) body ...)
    (define-macro (name parameter ...) body ...) (define-datatype name name? clause ...)
    (cases datatype value clause ...)`;
