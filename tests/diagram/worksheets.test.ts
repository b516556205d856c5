// A worksheet leaks nothing if programs with different answers give the very same files.
import { describe, expect, test } from 'vitest';
import { draw } from '../../web/api/draw.ts';
import type { DrawOptions } from '../../web/api/types.ts';
import { levels } from '../../web/diagram/detail.ts';
import { views } from '../../web/diagram/index.ts';
import { blankText } from '../../web/diagram/text.ts';
import { start } from '../support/engine.ts';

async function drawer(program: string) {
  const { session } = await start('berkeley', program);
  const { snapshot } = await session.step({ to: 'end' });
  await session.dispose();
  return (options: DrawOptions) => draw(snapshot, { ...options, format: 'tikz' });
}

const holding = (value: string) => `
  (define-class (safe contents)
    (class-vars (latest ${value}))
    (method (swap new) (let ((old contents)) (set! contents new) old)))
  (define s (instantiate safe ${value}))
  (ask s 'swap ${value})
  (define alone ${value})
  (define data (vector ${value} (cons ${value} ${value}) (list s ${value})))
  (define long (vector->list (make-vector 60 ${value})))`;

describe.each(levels)('at the level %s', (detail) => {
  test('no trace of a value is left, not even its width', async () => {
    const secret = `"${'secret '.repeat(12)}"`;
    const [short, long] = await Promise.all([drawer(holding('7')), drawer(holding(secret))]);
    expect(long({ detail }).svg).toContain('secret');
    for (const view of views) {
      for (const blank of ['values', 'both'] as const)
        expect(long({ view, detail, blank })).toEqual(short({ view, detail, blank }));
    }
    const { svg, tikz } = long({ detail, blank: 'values' });
    for (const kept of [blankText, 'alone']) expect(svg).toContain(kept);
    expect(tikz).toContain('\\blank{}');
  });

  test('a pointer is neither drawn nor named', async () => {
    const draws = await drawer(`
      (define-class (person friends))
      (define first-of-all (instantiate person '()))
      (define second (instantiate person (list first-of-all first-of-all)))
      (define third (instantiate person (list second 1 first-of-all)))`);
    const mentions = (text: string) => text.split('first-of-all').length - 1;
    const { svg, tikz, text } = draws({ detail, blank: 'arrows' });
    expect(draws({ detail }).svg).toContain('class="arrow"');
    expect(svg).not.toContain('class="arrow"');
    expect(svg.match(/<title>/g)).toHaveLength(1);
    expect([mentions(text), mentions(tikz)]).toEqual([1, 1]);
  });

  test('nothing tells what inherits from what', async () => {
    const classes = (parent: string) =>
      drawer(`(define-class (a) (method (m) 1)) (define-class (b))
              (define-class (c) (parent (${parent})) (method (m) 2))`);
    const [one, other] = await Promise.all([classes('a'), classes('b')]);
    const options = { view: 'classes', detail, blank: 'arrows' } as const;
    expect(one(options)).toEqual(other(options));
    expect(one(options).text.split('\n')).toHaveLength(3);
  });

  test('nothing tells who got which message', async () => {
    const sends = (first: string, second: string) =>
      drawer(`(define-class (lamp) (method (on) 1) (method (off) 0))
              (define a (instantiate lamp)) (define b (instantiate lamp))
              (ask ${first} 'on) (ask ${second} 'off)`);
    const [one, other] = await Promise.all([sends('a', 'b'), sends('b', 'a')]);
    const options = { view: 'messages', detail, blank: 'arrows' } as const;
    expect(one(options)).toEqual(other(options));
    expect(one(options).svg).toMatch(/>on<.*>off</s);
  });
});

test('the API names the choices for a wrong blank', async () => {
  const draws = await drawer('1');
  expect(() => draws({ blank: 'names' as never })).toThrow('values, arrows, both');
});
