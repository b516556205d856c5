// The embed as a guest: in other people's pages, under their rules.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { encodeLink } from '../../web/share/link.ts';
import { iframeSnippet } from '../../web/share/snippets.ts';
import { accessibilityViolations, serve, site, watchErrors } from '../support/browser.ts';
import { root } from '../support/paths.ts';
import { button, code, editor, nodes, output, result, pageOf, useNotes } from './embedding.ts';

const { hosts, newPage, visit } = useNotes();
const pair = '<cons-box lang="berkeley">(define p (cons 1 2)) p</cons-box>';
const viewport = { width: 800, height: 600 };

test('thirty examples start as they are reached, on one engine and a few workers', async () => {
  const boxes = Array.from({ length: 30 }, (_, i) => `<cons-box>(* 2 ${i})</cons-box><p></p>`);
  const counter = `<script>
    let compilations = 0;
    const { compile } = WebAssembly;
    WebAssembly.compile = (bytes) => (compilations++, compile(bytes));</script>`;
  const { page, box } = await visit(boxes.join(''), {
    viewport,
    head: `<style>p { height: 150px }</style>${counter}`,
  });
  await expect.poll(output(box(0))).toBe('0');
  expect(await editor(box(29)).count()).toBe(0);
  expect(await box(29).locator('.listing').innerText()).toBe('(* 2 29)');
  for (let i = 1; i < 30; i++) {
    await box(i).evaluate((element) => element.scrollIntoView());
    await box(i)
      .locator('.from-value')
      .getByText(String(2 * i))
      .waitFor();
  }
  expect(page.workers().length).toBeLessThanOrEqual(3);
  expect(await page.evaluate('compilations')).toBe(1);
  expect(hosts.consbox.requests.filter((path) => path.endsWith('.wasm'))).toHaveLength(1);
});

test('runaway examples in every worker do not block another', async () => {
  const { box } = await visit(
    '<cons-box autorun="false">(let loop () (loop))</cons-box>'.repeat(3) + pair,
  );
  for (const i of [0, 1, 2]) await button(box(i), 'Run').click();
  await editor(box(3)).fill('(+ 20 22)');
  await expect.poll(output(box(3))).toBe('42');
  await expect.poll(() => box(0).locator('.status-line').textContent()).toContain('Running');
  await button(box(0), 'Stop').click();
  await expect.poll(() => box(0).locator('.status-line').textContent()).toContain('Stopped');
});

test("the page's styles and the example's do not meet", async () => {
  const look = `[...document.querySelector('cons-box').shadowRoot.querySelectorAll('.frame, .frame *')]
    .map((element) => getComputedStyle(element))
    .map((style) => [style.font, style.color, style.letterSpacing, style.textAlign, style.direction].join())`;
  const { page, box } = await visit(`<button class="button">Mine</button>${pair}`);
  await expect.poll(nodes(box(), 'pair')).toBe(1);
  const before = await page.evaluate(look);
  expect(
    await page.evaluate('document.styleSheets.length + document.adoptedStyleSheets.length'),
  ).toBe(0);
  await page.addStyleTag({
    content: `* { font: italic 40px/3 fantasy !important; color: maroon !important; direction: rtl;
      letter-spacing: 9px; text-align: center; --ink: red; --paper: red; --mono: cursive }
      div, pre, svg, button { display: none }`,
  });
  expect(await page.evaluate(look)).toEqual(before);
});

test('it grows to fit, and leaves scrolling and the Tab key to the page', async () => {
  const { page, box } = await visit(`${pair}<p style="height: 3000px"><a href="#">After</a></p>`, {
    viewport,
  });
  await expect.poll(nodes(box(), 'pair')).toBe(1);
  const height = async () => (await box().boundingBox())!.height;
  const before = await height();
  await box().locator('[data-kind=pair]').hover();
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(0);

  await page.evaluate(`heard = []; addEventListener('keydown', ({ key }) => heard.push(key))`);
  await editor(box()).press('s');
  expect(await page.evaluate('heard')).toEqual([]);
  await editor(box()).fill('\n'.repeat(30));
  await expect.poll(height).toBeGreaterThan(before + 300);
  for (let i = 0; i < 40 && (await page.evaluate('document.activeElement.localName')) !== 'a'; i++)
    await page.keyboard.press('Tab');
  expect(await page.evaluate('document.activeElement.textContent')).toBe('After');
});

