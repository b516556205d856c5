// Every built-in name, special forms too, is used with wrong types and counts of arguments. Each
// use must give a value, or an error that is located in what was typed.
import { expect, test } from 'vitest';
import { Random } from './random.ts';
import { BoundedRun, isEopl, languages } from './running.ts';

const usesPerCount = Number(process.env.CONSBOX_USES ?? 3);
const slicesPerUse = 30;
const limits = { heapBytes: 16 * 2 ** 20, stackBytes: 2 ** 20 };

const huge = ['2305843009213693951', '1000000000000000000000000000000'];
const common = ['0', '1', '-1', '2.5', '1/2', ...huge, '"ab"', '""', "'a", '#\\a', "'()"];
const lists = ['(list 1 2)', '(cons 1 2)', "(list (cons 'a 1))", '()', '((a 1))', 'a'];
const ring = (language: string) =>
  language === 'objectlisp'
    ? '(let ((ring (list 1 2))) (rplacd (cdr ring) ring) ring)'
    : "'#0=(1 2 . #0#)";

function argumentsFor(language: string): string[] {
  if (isEopl(language))
    return ['0', '-1', ...huge, 'list()', 'list(1)', 'zero?(0)', 'proc () 1', 'object'];
  const shared = [...common, ...lists, ring(language)];
  if (language === 'objectlisp')
    return [...shared, 't', ':test', "#'car", "#'list", '(make-obj)', '(lambda () 1)'];
  const scheme = [
    ...shared,
    '#f',
    '(vector 1 2)',
    'car',
    'list',
    '(lambda () 1)',
    '(/ 0. 0.)',
    '(if #f #f #t)',
  ];
  const ports = ['(open-input-string "a")', '(open-output-string)'];
  const own = {
    scheme: ['1+2i', '(bytevector 1 2)', '(delay 1)', '(values)', '(interaction-environment)'],
    berkeley: ['(cons-stream 1 2)'],
  }[language] ?? ['object%', '(make-object object%)', '(interface ())'];
  return [...scheme, ...ports, ...own];
}

/** These loop for ever by their definitions; so may anything that is given a ring or a huge count. */
const loops = ['loop', 'do', 'do*', 'while', 'until'];

function faultIn(run: BoundedRun, use: string, mayLoop: boolean): string | undefined {
  const result = run.enter(use, slicesPerUse);
  if (result.status === 'running' && !mayLoop) return 'it does not end';
  if (result.status !== 'failed') return undefined;
  const { kind, message, location } = result.error;
  if (kind === 'internal') return message;
  return location?.file.startsWith('REPL entry') ? undefined : `no place for: ${message}`;
}

test.each(languages)('%s', (language) => {
  const pool = argumentsFor(language);
  const endless = [...huge, ring(language)];
  const first = new BoundedRun(language);
  const names = first.names().map((name) => name.toLowerCase());
  first.dispose();
  expect(names).toContain('list');

  const faults = [];
  for (const name of names) {
    const random = new Random(name);
    const run = new BoundedRun(language, '', { limits, echo: true });
    const counts = [0, 5, ...[1, 2, 2, 3, 4].flatMap((n) => Array<number>(usesPerCount).fill(n))];
    for (const count of counts) {
      const given = Array.from({ length: count }, () => random.pick(pool));
      const use = isEopl(language)
        ? `${name}(${given.join(', ')})`
        : `(${name} ${given.join(' ')})`;
      const fault = faultIn(
        run,
        use,
        loops.includes(name) || given.some((a) => endless.includes(a)),
      );
      if (fault === undefined) continue;
      faults.push(`${use}: ${fault}`);
      break;
    }
    run.dispose();
  }
  expect(faults).toEqual([]);
});
