import type { ElementHandle, Locator } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { Playground, saved, usePlayground } from './playground.ts';

const { run, open, newPage, address } = usePlayground();

/** The picture says how many ticks there have been, and what the reader did last. */
const game = (onKey = 'key') => `#lang racket
(require 2htdp/image 2htdp/universe)
(define log%
  (class object% (super-new) (field [ticks 0] [last "nothing"])
    (define/public (tick) (set! ticks (+ ticks 1)) this)
    (define/public (note what) (set! last what) this)))
(big-bang (new log%)
  (on-tick (λ (log) (send log tick)))
  (on-key (λ (log key) (send log note ${onKey})))
  (on-mouse (λ (log x y event) (if (mouse=? event "button-down") (send log note (~a x "," y)) log)))
  (to-draw (λ (log) (overlay (text (~a (get-field last log) " after " (get-field ticks log)) 14 "black")
                             (empty-scene 300 120)))))`;

const region = ({ page }: Playground) => page.getByRole('region', { name: 'Picture' });
const words = (app: Playground) => region(app).getByRole('img').getAttribute('aria-label');
const ticks = async (app: Playground) => Number(/after (\d+)/.exec((await words(app)) ?? '')?.[1]);
const caption = ({ page }: Playground) => page.locator('.event-caption').innerText();
const diagram = ({ page }: Playground) => page.getByRole('tabpanel', { name: /diagram/ });
const hasFocus = (app: Playground) => region(app).evaluate((it) => it.matches(':focus-within'));

const screens = [
  { name: 'laptop', options: { viewport: { width: 1366, height: 768 } } },
  { name: 'phone', options: { viewport: { width: 390, height: 844 }, isMobile: true } },
];

const isSeenWhole = (part: Locator) =>
  part.evaluate(
    (it) =>
      new Promise((resolve) => {
        const observer = new IntersectionObserver(([entry]) => {
          observer.disconnect();
          resolve((entry?.intersectionRatio ?? 0) > 0.98);
        });
        observer.observe(it);
      }),
  );

async function pause(app: Playground) {
  await app.button('Pause').click();
  await expect.poll(app.status).toBe('Paused');
}

