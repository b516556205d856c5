import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { site } from '../support/browser.ts';
import { output, useNotes } from './embedding.ts';

const { hosts, visit } = useNotes();
const partsIn = (paths: string[]) => paths.filter((path) => path.startsWith('assets/part-'));

test('a part that failed to arrive is asked for again, and the others are not', async () => {
  const { page, box } = await visit('');
  const add = (code: string) =>
    page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), code);
  await page.route('**/part-shared-*', (route) => route.abort(), { times: 1 });
  await add('<cons-box>(+ 1 1)</cons-box>');
  await expect.poll(() => box().getByRole('alert').textContent()).toContain('could not be loaded');
  await add('<cons-box>(* 6 7)</cons-box>');
  await expect.poll(output(box(1))).toBe('42');
  const parts = partsIn(hosts.consbox.requests);
  expect(parts).toEqual([...new Set(parts)]);
});

test('an embed and the playground have most of their code in common', async () => {
  const { box } = await visit('<cons-box>(* 6 7)</cons-box>');
  await expect.poll(output(box())).toBe('42');
  const playground = readFileSync(join(site, 'index.html'), 'utf8');
  const size = (paths: string[]) =>
    paths.reduce((sum, path) => sum + readFileSync(join(site, path)).length, 0);
  const parts = partsIn(hosts.consbox.requests);
  expect(size(parts.filter((path) => playground.includes(path)))).toBeGreaterThan(size(parts) / 2);
});
