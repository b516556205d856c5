import { describe, expect, test } from 'vitest';
import { encodeLink } from '../../web/share/link.ts';
import { codeLink, fileTabs, Playground, saved, upload, usePlayground } from './playground.ts';

const { open, run, address, newPage } = usePlayground();
const { poll } = expect;

async function draftsOf(app: Playground) {
  await app.choose('File', 'Drafts');
  const titles = await app.page.locator('.draft strong').allTextContents();
  await app.page.keyboard.press('Escape');
  return titles.sort();
}

describe('files', () => {
  test('files that load each other run from the one that nothing loads', async () => {
    const app = await open();
    await upload(app, {
      'base.scm': Buffer.from('\ufeff(define unit 6)\r\n', 'utf16le'),
      'game.scm': '(load "world.scm")\n(list motto (area))',
      'world.scm': Buffer.from(
        '(load "base.scm")(define motto "café")(define (area) (* unit 7))',
        'latin1',
      ),
    });
    await poll(app.output).toMatch(/\("café" 42\)$/);
    expect(await fileTabs(app)).toEqual(['base.scm', 'game.scm', 'world.scm']);

    await app.tab('base.scm').click();
    expect(await app.text()).toBe('(define unit 6)\n');
    await app.write("(define unit 'six)");
    await poll(app.output).toContain('Error at world.scm:1:');
    await app.page.getByRole('link', { name: 'world.scm' }).first().click();
    expect(await app.highlighted()).toBe('(* unit 7)');
    await app.button('Start from this file').click();
    await poll(app.status).toBe('Finished');
  });

  test('a dropped file is opened beside the program, not pasted into it', async () => {
    const app = await run('(load "lib.scm")\n(twice 21)');
    const dataTransfer = await app.page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['(define (twice n) (* 2 n))'], 'lib.scm'));
      return transfer;
    });
    await app.field('Program').dispatchEvent('drop', { dataTransfer });
    await poll(app.output).toMatch(/42$/);
    await app.tab('main').click();
    expect(await app.text()).toBe('(load "lib.scm")\n(twice 21)');
  });

  test('binary and oversized files are refused by name', async () => {
    const app = await run('(* 6 7)');
    await upload(app, {
      'photo.png': Buffer.from([1, 2, 3, 0, 0, 0]),
      'song.mp3': Buffer.from([73, 68, 51, 4, 0, 1, 2, 3, 5, 6, 7, 8]),
      'huge.scm': Buffer.alloc(5 * 2 ** 20, ' '),
    });
    expect(await app.alert()).toMatch(
      /photo.png.*not a PNG.*song.mp3.*not a text file.*huge.scm.*larger than 4 MiB/,
    );
    expect(await fileTabs(app)).toEqual(['main']);
  });

  test('files are made, renamed, saved and removed, and nothing is lost', async () => {
    const app = await run('(load "lib.scm")');
    await app.button('New file').click();
    await app.field('File name').fill('main');
    await app.page.keyboard.press('Enter');
    expect(await app.alert()).toBe('There is already a file called main.');
    await app.field('File name').fill('other.scm');
    await app.page.keyboard.press('Enter');
    await app.write('(display "λ loaded")');
    await app.choose('File', 'Rename');
    await app.field('File name').fill('lib.scm');
    await app.button('OK').click();
    await poll(app.output).toContain('λ loaded');

    const { name, bytes } = await saved(app, () => app.choose('File', 'Save this file'));
    expect([name, String(bytes)]).toEqual(['lib.scm', '(display "λ loaded")']);

    await app.choose('File', 'Remove');
    await poll(app.output).toContain('Error');
    await app.choose('File', 'Drafts');
    await app.button('main, lib.scm').click();
    await poll(app.output).toContain('λ loaded');
  });

  test('a file that the program writes gets a tab', async () => {
    const app = await run('(call-with-output-file "notes.txt" (lambda (p) (display "<b>hi" p)))');
    await app.tab('notes.txt').click();
    expect(await app.page.locator('.written').innerText()).toBe('<b>hi');
    await app.button('Keep a copy').click();
    expect(await app.text()).toBe('<b>hi');
  });

  test('only the start of a large written file is shown', async () => {
    const app = await run(
      '(call-with-output-file "big" (lambda (p) (display (make-string 300000 #\\x) p)))',
    );
    await app.tab('big').click();
    expect(await app.page.locator('.written').textContent()).toHaveLength(100_000);
    expect(await app.page.locator('.strip').innerText()).toContain('Only its start is shown');
  });

  test('the diagram is exported as SVG and PNG, in each of the colours', async () => {
    const app = await open();
    const pictures = new Set<string>();
    for (const colours of ['Light', 'Dark', 'Print']) {
      await app.button('Export').click();
      await app.page.getByLabel('Colours').selectOption({ label: colours });
      const { name, bytes } = await saved(app, () => app.button('SVG').click());
      expect(name).toBe('main-objects.svg');
      expect(String(bytes)).toContain('data-kind="object"');
      pictures.add(String(bytes));
    }
    expect(pictures.size).toBe(3);
    const { bytes } = await saved(app, () => app.choose('Export', 'PNG'));
    expect(String(bytes.subarray(1, 4))).toBe('PNG');
  });

  test('TikZ and worksheets are downloaded when first asked for, and again after a failure', async () => {
    const app = await run('(define secret (list 4711))');
    await app.page.route(
      '**/part-diagram-formats-*',
      (route) => route.fulfill({ contentType: 'text/javascript', body: '(' }),
      { times: 1 },
    );
    await app.choose('Export', 'TikZ');
    await app.page.getByRole('alert').getByText('could not be loaded').waitFor();
    const answer = await saved(app, () => app.choose('Export', 'TikZ'));
    expect(answer.name).toBe('main-objects.tex');
    expect(String(answer.bytes)).toContain('4711');

    await app.button('Export').click();
    await app.page.getByLabel('Leave blank').selectOption('values');
    const { name, bytes } = await saved(app, () => app.button('SVG').click());
    expect(name).toBe('main-objects-worksheet.svg');
    expect(String(bytes)).toContain('secret');
    expect(String(bytes)).not.toContain('4711');
  });
});

