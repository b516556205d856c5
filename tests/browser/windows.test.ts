import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../support/paths.ts';
import { Playground, usePlayground } from './playground.ts';

const playground = usePlayground();

const bricks = readFileSync(join(root, 'examples/racket/06-a-game-in-a-window.rkt'), 'utf8');

const form = `#lang racket/gui
(define window (new frame% [label "Order"] [width 320]))
(define (say . words) (displayln (apply ~a words #:separator " ")))
(define (saying method) (λ (control event) (say (send event get-event-type) (dynamic-send control method))))
(define menu (new menu% [label "&File"] [parent (new menu-bar% [parent window])]))
(define bold (new checkable-menu-item% [label "Bold"] [parent menu] [shortcut #\\b] [callback (saying 'is-checked?)]))
(define name (new text-field% [parent window] [label "Name"] [callback (saying 'get-value)]))
(define gift (new check-box% [parent window] [label "Gift"] [callback (saying 'get-value)]))
(define count (new slider% [parent window] [label "Count"] [min-value 1] [max-value 5] [callback (saying 'get-value)]))
(define size (new radio-box% [parent window] [label "Size"] [choices '("Small" "Large")] [callback (saying 'get-selection)]))
(define fruit (new choice% [parent window] [label "Fruit"] [choices '("fig" "<b>plum")] [callback (saying 'get-string-selection)]))
(define ticks (new gauge% [parent window] [label "Ticks"] [range 1000000]))
(define clock (new timer% [interval 10] [notify-callback (λ () (send ticks set-value (+ (send ticks get-value) 1)))]))
(define ask
  (new button% [parent window] [label "Ask"]
       [callback (λ (button event) (say "answer" (get-text-from-user "Question" "Your town?" window)))]))
(send window show #t)`;

const region = ({ page }: Playground) => page.getByRole('region', { name: 'Picture' });
const control = (
  app: Playground,
  role: Parameters<Playground['page']['getByRole']>[0],
  name: string,
) => region(app).getByRole(role, { name, exact: true });
const said = (app: Playground, text: string) => expect.poll(app.output).toContain(text);
const diagram = ({ page }: Playground) => page.getByRole('tabpanel', { name: /diagram/ });

describe('a window', () => {
  test('plays a game: a button starts its timer, and its canvas takes keys', async () => {
    const app = await playground.run(bricks);
    const words = () => region(app).getByRole('img').getAttribute('aria-label');
    await expect.poll(words).toContain('yellow rectangle at 150, 210');
    await control(app, 'button', 'Serve').press('Enter');
    await region(app).getByText('Bricks left: 4').waitFor();
    await app.page.keyboard.press('ArrowLeft');
    await expect.poll(words).toContain('yellow rectangle at 125, 210');
    await app.tab('Classes').click();
    await expect.poll(() => diagram(app).textContent()).toContain('canvas%');
    await control(app, 'button', 'Close Bricks').click();
    await expect.poll(app.status).toMatch(/^(Done|Finished)/);
  });

  test('has real controls, which work from the keyboard', async () => {
    const app = await playground.run(form);
    const { keyboard } = app.page;
    await control(app, 'checkbox', 'Gift').press('Space');
    await said(app, 'check-box #t');
    for (const key of ['Tab', 'ArrowRight', 'Tab', 'ArrowDown']) await keyboard.press(key);
    await said(app, 'slider 2\nradio-box 1');
    await control(app, 'combobox', 'Fruit').selectOption('<b>plum');
    await said(app, 'choice <b>plum');
    await control(app, 'menuitem', 'File').press('ArrowDown');
    await control(app, 'menuitemcheckbox', 'Bold').press('Enter');
    await said(app, 'menu #t');
    await keyboard.press('Control+b');
    await said(app, 'menu #f');
  });

  test('keeps what is typed, and the caret, while frames arrive', async () => {
    const app = await playground.run(form);
    const field = control(app, 'textbox', 'Name');
    await field.pressSequentially('Ada King');
    for (let i = 0; i < 4; i++) await field.press('ArrowLeft');
    await said(app, 'text-field Ada King');
    await field.pressSequentially('Byron ');
    await field.press('Enter');
    await said(app, 'text-field-enter Ada Byron King');
    expect(await field.inputValue()).toBe('Ada Byron King');
  });

  test('waits for a dialog, which takes the focus and gives it back', async () => {
    const app = await playground.run(form);
    await control(app, 'button', 'Ask').click();
    await control(app, 'dialog', 'Question')
      .getByRole('textbox', { name: 'Your town?' })
      .and(app.page.locator(':focus'))
      .waitFor();
    expect(await app.output()).not.toContain('answer');
    expect(await region(app).locator('[inert]').getAttribute('aria-label')).toBe('Order');
    await app.page.keyboard.type('Leeds\n');
    await said(app, 'answer Leeds');
    await control(app, 'button', 'Ask').and(app.page.locator(':focus')).waitFor();
  });

  test.each([
    ['a frame without a canvas', 'frame%', 'on-subwindow-char receiver', '[label "Keys"]'],
    ['a canvas that is not the newest', 'canvas%', 'on-char', '[parent first]'],
  ])("gives the picture's keys to %s", async (_, base, method, argument) => {
    const app = await playground.run(`#lang racket/gui
      (define first (new frame% [label "First"]))
      (define idle (new canvas% [parent first]))
      (define taker
        (new (class ${base} (super-new ${argument})
               (define/override (${method} event) (printf "~a;" (send event get-key-code))))))
      (send (send taker get-top-level-window) show #t)
      (send (send (new canvas% [parent (new frame% [label "Score"])]) get-parent) show #t)`);
    await control(app, 'group', 'Score').waitFor();
    await region(app).press('ArrowUp');
    await said(app, 'up;release;');
  });

  test("types the picture's keys into the field that has the focus", async () => {
    const app = await playground.run(form);
    await control(app, 'textbox', 'Name').waitFor();
    await region(app).pressSequentially('Ada');
    await said(app, 'text-field Ada');
  });

  test('takes the wheel as keys, once the reader is in it', async () => {
    const app = await playground.run(`#lang racket/gui
      (define window (new frame% [label "Wheel"] [width 200] [height 100]))
      (define board
        (new (class canvas% (super-new [parent window])
               (define/override (on-char event) (printf "~a;" (send event get-key-code))))))
      (send window show #t)`);
    await region(app).getByRole('img').click();
    await app.page.mouse.wheel(0, 120);
    await said(app, 'wheel-down;');
    await app.page.mouse.wheel(-120, 0);
    await said(app, 'wheel-down;wheel-left;');
  });

  test('shrinks to fit a phone, where a finger is the mouse', async () => {
    const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
    const app = await playground.run(
      `#lang racket/gui
       (define window (new frame% [label "Wide"] [width 600] [height 200]))
       (new (class canvas% (super-new [parent window])
              (define/override (on-event event)
                (when (send event button-down? 'left)
                  (send window set-label (~a "third " (quotient (send event get-x) 200)))))))
       (send window show #t)`,
      phone,
    );
    const canvas = region(app).getByRole('img');
    await expect.poll(async () => (await canvas.boundingBox())?.width).toBeLessThan(390);
    await canvas.tap();
    await control(app, 'group', 'third 1').waitFor();
  });
});
