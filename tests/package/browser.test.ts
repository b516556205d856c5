import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serve, useBrowser } from '../support/browser.ts';
import { root } from '../support/paths.ts';

const newPage = useBrowser();

test('the module evaluates, stops, steps and draws in a browser, from another origin', async () => {
  const packageHost = await serve({ folder: join(root, 'dist') });
  const host = await serve({ files: { 'index.html': '<!doctype html><title>A page</title>' } });
  for (const { close } of [packageHost, host]) onTestFinished(close);
  const page = await newPage();
  await page.goto(host.url);
  const seen = await page.evaluate(`(async () => {
    const { createConsbox, draw } = await import('${packageHost.url}browser.js');
    const box = await createConsbox({ language: 'scheme' });
    const { output, value } = await box.evaluate('(define p (cons 1 2)) (display "hi") p');
    const { step } = await box.step(1);
    const running = box.evaluate('(let loop () (loop))');
    await box.stop();
    const { svg } = draw(await box.snapshot());
    await box.dispose();
    return [output, value, step, (await running).status, svg.includes('data-kind="pair"')];
  })()`);
  expect(seen).toEqual(['hi', '(1 . 2)', 1, 'stopped', true]);
  await expect.poll(() => page.workers().length).toBe(0);
});
