// Links hold step numbers, so contracts and test submodules must leave a program's steps alone.
import { describe, expect, test } from 'vitest';
import { errorOf, everyStep, snapshotOf, start, textOf } from '../support/engine.ts';

/** What stands between « and » is left out of the plain program. */
const program = `
(define (small? n) (< n 10))
(define«/contract» (twice f n) «(-> (-> small? small?) small? small?)» (f (f n)))
(define«/contract» (down n) «(->i ([n small?]) [result (n) (<=/c n)])» (if (zero? n) n (down (- n 1))))
(define«/contract» (make-cell n) «(-> small? (-> symbol? small?))»
  (lambda (message) (case message [(get) n] [(next) (+ n 1)])))
(define dial<%> (interface () «[»turn« (->m small? small?)]»))
(define«/contract» dial% «(class/c (init [at small?]) (field [at small?]) [turn (->m small? any)])»
  (class* object% (dial<%>) (init-field at) (super-new) (define/public (turn by) (+ at by))))
(define dial (new dial% [at 1]))
(define (step n) (down n))
(set-field! at dial (twice (lambda (n) (+ n 1)) (step 2)))
(define cell (make-cell (send dial turn (get-field at dial))))
(cell 'next)
(define«/contract» (spin d) «(-> (object/c (field [at small?]) [turn (->m small? any)]) any)»
  (set-field! at d (send d turn 1))
  (list d twice))
(define kept (spin dial))
(define«/contract» small-dial% «(class/c [turn (->m small? any)])» dial%)
(define other (new (class small-dial% (super-new)) [at 2]))
(define«/contract» knob% «(class/c (override [size (->m small?)]) (super [size (->m small?)]) (inner [tag (->m small?)]) (inherit [both (->m list?)]) (inherit-field [at small?]))»
  (class object% (super-new) (field [at 1]) (define/public (size) 1) (define/pubment (tag) (inner 0 tag)) (define/public (both) (list (size) (tag)))))
(define big-knob% (class knob% (super-new) (inherit both) (inherit-field at) (define/override (size) (+ at (super size))) (define/augment (tag) 3) (define/public (go) (set! at 2) (both))))
(define knob (new big-knob%))
(send knob go)`;
const checked = program.replace(/[«»]/g, '');
const plain = program.replace(/«.*?»/g, '');

describe('contracts', () => {
  test('add no steps', async () => {
    const kinds = async (text: string) =>
      (await everyStep('racket', text)).map(({ trace }) => trace?.step?.kind);
    const expected = await kinds(plain);
    expect(expected.length).toBeGreaterThan(40);
    expect(await kinds(checked)).toEqual(expected);
  });

  test("leave the program's own procedures and objects in the picture", async () => {
    const boxes = async (text: string) =>
      (await snapshotOf('racket', text)).nodes.map(({ kind, label }) => `${kind} ${label}`).sort();
    expect(await boxes(plain)).toEqual(expect.arrayContaining(['procedure twice', 'object dial%']));
    expect(await boxes(checked)).toEqual(await boxes(plain));
  });

  test('leave the sentences, the messages and the classes as they are', async () => {
    const told = async (text: string) => {
      const snapshots = await everyStep('racket', text);
      const { classes, trace } = snapshots.at(-1)!;
      return {
        sentences: snapshots.map((snapshot) => snapshot.trace?.step?.sentence),
        participants: trace?.participants.map(({ name }) => name),
        classes: classes.map(({ label }) => label),
      };
    };
    expect(await told(checked)).toEqual(await told(plain));
  });

  test('name both parties, and point at the call and at the promise', async () => {
    const { message, location } = await errorOf('racket', `${checked}\n(down 11)`);
    expect(location).toMatchObject({ line: 26, column: 1 });
    expect(message).toMatch(/^down: contract violation\n {2}expected: small\?\n {2}given: 11\n/);
    expect(message).toMatch(
      /contract from: \(function down\)\n {2}blaming: main\n[^]*at: main:4:19$/,
    );
  });
});

test('a check has the same steps whether it passes or fails', async () => {
  const kinds = async (check: string) =>
    (await everyStep('racket', `(require rackunit) ${check}`)).map(
      ({ trace }) => trace?.step?.kind,
    );
  expect(await kinds('(check-eq? (+ 1 1) 2)')).toEqual(['result', 'result', undefined]);
  expect(await kinds('(check-eq? (+ 1 1) 3)')).toEqual(['result', 'result', undefined]);
});

describe('the test submodule', () => {
  const body = '(define (f) (display "body ")) (f) (module+ main (display "main "))';
  const tested = `(module+ test (require rackunit (submod "..")) (check-false (not (f)))) ${body}`;

  test('runs last, after the steps that the program has without it', async () => {
    const { session, output } = await start('racket', tested);
    await session.dispose();
    expect(textOf(output)).toBe('body main body ');
    const texts = async (text: string) =>
      (await everyStep('racket', text)).map(({ trace }) => trace?.step?.sentence).slice(0, -1);
    const [before, after] = [await texts(body), await texts(tested)];
    expect(after.slice(0, before.length)).toEqual(before);
    expect(after.length).toBeGreaterThan(before.length);
  });

  test('lets the rest of the file run when it has a mistake', async () => {
    const { session, state, output } = await start('racket', `(module+ test (g)) ${body}`);
    await session.dispose();
    expect(textOf(output)).toBe('body main ');
    expect(state).toMatchObject({ status: 'failed', error: { message: 'g is not defined' } });
  });
});

test('a failed check-match labels its pattern', async () => {
  const { session, output } = await start('racket', "(require rackunit) (check-match 1 (list 'a))");
  await session.dispose();
  expect(textOf(output, 'error-output')).toMatch(/^pattern: +'\(list 'a\)$/m);
});
