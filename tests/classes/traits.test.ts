import { expect, test } from 'vitest';
import { draw } from '../../web/api/draw.ts';
import { errorOf, everyStep, snapshotOf } from '../support/engine.ts';

const robots = `(require racket/trait)
(define walks (trait (inherit legs) (field [pace 2]) (define/public (go) (* pace (legs)))))
(define talks (trait (define/public (go) 'hello)))
(define both (trait-sum walks (trait-rename talks go speak)))
(define body% (class object% (super-new) (define/public (legs) 4)))
(define robot% ((trait->mixin both) body%))
(define mute% ((trait->mixin (trait-exclude-field (trait-sum walks (trait (field [x 0]))) x)) body%))
(send (new robot%) go)`;

test('the Classes view says which trait gave each member', async () => {
  const { text } = draw(await snapshotOf('racket', robots), { view: 'classes' });
  const about = (name: string) =>
    text
      .split(/\n(?=Class |Trait )/)
      .find((entry) => entry.startsWith(name))
      ?.replace(/\s+/g, ' ');
  expect(about('Class robot%')).toMatch(
    /mixes in both.*pace \[from walks\].*go\(\) \[from walks\] and speak\(\) \[from talks\]/,
  );
  expect(about('Trait both')).toContain('combines walks and talks');
  expect(about('Trait walks')).toContain('legs() [required]');
  // A combination without a name is not drawn.
  expect(about('Class mute%')).toContain('mixes in walks');
});

test('compact boxes keep the marks that say where a method comes from', async () => {
  const { svg } = draw(await snapshotOf('racket', robots), { view: 'classes', detail: 'compact' });
  for (const mark of ['from talks', 'required']) expect(svg).toContain(`>${mark}<`);
});

test("a send finds a trait's method in the class that was made from it", async () => {
  const { trace } = (await everyStep('racket', robots)).at(-1)!;
  const trails = trace!.sends
    .filter(({ kind }) => kind === 'send' || kind === 'this')
    .map(({ message, lookup }) => [message, ...lookup.map(({ label }) => label)]);
  expect(trails).toEqual([
    ['go', 'robot%'],
    ['legs', 'robot%', 'body%'],
  ]);
});

test.each([
  ['(trait-sum walks talks)', 'the method go twice, from walks and from talks', 9],
  ['((trait->mixin walks) object%)', 'object% has no public method legs', 2],
  ['(trait\n(init size))', 'a trait cannot have this clause', 10],
  ['(trait\n(define/private (hide) 1))', 'a trait cannot have this clause', 10],
])('%j is refused', async (text, problem, line) => {
  const { message, location } = await errorOf('racket', `${robots}\n${text}`);
  expect(message).toContain(problem);
  expect(location?.line).toBe(line);
});
