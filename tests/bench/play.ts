import { LocalSession } from '../../web/engine/session.ts';
import { engines } from '../support/engine.ts';
import { milliseconds, report } from './measure.ts';
import { withPlayground } from './page.ts';

/** A hundred balls, each of which is made anew at every tick, as courses teach it. */
export const hundredBalls = `#lang racket
(require 2htdp/image 2htdp/universe)
(define ball%
  (class object%
    (init-field x y dx dy)
    (super-new)
    (define (bounced place speed limit) (if (< 0 (+ place speed) limit) speed (- speed)))
    (define/public (after-tick)
      (new this% [x (+ x dx)] [y (+ y dy)] [dx (bounced x dx 500)] [dy (bounced y dy 300)]))
    (define/public (colour) "steel blue")
    (define/public (add-to scene) (place-image (circle 6 "solid" (colour)) x y scene))))
(define red-ball% (class ball% (super-new) (define/override (colour) "crimson")))
(define (any-ball i)
  (new (if (even? i) ball% red-ball%)
       [x (random 500)] [y (random 300)] [dx (- (* 8 (random)) 4)] [dy (- (* 8 (random)) 4)]))
(big-bang (build-list 100 any-ball)
  (on-tick (λ (balls) (map (λ (ball) (send ball after-tick)) balls)))
  (on-key (λ (balls key) (cons (any-ball 1) (cdr balls))))
  (to-draw (λ (balls) (foldr (λ (ball scene) (send ball add-to scene)) (empty-scene 500 300) balls))))`;

const ticksInTenMinutes = 10 * 60 * 28;

/** The game gets its ticks without waiting, and its replay gets the time that a page leaves it. */
async function tenMinutes() {
  const session = new LocalSession(engines);
  const project = { files: [{ name: 'main', text: hundredBalls }] };
  await session.run(project, { isPlayed: true });
  const before = process.memoryUsage.rss();
  let events = 0;
  const playing = await milliseconds(async () => {
    for (let tick = 0; tick < ticksInTenMinutes; tick++) {
      const play = await session.play(tick % 20 ? [] : [[1, 'key-down', 0, 'a', 0]], 1000 / 28);
      if ('status' in play) throw new Error(`the game ended as ${play.status}`);
      events = play.event;
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  report('a tick of 100 objects, its traced replay and a timeout', playing / ticksInTenMinutes);
  const jumps = [];
  for (let i = 1; i <= 40; i++)
    jumps.push(await milliseconds(() => session.step({ event: (i * 10_903) % events })));
  report(`slowest of 40 jumps among ${events} events`, Math.max(...jumps));
  report('growth of resident memory', (process.memoryUsage.rss() - before) / 1e6, 'MB');
}

/** Runs in the page. */
async function countFor(seconds: number) {
  const events = () => Number(document.querySelector<HTMLInputElement>('.event-bar input')!.value);
  let [frames, diagrams] = [0, 0];
  const watch = (selector: string, count: () => void) =>
    new MutationObserver(count).observe(document.querySelector(selector)!, {
      childList: true,
      subtree: true,
    });
  watch('.event-caption', () => frames++);
  watch('.viewer-stage', () => diagrams++);
  const [first, began] = [events(), performance.now()];
  await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
  const taken = (performance.now() - began) / 1000;
  return { ticks: (events() - first) / taken, frames: frames / taken, diagrams: diagrams / taken };
}

export async function play() {
  await tenMinutes();
  await withPlayground(async (browser, address) => {
    const tab = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await tab.goto(`${address}#code=${encodeURIComponent(hundredBalls)}`);
    await tab.getByRole('button', { name: 'Pause' }).waitFor();
    await tab.waitForTimeout(2000);
    const { ticks, frames, diagrams } = await tab.evaluate(countFor, 20);
    report('in the page, over 20 seconds: ticks', ticks, 'a second');
    report('  pictures', frames, 'a second');
    report('  diagrams', diagrams, 'a second');
  });
}
