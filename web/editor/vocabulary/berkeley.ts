import type { Vocabulary } from '../modes/lisp.ts';

export const berkeley: Vocabulary = {
  forms: `(define-class (name variable ...) clause ...) (method (message parameter ...) body ...)`,
  procedures: '',
};
