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
    text.replaceAll('playground-', 'next-').replace(/version:"/, '$&next');
  const assets = readdirSync(join(site, 'assets')).filter((name) => name.startsWith('playground-'));
  return Object.fromEntries([
    ...['index.html', 'service-worker.js'].map((path) => [path, change(read(path))]),
    ...assets.map((name) => [change(`assets/${name}`), change(read(`assets/${name}`))]),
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

test('a version that is only half uploaded leaves the old one whole', async () => {
  const { host, page } = await visitOnce();
  host.files['service-worker.js'] = nextVersion()['service-worker.js']!;
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    if (worker) await new Promise((resolve) => worker.addEventListener('statechange', resolve));
  });
  expect(host.requests.join()).toContain('assets/next-');
  await host.close();
  await expectToRun(page, host.url);
  expect(await script(page)).toContain('playground-');
});
