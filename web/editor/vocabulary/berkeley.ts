import type { Vocabulary } from '../modes/lisp.ts';
import { each } from './each.ts';

export const berkeley: Vocabulary = {
  forms: `
    (define-class (name variable ...) clause ...) (parent (class argument ...) ...)
    ${each('instance-vars class-vars', '(name value) ...')} (usual 'message argument ...)
    (method (message parameter ...) body ...) ${each('initialize default-method catch', 'body ...')}
    (define-macro (name parameter ...) body ...) (with-module module body ...)
    ${each('while until', 'test body ...')} (repeat count body ...) (time expression)
    (dotimes (name count [result]) body ...) ${each('trace untrace', 'name ...')}`,
  procedures: `
    self (ask object 'message argument ...) (show-class 'name)
    ${each('instantiate instantiate-parent', 'class argument ...')}
    (make-usual name parent ...) (no-method name) (get-method name message object ...)
    ${each('object? method? no-method? empty? word? sentence? stream? atom?', 'value')}

    ${each('first last butfirst bf butlast bl count', 'word-or-sentence')}
    (word word ...) ${each('sentence se', 'word-or-sentence ...')} (item number word-or-sentence)
    ${each('member? appearances', 'word word-or-sentence')} (before? word word)
    (every procedure word-or-sentence) (keep test word-or-sentence)
    (accumulate combine [initial] list) (repeated procedure count) (align value width [places])
    (word->string word) ${each('string->word string-upper string-lower', 'string')}
    (split-string string [separators]) (print value) (show value [port]) (show-line list [port])
    (error part ...) (close-all-ports) ${each('flush read-string', '[port]')}
    (with-output-to-string thunk) (with-input-from-string string thunk) (port->string [port])

    (rest list) (procedure-body procedure)
    ${each('find-if find-if-not count-if count-if-not remove-if keep-if', 'test list')}
    (some test list ...) (assoc key pairs)
    (reduce combine [initial] list) (reduce-tail combine list initial)
    (accumulate-tail combine list initial)
    ${each('position remove remove! adjoin', 'item list')} (rassoc value pairs)
    ${each('union intersection set-difference subset?', 'list list')} (flatmap procedure list)
    (nth index list) (subseq list start [end]) (list* item ... rest)
    ${each('enumerate-interval stream-enumerate-interval range', 'low high')}

    (stream-flatmap procedure stream) (make-stream item ...)
    (interleave stream stream) (interleave-delayed stream promise)
    ${each('stream-accumulate accumulate-delayed', 'combine initial stream')}
    ${each('display-stream stream-flatten', 'stream')} ${each('show-stream ss', 'stream [count]')}

    (attach-tag tag contents) ${each('type-tag contents', 'tagged')}
    ${each('make-tree make-node', 'datum children')} ${each('datum children', 'tree')}
    (make-hash-table [same?]) (hash-table-put! table key value) (hash-table-get table key [default])
    ${each('hash-table-for-each hash-table-map', 'table procedure')} (hash-table->list table)
    (hash-table-remove! table key) (hash-table? value) ${each('require provide', 'name ...')}
    (call-with-input-string string procedure) (call-with-output-string procedure)
    ${each('global-environment the-environment')}
    ${each('1- rand-update', 'number')} (div dividend divisor) (logical-and a b)
    (gensym [prefix]) (load file) ${each('quit bye', '[status]')}`,
  without: `numerator denominator rationalize real-part imag-part magnitude angle make-rectangular
    make-polar`,
};
