// A value is built by calls, written, and then read back as part of a second program.
import { expect, test } from 'vitest';
import { Random } from './random.ts';
import { isEopl, languages, writtenValues } from './running.ts';

const valuesPerLanguage = 400;

const awkward = [...' \t\n\r\0\x7f\u00a0\u200b\ufeff"\'`,;|\\#()[]{}.+-/@:1eiaZéλ‘“😀'];
const awkwardNames = ['', '.', '+', '-', '+i', '1/2', '1e3', '+inf.0', '-nan.0', '#t', '1+', 'nil'];

function flonumFrom(random: Random) {
  const x = new Float64Array(BigUint64Array.of(random.bits(64)).buffer)[0]!;
  const near = random.below(1e6) / 10 ** random.below(12);
  return (random.below(2) === 0 && Number.isFinite(x) ? x : near).toExponential(17);
}

function builderFor(language: string, random: Random): (depth: number) => string {
  const integer = () => `${random.integer()}`;
  const ratio = () => `(/ ${integer()} ${random.integer() || 1n})`;
  const flonum = () => flonumFrom(random);
  const code = (c: string) => `(integer->char ${c.codePointAt(0)})`;
  const text = (characters: string[]) => `(string ${characters.map(code).join(' ')})`;
  const string = () => text(random.some(4, () => random.pick(awkward)));
  const plainString = () =>
    JSON.stringify(random.some(4, () => random.pick([...' ";|\\aZé'])).join(''));
  const word = () => `'${random.pick(['a', 'set-car!', '1+', '<=', 'quote', 'x.y'])}`;
  const full = [
    ...[integer, ratio, flonum, string, word],
    () => code(random.pick(awkward)),
    () => `(string->symbol ${string()})`,
    () => `(string->symbol ${text([...random.pick(awkwardNames)])})`,
    () => random.pick(['#t', '#f', '(/ 1. 0.)', '(/ -1. 0.)', '(/ 0. 0.)', '(- 0.)']),
    () => `(make-rectangular ${ratio()} ${integer()})`,
    () => `(make-rectangular ${flonum()} ${flonum()})`,
  ];
  const atoms =
    {
      scheme: [...full, () => `(bytevector ${random.some(3, () => random.below(256)).join(' ')})`],
      // STk writes only 15 digits of a flonum, and a symbol as it is.
      berkeley: [integer, plainString, word, () => code(random.pick([...' \n(;aZ']))],
      objectlisp: [
        integer,
        ratio,
        flonum,
        plainString,
        word,
        () => random.pick(['nil', 't', ':key']),
      ],
    }[language] ?? full;
  const makers = language === 'objectlisp' ? ['list'] : ['list', 'vector'];
  const build = (depth: number): string => {
    if (depth === 0 || random.below(2) === 0) return random.pick(atoms)();
    if (random.below(4) === 0) return `(cons ${build(depth - 1)} ${build(depth - 1)})`;
    return `(${random.pick(makers)} ${random.some(3, () => build(depth - 1)).join(' ')})`;
  };
  return build;
}

test.each(languages.filter((language) => !isEopl(language)))(
  '%s reads what it writes',
  (language) => {
    const build = builderFor(language, new Random(language));
    const values = Array.from({ length: valuesPerLanguage }, () => build(3));
    const written = writtenValues(language, values);
    const equal = language === 'objectlisp' ? 'equal' : 'equal?';
    const verdicts = writtenValues(
      language,
      values.map((value, i) => `(if (${equal} ${value} (quote ${written[i]} )) 1 0)`),
    );
    expect(verdicts).toHaveLength(valuesPerLanguage);
    expect(written.filter((_, i) => verdicts[i] !== '1').slice(0, 5)).toEqual([]);
  },
);

test('scheme keeps sharing and cycles through write-shared and read', () => {
  const random = new Random('graphs');
  const graph = () => {
    const nodes = Array.from({ length: 1 + random.below(6) }, (_, i) => `n${i}`);
    const target = () => random.pick([...nodes, '1', "'()"]);
    const kinds = nodes.map(() => random.pick(['cons', 'vector']));
    const links = nodes.map((n, i) =>
      kinds[i] === 'cons'
        ? `(set-car! ${n} ${target()}) (set-cdr! ${n} ${target()})`
        : `(vector-set! ${n} 0 ${target()}) (vector-set! ${n} 1 ${target()})`,
    );
    return `(let (${nodes.map((n, i) => `(${n} (${kinds[i]} 0 0))`).join(' ')}) ${links.join(' ')} n0)`;
  };
  const checks = Array.from(
    { length: 300 },
    () => `(let* ((graph ${graph()})
                  (text (lambda (write x) (let ((out (open-output-string))) (write x out) (get-output-string out))))
                  (copy (lambda (write) (read (open-input-string (text write graph))))))
             (and (equal? graph (copy write))
                  (equal? (text write-shared graph) (text write-shared (copy write-shared)))))`,
  );
  const verdicts = writtenValues('scheme', checks);
  expect(checks.filter((_, i) => verdicts[i] !== '#t').slice(0, 2)).toEqual([]);
});

test.each(languages.filter(isEopl))('%s prints the integers that it reads', (language) => {
  const random = new Random(language);
  const integers = Array.from({ length: valuesPerLanguage }, () => `${random.integer()}`);
  expect(writtenValues(language, integers)).toEqual(integers);
});
