import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { serve, site, useBrowser } from '../support/browser.ts';
import { output } from './embedding.ts';

const newPage = useBrowser();
const read = (path: string) => readFileSync(join(site, path), 'utf8');

/** The site with other names for its script and styles, and another version. */
function nextVersion(): Record<string, string> {
  const change = (text: string) =>
    text.replace(/assets\/playground-/g, 'assets/next-').replace(/version:"/, '$&next');
  const assets = readdirSync(join(site, 'assets')).filter((name) => name.startsWith('playground-'));
  return Object.fromEntries([
    ...['index.html', 'service-worker.js'].map((path) => [path, change(read(path))]),
    ...assets.map((name) => [change(`assets/${name}`), read(`assets/${name}`)]),
  ]);
}

async function visitOnce() {
  const host = await serve({ base: '/cs/consbox/' });
  onTestFinished(host.close);
  const page = await newPage();
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return { host, page };
}

async function expectToRun(page: Page, address: string) {
  await page.goto('about:blank');
  await page.goto(`${address}#code=(*%206%207)`);
  await expect.poll(output(page.locator('body'))).toBe('42');
}

const script = (page: Page) => page.locator('script[src]').getAttribute('src');
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

test('after one visit the playground works without its host', async () => {
  const { host, page } = await visitOnce();
  await host.close();
  await expectToRun(page, host.url);
  await expectToRun(page, `${host.url}index.html?from=mail`);
});

test('a part is not stored until it is used, and then works without the host', async () => {
  const { host, page } = await visitOnce();
  const save = async () => {
    await expectToRun(page, host.url);
    await page.getByRole('button', { name: 'Export' }).click();
    const saving = page.getByRole('button', { name: 'TikZ' }).click();
    return (await Promise.all([page.waitForEvent('download'), saving]))[0].suggestedFilename();
  };
  expect(host.requests.join()).not.toContain('part-diagram-formats');
  await save();
  await host.close();
  expect(await save()).toBe('main-objects.tex');
});

test('a new version is used at the next visit, and replaces the old one', async () => {
  const { host, page } = await visitOnce();
  Object.assign(host.files, nextVersion());
  await expectToRun(page, host.url);
  expect(await script(page)).toContain('next-');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(() => cacheNames(page)).toEqual([expect.stringContaining(' next')]);
  await host.close();
  await expectToRun(page, host.url);
  expect(await script(page)).toContain('next-');
});

/** Asks for the host's service worker, and says how its installation ended. */
const install = (page: Page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.register('service-worker.js');
    await registration.update();
    const worker = registration.installing!;
    await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    return worker.state;
  });

test.each([
  ['missing', () => undefined],
  ['cut short', (text: string) => text.slice(0, text.length / 2)],
  ["the host's own error page", () => '<!doctype html><h1>Not found</h1>'],
])('a version with a file that is %s leaves the old one whole', async (_, damage) => {
  const { host, page } = await visitOnce();
  const next = nextVersion();
  const path = Object.keys(next).find((name) => /next-.*js$/.test(name))!;
  Object.assign(host.files, next, { [path]: damage(next[path]!) });
  expect(await install(page)).toBe('redundant');
  expect(host.requests).toContain(path);
  await host.close();
  await expectToRun(page, host.url);
  expect(await script(page)).toContain('playground-');
});

test('a bad copy in the browser’s own cache is passed over', async () => {
  const path = `assets/${readdirSync(join(site, 'assets')).find((name) => name.endsWith('.wasm'))}`;
  const headers = { 'Cache-Control': 'max-age=1000000, immutable' };
  const host = await serve({ headers, files: { [path]: 'half', 'blank.html': '<p>' } });
  onTestFinished(host.close);
  const page = await newPage();
  await page.goto(`${host.url}blank.html`);
  await page.evaluate(async (address) => (await fetch(address)).text(), path);
  host.files[path] = readFileSync(join(site, path));
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await host.close();
  await expectToRun(page, host.url);
});

test('an emptied cache is filled again', async () => {
  const { host, page } = await visitOnce();
  await page.evaluate(async () => Promise.all((await caches.keys()).map((n) => caches.delete(n))));
  await expectToRun(page, host.url);
  await host.close();
  await expectToRun(page, host.url);
});
