import type { Vocabulary } from '../modes/lisp.ts';

export const objectlisp: Vocabulary = {
  forms: `(defobfun (name object) (parameter ...) body ...)`,
  procedures: '',
};
