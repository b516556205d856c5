// Procedural macros and EOPL's Scheme: where their errors point, their steps and their pictures.
import { describe, expect, test } from 'vitest';
import { modeFor } from '../../web/editor/modes/index.ts';
import { librarySignatures } from '../../web/editor/modes/libraries.ts';
import { errorOf, everyStep, snapshotOf } from '../support/engine.ts';

/** ‸ marks where the error must start. The phrases are in its kind, its message or its hint. */
type Case = [program: string, ...phrases: string[]];

const macro = (clause: string) => `(define-syntax (m stx) (syntax-case stx () ${clause}))`;
const parser = (clause: string) => `(define-syntax (m stx) (syntax-parse stx ${clause}))`;

const bothLanguages: Case[] = [
  [`${macro("[(_ a) #'a]")} ‸(m 1 2)`, 'm: bad syntax', '(_ a)'],
  [`${macro("[(_ a) #'(list a)]")} (m ‸(car 5))`, 'car'],
  [`${macro("[(_ a) #'(car a)]")} ‸(m 5)`, 'car'],
  [`${macro("[(_ a ...) #'(let () a ...)]")} (m 1 ‸nowhere)`, 'nowhere is not defined'],
  [`${macro('[(_ a) (raise-syntax-error #f "no good" stx #\'a)]')} (m ‸5)`, 'm: no good'],
  [macro("[(_ a ...) #'(list ‸a)]"), 'missing ellipsis'],
  [macro("[(_ a) #'(list ‸a ...)]"), 'no pattern variables before ellipsis'],
  [macro('[(_ a) ‸a]'), 'outside of a template', "#'a"],
  [macro("[(_ a ‸a) #'a]"), 'used twice'],
  [macro("[(_ a ... b ‸...) #'1]"), 'only one ellipsis'],
  [`${macro("[(_ (a ...) (b ...)) #''((a b) ...)]")} ‸(m (1) (2 3))`, 'different lengths'],
  [`${macro("[(_ a) (with-syntax ‸([(b c) #'a]) #'b)]")} (m 1)`, 'binding match failed'],
  [`${macro("[(_ a) #'(list #,a)]")} ‸(m 1)`, 'only inside #`'],
  ["(define-syntax (m stx) '(+ 1 2)) (‸m)", 'not syntax', 'datum->syntax'],
  ['(define-syntax (m stx) ‸(car stx)) (m)', 'car', '#<syntax:'],
  ["(define (help) #'1) (define-syntax (m stx) (‸help)) (m)", 'help', 'define-for-syntax'],
  ['(define-syntax m 5) (‸m)', 'illegal use of syntax'],
  ["(define-syntax (m stx) #'1) (set! ‸m 2)", 'set! cannot change it'],
  ['(define-syntax (m stx) (let loop () (loop))) ‸(m)', 'limit', 'runs for too long'],
  ['‸(begin-for-syntax (let loop () (loop)))', 'limit', 'runs for too long'],
  ["(define-syntax (m stx) #'(m)) ‸(m)", 'limit', 'never finishes'],
  ["(define-syntax (m stx) #'(list (m))) ‸(m)", 'limit', 'a case that stops'],
  ['(require mzlib/defmacro) (define-macro (m a) `(list ,a)) (m ‸(car 5))', 'car'],
  ['(require mzlib/stxparam) (syntax-parameterize ([‸car #f]) 1)', 'not a syntax parameter'],
  [`${parser("[(_ a:id) #'a]")} (m ‸5)`, 'm: expected identifier'],
  [`${parser("[(_ a) #'a]")} (m 1 ‸2)`, 'm: unexpected term'],
  [`${parser("[(_ (~optional a)) #'‸a]")} (m)`, 'no value here', '(~? ...)'],
  [parser("[(_ a ‸(b a)) #'a]"), 'a is used twice'],
  [parser("[(_ ‸a:binding) #'a]"), 'binding is not defined as a syntax class'],
  [parser("[(_ (‸~commit a)) #'a]"), 'does not have the pattern form ~commit'],
];

describe.each(['mzscheme', 'racket'])('a macro in %s', (language) => {
  test.each(bothLanguages)('%s', async (program, ...phrases) => {
    await expectError(language, language === 'racket' ? '#lang racket' : '', program, phrases);
  });
});

const tree = '(define-datatype tree tree? (leaf) (node (key symbol?) (left tree?)))';
const lexical = "'((space (whitespace) skip) (number (digit (arbno digit)) number))";
const grammar = (productions: string) => `(sllgen:make-string-parser ${lexical} '(${productions}))`;
const sum = `(sllgen:make-define-datatypes ${lexical} '((e (number) one) (e ("(" e "+" e ")") sum)))
  (define parse ${grammar('(e (number) one) (e ("(" e "+" e ")") sum)')})`.replace('\n', '');

