import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  decodeLink,
  encodeLink,
  largestLinkBytes,
  lengthWarning,
  LinkError,
  type SharedState,
} from '../../web/share/link.ts';
import { viewNames } from '../../web/share/state.ts';
import { fixtureLinks } from './fixtures.ts';

const base = 'https://example.org/consbox/';
const program = (text: string): SharedState => ({ files: [{ name: 'main', text }] });
const packed = (content: string | Buffer) => `#v1=${deflateRawSync(content).toString('base64url')}`;

const typicalProgram = `;; A library lends books to its members.
(define-class (book title)
  (instance-vars (borrower #f))
  (class-vars (count 0))
  (initialize (set! count (+ count 1)))
  (method (available?) (not borrower))
  (method (lend member)
    (if borrower
        (error "Already on loan:" title)
        (set! borrower member)))
  (method (take-back)
    (set! borrower #f)))

(define-class (reference-book title)
  (parent (book title))
  (method (available?) #f))

(define-class (member name limit)
  (instance-vars (loans '()))
  (method (borrow item)
    (cond ((not (ask item 'available?)) 'unavailable)
          ((>= (length loans) limit) 'too-many)
          (else
           (ask item 'lend self)
           (set! loans (cons item loans))
           'enjoy)))
  (method (return-all)
    (for-each (lambda (item) (ask item 'take-back)) loans)
    (set! loans '()))
  (method (titles)
    (map (lambda (item) (ask item 'title)) loans)))

(define novel (instantiate book 'middlemarch))
(define atlas (instantiate reference-book 'world-atlas))
(define reader (instantiate member 'reader 2))

(ask reader 'borrow novel)
(ask reader 'borrow atlas)
(ask reader 'titles)
(ask reader 'return-all)`;

/** The state, or the kind of problem. */
const open = (link: string) =>
  decodeLink(link).catch((error: unknown) => {
    if (error instanceof LinkError) return error.problem;
    throw error;
  });

function seeded(seed: number) {
  return (bound: number) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return (seed >>> 8) % bound;
  };
}

function randomState(below: (bound: number) => number): SharedState {
  const pieces = [...'()ab \n\t\r"\\#%&+=<>λ名😀\0\u2028\ufeff', '\ud800', '(define ', '</script>'];
  const list = <T>(most: number, make: () => T) => Array.from({ length: below(most + 1) }, make);
  const text = (most = 8) => list(most, () => pieces[below(pieces.length)]).join('');
  const files = Array.from({ length: 1 + below(4) }, (_, i) => ({
    name: i + text(),
    text: text(400),
  }));
  const optional: Omit<Required<SharedState>, 'files'> = {
    setup: list(2, () => files[below(files.length)]!.name),
    run: list(3, () => files[below(files.length)]!.name),
    language: text(),
    view: viewNames[below(3)]!,
    belowTheLine: below(2) === 0,
    representation: text(),
    step: below(1e6),
    stepsBelowTheLine: below(2) === 0,
    recording: {
      seed: below(2 ** 24),
      input: list(3, () => (below(4) ? text() : null)),
      clock: list(3, () => [1.7e12 + below(1e6), 1 + below(9)]),
      entries: list(3, text),
    },
  };
  return { files, ...Object.fromEntries(Object.entries(optional).filter(() => below(2))) };
}

/** A step in a link without `builtIn` was counted with copies of libraries run as written. */
const asCounted = (state: SharedState): SharedState =>
  state.step === undefined
    ? state
    : { ...state, recording: { ...state.recording, copiesAsWritten: true } };

test.each(fixtureLinks)('fixture link %# opens', async ({ fragment, state }) => {
  expect(await decodeLink(base + fragment)).toEqual(asCounted(state));
});

