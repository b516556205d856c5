// What authors can ask of a <cons-box>.
import { describe, expect, test } from 'vitest';
import { decodeLink } from '../../web/share/link.ts';
import { embedSnippet } from '../../web/share/snippets.ts';
import { fixtureLinks } from '../share/fixtures.ts';
import { button, code, editor, nodes, output, result, useNotes } from './embedding.ts';

const { hosts, visit } = useNotes();
const lamp = `(define-class (lamp) (method (glow) 'bright)) (define a (instantiate lamp))`;

test('an example runs by itself, follows edits, and can be reset', async () => {
  const { box, errors } = await visit(
    '<cons-box lang="berkeley">(define p (cons 1 2)) p</cons-box>',
  );
  await expect.poll(result(box())).toBe('(1 . 2)');
  await expect.poll(nodes(box(), 'pair')).toBe(1);
  await editor(box()).fill('(define p (list 1 2 3)) p');
  await expect.poll(result(box())).toBe('(1 2 3)');
  await expect.poll(nodes(box(), 'pair')).toBe(3);
  await button(box(), 'Reset').click();
  await expect.poll(result(box())).toBe('(1 . 2)');
  expect(await code(box())).toBe('(define p (cons 1 2)) p');
  expect(errors).toEqual([]);
});

test('an example that names no language warns when it loses a fraction', async () => {
  const { box } = await visit('<cons-box>(/ 1 4)</cons-box>');
  await expect.poll(output(box())).toContain('#lang scheme');
});

test('Open in the playground shows the edited code at the same step', async () => {
  const { page, box } = await visit('<cons-box lang="scheme" setup="(define n 4)">1</cons-box>');
  await editor(box()).fill('(define p (cons n n)) (define q (cons p p))');
  await expect.poll(nodes(box(), 'pair')).toBe(2);
  await button(box(), 'Step forward').click();
  await button(box(), 'Step forward').click();
  const link = box().getByRole('link', { name: 'Open in the playground' });
  await expect
    .poll(async () => (await decodeLink((await link.getAttribute('href'))!))?.step)
    .toBe(2);
  const sentence = await box().locator('.sentence').textContent();
  const [playground] = await Promise.all([page.context().waitForEvent('page'), link.click()]);
  await expect.poll(() => playground.locator('.sentence').textContent()).toBe(sentence);
  expect(playground.url()).toContain(`${hosts.consbox.url}index.html#v1=`);
  expect(await editor(playground.locator('body')).textContent()).toContain('(cons n n)');
});

test("Open in the playground names its page, and has nothing of the reader's address", async () => {
  const { page, box } = await visit('<cons-box>1</cons-box>', {
    script: 'data-playground="play/"',
  });
  await page.goto(`${page.url()}?token=secret`);
  const address = await box().locator('a[href]').getAttribute('href');
  expect(address!.split('#')[0]).toBe(`${hosts.notes.url}play/index.html`);
});

test('attributes choose the view, the step, the input and what may be done', async () => {
  const { box, errors } = await visit(`
    <cons-box view="classes">${lamp}</cons-box>
    <cons-box step="1">(define a 1) (define b (list 2))</cons-box>
    <cons-box readonly>(+ 1 2)</cons-box>
    <cons-box diagram-only>${lamp}</cons-box>
    <cons-box below-the-line>${lamp}</cons-box>
    <cons-box input="5&#10;6">(define x (* (read) (read))) x</cons-box>
    <cons-box autorun="false" lang="scheme">(display "ran")</cons-box>`);
  await expect.poll(nodes(box(0), 'class')).toBeGreaterThan(0);
  expect(await box(0).getByRole('tab', { selected: true }).textContent()).toBe('Classes');
  await expect.poll(() => box(1).locator('.step-count').textContent()).toContain('Step 1 of');
  expect(await nodes(box(1), 'pair')()).toBe(0);
  await editor(box(2)).pressSequentially('x');
  expect(await code(box(2))).toBe('(+ 1 2)');
  await expect.poll(nodes(box(3), 'object')).toBe(1);
  expect([await editor(box(3)).count(), await button(box(3), 'Run').count()]).toEqual([0, 0]);
  await expect.poll(nodes(box(4), 'procedure')).toBeGreaterThan(0);
  expect(await nodes(box(4), 'object')()).toBe(0);
  await expect.poll(output(box(5))).toContain('30');
  expect(await output(box(6))()).toBe('');
  await button(box(6), 'Run').click();
  await expect.poll(output(box(6))).toBe('ran');
  await button(box(6), 'Reset').click();
  await expect.poll(output(box(6))).toBe('');
  expect(errors).toEqual([]);
});