test.each<Case>([
  [`${tree} ‸(node 5 (leaf))`, 'node: bad value for key field: 5', 'symbol?'],
  [`${tree} ‸(node 'a)`, 'node expects 2 arguments (key left)'],
  [`${tree} ‸(cases tree 5 (else 1))`, 'cases: not a tree: 5'],
  [`${tree} ‸(cases tree (leaf) (leaf () 1))`, 'missing cases for node'],
  [`${tree} (cases tree (leaf) (‸nod (a b) 1))`, 'not a variant of tree', 'Did you mean node?'],
  [`${tree} (cases tree (leaf) (node ‸(a) 1) (else 2))`, 'node has 2 fields', '(key left)'],
  [`${tree} (cases tree (leaf) (leaf () 1) (‸leaf () 2))`, 'clause for leaf already'],
  [`${tree} (cases ‸car (leaf) (else 1))`, 'not the name of a datatype'],
  ['(define-datatype a a? (b) (‸b))', 'listed twice'],
  [grammar('(e (number) a) ‸(e (number "!") b)'), 'not LL(1): at number, e could be a or b'],
  [grammar('‸(e (e "+" number) a) (e (number) b)'), 'not LL(1)', 'its own nonterminal'],
  [grammar('(e (‸(arbno number) number) a)'), 'could go on or end'],
  [`(sllgen:make-define-datatypes ${lexical} '((e (‸numbr) a)))`, 'Did you mean number?'],
  ["(sllgen:make-string-scanner '((a (‸leter) symbol)) '())", 'not a regular expression'],
  ["(define g (list)) (sllgen:make-string-parser '() ‸g)", 'quoted list'],
  [`${sum} ‸(parse "(1 +\\n 2 3)")`, 'at line 2: expected ")", but found the number 3', '" 2 3)"'],
  [`${sum} ‸(parse "(1 + ")`, 'expected number or "(", but found the end of the text'],
  [`${sum} ‸(parse "(1 $ 2)")`, '"$", which starts no token'],
  [`${sum} ‸(parse "1 2")`, 'expected the end of the text'],
])('in #lang eopl, %s', async (program, ...phrases) => {
  await expectError('racket', '#lang eopl', program, phrases);
});

const lamp = `#lang racket
(define-syntax (thing stx)
  (syntax-case stx ()
    [(_ (slot start) [message body] ...)
     #'(let ([slot start])
         (λ (m) (case m [(message) body] ...)))]))
(define lamp (thing (watts 40) [dim (set! watts (- watts 10))] [power watts]))
(lamp 'dim)`;

test('what a macro makes of closures is drawn as an object', async () => {
  const { nodes } = await snapshotOf('racket', lamp);
  expect(nodes).toMatchObject([
    { id: 'global', bindings: [{ name: 'lamp' }] },
    { kind: 'procedure', parameters: 'm', messages: ['dim', 'power'], source: { line: 6 } },
    { kind: 'frame', bindings: [{ name: 'watts', value: { text: '30' } }] },
  ]);
});

test("the steps are in the user's text, and the macro's own code takes none", async () => {
  const steps = (await everyStep('racket', lamp)).flatMap(({ trace }) => trace?.step ?? []);
  const textAt = ({ line, column, endColumn } = { line: 0, column: 0, endColumn: 0 }) =>
    lamp.split('\n')[line - 1]?.slice(column - 1, endColumn - 1);
  expect(steps.map(({ location }) => textAt(location))).toEqual(
    expect.arrayContaining(["(lamp 'dim)", '(- watts 10)', '(set! watts (- watts 10))']),
  );
  expect(Math.min(...steps.map(({ location }) => location!.line))).toBeGreaterThan(5);
});

test("a datatype's values are drawn with their fields, and its constructors are not", async () => {
  const { nodes } = await snapshotOf('racket', `#lang eopl\n${tree} (define t (node 'a (leaf)))`);
  expect(nodes).toMatchObject([
    { id: 'global', bindings: [{ name: 't' }] },
    { label: 'node', bindings: [{ name: 'key', value: { text: 'a' } }, { name: 'left' }] },
    { label: 'leaf' },
  ]);
});

test.each([
  ['(require (for-syntax racket/syntax))', '(format-id context template value ...)'],
  ['(define-datatype a a?)', '(sllgen:make-string-parser lexical-specification grammar)'],
])('after %s the editor knows %s', async (text, signature) => {
  const signatures = await librarySignatures(modeFor('racket').read(text));
  expect([...signatures.values()]).toContain(signature);
});

async function expectError(language: string, opening: string, program: string, phrases: string[]) {
  const { kind, message, hint, location } = await errorOf(
    language,
    `${opening}\n${program.replace('‸', '')}`,
  );
  for (const phrase of phrases) expect([kind, message, hint].join('\n')).toContain(phrase);
  expect([location?.line, location?.column]).toEqual([2, program.indexOf('‸') + 1]);
}
