// The viewer on a page of its own, under a strict content policy, fed by a real session.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import type { View } from '../../web/diagram/index.ts';
import { requestOf } from '../../web/diagram/settings.ts';
import type { Location, SnapshotOptions } from '../../web/engine/types.ts';
import type { pngOf } from '../../web/viewer/export.ts';
import type { Viewer, ViewerOptions } from '../../web/viewer/index.ts';
import { accessibilityViolations, serve, useBrowser, watchErrors } from '../support/browser.ts';
import type { StaticHost } from '../support/browser.ts';
import { start } from '../support/engine.ts';
import { root } from '../support/paths.ts';

declare const viewer: Viewer;
declare const library: { Viewer: typeof Viewer; pngOf: typeof pngOf };
declare const host: (name: string, argument: unknown) => void;

const newPage = useBrowser();
let site: StaticHost;

beforeAll(async () => {
  const contents = "export * from './index.ts'; export * from './export.ts';";
  const stdin = { contents, resolveDir: join(root, 'web/viewer') };
  const script = await build({ stdin, bundle: true, globalName: 'library', write: false });
  const css = readFileSync(join(root, 'web/viewer/viewer.css'), 'utf8');
  site = await serve({
    headers: { 'Content-Security-Policy': "default-src 'self'; img-src 'self' data:" },
    files: {
      'viewer.js': script.outputFiles[0]!.text,
      'viewer.css': `${css} .fixed { height: 500px } body { height: 3000px }`,
      'index.html':
        '<!doctype html><html lang="en"><title>Viewer</title><link rel="stylesheet" href="viewer.css">' +
        '<script src="viewer.js"></script><main><h1>Viewer</h1><div></div></main></html>',
    },
  });
});
afterAll(() => site.close());

interface Setting extends BrowserContextOptions {
  view?: View;
  embedded?: boolean;
}

async function open(program: string, { view = 'objects', embedded, ...context }: Setting = {}) {
  const page = await newPage({ reducedMotion: 'reduce', ...context });
  const errors = watchErrors(page);
  const { session } = await start('berkeley', program);
  onTestFinished(async () => {
    await session.dispose();
    expect(errors).toEqual([]);
  });
  const traced = view === 'messages' ? (await session.step({ to: 'end' })).snapshot : undefined;
  const show = async (options: SnapshotOptions = requestOf({})) => {
    const json = JSON.stringify(traced ?? (await session.snapshot(options)));
    await page.evaluate(({ json, view }) => viewer.show(JSON.parse(json), { view }), {
      json,
      view,
    });
  };
  const told = { sources: [] as Location[], steps: [] as number[] };
  await page.exposeFunction(
    'host',
    async (name: 'sources' | 'steps' | 'request', argument: never) =>
      name === 'request' ? show(argument) : void told[name].push(argument),
  );
  await page.goto(site.url);
  await page.evaluate((embedded) => {
    const options: ViewerOptions = {
      embedded,
      onSource: (location) => host('sources', location),
      onStep: (step) => host('steps', step),
      onRequest: (request) => host('request', request),
    };
    const container = document.querySelector('div')!;
    container.className = embedded ? '' : 'fixed';
    Object.assign(window, { viewer: new library.Viewer(container, options) });
  }, embedded);
  await show();
  const enter = async (text: string) => {
    await session.enter(text);
    await show();
  };
  return { page, session, traced, enter, ...told };
}

const boxes = (page: Page, kind: string) => page.locator(`[data-kind="${kind}"]`);
const pairOf = (page: Page, text: string) => boxes(page, 'pair').filter({ hasText: text });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const focused = (page: Page) => page.evaluate(() => document.activeElement!.ariaLabel);

const lists = "(define xs (list 'ant 'bee)) (define ys (list 'cow))";
const animals = `(define-class (animal name)
  (method (speak) 'hm)
  (method (greet) (ask self 'speak)))
(define-class (dog name) (parent (animal name))
  (method (speak) 'woof))
(define rex (instantiate dog 'rex))
(ask rex 'greet)`;

