import type { Move } from '../../web/engine/session.ts';
import { start } from '../support/engine.ts';
import { milliseconds, repeat, report } from './measure.ts';

/** The same million steps or so in each object system: a send that goes on to the parent. */
const programs = {
  berkeley: `
    (define-class (counter total) (method (add n) (set! total (+ total n)) total))
    (define-class (logged) (parent (counter 0)) (instance-vars (latest '()))
      (method (add n) (set! latest (list n)) (usual 'add n)))
    (define c (instantiate logged))
    (define (count-up i) (if (< i 63000) (begin (ask c 'add (random 10)) (count-up (+ i 1)))))
    (count-up 0)`,
  racket: `#lang racket
    (define counter% (class object% (super-new) (field [total 0])
      (define/public (add n) (set! total (+ total n)) total)))
    (define logged% (class counter% (super-new) (field [latest '()])
      (define/override (add n) (set! latest (list n)) (super add n))))
    (define c (new logged%))
    (define (count-up i) (when (< i 63000) (send c add (random 10)) (count-up (+ i 1))))
    (count-up 0)`,
  objectlisp: `
    (defkind counter)
    (defkind logged counter)
    (defobfun (add counter) (n) (setq total (+ total n)))
    (defobfun (add logged) (n) (setq latest (list n)) (shadowed-add n))
    (setq c (oneof logged))
    (ask c (have 'total 0 'latest nil))
    (dotimes (i 72000) (ask c (add (random 10))))`,
  eopl: `
    class counter extends object field total
      method initialize() set total = 0
      method add(n) begin set total = +(total, n); total end
    class logged extends counter field latest
      method add(n) begin set latest = list(n); super add(n) end
    let c = new logged()
    in letrec countup(i) = if i then begin send c add(i); (countup sub1(i)) end else 0
    in (countup 72000)`,
};

async function measure(language: string, program: string) {
  const { session } = await start(language, program);
  const slowest = async (count: number, move: (index: number) => Move) =>
    Math.max(...(await repeat(count, (i) => session.step(move(i)))));
  let last = 0;
  const firstPass = await milliseconds(async () => ({ last } = await session.step({ to: 'end' })));
  report(`${language}: first pass over ${last} steps`, firstPass);
  let back = await slowest(10, () => ({ by: 'back' }));
  let [jump, forward] = [0, 0];
  for (let i = 1; i <= 25; i++) {
    jump = Math.max(jump, await slowest(1, () => ({ to: (i * 618_034) % last })));
    back = Math.max(back, await slowest(10, () => ({ by: 'back' })));
    forward = Math.max(forward, await slowest(10, () => ({ by: 'forward' })));
  }
  // Far enough to pass the checkpoints that the last jump left.
  await session.step({ to: last });
  const stride = await slowest(300, (i) => ({ to: last - 1000 * (i + 1) }));
  report('  slowest of 25 jumps', jump);
  report('  slowest of 260 steps back, the first 10 from the end', back);
  report('  slowest of 300 moves back by 1,000', stride);
  report('  slowest of 250 steps forward', forward);
  return session;
}

export async function stepping() {
  for (const [i, [language, program]] of Object.entries(programs).entries()) {
    const before = process.memoryUsage.rss();
    const session = await measure(language, program);
    // The later runs reuse the memory of the first.
    if (i === 0)
      report('  growth of resident memory', (process.memoryUsage.rss() - before) / 1e6, 'MB');
    await session.dispose();
  }
}
