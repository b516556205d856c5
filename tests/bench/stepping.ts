import type { Move } from '../../web/engine/session.ts';
import { start } from '../support/engine.ts';
import { milliseconds, repeat, report } from './measure.ts';

const program = `
  (define-class (counter total) (method (add n) (set! total (+ total n)) total))
  (define-class (logged) (parent (counter 0)) (instance-vars (latest '()))
    (method (add n) (set! latest (list n)) (usual 'add n)))
  (define c (instantiate logged))
  (define (count-up i) (if (< i 63000) (begin (ask c 'add (random 10)) (count-up (+ i 1)))))
  (count-up 0)`;

export async function stepping() {
  const { session } = await start('berkeley', program);
  const before = process.memoryUsage.rss();
  const slowest = async (count: number, move: (index: number) => Move) =>
    Math.max(...(await repeat(count, (i) => session.step(move(i)))));
  let last = 0;
  const firstPass = await milliseconds(async () => ({ last } = await session.step({ to: 'end' })));
  report(`first pass over ${last} steps`, firstPass);
  report('the first step back from the end', await slowest(1, () => ({ by: 'back' })));
  let [jump, back, forward] = [0, 0, 0];
  for (let i = 1; i <= 25; i++) {
    jump = Math.max(jump, await slowest(1, () => ({ to: (i * 618_034) % last })));
    back = Math.max(back, await slowest(10, () => ({ by: 'back' })));
    forward = Math.max(forward, await slowest(10, () => ({ by: 'forward' })));
  }
  report('slowest of 25 jumps', jump);
  report('slowest of 250 steps back', back);
  report('slowest of 250 steps forward', forward);
  report(
    "growth of the process's resident memory",
    (process.memoryUsage.rss() - before) / 1e6,
    'MB',
  );
  await session.dispose();
}