test.each(['objects', 'classes', 'messages'] as const)(
  'the %s view has a text form, fits its text in its boxes, and passes axe',
  async (view) => {
    const { page } = await open(`${animals} (define odd (list "漢字 ＷＩＤＥ" "жж 🦊"))`, { view });
    await press(page, 'Text');
    expect(await page.getByLabel('The diagram as text').innerText()).toContain(
      view === 'messages' ? 'rex returns woof' : 'dog',
    );
    const spilled = await page.evaluate(() =>
      [...document.querySelectorAll<SVGTextElement>('[data-node] text')].flatMap((text) => {
        const box = text.closest('[data-node]')!.querySelector('rect')!.getBBox();
        const { x, width } = text.getBBox();
        return x < box.x - 0.5 || x + width > box.x + box.width + 0.5 ? [text.textContent] : [];
      }),
    );
    expect(spilled).toEqual([]);
    expect(await accessibilityViolations(page)).toEqual([]);
  },
);

test('hovering a box or an arrow lights what it connects', async () => {
  const { page } = await open(lists);
  const lit = () => page.locator('[data-kind="pair"].viewer-lit').allTextContents();
  await pairOf(page, 'bee').hover();
  expect(await lit()).toEqual(['ant', 'bee']);
  const cow = (await pairOf(page, 'cow').boundingBox())!;
  await page.mouse.move(cow.x - 20, cow.y + cow.height / 2);
  expect(await lit()).toEqual(['cow']);
  expect(await page.locator('.arrow.viewer-lit').count()).toBe(1);
});

test('an entry leaves the boxes where they are on the screen, and marks what changed', async () => {
  const { page, enter } = await open(lists);
  const before = await pairOf(page, 'cow').boundingBox();
  await enter("(define a-longer-name (list 'doe)) (set-car! xs 'elk)");
  expect(await pairOf(page, 'cow').boundingBox()).toEqual(before);
  const changed = page.locator('[data-kind="pair"][data-changed]');
  expect(await changed.allTextContents()).toEqual(['elk', 'doe']);
  expect(await page.evaluate(() => viewer.exportSvg('print'))).not.toContain('changed');
});

test.each([
  ['no-preference', true],
  ['reduce', false],
] as const)('with %s of motion, animation is %s', async (reducedMotion, isAnimated) => {
  const { page, session } = await open(lists, { reducedMotion });
  await session.enter("(set! xs (cons 'doe xs))");
  const animations = await page.evaluate(
    (json) => {
      viewer.show(JSON.parse(json), { view: 'objects' });
      return document.getAnimations().length;
    },
    JSON.stringify(await session.snapshot()),
  );
  expect(animations > 0).toBe(isAnimated);
});

test('a more box opens on a click, and folds again', async () => {
  const { page } = await open('(define xs (vector->list (make-vector 500 1)))');
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.getByRole('button', { name: '476 more pairs' }).click();
  await expect.poll(() => boxes(page, 'pair').count()).toBeGreaterThan(24);
  await press(page, 'Fold again');
  await expect.poll(() => boxes(page, 'pair').count()).toBe(24);
});

test('the reader can collapse a box, and choose variables', async () => {
  const { page } = await open(lists);
  const pairs = () => boxes(page, 'pair').allTextContents();
  await pairOf(page, 'ant').dblclick();
  expect(await pairs()).toEqual(['(ant bee)', 'cow']);
  await press(page, 'Expand');
  await press(page, 'Variables');
  await page.getByRole('checkbox', { name: 'ys' }).check();
  await expect.poll(pairs).toEqual(['cow']);
  expect(await accessibilityViolations(page)).toEqual([]);
  await press(page, 'Show all');
  await expect.poll(pairs).toEqual(['ant', 'bee', 'cow']);
});

