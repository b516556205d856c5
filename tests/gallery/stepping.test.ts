// However a step is reached, it looks the same. STEP_SEED chooses other steps and random numbers.
import { describe, expect, test } from 'vitest';
import { LocalSession, type Move } from '../../web/engine/session.ts';
import { engines } from '../support/engine.ts';
import { examples, play, transcriptOf, type Program } from './examples.ts';

const seed = Number(process.env.STEP_SEED ?? 1);

/** Long enough for a replay to pass several checkpoints, with all that comes from outside. */
const unpredictable: Program = {
  name: 'unpredictable.scm',
  language: 'scheme',
  text: `
    (define (spin n) (if (> n 0) (spin (- n 1)) (current-jiffy)))
    (define log '())
    (do ((line (read-line) (read-line))) ((eof-object? line))
      (set! log (cons (list line (random 1000000) (spin (+ 9000 (random 1000)))) log))
      (write (car log)))`,
  input: ['one', 'two', 'three', 'four', 'five'],
};

function randomBelow(start: number) {
  let state = start;
  return (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

describe.each([...examples, unpredictable].map((program, index) => ({ ...program, index })))(
  '$name',
  (program) => {
    test('stops at every step in turn', async () => {
      const { session } = await play(program, seed);
      for (let expected = 1; expected <= 200; expected += 1) {
        const { step, ending } = await session.step(
          { by: 'forward' },
          { snapshot: { maxNodes: 0, maxSends: 0 } },
        );
        expect(step).toBe(expected);
        if (ending) break;
      }
      await session.dispose();
    });

    test.each([false, true])(
      'forwards, backwards and directly (below the line: %s)',
      async (belowTheLine) => {
        const random = randomBelow(seed * 1000 + program.index);
        const { session, state, output } = await play(program, seed);
        const move = async (how: Move, on = session) => {
          const { step, output, snapshot } = await on.step(how, {
            belowTheLine,
            snapshot: { belowTheLine },
          });
          return { step, output: transcriptOf(output), snapshot };
        };
        const end = await move({ to: 'end' });
        expect(end.output).toBe(transcriptOf(output));
        expect(end.step).toBeGreaterThan(1);

        // This replay has only the recording, as when a link is opened, and only ever goes forwards.
        const fresh = new LocalSession(engines);
        const project = {
          files: [{ name: program.name.split('/').at(-1)!, text: program.text }],
          language: program.language,
        };
        await fresh.run(project, { recording: state.recording });
        const targets = [0, random(end.step), random(end.step), random(end.step), end.step];
        for (const target of new Set(targets.sort((a, b) => a - b))) {
          const direct = await move({ to: target }, fresh);
          expect(direct.step).toBe(target);
          for (const [by, sign] of [
            ['forward', -1],
            ['back', 1],
          ] as const) {
            const start = Math.min(end.step, Math.max(0, target + sign * (1 + random(4))));
            let reached = await move({ to: start });
            for (let left = Math.abs(start - target); left > 0; left -= 1)
              reached = await move({ by });
            expect(reached, `step ${target}, going ${by} from ${start}`).toEqual(direct);
          }
        }
        await Promise.all([session.dispose(), fresh.dispose()]);
      },
    );
  },
);
