import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser } from 'playwright-core';
import { cli, root } from '../support/paths.ts';
import { median, report } from './measure.ts';

const typingPauseMs = 300;

const hundredLines = Array.from(
  { length: 10 },
  (_, i) => `(define-class (kind${i} size)
  ${i > 0 ? `(parent (kind${i - 1} (+ size 1)))` : '(class-vars (made 0))'}
  (instance-vars (notes '()))
  (method (note${i} text)
    (set! notes (cons text notes))
    notes)
  (method (grow) (set! size (* size 2))))
(define thing${i} (instantiate kind${i % 3} ${i}))
(ask thing${i} 'grow)
(ask thing${i} 'note0 'seen)
`,
).join('');

/** Runs in the page: notes when the diagram first holds a box, and when it last changed to hold `probe`. */
function watch() {
  const times = Object.assign(window, { drawn: 0, typed: 0, probe: '', redrawn: 0 });
  new MutationObserver(() => {
    if (!times.drawn && document.querySelector('[data-node]')) times.drawn = performance.now();
    const global = document.querySelector('[data-node="global"]');
    if (times.probe && !times.redrawn && global?.textContent?.includes(times.probe))
      times.redrawn = performance.now();
  }).observe(document, { childList: true, subtree: true });
  addEventListener('beforeinput', () => (times.typed = performance.now()), true);
}

const endless = '(define (spin n) (display (list n)) (spin (+ n 1))) (spin 0)';

/** Runs in the page. */
function timeStop() {
  const line = document.querySelector<HTMLElement>('.status-line')!;
  const pressed = performance.now();
  document.querySelector<HTMLElement>('.run-controls button:last-child')!.click();
  return new Promise<number>((resolve) =>
    new MutationObserver(
      () => line.dataset.status === 'stopped' && resolve(performance.now() - pressed),
    ).observe(line, { attributes: true }),
  );
}

async function open(browser: Browser, address: string) {
  const tab = await browser.newPage();
  await tab.addInitScript(watch);
  await tab.goto(address);
  return {
    tab,
    drawn: Number(
      await (
        await tab.waitForFunction(() => Reflect.get(window, 'drawn'), null, { polling: 200 })
      ).jsonValue(),
    ),
  };
}

export async function withPlayground(use: (browser: Browser, address: string) => Promise<void>) {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0']);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium-headless-shell',
  });
  try {
    const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')))!;
    await use(browser, address);
  } finally {
    await browser.close();
    server.kill();
  }
}

export const page = () =>
  withPlayground(async (browser, address) => {
    const openings = [];
    for (let i = 0; i < 7; i++) {
      const { tab, drawn } = await open(browser, address);
      openings.push(drawn);
      await tab.close();
    }
    report('opening the page to its first diagram, cold cache', median(openings));

    const { tab } = await open(browser, `${address}#code=${encodeURIComponent(hundredLines)}`);
    await tab.locator('.cm-content').first().press('Control+End');
    const redraws = [];
    for (let i = 10; i < 25; i++) {
      await tab.evaluate(`probe = 'p${i}'; redrawn = 0`);
      await tab.keyboard.insertText(`(define p${i} (list ${i}))`);
      await tab.waitForFunction(() => Reflect.get(window, 'redrawn'), null, { polling: 700 });
      redraws.push((await tab.evaluate<number>('redrawn - typed')) - typingPauseMs);
    }
    report('end of the typing pause to the new diagram, 100 lines', median(redraws));
    await tab.close();

    const { tab: busy } = await open(browser, `${address}#code=${encodeURIComponent(endless)}`);
    const stops = [];
    for (let i = 0; i < 9; i++) {
      await busy.getByRole('button', { name: 'Run' }).click();
      await busy.waitForTimeout(600);
      stops.push(await busy.evaluate(timeStop));
    }
    report('Stop to "Stopped", in a loop that prints and allocates', median(stops));
    report('  the slowest of nine', Math.max(...stops));
  });

export function sizes() {
  const site = join(root, 'dist/site');
  const kilobytes = (...paths: string[]) =>
    paths.reduce((sum, path) => sum + gzipSync(readFileSync(join(site, path))).length, 0) / 1000;
  const assets = (pattern: RegExp) =>
    readdirSync(join(site, 'assets'))
      .filter((name) => pattern.test(name))
      .map((name) => `assets/${name}`);
  const workers = readdirSync(site).filter((name) => name.includes('worker'));
  const named = new Set(readFileSync(join(site, 'index.html'), 'utf8').match(/assets\/[\w.-]+/g));
  report('engine, gzipped', kilobytes(...assets(/^engine/)), 'KB');
  report('embed.js, gzipped', kilobytes('embed.js'), 'KB');
  report(
    'all that the playground loads, gzipped',
    kilobytes('index.html', ...workers, ...named),
    'KB',
  );
}