test('choosing a class or a method tells its source, and shows the look-up', async () => {
  const { page, sources } = await open(animals, { view: 'classes' });
  await boxes(page, 'class').getByText('dog').click();
  expect(await boxes(page, 'lookup').textContent()).toContain('greetfrom animal');
  await boxes(page, 'class').getByText('greet()').click();
  await page.keyboard.press('m');
  await expect.poll(() => sources.map(({ line }) => line)).toEqual([4, 3, 1]);
  await page.keyboard.press('Escape');
  expect(await boxes(page, 'lookup').count()).toBe(0);
});

test('clicking a send asks for its step', async () => {
  const { page, traced, steps } = await open(animals, { view: 'messages' });
  await page.locator('[data-step]').getByText('speak').click();
  const { sends } = traced!.trace!;
  await expect.poll(() => steps).toEqual([sends.find(({ message }) => message === 'speak')!.step]);
});

test('the keyboard reaches the boxes, and Tab leaves them', async () => {
  const { page } = await open(lists);
  await page.keyboard.press('Tab');
  expect(await focused(page)).toMatch(/^The global frame: xs points to pair 1/);
  for (const [key, name] of [
    ['ArrowRight', 'Pair 1: car is ant'],
    ['ArrowDown', 'Pair 3: car is cow'],
    ['p', 'Pair 2: car is bee'],
  ] as const) {
    await page.keyboard.press(key);
    expect(await focused(page)).toContain(name);
  }
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').textContent()).toBe('Text');
});

test('dragging pans, the wheel and the buttons zoom, and Fit brings it back', async () => {
  const { page } = await open(lists);
  const place = async () => (await pairOf(page, 'cow').boundingBox())!;
  await press(page, 'Fit');
  const fitted = await place();
  await page.mouse.move(100, 450);
  await page.mouse.down();
  await page.mouse.move(160, 450);
  await page.mouse.up();
  expect((await place()).x).toBeCloseTo(fitted.x + 60);
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => (await place()).width).toBeLessThan(fitted.width);
  await press(page, 'Fit');
  expect(await place()).toEqual(fitted);
  await press(page, 'Zoom in');
  expect((await place()).width).toBeCloseTo(1.25 * fitted.width, 0);
});

test('embedded, it grows with its picture and leaves the wheel to the page', async () => {
  const { page, enter } = await open(lists, { embedded: true });
  const height = async () => (await page.locator('svg').boundingBox())!.height;
  const before = await height();
  await enter("(define zs '((1) (2)))");
  expect(await height()).toBeGreaterThan(before);
  await pairOf(page, 'cow').hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
});

test.each([false, true])(
  'two fingers zoom, and one pans unless embedded (%s)',
  async (embedded) => {
    const { page } = await open(lists, { embedded, hasTouch: true });
    const browser = await page.context().newCDPSession(page);
    const place = async () => (await pairOf(page, 'cow').boundingBox())!;
    const swipe = async (...stages: number[][]) => {
      for (const [i, xs] of stages.entries()) {
        const touchPoints = xs.map((x, id) => ({ x, y: 120, id }));
        await browser.send('Input.dispatchTouchEvent', {
          type: i ? 'touchMove' : 'touchStart',
          touchPoints,
        });
      }
      await browser.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    const before = await place();
    await swipe([600], [640], [680]);
    await swipe([600, 700], [575, 725], [550, 750]);
    await expect.poll(async () => (await place()).width).toBeCloseTo(2 * before.width, 0);
    expect((await place()).x).toBeCloseTo(650 + 2 * (before.x + (embedded ? 0 : 80) - 650), 0);
  },
);

test('a PNG is twice the size of the SVG, in the colours that were asked for', async () => {
  const { page } = await open(lists);
  const { width, corner, svg } = await page.evaluate(async () => {
    const image = await createImageBitmap(await library.pngOf(viewer.exportSvg('dark')));
    const context = new OffscreenCanvas(1, 1).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const corner = [...context.getImageData(0, 0, 1, 1).data];
    return { width: image.width, corner, svg: viewer.exportSvg('dark') };
  });
  expect(svg).toContain(` width="${width / 2}"`);
  expect(corner).toEqual([0x16, 0x19, 0x1f, 255]);
});
