// The signatures of the libraries for macros and interpreters, loaded once a program names one.
import { each } from './each.ts';

export const macroHelpers = `
  (format-id context template value ...) (format-symbol template value ...) (generate-temporary [name])
  (define/with-syntax pattern expression) (define/syntax-parse pattern expression) (attribute name)
  (syntax-parameter-value identifier) (stx-map procedure list ...)
  ${each('stx-null? stx-pair? stx-list? stx-car stx-cdr stx->list', 'syntax')}`;

export const eoplTools = `
  (eopl:error who template value ...) (eopl:printf template value ...) (eopl:pretty-print value [port])
  (list-of test ...) (maybe test) (always? value) (sllgen:make-rep-loop prompt evaluate stream-parser)
  ${each(
    `sllgen:make-string-scanner sllgen:make-string-parser sllgen:make-stream-parser
     sllgen:make-define-datatypes sllgen:list-define-datatypes sllgen:show-define-datatypes`,
    'lexical-specification grammar',
  )}`;
