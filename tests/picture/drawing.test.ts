import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { flatten } from '../../web/picture/flatten.ts';
import { readScene, TooIntricate, type Picture, type Shape } from '../../web/picture/model.ts';
import { pictureSvg } from '../../web/picture/svg.ts';
import { describe as wordsFor } from '../../web/picture/words.ts';
import { start } from '../support/engine.ts';
import { cli } from '../support/paths.ts';
import { execute } from '../support/process.ts';

const header = '#lang racket\n(require 2htdp/image 2htdp/universe)\n';

async function pictureOf(text: string) {
  const { output } = await start('racket', header + text);
  const item = output.findLast((each) => each.channel === 'picture');
  return readScene<Picture>(item?.channel === 'picture' ? item.scene : '');
}

const textFormOf = (picture: Picture) => wordsFor(picture, flatten(picture));

describe('the picture model', () => {
  test('marks come from the back to the front, and are described from the front', async () => {
    const picture = await pictureOf(
      '(place-image (circle 5 "solid" "blue") 30 10 (square 40 "solid" "yellow"))',
    );
    expect(textFormOf(picture)).toBe(
      'A picture, 40 by 40. From the front: blue circle at 30, 10; yellow square at 20, 20.',
    );
  });

  test('many shapes are counted, with words first', async () => {
    const picture = await pictureOf(`(apply beside (text "Score" 9 "black")
      (make-list 30 (circle 2 "solid" "green")))`);
    expect(textFormOf(picture)).toMatch(/with text “Score” and 30 green circles\.$/);
  });

  test('a scene that was added to 20,000 times has one clip', async () => {
    const marks = flatten(
      await pictureOf(`(for/fold ([scene (empty-scene 99 99)]) ([i 20000])
        (place-image (circle 1 "solid" "red") (modulo i 97) 5 scene))`),
    );
    expect(marks.length).toBeGreaterThan(20_000);
    expect(new Set(marks.map(({ clip }) => clip)).size).toBe(1);
  });

  test('a picture of 2^60 shapes is small to send, and is refused when it is drawn', async () => {
    const picture = await pictureOf(
      '(for/fold ([all (circle 3 "solid" "red")]) ([i 60]) (overlay all all))',
    );
    expect(() => flatten(picture)).toThrow(TooIntricate);
  });

  test('so is a shape that lies inside itself', () => {
    const parts: Shape[] = [];
    parts.push(['group', parts]);
    expect(() => flatten(['picture', 9, 9, ['group', parts]])).toThrow(TooIntricate);
  });

  test("a program's words stay text in SVG", async () => {
    const svg = pictureSvg(await pictureOf('(text "<script>&\\"" 12 "red")'), () => undefined);
    expect(svg).toContain('>&lt;script&gt;&amp;');
    expect(svg).not.toContain('<script');
  });

  test('a value at the REPL is drawn, inside a list too', async () => {
    const { session, output } = await start('racket', header);
    await session.enter('(list 1 (circle 3 "solid" "red"))');
    expect(output.map((item) => item.channel)).toEqual(['entry', 'output', 'picture', 'output']);
  });
});

describe('draw --view picture', () => {
  async function draw(text: string, ...words: string[]) {
    const cwd = mkdtempSync(join(tmpdir(), 'picture-'));
    writeFileSync(join(cwd, 'a.rkt'), header + text);
    return execute([process.execPath, cli, 'draw', '--view', 'picture', ...words, 'a.rkt'], {
      cwd,
    });
  }
  const counting = (clauses: string) =>
    `(big-bang 0 (on-tick add1 60) (to-draw (λ (n) (text (~a "n=" n) 9 "red"))) ${clauses})`;

  test('draws where a world stops, without waiting for its ticks', async () => {
    const { stdout, status } = await draw(
      counting('(stop-when (λ (n) (= n 500))) (close-on-stop #t)'),
    );
    expect([status, stdout]).toEqual([0, expect.stringContaining('>n=500</text>')]);
  });

  test('--ticks ends a world that would not stop', async () => {
    expect((await draw(counting(''), '--ticks', '7')).stdout).toContain('>n=7</text>');
  });

  test('a long game is pointed to --ticks, and still runs to its end', async () => {
    const { stdout, stderr } = await draw(counting('(stop-when (λ (n) (= n 5001)))'));
    expect(stderr).toContain('--ticks N ends a game early');
    expect(stdout).toContain('>n=5001</text>');
  });

  test('without a world, it draws the last picture of the output', async () => {
    const { stdout } = await draw('(circle 5 "solid" "red") (square 8 "solid" "blue")');
    expect(stdout).toMatch(/^<svg [^>]*width="8"[^]*fill="#0000ff"/);
  });

  test.each([
    ['1', [], 'drew no picture'],
    ['(circle 5 "solid" "red")', ['--detail', 'map'], '--detail is for diagrams'],
    ['(circle 5 "solid" "red")', ['-o', 'a.tex'], 'only written as SVG'],
  ])('%s with %j is an error', async (text, words, message) => {
    const { stderr, status } = await draw(text, ...words);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
