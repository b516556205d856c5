import { expect, test } from 'vitest';
import { png } from '../images/samples.ts';
import { output, useNotes } from './embedding.ts';
import { fileTabs, saved, upload, usePlayground } from './playground.ts';

const { open, run } = usePlayground();
const { hosts, visit } = useNotes();
const { poll } = expect;

const program = `#lang racket
(require 2htdp/image)
(define hero (bitmap "images/hero.png"))
(* (image-width hero) (image-height hero))`;

test('an image opens as a file, is drawn, and survives a reload, a save and a link', async () => {
  const app = await run(program);
  await poll(app.output).toContain('could not find the file images/hero.png');
  await upload(app, { 'hero.png': png(6, 7) });
  await poll(app.output).toMatch(/^42/);
  await app.page.getByText('An image, 6 by 7.').waitFor();
  expect(await app.field('Program').isVisible()).toBe(false);
  await app.page.locator('.viewer-stage image').waitFor({ state: 'attached' });
  const file = await saved(app, () => app.choose('File', 'Save this file'));
  expect(file).toEqual({ name: 'hero.png', bytes: png(6, 7) });

  await app.page.reload();
  await poll(app.output).toMatch(/^42/);
  expect(await fileTabs(app)).toEqual(['main', 'hero.png']);
  const other = await open(await app.shareLink());
  await poll(other.output).toMatch(/^42/);
});

test('images may come ahead of their program, and never run', async () => {
  const app = await open();
  await upload(app, { 'hero.png': png(2, 3) });
  await poll(() => fileTabs(app)).toEqual(['main', 'hero.png']);
  await upload(app, { 'game.rkt': program });
  await poll(app.output).toMatch(/^6/);
  expect(await fileTabs(app)).toEqual(['hero.png', 'game.rkt']);
  await app.choose('File', 'Remove this file');
  await poll(() => fileTabs(app)).toEqual(['main', 'hero.png']);
  await poll(app.status).toBe('Finished');
});

test('the page says when images are too large for a draft or a link', async () => {
  const app = await run(program);
  await upload(app, { 'hero.png': png(1300, 1300, 0) });
  await poll(app.alert).toMatch(/storage is full.*images/);
  await app.button('Share').click();
  await poll(app.alert).toMatch(/too large for a link.*hero\.png/);
});

test('an embed takes an image from data-src, and still detects its language', async () => {
  hosts.notes.files['art/hero.png'] = png(5, 11);
  const file = '<pre hidden data-file="hero.png" data-src="art/hero.png"></pre>';
  const { box, errors } = await visit(`<cons-box>${file}<pre>${program}</pre></cons-box>`);
  await poll(output(box())).toMatch(/^55/);
  await box().locator('.viewer-stage image').waitFor({ state: 'attached' });
  expect(errors).toEqual([]);
});
