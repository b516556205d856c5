import type { Vocabulary } from '../modes/lisp.ts';

export const scheme: Vocabulary = {
  forms: `(define (name parameter ...) body ...) (lambda (parameter ...) body ...) (let ((name value) ...) body ...) (if test then else)`,
  procedures: '',
};