describe('a packed link', () => {
  test('is base64url of raw deflate of JSON, in the fragment alone', async () => {
    const [address, payload] = (await encodeLink(program('(+ 1 2)'), `${base}?a#old`)).split(
      '#v1=',
    );
    expect(address).toBe(`${base}?a`);
    expect(payload).toMatch(/^[\w-]+$/);
    const json = inflateRawSync(Buffer.from(payload!, 'base64url')).toString();
    expect(JSON.parse(json)).toMatchObject(program('(+ 1 2)'));
  });

  test('gives back any state', async () => {
    const below = seeded(1);
    for (let i = 0; i < 200; i++) {
      const state = randomState(below);
      expect(await decodeLink(await encodeLink(state, base))).toEqual(state);
    }
  });

  test('ends in a letter or a digit, and is still plain deflate', async () => {
    for (let n = 0; n < 600; n++) {
      const state = program(`(define n ${n})`);
      const payload = (await encodeLink(state, '')).slice('#v1='.length);
      expect(payload).toMatch(/[a-z\d]$/i);
      const json = inflateRawSync(Buffer.from(payload, 'base64url')).toString();
      expect(JSON.parse(json)).toMatchObject(state);
    }
  });

  test('from the first release opens after Markdown has cut off its punctuation', async () => {
    const exposed = fixtureLinks.filter(({ fragment }) => /^#v1=.*[-_]$/.test(fragment));
    expect(exposed).toHaveLength(3);
    for (const { fragment, state } of exposed)
      expect(await open(fragment.replace(/[-_]+$/, ''))).toEqual(state);
  });

  test('is reported wherever it is cut', async () => {
    const { fragment, state } = fixtureLinks[0]!;
    for (let end = '#v1'.length; end < fragment.length; end++) {
      // The mending of lost punctuation may happen to restore the last two characters.
      const allowed = end < fragment.length - 2 ? ['damaged'] : ['damaged', state];
      expect(allowed, `cut at ${end}`).toContainEqual(await open(fragment.slice(0, end)));
    }
  });

  test('never opens as another program after a letter is changed, dropped or added', async () => {
    const below = seeded(2);
    const letters = 'ABCXYZabcxyz0189-_%. ';
    for (let i = 0; i < 40; i++) {
      const state = randomState(below);
      const link = await encodeLink(state, '');
      for (let j = 0; j < 15; j++) {
        const at = 4 + below(link.length - 4);
        const letter = below(3) ? letters[below(letters.length)] : '';
        const opened = await open(link.slice(0, at) + letter + link.slice(at + below(2)));
        if (opened !== 'damaged') expect(opened).toEqual(state);
      }
    }
  });

  test('may be written by another tool, without the checksum', async () => {
    expect(await open(packed(JSON.stringify(program('1'))))).toEqual(program('1'));
  });

  test('survives what mail programs add', async () => {
    const link = await encodeLink(program('1'), base);
    expect(await open(link.replace('=', '%3D'))).toEqual(program('1'));
    expect(await open(`${link}&source=mail`)).toEqual(program('1'));
  });

  test.each([
    null,
    [],
    {},
    { files: [] },
    { files: [{ name: 'a' }] },
    { files: [...program('1').files, ...program('2').files] },
    { ...program('1'), run: ['other'] },
    { ...program('1'), setup: ['other'] },
    { ...program('1'), view: 'heap' },
    { ...program('1'), step: -1 },
    { ...program('1'), step: 1.5 },
    { ...program('1'), language: {} },
    { ...program('1'), recording: { clock: [[1, 0]] } },
    { ...program('1'), recording: { input: [1] } },
    { ...program('1'), check: 1 },
  ])('is damaged if it holds %j', async (value) => {
    expect(await open(packed(JSON.stringify(value)))).toBe('damaged');
  });

  test('from a later version says so', async () => {
    await expect(decodeLink('#v2=AAAA')).rejects.toThrow('newer version');
    expect(await open('#v10=')).toBe('newer');
  });

  test('is refused past the source limit, whether read or written', async () => {
    expect(await open(packed(Buffer.alloc(3 * largestLinkBytes)))).toBe('oversized');
    await expect(encodeLink(program(' '.repeat(largestLinkBytes)), base)).rejects.toThrow(
      'too large',
    );
    const large = program(' '.repeat(largestLinkBytes - 100));
    expect(await open(await encodeLink(large, base))).toEqual(large);
  });

  test('holds 40 lines of a typical program in 1,000 characters', async () => {
    expect(typicalProgram.split('\n')).toHaveLength(40);
    const recording = { seed: 2 ** 31 - 1 };
    const state = { ...program(typicalProgram), language: 'berkeley', step: 25, recording };
    expect((await encodeLink(state, base)).length).toBeLessThan(1000);
  });

  test('has a warning past 2,000 characters', () => {
    expect(lengthWarning('x'.repeat(2000))).toBeUndefined();
    expect(lengthWarning('x'.repeat(2001))).toContain('2,001 characters');
  });
});

describe('a written link', () => {
  test.each([
    ['#code=(+%201%202)', program('(+ 1 2)')],
    ['#code=', program('')],
    ['#code=(a%20&rest%20b)', program('(a &rest b)')],
    ['#code=#t', program('#t')],
    ['#code=(=%201%201)&other=1', program('(= 1 1)')],
    ['#lang=racket&code=object%25', { ...program('object%'), language: 'racket' }],
    ['#code=1&view=classes&step=0', asCounted({ ...program('1'), view: 'classes', step: 0 })],
    ['#code=%E2%82', 'damaged'],
    ['#code=1&step=x', 'damaged'],
    ['#code=1&view=x', 'damaged'],
  ])('%s', async (fragment, expected) => {
    expect(await open(fragment)).toEqual(expected);
  });

  test("takes the picture's settings", async () => {
    const link = '#code=1&detail=map&open=hero,hero.place';
    expect(await decodeLink(link)).toMatchObject({ detail: 'map', open: ['hero', 'hero.place'] });
    await expect(decodeLink('#code=1&detail=tiny')).rejects.toThrow('damaged');
  });

  test('explains a bare percent sign', async () => {
    await expect(decodeLink('#code=object%)')).rejects.toThrow('%25');
  });
});

test.each(['', '#', '#main', '#view=classes', base])('%j is not a link', async (address) => {
  expect(await decodeLink(address)).toBeUndefined();
});
