import { best, mustRun, report } from './measure.ts';

const copies = 5;

/** Nanoseconds for one `expression`, without the loop around it. */
async function cost(language: string, setup: string, expression: string, turns = 2_000_000) {
  const time = (body: string) =>
    best(5, () =>
      mustRun(
        language,
        `${setup} (define (go o i) (when (< i ${turns}) ${body} (go o (+ i 1)))) (go subject 0)`,
      ),
    );
  return (((await time(expression.repeat(copies))) - (await time('o'))) * 1e6) / (turns * copies);
}

const handWritten = `
  (define (make-counter total)
    (lambda (message)
      (cond ((eq? message 'total) (lambda () total))
            ((eq? message 'add) (lambda (n) (set! total (+ total n)) total))
            (else #f))))
  (define (make-named name)
    (let ((parent (make-counter 0)))
      (lambda (message)
        (cond ((eq? message 'name) (lambda () name))
              (else (parent message))))))
  (define (tell object message . arguments) (apply (object message) arguments))
  (define subject (make-named 'a))`;

const defineClass = `
  (define-class (counter total) (method (add n) (set! total (+ total n)) total))
  (define-class (named name) (parent (counter 0)))
  (define subject (instantiate named 'a))`;

/** An object with a parent is made, and then sent three messages. */
const briefLife = (make: string, ask: string) =>
  `(let ((o ${make})) (${ask} o 'add 10) (${ask} o 'add 3) (${ask} o 'total))`;

const racketClass = `
  (define (same n) n)
  (define base% (class object% (super-new) (define/public (same n) n)))
  (define subject (new (class base% (super-new))))`;

export async function sends() {
  report(
    'inherited method of hand-written closures',
    await cost('berkeley', handWritten, "(tell o 'add 1)"),
    'ns',
  );
  report(
    'the same with define-class and ask',
    await cost('berkeley', defineClass, "(ask o 'add 1)"),
    'ns',
  );
  report(
    'making hand-written closures, and three messages',
    await cost('berkeley', handWritten, briefLife("(make-named 'b)", 'tell'), 200_000),
    'ns',
  );
  report(
    'the same with instantiate and ask',
    await cost('berkeley', defineClass, briefLife("(instantiate named 'b)", 'ask'), 200_000),
    'ns',
  );
  report('plain procedure call', await cost('racket', racketClass, '(same 1)'), 'ns');
  report('send of an inherited method', await cost('racket', racketClass, '(send o same 1)'), 'ns');
}