describe('links', () => {
  const lists = '(define a (list 1))\n(define b (list 2 3))';

  test('#code= takes a language, a view and a step, and follows the address', async () => {
    const app = await open(codeLink("'Mixed", '&lang=scheme&view=classes'));
    expect(await app.output()).toBe('Mixed');
    expect(await app.tab('Classes').getAttribute('aria-selected')).toBe('true');
    await app.visit(address() + codeLink(lists, '&step=2'));
    await poll(app.sentence).toBe('Defines a as (1).');
    expect(await app.boxes('pair')).toBe(1);
  });

  test('Share restores the view, the step, the input, the entries and the random numbers', async () => {
    const app = await run(`(define-class (die) (method (roll n) (+ n (random 1000000000))))
(define d (instantiate die))
(ask d 'roll (read))`);
    await app.type('Program input', '17');
    await app.type('REPL', "(display (ask d 'roll 5))");
    await poll(app.output).toMatch(/roll 5\)\)\n\d+/);
    await app.tab('Messages').click();
    await app.step('Step back');
    await app.page.getByLabel('Below the line').check();

    const copy = await open(await app.shareLink());
    await poll(copy.count).toBe(await app.count());
    expect(await copy.sentence()).toBe(await app.sentence());
    expect(await copy.output()).toBe(await app.output());
    expect(await copy.tab('Messages').getAttribute('aria-selected')).toBe('true');
    expect(await copy.page.getByLabel('Below the line').isChecked()).toBe(true);
  });

  test('a shared language stays chosen only where detection would differ', async () => {
    for (const [more, shown] of [
      ['', 'berkeley (detected)'],
      ['&lang=scheme', 'scheme'],
    ]) {
      const copy = await open(await (await open(codeLink("'Word", more))).shareLink());
      expect(await copy.page.locator('.editor-pane option:checked').textContent()).toBe(shown);
    }
  });

  test('Share offers code to copy, and warns of a long link', async () => {
    const noise = Array.from({ length: 900 }, (_, n) => (n * n * 7919) % 100_003).join(' ');
    const app = await run(`'(${noise})`, { permissions: ['clipboard-read', 'clipboard-write'] });
    await app.button('Share').click();
    expect(await app.alert()).toContain('This link is long');
    expect(await app.field('Embed code').inputValue()).toContain('<cons-box lang="berkeley"');
    expect(await app.field('Iframe code').inputValue()).toMatch(/^<iframe src=".*#v1=/);
    await app.button('Copy link').click();
    await poll(() => app.page.evaluate(() => navigator.clipboard.readText())).toBe(
      await app.field('Link').inputValue(),
    );
  });

  test('nothing can be typed until the program of a link is in the editor', async () => {
    const page = await newPage();
    await page.addInitScript(`{
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (...message) {
        const send = () => postMessage.apply(this, message);
        if (message[0].method === 'detectLanguage' && !window.release) window.release = send;
        else send();
      };
    }`);
    const app = new Playground(page);
    await page.goto(
      await encodeLink(
        { files: [{ name: 'main', text: '(* 6 7)' }], language: 'scheme' },
        address(),
      ),
    );
    await page.waitForFunction(() => 'release' in window);
    expect(await app.field('Program').isVisible()).toBe(false);
    await page.evaluate('release()');
    await app.field('Program').waitFor();
    expect(await app.text()).toBe('(* 6 7)');
  });

  test('a bad link gets an alert, and a page that works', async () => {
    const link = await (await run(lists)).shareLink();
    const cases = {
      [link.slice(0, -12)]: 'damaged or was cut short',
      [link.replace('#v1=', '#v2=')]: 'newer version',
      [codeLink(lists, '&lang=cobol')]: 'does not have: cobol',
    };
    for (const [bad, message] of Object.entries(cases)) {
      const app = await open(bad);
      expect(await app.alert()).toContain(message);
      await poll(app.status).toBe('Finished');
    }
  });
});

describe('drafts', () => {
  test('two tabs each keep their own work through a reload', async () => {
    const first = await open();
    await first.write("'first");
    const second = await new Playground(await first.page.context().newPage()).visit(address());
    expect(await second.text()).toBe("'first");
    await second.write("'second");
    await first.write("'first-again");
    await Promise.all([first.page.reload(), second.page.reload()]);
    await poll(first.output).toBe('first-again');
    await poll(second.output).toBe('second');
  });

  test('neither a link nor an example overwrites the work, even once edited', async () => {
    const app = await open();
    await app.write("'mine");
    await app.visit(address() + codeLink("'theirs"));
    await poll(app.output).toBe('theirs');
    await app.visit(address());
    await poll(app.output).toBe('mine');

    await app.visit(address() + codeLink("'theirs"));
    await poll(app.output).toBe('theirs');
    await app.write("'theirs-changed");
    await app.page.reload();
    await poll(app.output).toBe('theirs-changed');
    await app.button('Examples').click();
    await app.page.locator('.card').first().click();
    await app.write("'example-changed");
    expect(await draftsOf(app)).toEqual(["'example-changed", "'mine", "'theirs-changed"]);
  });
});
