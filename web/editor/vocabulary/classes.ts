import type { Vocabulary } from '../modes/lisp.ts';

export const classes: Vocabulary = { forms: '(class superclass clause ...)', procedures: '' };
export const mzscheme: Vocabulary = { forms: '(rename [name method] ...)', procedures: '' };
export const racket: Vocabulary = { forms: '(new class [name value] ...)', procedures: '' };