test('a program that reads asks the reader, without taking the focus', async () => {
  const { page, box } = await visit('<cons-box>(* 2 (read))</cons-box>');
  const field = box().getByRole('textbox', { name: 'Program input' });
  await field.waitFor();
  expect(await page.evaluate('document.activeElement.localName')).toBe('body');
  await field.fill('21');
  await field.press('Enter');
  await expect.poll(output(box())).toContain('42');
});

test('with repl, the reader can try expressions, and Reset forgets them', async () => {
  const { box, errors } = await visit(
    `<cons-box repl>(define p (cons 1 2))</cons-box><cons-box>1</cons-box>
     <cons-box repl autorun="false">(define n 6)</cons-box>`,
    { script: 'data-lang="scheme"' },
  );
  const repl = (i: number) => box(i).getByRole('textbox', { name: 'REPL' });
  async function enter(i: number, text: string) {
    await repl(i).fill(text);
    await repl(i).press('Enter');
  }
  await enter(0, '(define q (cons p (read)))');
  await box(0).locator('input[aria-label="Program input"]:focus').fill('7');
  await box(0).getByRole('textbox', { name: 'Program input' }).press('Enter');
  await expect.poll(nodes(box(0), 'pair')).toBe(2);
  await enter(0, 'q');
  await expect.poll(result(box(0))).toBe('((1 . 2) . 7)');
  await button(box(0), 'Reset').click();
  await expect.poll(nodes(box(0), 'pair')).toBe(1);
  expect([await output(box(0))(), await repl(1).count()]).toEqual(['', 0]);

  await enter(2, '(* n 7)');
  await box(2).getByRole('log').getByText('42').waitFor();
  await button(box(2), 'Reset').click();
  await box(2).getByRole('tabpanel').waitFor({ state: 'hidden' });
  expect(errors).toEqual([]);
});

test('code comes from files, and set-up code stays out of sight', async () => {
  hosts.notes.files['code/main.scm'] = '(load "more.scm")\r\n(list a b c d)\r\n';
  hosts.notes.files['code/a.scm'] = '(define a 1) (display "hidden")';
  const { box } = await visit(`
    <cons-box lang="scheme" src="code/main.scm" setup-src="code/a.scm" setup="(define b (+ a 1)) b">
      <script type="text/plain" data-setup>(define c (+ b 1))</script>
      <template data-file="more.scm">(define d 4)</template>
    </cons-box>`);
  await expect.poll(output(box())).toBe('(1 2 3 4)');
  expect(await code(box())).toBe('(load "more.scm")\n(list a b c d)');
});

describe('a group', () => {
  test('shares definitions forwards, as they are edited, and with no one else', async () => {
    const { box } = await visit(
      `
      <cons-box group="a">(define x 1) (display "first") (car x)</cons-box>
      <cons-box group="b">x</cons-box>
      <cons-box>x</cons-box>
      <cons-box group="a">(set! x (+ x 10)) x</cons-box>`,
      { script: 'data-lang="scheme"' },
    );
    await expect.poll(output(box(3))).toBe('11');
    await expect.poll(output(box(1))).toContain('Error');
    await expect.poll(output(box(2))).toContain('Error');
    await editor(box(0)).fill('(define x 2) x');
    await expect.poll(output(box(3))).toBe('12');
    expect(await output(box(0))()).toBe('2');
    await button(box(0), 'Reset').click();
    await expect.poll(output(box(3))).toBe('11');
  });

  test('takes definitions and the language from an example that has not started', async () => {
    const { box } = await visit(
      `<cons-box group="a">#lang racket\n(define lamp% (class object% (super-new) (define/public (glow) 7)))</cons-box>
       <cons-box group="a">(send (new lamp%) glow)</cons-box>`,
      {
        head: '<style>cons-box:first-of-type { position: absolute; top: 9000px; width: 100% }</style>',
      },
    );
    await expect.poll(output(box(1))).toContain('7');
    expect(await editor(box(0)).count()).toBe(0);
  });
});

