import { expect, test } from 'vitest';
import { start, textOf } from '../support/engine.ts';

const words = (text: string) => text.trim().split(/\s+/);

const compositions = [2, 3, 4].flatMap((length) =>
  Array.from({ length: 2 ** length }, (_, bits) => {
    const letters = bits.toString(2).padStart(length, '0');
    return `c${letters.replaceAll('0', 'a').replaceAll('1', 'd')}r`;
  }),
);

const functions = compositions.concat(
  words(`
    * + - / /= 1+ 1- < <= = > >= abs acons adjoin alpha-char-p append apply aref assoc atan atom
    base-objs boundp butlast car cdr ceiling char char-code char-downcase char-upcase char< char=
    characterp clrhash code-char coerce concatenate cons consp copy-list copy-seq copy-tree cos count
    count-if current-obj define-kind delete delete-if denominator digit-char-p eighth elt endp eq eql
    equal equalp error eval evenp every exp expt fboundp fdoc fhave fifth find find-if first float
    floatp floor format fourth fown fown? fresh-line fthere? funcall functionp fwhere gcd gensym get
    getf gethash hash-table-count hash-table-p have identity inherited-objs instancevar-defs integerp
    intern intersection isqrt keywordp kindof last lcm length list list* listp log macroexpand
    macroexpand-1 make-array make-hash-table make-list make-obj make-string makunbound map mapc
    mapc-fown mapc-own mapcan mapcar mapcar-fown mapcar-own maphash maplist max member member-if min
    minusp mod nconc ninth not notany nreverse nth nthcdr null numberp numerator obj-equal
    obj-listener-loop object? oddp oneof own own? pairlis parse-integer plusp position position-if
    prin1 prin1-to-string princ princ-to-string print random rassoc rationalp read read-from-string
    read-line reduce rem remake-obj remhash remove remove-duplicates remove-if remove-if-not remprop
    rest reverse round rplaca rplacd search second set set-difference seventh show show-all show-vals
    signum sin sixth some sort specializations sqrt stable-sort string string-capitalize
    string-downcase string-equal string-trim string-upcase string/= string< string= string> stringp
    subseq subsetp subst substitute svref symbol-function symbol-name symbol-value symbolp talkto
    tenth terpri there? third truncate typep undef-instancevar unfhave unhave union values vector
    vectorp what where write-char write-line write-string zerop`),
);

const syntax = words(`
  and ask ask-funcall assert block case catch cond decf declare defclassvar defclassvars defconstant
  definstancevar definstancevars defkind defmacro defobfun defparameter defun defvar
  destructuring-bind do do* dolist dotimes ecase flet function handler-case if ignore-errors
  in-package incf labels lambda let let* loop map-ask mapc-ask mapcar-ask multiple-value-bind
  multiple-value-list obj-let-globally obl or pop prog1 prog2 progn psetq push pushnew quote return
  return-from rotatef setf setq throw typecase unless unwind-protect use-package when
  with-output-to-string`);

async function outputOf(text: string) {
  const recording = { seed: 1, input: [null] };
  const { session, state, output } = await start('objectlisp', text, { echo: false, recording });
  await session.dispose();
  expect(state).toMatchObject({ status: 'done' });
  return textOf(output);
}

test('the operators are these, and no other names are taken', async () => {
  const { session } = await start('objectlisp', '');
  const variables = words('t nil pi *standard-output* *standard-input*');
  const expected = [...functions, ...syntax, ...variables, 'exist', 'print-self'];
  expect((await session.names()).map((name) => name.toLowerCase()).sort()).toEqual(expected.sort());
  await session.dispose();
});

test('objects may bind only exist and print-self among them', async () => {
  const output = await outputOf(`
    (ask (make-obj)
      (dolist (name '(${functions.join(' ')} exist ${syntax.join(' ')} print-self describe))
        (ignore-errors (fhave name #'list)))
      (prin1 (fown)))`);
  expect(output).toBe('(EXIST PRINT-SELF DESCRIBE)');
});

test('any arguments give a Lisp value or an error', async () => {
  const output = await outputOf(`
    (defun samples ()
      (list nil t 2 -1.5 'word (copy-seq "~a") #\\c (list 1 2) (cons 1 2) (vector 1) #'list
            (make-obj) (make-hash-table)))
    (defun lisp-value-p (value)
      (or (typep value '(or symbol cons number vector character function hash-table)) (object? value)))
    (defun try (name arguments)
      (let ((result (ignore-errors (ask (make-obj) (apply name arguments)))))
        (unless (lisp-value-p result) (pushnew name *odd*))))
    (defvar *odd* nil)
    (with-output-to-string (*standard-output*)
      (dolist (name '(${functions.join(' ')} exist print-self))
        (try name nil)
        (dotimes (i (length (samples)))
          (try name (list (nth i (samples))))
          (dolist (other (samples))
            (try name (list (nth i (samples)) other))
            (try name (list (nth i (samples)) other (nth (random 13) (samples))))))))
    (format t "~%odd: ~a" *odd*)`);
  expect(output.split('\n').at(-1)).toBe('odd: NIL');
});

test('any operands give a translation or an error', async () => {
  const output = await outputOf(`
    (setq shapes '(nil 1 x (x) (x . y) ((x)) ((x 1) . 2) (&rest) (x &key (y)) "s") tried 0)
    (dolist (name '(${syntax.join(' ')}))
      (dolist (first shapes)
        (dolist (rest (append shapes (mapcar #'list shapes)))
          (ignore-errors (eval \`(lambda () (,name ,first . ,rest))))
          (incf tried))))
    (prin1 tried)`);
  expect(output).toBe(String(syntax.length * 200));
});