test('it keeps a width where the page would shrink it to fit', async () => {
  const { box } = await visit(
    `<div style="display: flex">${pair}</div><table><tr><td>${pair}</table>`,
  );
  for (const i of [0, 1]) {
    await expect.poll(nodes(box(i), 'pair')).toBe(1);
    expect((await box(i).boundingBox())!.width).toBeGreaterThan(250);
  }
});

test('its theme follows the page unless one is chosen', async () => {
  const { page, box } = await visit(
    ['', 'theme="light"', 'theme="dark"', 'theme="auto"']
      .map((it) => `<cons-box ${it}>1</cons-box>`)
      .join(''),
    { colorScheme: 'dark', head: '<style>.night { color: oklch(0.95 0 0) }</style>' },
  );
  const themes = () =>
    Promise.all([0, 1, 2, 3].map((i) => box(i).locator('.frame').getAttribute('data-theme')));
  await expect.poll(themes).toEqual(['light', 'light', 'dark', 'dark']);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.evaluate(`document.body.className = 'night'`);
  await box(2).evaluate((element) => element.setAttribute('theme', 'light'));
  await expect.poll(themes).toEqual(['dark', 'light', 'light', 'light']);
});

test('it can be made, moved and removed by a script', async () => {
  const { page, box, errors } = await visit('');
  await page.evaluate(
    `box = document.body.appendChild(document.createElement('cons-box')); box.textContent = '(+ 1 1)'`,
  );
  await expect.poll(output(box())).toBe('2');
  await editor(box()).fill('(+ 2 2)');
  await page.evaluate('document.body.prepend(box)');
  await expect.poll(output(box())).toBe('4');
  await page.evaluate('box.remove()');
  await expect.poll(() => page.workers().length).toBe(0);
  await page.evaluate('document.body.append(box)');
  await expect.poll(output(box())).toBe('4');
  expect([await code(box()), errors]).toEqual(['(+ 2 2)', []]);
});