describe('a world', () => {
  test('ticks, takes keys and clicks, and its diagram follows', async () => {
    const app = await run(game());
    await expect.poll(() => ticks(app)).toBeGreaterThan(3);
    await region(app).press('ArrowLeft');
    await expect.poll(() => words(app)).toContain('left after');
    await expect.poll(() => diagram(app).textContent()).toContain('"left"');
    await region(app).click({ position: { x: 40, y: 30 } });
    await expect.poll(() => words(app)).toMatch(/40,30 after/);
  });

  test('takes the keyboard on Run, but not while the reader types', async () => {
    const app = await run(game());
    await app.write(game('"typed"'));
    await expect
      .poll(async () => (await app.page.locator('.play-pane.playing').count()) > 0)
      .toBe(true);
    await expect.poll(() => ticks(app)).toBeGreaterThan(20);
    expect(await hasFocus(app)).toBe(false);
    await app.button('Run').click();
    await expect.poll(() => hasFocus(app)).toBe(true);
    await app.page.keyboard.press('Tab');
    expect(await hasFocus(app)).toBe(false);
    await app.button('Stop').click();
    await expect.poll(app.status).toBe('Stopped');
    await app.button('Run').click();
    await expect.poll(() => hasFocus(app)).toBe(true);
  });

  test('leaves the keyboard in the editor when it is typed after a Run', async () => {
    const app = await run('1');
    await app.button('Run').click();
    await app.write(game());
    await expect.poll(() => ticks(app)).toBeGreaterThan(3);
    expect(await hasFocus(app)).toBe(false);
  });

  test('takes the keyboard from the REPL entry that starts it, but not from later ones', async () => {
    const app = await run(`${game().replace('(big-bang', '(define (run) (big-bang')})`);
    await app.type('REPL', '(run)');
    await expect.poll(() => hasFocus(app)).toBe(true);
    await app.type('REPL', '(* 6 7)');
    await expect.poll(app.output).toContain('42');
    const then = await ticks(app);
    await expect.poll(() => ticks(app)).toBeGreaterThan(then);
    expect(await hasFocus(app)).toBe(false);
  });

  test.each(screens)('shows the error that stops it, on a $name', async ({ options }) => {
    const app = await run(game('(send log missing)'), options);
    await region(app).press('q');
    const error = app.page.locator('.problem.error');
    await expect.poll(() => isSeenWhole(error.locator('p').first())).toBe(true);
    expect(await isSeenWhole(region(app))).toBe(true);
  });

  test('takes the keys that are pressed while it starts, and none from a pause', async () => {
    const app = await run(`#lang racket
      (require 2htdp/image 2htdp/universe)
      (big-bang "keys"
        (on-key (λ (keys key) (~a keys " +" key)))
        (on-release (λ (keys key) (~a keys " -" key)))
        (to-draw (λ (keys) (overlay (text keys 14 "black") (empty-scene 300 50)))))`);
    await region(app).press('a');
    await expect.poll(() => words(app)).toContain('“keys +a -a”');
    // All in one task, so that the worker cannot answer in between.
    await region(app).evaluate(
      (it, start) => {
        start.click();
        for (const type of ['keydown', 'keyup'])
          it.dispatchEvent(new KeyboardEvent(type, { key: 'b', code: 'KeyB' }));
      },
      (await app.button('Run').elementHandle()) as ElementHandle<HTMLElement>,
    );
    await expect.poll(() => words(app)).toContain('“keys +b -b”');
    await pause(app);
    await region(app).press('c');
    await app.page.getByRole('button', { name: 'Play', exact: true }).click();
    await region(app).press('d');
    await expect.poll(() => words(app)).toContain('“keys +b -b +d -d”');
  });

  test('is paused, stepped back through its events and into a send, and played on', async () => {
    const app = await run(game());
    await expect.poll(() => ticks(app)).toBeGreaterThan(10);
    await pause(app);
    await app.page.getByRole('slider', { name: 'Event' }).fill('6');
    await expect.poll(() => ticks(app)).toBe(6);
    await app.button('Previous event').click();
    await expect.poll(() => caption(app)).toMatch(/^Event 5 of \d+: a tick$/);
    await app.button('Step into this event').click();
    await expect.poll(() => ticks(app)).toBe(4);
    expect(await app.step('Next send')).toContain('tick');
    await app.page.getByRole('button', { name: 'Play', exact: true }).click();
    await expect.poll(() => ticks(app)).toBeGreaterThan(15);
  });

  test('is replayed by its link, which may also hold a moment', async () => {
    const app = await run(game());
    await region(app).press('q');
    await expect.poll(() => words(app)).toContain('q after');
    const link = await app.shareLink();
    const total = Number(await app.page.getByRole('slider', { name: 'Event' }).getAttribute('max'));
    const replay = await open(link);
    await expect.poll(replay.status).toBe('Paused');
    await expect.poll(() => words(replay)).toContain(`q after ${await ticks(app)}”`);
    await app.page.getByRole('slider', { name: 'Event' }).fill('1');
    await expect.poll(() => caption(app)).toMatch(/^Event 1 of/);
    const moment = await open(await app.shareLink());
    await expect.poll(() => caption(moment)).toMatch(`Event 1 of ${total}`);
  });

  test('stops at an error in a handler, with its picture', async () => {
    const app = await run(game('(car key)'));
    await region(app).press('x');
    await expect.poll(app.status).toBe('Ended with an error');
    expect(await app.output()).toContain('main:9');
    expect(await words(app)).toContain('nothing after');
    await app.button('Step into this event').click();
    await expect.poll(app.sentence).toContain('"x"');
  });

  test('can be stopped between events, and inside a handler that never ends', async () => {
    const app = await run(game('(let spin () (spin))'));
    await app.button('Stop').click();
    await expect.poll(app.status).toBe('Stopped');
    await app.button('Continue').click();
    await expect.poll(app.status).toBe('Playing');
    await region(app).press('x');
    await expect.poll(app.status).toBe('Running…');
    await app.button('Stop').click();
    await expect.poll(app.status).toBe('Stopped');
  });

  test('takes a finger for the mouse, and shows its picture and its diagram on a phone', async () => {
    const app = await run(game(), {
      viewport: { width: 390, height: 844 },
      hasTouch: true,
      isMobile: true,
    });
    await region(app).tap({ position: { x: 10, y: 10 } });
    await expect.poll(() => words(app)).toMatch(/(9|10),(9|10) after/);
    await app.button('Up key').tap();
    await expect.poll(() => words(app)).toContain('up after');
    const box = await diagram(app).boundingBox();
    expect(box && box.y + box.height).toBeLessThan(844);
  });

  test('is saved as SVG', async () => {
    const app = await run(game());
    const { bytes } = await saved(app, () => app.button('Save the picture as SVG').click());
    expect(String(bytes)).toMatch(/^<svg [^]*>nothing after \d+<\/text>/);
  });

  test('in notes, rests while it is off the screen', async () => {
    const page = await newPage({ serviceWorkers: 'block' });
    const code = game().replaceAll('<', '&lt;');
    const notes = new URL('notes.html', address()).href;
    const body = `<!doctype html><meta charset="utf-8"><script src="embed.js"></script>
      <cons-box><pre>${code}</pre></cons-box><div style="height: 4000px"></div>`;
    await page.route(notes, (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto(notes);
    const app = new Playground(page);
    await region(app).scrollIntoViewIfNeeded();
    await expect.poll(() => ticks(app)).toBeGreaterThan(3);
    await page.evaluate(() => scrollTo(0, 4000));
    const restsForAWhile = async () => {
      const before = await caption(app);
      await page.waitForTimeout(300);
      return before === (await caption(app));
    };
    await expect.poll(restsForAWhile).toBe(true);
    const rested = await caption(app);
    await region(app).scrollIntoViewIfNeeded();
    await expect.poll(() => caption(app)).not.toBe(rested);
  });
});

describe('a printed picture', () => {
  const scenes = `#lang racket
    (require 2htdp/image 2htdp/universe)
    (circle 5 "solid" "red")
    (empty-scene 300 600)`;

  test.each(screens)('is the Picture, and is seen whole on a $name', async ({ options }) => {
    const app = await run(scenes, options);
    await expect.poll(() => words(app)).toMatch(/^A picture, 300 by 600\..* at 150, 300/);
    const picture = region(app).getByRole('img');
    await expect.poll(() => isSeenWhole(picture)).toBe(true);
    await picture.click();
    await expect.poll(async () => (await picture.boundingBox())?.width).toBe(302);
  });

  test('keeps its room while the code is half typed', async () => {
    const app = await run(scenes, screens[0]?.options);
    const height = async () => (await app.page.locator('.editor-pane').boundingBox())?.height ?? 0;
    await expect.poll(() => isSeenWhole(region(app).getByRole('img'))).toBe(true);
    const before = await height();
    await app.write(`${scenes} (circ)`);
    await expect.poll(app.output).toContain('circ is not defined');
    expect(await height()).toBeCloseTo(before, -1);
    await app.write('1');
    await expect.poll(height).toBeGreaterThan(before + 50);
  });

  test('leaves the name Picture to a world', async () => {
    const app = await run(
      `${scenes} (big-bang 9 (on-key list) (to-draw (λ (_) (star 9 255 'red))))`,
    );
    await expect.poll(() => words(app)).toContain('red');
    expect(await region(app).count()).toBe(1);
  });
});

test('a huge picture is refused in its place, and the page lives', async () => {
  const app = await run(`#lang racket
    (require 2htdp/image)
    (for/fold ([all (circle 3 "solid" "red")]) ([i 60]) (beside all all))
    (rectangle 1e9 1e9 "solid" "blue")`);
  const pictures = app.page.getByRole('log').getByRole('img');
  await expect.poll(() => pictures.count()).toBe(2);
  expect(await pictures.first().getAttribute('aria-label')).toContain('too many shapes');
  await app.type('REPL', '(+ 20 22)');
  await expect.poll(app.output).toContain('42');
});

test('a program without graphics downloads none of their code', async () => {
  const scripts = async (code: string) => {
    const { page } = await run(code);
    await page.waitForLoadState('networkidle');
    const names = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    const texts = names
      .filter((name) => /\.(js|txt)$/.test(name))
      .map(async (name) => (await fetch(name)).text());
    return (await Promise.all(texts)).join();
  };
  const graphics = /Save the picture as SVG|%open-surface!/;
  expect(await scripts('#lang racket\n(define a (list 1))')).not.toMatch(graphics);
  expect(await scripts(game())).toMatch(graphics);
});
