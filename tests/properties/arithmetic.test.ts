// Exact arithmetic on both sides of the fixnum boundary, against JavaScript's BigInt.
import { expect, test } from 'vitest';
import { Random } from './random.ts';
import { isEopl, languages, writtenValues } from './running.ts';

const pairsPerLanguage = 40;

const abs = (n: bigint) => (n < 0n ? -n : n);
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? abs(a) : gcd(b, a % b));

type Operation = [name: string, operands: bigint[], result: bigint | boolean];

function operationsOn(a: bigint, b: bigint): Operation[] {
  const divisions = (): Operation[] => [
    ['quotient', [a, b], a / b],
    ['remainder', [a, b], a % b],
    ['modulo', [a, b], ((a % b) + b) % b],
    ['/', [a * b, b], a],
  ];
  return [
    ['+', [a, b], a + b],
    ['-', [a, b], a - b],
    ['*', [a, b], a * b],
    ['+', [a, b, -b], a],
    ['-', [a], -a],
    ['abs', [a], abs(a)],
    ['gcd', [a, b], gcd(a, b)],
    ['max', [a, b], a > b ? a : b],
    ['<', [a, b], a < b],
    ['>=', [a, b], a >= b],
    ['=', [a, b], a === b],
    ['even?', [a], a % 2n === 0n],
    ['negative?', [a], a < 0n],
    ...(b === 0n ? [] : divisions()),
  ];
}

const lispNames: Record<string, string> = {
  quotient: 'truncate',
  remainder: 'rem',
  modulo: 'mod',
  'even?': 'evenp',
  'negative?': 'minusp',
};

/** With constants, with variables, and through `apply`, each of which takes its own path. */
function spellings(language: string, [operator, operands, result]: Operation): string[] {
  const names = operands.map((_, i) => `n${i}`);
  if (isEopl(language)) {
    const known = ['+', '-', ...(language === 'eopl' ? ['*'] : [])];
    if (!known.includes(operator) || operands.length !== 2) return [];
    return [
      `${operator}(${operands.join(', ')})`,
      `(proc (n0, n1) ${operator}(n0, n1) ${operands.join(' ')})`,
    ];
  }
  const isLisp = language === 'objectlisp';
  const name = (isLisp && lispNames[operator]) || operator;
  const calls = [
    `(${name} ${operands.join(' ')})`,
    `((lambda (${names.join(' ')}) (${name} ${names.join(' ')})) ${operands.join(' ')})`,
    `((lambda (n0) (${name} n0 ${operands.slice(1).join(' ')})) ${operands[0]})`,
    `(apply ${isLisp ? "#'" : ''}${name} (list ${operands.join(' ')}))`,
  ];
  if (typeof result === 'boolean') return calls.map((call) => `(if ${call} 1 0)`);
  // A small result that stayed a bignum would print rightly, but differ from the literal.
  const same = isLisp ? 'eql' : 'eqv?';
  return calls.map((call) => `(let ((n ${call})) (if (${same} n ${result}) n (list 'unlike n)))`);
}

test.each(languages)('%s agrees with BigInt', (language) => {
  const random = new Random(language);
  const cases = Array.from({ length: pairsPerLanguage }, () =>
    operationsOn(random.integer(), random.integer()),
  )
    .concat([operationsOn(-(2n ** 61n), -1n)])
    .flat()
    .flatMap((operation) =>
      spellings(language, operation).map((text) => ({ text, wanted: `${BigInt(operation[2])}` })),
    );
  const values = writtenValues(
    language,
    cases.map(({ text }) => text),
  );
  const results = cases.map((item, i) => ({ ...item, got: values[i] }));
  expect(results.length).toBeGreaterThan(pairsPerLanguage);
  expect(results.filter(({ got, wanted }) => got !== wanted).slice(0, 5)).toEqual([]);
});

test('ratios, roots, radixes and flonums keep their identities', () => {
  const random = new Random('identities');
  const identities = Array.from({ length: 200 }, () => {
    const [a, b] = [random.integer(), random.integer() || 1n];
    const radix = random.pick([2, 8, 10, 16]);
    return [
      `(= (* (/ ${a} ${b}) ${b}) ${a})`,
      `(= (denominator (/ ${a} ${b})) ${abs(b) / gcd(a, b)})`,
      `(= (floor (/ ${a} ${b})) (floor-quotient ${a} ${b}))`,
      `(eqv? (sqrt (square ${a})) ${abs(a)})`,
      `(eqv? (expt ${a} 3) ${a ** 3n})`,
      `(equal? (number->string ${a} ${radix}) "${a.toString(radix)}")`,
      `(eqv? (string->number "${a.toString(radix)}" ${radix}) ${a})`,
      `(eqv? (exact (inexact ${a})) ${BigInt(Number(a))})`,
      `(eq? (= ${a} (inexact ${a})) ${BigInt(Number(a)) === a ? '#t' : '#f'})`,
      `(eq? (< ${a} (inexact ${a})) ${a < BigInt(Number(a)) ? '#t' : '#f'})`,
    ];
  }).flat();
  const values = writtenValues('scheme', identities);
  expect(identities.filter((_, i) => values[i] !== '#t').slice(0, 5)).toEqual([]);
});