test("it works under the manual's Content-Security-Policy", async () => {
  const manual = readFileSync(join(root, 'docs/embedding.md'), 'utf8');
  const policy = /Content-Security-Policy: ([^`]+)/
    .exec(manual)![1]!
    .replaceAll('https://example.org', new URL(hosts.consbox.url).origin);
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  const { box, errors } = await visit(pair, { head });
  await expect.poll(nodes(box(), 'pair')).toBe(1);
  await editor(box()).fill('(car 1)');
  await expect.poll(output(box())).toContain('Error');
  expect(errors).toEqual([]);
});

test('a program reaches neither the page, its storage nor the network', async () => {
  const markup = `<img src="${hosts.notes.url}secret.scm">`;
  hosts.notes.files['secret.scm'] = '(display "leaked")';
  const { page, box } = await visit(`<cons-box lang="scheme"><script type="text/plain">
    (define text ${JSON.stringify(markup)})
    (display text)
    (with-output-to-file "note" (lambda () (display 1)))
    (display (file-exists? "secret.scm"))
    (load "${hosts.notes.url}secret.scm")</script></cons-box>`);
  await expect.poll(output(box())).toContain(`${markup}#fError`);
  await expect.poll(nodes(box(), 'frame')).toBeGreaterThan(0);
  expect(await page.locator('img[src]').count()).toBe(0);
  expect(hosts.notes.requests).not.toContain('secret.scm');
  expect(await page.evaluate('localStorage.length + sessionStorage.length')).toBe(0);
});

test('a host without CORS is named as the trouble, and the code stays', async () => {
  const host = await serve({ headers: {} });
  onTestFinished(host.close);
  hosts.notes.files['other.html'] = pageOf(`<script src="${host.url}embed.js"></script>`, pair);
  const page = await newPage();
  await page.goto(`${hosts.notes.url}other.html`);
  expect(await page.getByRole('alert').textContent()).toContain('CORS');
  expect(await page.locator('.listing').innerText()).toBe('(define p (cons 1 2)) p');
});

test('the iframe form needs no script in the page, and may be sandboxed', async () => {
  const link = await encodeLink(
    { files: [{ name: 'main', text: '(define p (list 1 2)) p' }] },
    hosts.consbox.url,
  );
  const frame = iframeSnippet(link);
  const sandboxed = frame
    .replace('<iframe', '<iframe sandbox="allow-scripts"')
    .replace('#', '?diagram-only#');
  const head = `<meta http-equiv="Content-Security-Policy" content="script-src 'none'">`;
  hosts.notes.files['frames.html'] = pageOf(head, frame + sandboxed);
  const page = await newPage();
  const errors = watchErrors(page);
  await page.goto(`${hosts.notes.url}frames.html`);
  const [first, second] = [0, 1].map((i) =>
    page.locator('iframe').nth(i).contentFrame().locator('cons-box'),
  );
  await expect.poll(result(first!)).toBe('(1 2)');
  await expect.poll(nodes(second!, 'pair')).toBe(2);
  expect([await editor(second!).count(), errors]).toEqual([0, []]);
});

test('the single-file script works from disk', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'consbox-notes-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(join(site, 'embed-standalone.js'), join(folder, 'consbox.js'));
  writeFileSync(join(folder, 'notes.html'), pageOf('<script src="consbox.js"></script>', pair));
  const page = await newPage({ offline: true });
  const errors = watchErrors(page);
  await page.goto(pathToFileURL(join(folder, 'notes.html')).href);
  await expect.poll(nodes(page.locator('cons-box'), 'pair')).toBe(1);
  expect(errors).toEqual([]);
});

test('print shows all of the code as it was edited, and no controls', async () => {
  const { page, box } = await visit(pair, { viewport });
  const text = Array.from({ length: 300 }, (_, i) => `; line ${i}`).join('\n');
  await editor(box()).fill(text);
  await page.emulateMedia({ media: 'print' });
  await expect.poll(() => box().locator('.listing').innerText()).toBe(text);
  expect(await box().locator('.listing').isVisible()).toBe(true);
  expect(await button(box(), 'Run').count()).toBe(0);
});

test('a diagram that is wider than the paper is printed whole', async () => {
  const { page, box } = await visit("<cons-box>(define row '(a b c d e f g h i j))</cons-box>");
  await expect.poll(nodes(box(), 'pair')).toBe(10);
  await page.evaluate(
    `dispatchEvent(new Event('beforeprint')); document.body.style.width = '300px'`,
  );
  await page.emulateMedia({ media: 'print' });
  const last = (await box().locator('.printed [data-kind=pair]').last().boundingBox())!;
  expect(last.x + last.width).toBeLessThan(310);
  expect(await box().getByRole('tabpanel').count()).toBe(0);
});

test.each(['light', 'dark'] as const)(
  'the lesson runs, and is accessible in the %s theme',
  async (colorScheme) => {
    const page = await newPage({ colorScheme, viewport: { width: 360, height: 9000 } });
    const errors = watchErrors(page);
    await page.goto(`${hosts.consbox.url}notes/`);
    const outputs = () => page.locator('[role=log] > :last-child').allTextContents();
    await expect
      .poll(outputs)
      .toEqual([
        '(1 2 101)',
        '(number 1)',
        'bread',
        '(fresh-bread number 1)',
        '2',
        'back',
        'short',
      ]);
    await expect.poll(() => page.locator('cons-box:has([data-node])').count()).toBe(7);
    const sends = page.locator('cons-box').nth(3);
    await button(sends, 'Step forward').click();
    await sends.locator('.stepper[data-step]').waitFor();
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    expect(errors).toEqual([]);
  },
);

test('the lesson can be read without JavaScript', async () => {
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto(`${hosts.consbox.url}notes/`);
  expect(await page.locator('cons-box').first().innerText()).toContain('\n  (lambda ()\n    (set!');
});

test("an example's lang is not taken for a human language", async () => {
  const { page, box } = await visit(`${pair}<cons-box lang="eopl" diagram-only>1</cons-box>`);
  await expect.poll(nodes(box(), 'pair')).toBe(1);
  await expect.poll(nodes(box(1), 'frame')).toBe(1);
  expect(await accessibilityViolations(page)).toEqual([]);
});
