// Each kind of exercise, solved and failed: in notes, in a frame and in the playground.
import type { Locator, Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../web/share/link.ts';
import type { Exercise } from '../../web/share/state.ts';
import { dogs } from '../exercise/dogs.ts';
import { accessibilityViolations } from '../support/browser.ts';
import { button, editor, pageOf, useNotes } from './embedding.ts';
import { Playground } from './playground.ts';

const { hosts, newPage, visit } = useNotes();

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const partNames = { checks: 'checks', solution: 'solution', questions: 'predict' } as const;

function markupOf(language: string, starter: string, exercise: Exercise, attributes = '') {
  const parts = Object.entries(partNames).map(([part, name]) => {
    const text = exercise[part as keyof typeof partNames];
    return text === undefined ? '' : `<pre hidden data-${name}>${escaped(text)}</pre>`;
  });
  return `<cons-box lang="${language}" ${attributes}><pre>${escaped(starter)}</pre>${parts.join('')}</cons-box>`;
}

const linkTo = (page: string, language: string, text: string, exercise: Exercise) =>
  encodeLink({ files: [{ name: 'main', text }], language, exercise }, hosts.consbox.url + page);

type Place = (
  language: string,
  starter: string,
  exercise: Exercise,
) => Promise<{ page: Page; root: Locator }>;

const places: Record<string, Place> = {
  async notes(...given) {
    const { page, box } = await visit(markupOf(...given));
    return { page, root: box() };
  },
  async 'a frame'(...given) {
    const sandbox = 'allow-scripts allow-same-origin';
    const src = await linkTo('embed.html', ...given);
    hosts.notes.files['frame.html'] = pageOf(
      '',
      `<iframe title="Exercise" sandbox="${sandbox}" width="1000" height="640" src="${src}"></iframe>`,
    );
    const page = await newPage();
    await page.goto(`${hosts.notes.url}frame.html`);
    return { page, root: page.frameLocator('iframe').locator('cons-box') };
  },
  async 'the playground'(...given) {
    const page = await newPage({ serviceWorkers: 'block' });
    await page.goto(await linkTo('', ...given));
    return { page, root: page.locator('body') };
  },
};

const summary = (root: Locator) => () => root.locator('.exercise .summary').innerText();
const results = (root: Locator) =>
  root.getByRole('list', { name: 'Results' }).getByRole('listitem');
const drawn = (root: Locator) => () => root.locator('.viewer-stage:visible text').allTextContents();

async function write(root: Locator, text: string) {
  await editor(root).press('ControlOrMeta+a');
  await editor(root).evaluate((field, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  }, text);
}

const press = (root: Locator, name: string) => button(root, name).press('Enter');

// Between them, the places try every kind in languages of each family.
describe.each([
  ['notes', 'berkeley', 'objectlisp', 'eopl'],
  ['a frame', 'eopl3', 'racket', 'mzscheme'],
  ['the playground', 'racket', 'eopl', 'objectlisp'],
] as const)('in %s', (place, forCode, forPicture, forQuestions) => {
  test(`write the code, in ${forCode}`, async () => {
    const { solution, checks } = dogs[forCode];
    const { page, root } = await places[place]!(forCode, solution.replace('4', '3'), { checks });
    await press(root, 'Check');
    await expect.poll(summary(root)).toBe('4 of 5 checks passed.');
    expect(await results(root).first().innerText()).toMatch(
      /Failed:\s+four legs\s+Expected\s+4\s+Got\s+3/,
    );

    await press(root, 'Step through: four legs');
    const stage = root.getByRole('group', { name: 'four legs' });
    await expect.poll(() => stage.locator('.sentence').innerText()).toMatch(/^Sends legs to rex/);
    await page.keyboard.press('Enter');
    await expect.poll(() => stage.locator('.sentence').innerText()).toMatch(/^Calls legs/);
    await press(root, 'Close the check');

    await write(root, solution);
    await press(root, 'Check');
    await expect.poll(summary(root)).toBe('All 5 checks passed.');
    await page.reload();
    await expect.poll(summary(root)).toBe('All 5 checks passed.');
  });

  test(`build this picture, in ${forPicture}`, async () => {
    const { oneDog, twoDogs } = dogs[forPicture];
    const { page, root } = await places[place]!(forPicture, twoDogs, { solution: oneDog });
    await press(root, 'Check');
    await expect.poll(() => root.locator('.viewer-ring').count()).toBe(2);
    expect(await results(root).last().innerText()).toMatch(
      /the same object as a\s+Got\s+an object .*of its own/i,
    );
    expect(await button(root, 'Show solution').count()).toBe(0);

    await write(root, oneDog);
    await expect.poll(() => root.locator('.viewer-ring').count()).toBe(0);
    await press(root, 'Check');
    await expect.poll(summary(root)).toBe('Your picture matches the target.');
    await page.reload();
    await expect.poll(summary(root)).toBe('Your picture matches the target.');
  });

  test(`predict, in ${forQuestions}`, async () => {
    const { asking, questions } = dogs[forQuestions];
    const { page, root } = await places[place]!(forQuestions, asking, { questions });
    const stage = root.getByRole('group', { name: 'The run so far' });
    await stage.locator('[data-kind=class]', { hasText: /^animal/i }).press('Enter');
    expect(await root.getByRole('radio', { name: /^animal/i }).isChecked()).toBe(true);
    expect(await root.getByRole('log').count()).toBe(0);
    await press(root, 'Answer');
    await root.getByText(/Right: .* is answered by animal/i).waitFor();
    await expect.poll(() => stage.locator('.sentence').innerText()).toMatch(/has the method/);

    await page.reload();
    await expect.poll(summary(root)).toBe('Question 2 of 2');
    await root.getByRole('textbox', { name: 'Your answer' }).fill('5');
    await page.keyboard.press('Enter');
    await root.getByText(/Not quite: .* gives 10/).waitFor();
    await page.keyboard.press('Enter');
    await expect.poll(summary(root)).toBe('You predicted 1 of 2.');
    await root.getByRole('log').waitFor();
  });
});

describe('in notes', () => {
  const starter = '(define (double n) n)';
  const solution = '(define (double n) (* 2 n))';
  const checks = `(define secret (list 2)) (check "<b>two</b>" (double (car secret)) 4)
    (check "endless" (let loop () (loop)) 0) (check-equal? (double 0) 0)`;

  test('Check fires an event, and keeps the checks out of the ordinary picture', async () => {
    const { page, box, errors } = await visit(markupOf('scheme', starter, { checks }));
    const heard = page.evaluate(
      () =>
        new Promise((resolve) =>
          document.addEventListener('consbox-check', (event) =>
            resolve((event as CustomEvent).detail),
          ),
        ),
    );
    await press(box(), 'Check');
    expect(await heard).toEqual({
      passed: 1,
      total: 3,
      results: [
        { description: '<b>two</b>', passed: false, expected: '4', actual: '2' },
        { description: 'endless', passed: false, message: expect.stringMatching(/endless loop/) },
        { description: '(check-equal? (double 0) 0)', passed: true },
      ],
    });
    expect(await drawn(box())()).not.toContain('secret');
    expect(await accessibilityViolations(page)).toEqual([]);
    await press(box(), 'Step through: <b>two</b>');
    await expect.poll(drawn(box())).toContain('secret');
    expect(await accessibilityViolations(page)).toEqual([]);
    await press(box(), 'Reset');
    await expect.poll(() => results(box()).count()).toBe(0);
    await expect.poll(drawn(box())).not.toContain('secret');
    expect(errors).toEqual([]);
  });

  test('the ring is on the cell that differs, even under a variable of a let', async () => {
    const program = (n: number) => `let f = proc(x) x in let a = list(1, ${n}) in 0`;
    const { box } = await visit(markupOf('eopl', program(2), { solution: program(3) }));
    await press(box(), 'Check');
    const rings = box().locator('.viewer-ring');
    await expect.poll(() => rings.count()).toBe(2);
    for (const [i, text] of ['3', '2'].entries()) {
      const cell = box().locator('[data-kind=pair]').getByText(text, { exact: true });
      const [ring, inside] = [(await rings.nth(i).boundingBox())!, (await cell.boundingBox())!];
      expect(Math.abs(ring.x + ring.width / 2 - inside.x - inside.width / 2)).toBeLessThan(5);
      expect(Math.abs(ring.y + ring.height / 2 - inside.y - inside.height / 2)).toBeLessThan(5);
    }
  });

  test('a solution is shown on request, if its author allows', async () => {
    const [allowed, refused] = ['', 'reveal="false"'].map((it) =>
      markupOf('scheme', starter, { checks, solution }, it),
    );
    const { box } = await visit(allowed! + refused!);
    const shown = box().getByRole('textbox', { name: 'Solution' });
    await button(box(1), 'Check').waitFor();
    expect(await button(box(1), 'Show solution').count()).toBe(0);
    expect(await shown.count()).toBe(0);
    await press(box(), 'Show solution');
    expect(await shown.innerText()).toBe(solution);
  });

  test('the run cannot be stepped past a question, nor its program changed', async () => {
    const program = '(define a 1) (define b (+ a 1)) (define c 3)';
    const { page, box } = await visit(
      markupOf('scheme', program, { questions: '(predict-value (+ a 1))' }),
    );
    const count = box().locator('.exercise-stage .step-count');
    await press(box(), 'Go to the start');
    await expect.poll(() => count.innerText()).toBe('Step 0 of 1+');
    await press(box(), 'Go to the end');
    await expect.poll(() => count.innerText()).toBe('Step 1 of 1+');
    expect(await drawn(box())()).not.toContain('b');
    expect(await editor(box()).getAttribute('aria-readonly')).toBe('true');
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  test("an author's mistake is reported in place", async () => {
    const { box } = await visit(
      markupOf('scheme', starter, { checks: '\n(check "a" 1 1)\n(check 1)' }),
    );
    await box().getByText('This exercise cannot start. The checks, line 2').waitFor();
  });

  test('a page without exercises downloads none of their code', async () => {
    const { box } = await visit('<cons-box>(cons 1 2)</cons-box>');
    await box().locator('.viewer-stage').waitFor();
    const plain = new Set(hosts.consbox.requests);
    await button((await visit(markupOf('scheme', starter, { checks }))).box(), 'Check').waitFor();
    expect(hosts.consbox.requests.filter((path) => !plain.has(path)).join()).toMatch(/exercise/);
    expect([...plain].join()).not.toMatch(/exercise/);
  });

  test("the sample lesson's exercises can be solved", async () => {
    const page = await newPage({ viewport: { width: 900, height: 9000 } });
    await page.goto(`${hosts.consbox.url}notes/`);
    const [predict, ...others] = [4, 5, 6].map((i) => page.locator('cons-box').nth(i));
    await expect.poll(summary(predict!)).toBe('Question 1 of 3');
    for (const box of others) {
      await press(box, 'Check');
      await results(box).getByText('Failed:').first().waitFor({ state: 'attached' });
      await press(box, 'Show solution');
      await write(box, (await box.locator('.solution .cm-line').allTextContents()).join('\n'));
      await press(box, 'Check');
      await box.locator('.summary[data-tone=good]').waitFor();
    }
  });
});

describe('making one', () => {
  async function make(kind: string, program: string) {
    const page = await newPage({ serviceWorkers: 'block' });
    const app = await new Playground(page).visit(
      `${hosts.consbox.url}#code=${encodeURIComponent(program)}`,
    );
    await app.choose('File', 'Make an exercise');
    await app.button(kind).click();
    const findings = () => page.getByRole('list', { name: 'Findings' }).innerText();
    return { app, page, findings, root: page.locator('body') };
  }

  test('with checks: the solution must pass and the starter not; Share gives link and markup', async () => {
    const { app, page, findings, root } = await make(
      'Write the code',
      '(define (double n) (* 2 n))',
    );
    await expect.poll(findings).toMatch(/There are no checks/);
    await app.tab('Checks').click();
    await app.write('(check "doubles" (double 2) 4)');
    await expect.poll(findings).toMatch(/solution passes 1 of 1.*starter passes 1 of 1/s);
    await app.tab('Starter').click();
    await app.write('(define (double n) n)');
    await expect.poll(summary(root)).toMatch(/^Ready/);
    expect(await accessibilityViolations(page)).toEqual([]);

    await page.reload();
    await app.tab('Solution').click();
    expect(await app.text()).toBe('(define (double n) (* 2 n))');
    const { exercise } = (await decodeLink(await app.shareLink()))!;
    expect(exercise).toEqual({ checks: '(check "doubles" (double 2) 4)' });

    await page.getByLabel('Students may see the solution').check();
    await app.button('Share').click();
    for (const form of ['Embed code', 'Markdown']) {
      const snippet = await app.field(form).inputValue();
      // As a Markdown tool would write the fence.
      hosts.notes.files['made.html'] = pageOf(
        '',
        snippet.replace(/```(\w+)\n(.*)```/s, '<pre><code class="language-$1">$2</code></pre>'),
      );
      const notes = await newPage();
      await notes.goto(`${hosts.notes.url}made.html`);
      const box = notes.locator('cons-box');
      await press(box, 'Check');
      await expect.poll(summary(box)).toBe('0 of 1 check passed.');
      await button(box, 'Show solution').waitFor();
    }
  });

  test('with a picture: the tab that is shown is what runs', async () => {
    const { app, page, findings, root } = await make(
      'Build this picture',
      '(define a (list 1)) (define b a) (define c 5)',
    );
    await app.write('(define mine 0)');
    await page.getByLabel('Variables', { exact: true }).fill('a b');
    await expect.poll(findings).toMatch(/solution draws a and b.*starter does not draw/s);
    await expect.poll(drawn(root)).toContain('mine');
    await app.tab('Solution').click();
    await expect.poll(drawn(root)).toContain('c');
    expect((await decodeLink(await app.shareLink()))!.exercise!.target).toEqual(['a', 'b']);
  });

  test('with questions: the run supplies the answers, and a student can try it', async () => {
    const { app, page, findings } = await make('Predict', '(define a (* 6 7))');
    await app.tab('Questions').click();
    await app.write('(predict-value (* 6 7))');
    await expect.poll(findings).toMatch(/The run says\s+42/);
    const [student] = await Promise.all([
      page.context().waitForEvent('page'),
      app.button('Try it as a student').click(),
    ]);
    await expect.poll(summary(student.locator('body'))).toBe('Question 1 of 1');
  });
});

test('on a phone, a question about classes shows their methods however many there are', async () => {
  const chain = [1, 2, 3, 4, 5, 6, 7].map(
    (n) => `(define-class (c${n}) (parent (c${n - 1})) (method (m${n}) ${n}))`,
  );
  const send = "(ask (instantiate c7) 'm0)";
  const text = ['(define-class (c0) (method (m0) 0))', ...chain, send].join('\n');
  const page = await newPage({ serviceWorkers: 'block', viewport: { width: 390, height: 844 } });
  await page.goto(await linkTo('', 'berkeley', text, { questions: `(predict-class ${send})` }));
  await expect.poll(drawn(page.locator('body'))).toContain('m0');
});
