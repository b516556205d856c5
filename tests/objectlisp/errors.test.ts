import { expect, test } from 'vitest';
import { errorOf } from '../support/engine.ts';

const dog = `(defkind dog) (definstancevars dog (legs 4)) (defobfun (bark dog) (n) n)
             (defobfun (sit dog) () 'sat) (setq rex (oneof dog))\n`;

// The place of each error is marked with ^.
test.each([
  [
    '(ask rex ^(brak 1))',
    'BRAK is not defined in REX',
    'Did you mean BARK? REX has the functions BARK and SIT.',
  ],
  ['^(bark 1)', 'the function BARK is not defined', 'DOG has BARK, but this is outside any object'],
  ['(ask (make-obj) ^(sit))', 'SIT is not defined', 'does not inherit from it'],
  ['(defun go-on () ^(sit)) (ask rex (go-on))', 'SIT is not defined', 'a defun sees only global'],
  ['(defun go-on () (list ^legs)) (ask rex (go-on))', 'LEGS is not defined', 'Use defobfun'],
  ['(ask rex ^sit)', 'SIT is not defined', 'SIT is a function, not a variable'],
  ['(ask rex ^(legs))', 'the function LEGS', 'LEGS is a variable'],
  ['(ask rex (when t ^lges))', 'LGES is not defined', 'Did you mean LEGS?'],
  ['(ask (kindof dog) ^legs)', 'LEGS is not defined', 'an instance variable of DOG'],
  ["(ask rex (have ^colour 'brown))", 'COLOUR is not defined', 'put a quote before it'],
  ["^(oneof 'dog)", 'ONEOF: expected an object, but got DOG', 'leave out the quote'],
  ["(defobfun (sit dog) ^'sat)", 'a list of parameters must come here', 'Write ()'],
  ['(ask rex ^self)', 'SELF is not defined', '(current-obj)'],
  ["(ask ^'rex (sit))", 'only an object or nil can be asked, not REX', 'leave out the quote'],
  ['(ask rex ^(bark))', 'BARK expects 1 argument (N)', ''],
  ["^(oneof dog 'legs)", 'keys and values must come in pairs', ''],
  ['^(defobfun (count dog) () 1)', 'COUNT is unshadowable', 'Choose another'],
  [
    '(defobfun (sit dog) () ^(shadowed-bark 1)) (ask rex (sit))',
    'SHADOWED-BARK',
    'a defobfun of BARK',
  ],
  ['^(remake-obj dog rex)', 'it would inherit from itself', ''],
  ["^(unhave 'rex)", "the global object's binding of REX", 'inside an ask'],
  ['(defun f (total) (+ ^totl 1)) (f 1)', 'TOTL is not defined', 'Did you mean TOTAL?'],
  ["(let ((f #'car)) ^(f nil))", 'the function F', 'use funcall'],
  ["(mapcar ^car '((1)))", 'CAR is not defined', "#'CAR"],
  ["^(mapcar #'length '(1))", 'LENGTH: expected a list, a vector or a string, but got 1', ''],
  ['(list ^(aref #(1) 3))', 'AREF: index 3 is out of range', ''],
  ['(progn 1 ^(setf (car nil) 1))', 'SETF: expected a cons, but got NIL', ''],
  ["^(member 1 nil :tset #'eq)", 'MEMBER: there is no key :TSET', ':TEST and :KEY'],
  ['(^1 2)', '1 is not the name of a function', 'needs a quote'],
  ['(let ((^t 1)) t)', 'T is a constant', ''],
  ['(list ^(dolist x 1))', '(dolist (variable list [result]) form ...)', ''],
  ['(defun f () ^(return 1))', 'no block called NIL', 'return-from'],
  ['(^defstruct point x y)', 'DEFSTRUCT is not defined', 'not provided'],
  ['(^define (f x) x)', 'DEFINE is not defined', 'That is Scheme'],
  [
    '(defobfun (sit dog) () (list ^(sit))) (ask rex (sit))',
    'SIT keeps calling itself',
    'base case',
  ],
])('%s', async (program, message, hint) => {
  const limits = { stackBytes: 1 << 20 };
  const error = await errorOf('objectlisp', dog + program.replace('^', ''), { limits });
  expect(error.message).toContain(message);
  expect(error.hint ?? '').toContain(hint);
  expect(error.location).toMatchObject({ line: 3, column: program.indexOf('^') + 1 });
});

test.each(['(list ', '(let (a) ', '(defobfun f () ', '(dolist (x nil) '])(
  'code nested too deeply in %s is refused',
  async (opening) => {
    const error = await errorOf('objectlisp', opening.repeat(2000) + ')'.repeat(2000));
    expect(error.message).toContain('nested');
  },
);