test('code is read as it was meant, however it is written', async () => {
  const cases = [
    ['\n      (if a\n\n          b)\n    ', '(if a\n\n    b)'],
    ['\n  <pre>\n  (a\n   b)</pre>\n', '(a\n b)'],
    ['(&lt; 1 2) (< 1 2) <!-- a note -->', '(< 1 2) (< 1 2)'],
    ['(string<? "a" "b") (> 2 1)', '(string<? "a" "b") (> 2 1)'],
    ['(string<? "a" "b")', '(string<? "a" "b")'],
    ['<pre>(char<? a b)\n</pre>', '(char<? a b)'],
    ["'(<point> <my-point> 1)", "'(<point> <my-point> 1)"],
    ['<script type="text/plain">(a<b "&amp;" <p>)</script>', '(a<b "&amp;" <p>)'],
    ['<xmp>(a<b "&amp;" <p>)</xmp>', '(a<b "&amp;" <p>)'],
  ];
  const { box } = await visit(
    cases.map(([html]) => `<cons-box autorun="false">${html}</cons-box>`).join(''),
  );
  for (const [index, [, text]] of cases.entries())
    await expect.poll(() => code(box(index))).toBe(text);
});

test('the code blocks of Markdown tools are upgraded', async () => {
  const { page, box } = await visit(
    `<pre><code class="language-scheme">  ${lamp}\n  (ask a 'glow)</code></pre>
     <div class="language-scheme"><pre><code><span>(+ 1</span><br>2)</code><button>Copy</button></pre></div>
     <pre class="sourceCode scheme" data-view="classes" data-onclick="0"><code>(list a)</code></pre>
     <pre><code class="language-python">print(1)</code></pre>
     <pre><code class="language-scheme no-consbox">(a fragment</code></pre>`,
    { script: 'data-upgrade data-group="all"' },
  );
  await expect.poll(result(box(0))).toBe('bright');
  expect(await code(box(0))).toBe(`${lamp}\n(ask a 'glow)`);
  await expect.poll(output(box(1))).toBe('3');
  await expect.poll(nodes(box(2), 'class')).toBeGreaterThan(0);
  expect(await box(2).getAttribute('onclick')).toBeNull();
  expect(await page.locator('cons-box').count()).toBe(3);
});

test('code blocks are left alone unless the script tag asks', async () => {
  const { page, box } = await visit(
    '<pre><code class="language-scheme">1</code></pre><cons-box>2</cons-box>',
  );
  await expect.poll(output(box())).toBe('2');
  expect(await page.locator('cons-box').count()).toBe(1);
});

test("an author's mistakes are explained in place", async () => {
  const cases = [
    ['lang="cobol"', 'no language called cobol'],
    ['view="heap"', 'no view called heap'],
    ['height="tall"', 'height must be a number of pixels'],
    ['step="last"', 'step must be a whole number'],
    ['src="missing.scm"', 'missing.scm could not be loaded (status 404)'],
    ['link="#v1=AAAA"', 'damaged'],
  ];
  const { box } = await visit(
    cases.map(([mistake]) => `<cons-box ${mistake}>(+ 1 2)</cons-box>`).join(''),
  );
  for (const [index, [, message]] of cases.entries()) {
    expect(await box(index).getByRole('alert').textContent()).toContain(message);
    expect(await box(index).locator('.listing').innerText()).toBe('(+ 1 2)');
  }
});

test("Share's embed code gives the same program", async () => {
  const { state } = fixtureLinks[0]!;
  const files = state.files.map(({ name, text }) => ({
    name,
    text: `${text}; </pre></cons-box>&amp;\n`,
  }));
  const { box, errors } = await visit(embedSnippet({ ...state, files }, hosts.consbox.url));
  await expect.poll(output(box())).toMatch(/\(hello fido\).* λ done.*42/s);
  expect(await code(box())).toContain('; </pre></cons-box>&amp;');
  expect(await box().getByRole('tab', { selected: true }).textContent()).toBe('Classes');
  expect(errors).toEqual([]);
});

test('Run runs the code even if it is pressed before the engine has first answered', async () => {
  const holdingRuns = `<script>
    const { postMessage } = Worker.prototype;
    let held = [];
    Worker.prototype.postMessage = function (...message) {
      const send = () => postMessage.apply(this, message);
      if (held && (held.length > 0 || message[0].method === 'run')) held.push(send);
      else send();
    };
    function release() {
      for (const send of held) send();
      held = undefined;
    }</script>`;
  const { page, box } = await visit('<cons-box autorun="false">(* 6 7)</cons-box>', {
    head: holdingRuns,
  });
  await button(box(), 'Run').click();
  await page.evaluate('release()');
  await expect.poll(output(box())).toBe('42');
});
