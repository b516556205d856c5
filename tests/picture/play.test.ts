import { describe, expect, test } from 'vitest';
import { LocalSession, type Play, type RunState } from '../../web/engine/session.ts';
import type { InputEvent, Recording } from '../../web/engine/types.ts';
import { flatten } from '../../web/picture/flatten.ts';
import { readScene, type Surface } from '../../web/picture/model.ts';
import { stillOf } from '../../web/picture/still.ts';
import { decodeLink, encodeLink } from '../../web/share/link.ts';
import { engines, start, textOf } from '../support/engine.ts';

const world = (clauses: string, definitions = '') => `#lang racket
  (require 2htdp/image 2htdp/universe)
  (define (show w) (text (~a w) 12 "black"))
  ${definitions}
  (big-bang 0 (to-draw show 200 100) ${clauses})`;

const counter = world(`(on-tick add1 0.02) (on-key (λ (n key) (+ n 1000)))`);

const key = (name: string, kind = 'key-down'): InputEvent => [1, kind, 0, name, 0];

/** The words that are on show. */
const wordsOn = (screen = '') =>
  flatten(stillOf(readScene<Surface[]>(screen)))
    .flatMap(({ shape }) => (shape[0] === 'text' ? shape[1] : []))
    .join(' ');

async function begin(text: string, recording: Partial<Recording> = { seed: 1 }) {
  const { session, state, output } = await start('racket', text, { isPlayed: true, recording });
  /** A busy machine may need several frames for the time that one is given. */
  const tick = async (count: number, ms = 20) => {
    let latest: Play | RunState = await session.play([], 0);
    const goal = ('status' in latest ? 0 : latest.event) + count;
    while (!('status' in latest) && latest.event < goal) latest = await session.play([], ms);
    return latest;
  };
  const give = async (...inputs: InputEvent[]) => (await session.play(inputs, 0)) as Play;
  return { session, state, output, tick, give };
}

describe('playing', () => {
  test('a world waits for its time, and says when its next tick is due', async () => {
    const { session, state } = await begin(counter);
    expect(state).toMatchObject({ status: 'needs-event', play: { event: 0, dueInMs: 20 } });
    expect(await session.play([], 15)).toMatchObject({ event: 0, dueInMs: 5 });
  });

  test('ticks in a row are recorded as their count, between the inputs', async () => {
    const { session, tick, give } = await begin(counter);
    await tick(3);
    expect(wordsOn((await give(key('a'))).screen)).toBe('1003');
    await tick(2);
    expect((await session.resume()).recording.events).toEqual([3, [0, ...key('a')], 2]);
  });

  test('a game that has fallen far behind does not rush to catch up', async () => {
    const { session } = await begin(counter);
    expect(((await session.play([], 60_000)) as Play).event).toBeLessThan(15);
  });

  test.each([
    ['ArrowLeft', 'left'],
    ['wheel-up', 'wheel-up'],
    ['PageUp', 'prior'],
    ['F2', 'f2'],
    ['Shift', 'shift'],
    ['A', 'A'],
    ['λ', 'λ'],
    ['"', '"'],
    ['MediaPlay', '0'],
  ])('the key %s reaches a world as %s', async (name, expected) => {
    const { give } = await begin(world('(on-key (λ (w key) key))'));
    expect(wordsOn((await give(key(name))).screen)).toBe(expected);
  });

  test('releases and the mouse reach their handlers, but not from outside the picture', async () => {
    const { give, output } = await begin(
      world(`(on-release (λ (w key) (printf "~a;" key) w))
             (on-mouse (λ (w x y event) (printf "~a ~a ~a;" x y event) w))`),
    );
    const mouse = (kind: string, x: number, buttons: number): InputEvent => [
      1,
      kind,
      0,
      x,
      5,
      buttons,
      0,
      0,
    ];
    await give(
      ...[key('a'), key('a', 'key-up'), mouse('mouse-move', 1, 0), mouse('mouse-down', 2, 1)],
      ...[mouse('mouse-move', 3, 1), mouse('mouse-move', 900, 1), mouse('mouse-leave', 900, 0)],
    );
    expect(textOf(output)).toBe('a;1 5 move;2 5 button-down;3 5 drag;900 5 leave;');
  });

  test('closing a world lets the program go on with its last state', async () => {
    const { session, tick, output } = await begin(counter);
    await tick(2);
    expect(await session.play([[1, 'close', 0]], 0)).toMatchObject({ status: 'done' });
    expect(textOf(output).trim()).toBe('2');
  });

  test('the world is a root of the diagram', async () => {
    const { session, tick } = await begin(counter);
    await tick(4);
    const [global] = (await session.snapshot()).nodes;
    expect(global).toMatchObject({
      bindings: expect.arrayContaining([{ name: '(world)', value: { type: 'number', text: '4' } }]),
    });
  });

  test('the clock follows the events, so its readings need no recording', async () => {
    const { session, tick } = await begin(
      `${world('(on-tick (λ (w) (- (current-milliseconds) (force began))) 0.02)', '(define began (delay (current-milliseconds)))')}`,
    );
    expect(wordsOn(((await tick(6)) as Play).screen)).toBe('100');
    expect((await session.resume()).recording.clock).toHaveLength(1);
  });

  test('an endless handler can be stopped, and the picture stays', async () => {
    const { session } = await begin(world('(on-key (λ (w key) (let spin () (spin))))'));
    const frame = session.play([key('a')], 0);
    await session.stop();
    const state = (await frame) as RunState;
    expect([state.status, wordsOn(state.play?.screen)]).toEqual(['stopped', '0']);
  });

  test('an error in a handler keeps the picture, the world and the calls', async () => {
    const { session, tick } = await begin(
      world('(on-tick next 0.02)', '(define (next n) (if (= n 3) (car n) (+ n 1)))'),
    );
    const state = (await tick(9)) as RunState;
    expect(state).toMatchObject({ status: 'failed', error: { location: { line: 4 } } });
    expect([wordsOn(state.play?.screen), state.play?.recorded]).toEqual(['3', 4]);
    expect((await session.snapshot()).stack).toHaveLength(1);
    expect((await session.step({ event: 4 })).ending?.status).toBe('failed');
    expect(wordsOn((await session.step({ event: 2 })).moment?.screen)).toBe('2');
  });
});

describe('time travel', () => {
  const chance = world(
    `(on-tick (λ (n) (send dice roll)) 0.02) (on-key (λ (n key) key))`,
    `(define dice (new (class object% (super-new)
       (define/public (roll) (for/sum ([i 400]) (random 1000))))))`,
  );

  async function played(events: number) {
    const game = await begin(chance);
    const seen = [wordsOn(game.state.play?.screen)];
    while (seen.length <= events) {
      const play = seen.length % 7 ? ((await game.tick(1)) as Play) : await game.give(key('k'));
      seen.push(wordsOn(play.screen));
    }
    return { ...game, seen };
  }

  test('every moment has the picture that it had, in whatever order they are reached', async () => {
    const { session, seen } = await played(1500);
    for (const event of [1500, 0, 700, 699, 1499, 7, 1200, 1201, 30]) {
      const { moment } = await session.step({ event });
      expect([moment?.event, wordsOn(moment?.screen)]).toEqual([event, seen[event]]);
    }
  });

  test('an event shows its own sends, and can be stepped into and out of', async () => {
    const { session, seen } = await played(10);
    const rest = await session.step({ event: 5 });
    expect(rest.snapshot.trace?.sends.map(({ message }) => message)).toEqual(['roll']);
    expect((await session.step({ by: 'back' })).step).toBe(rest.step);
    const inside = await session.step({ event: 5, into: true });
    expect(inside.moment).toMatchObject({ event: 5, latest: 'tick', isBetweenEvents: false });
    expect(wordsOn(inside.moment?.screen)).toBe(seen[4]);
    const { snapshot } = await session.step({ by: 'send' });
    expect(snapshot.trace?.step?.send?.step).toBe(rest.snapshot.trace?.sends[0]?.step);
  });

  test('going back leaves the game itself where it was', async () => {
    const { session, tick } = await begin(counter);
    await tick(5);
    await session.step({ event: 2 });
    expect(wordsOn(((await tick(1)) as Play).screen)).toBe('6');
    expect(wordsOn((await session.step({ event: 6 })).moment?.screen)).toBe('6');
  });

  test('a link replays the game at its own pace, and takes no input meanwhile', async () => {
    const { session, seen } = await played(20);
    const { recording } = await session.resume();
    const link = await encodeLink({ files: [{ name: 'main', text: chance }], recording }, '');
    const replay = await begin(chance, (await decodeLink(link))?.recording);
    expect(replay.state.play).toMatchObject({ event: 0, recorded: 20 });
    expect((await replay.give(key('x'))).event).toBe(0);
    let play = replay.state.play as Play;
    while (play.event < 20) play = (await replay.session.play([], 200)) as Play;
    expect([play.event, play.recorded, wordsOn(play.screen)]).toEqual([20, 20, seen[20]]);
  });

  test('a REPL entry during a game is part of its recording', async () => {
    const text = world('(on-tick (λ (n) (+ n (unbox stride))) 0.02)', '(define stride (box 1))');
    const { session, tick } = await begin(text);
    await tick(2);
    expect((await session.enter('(set-box! stride 100)')).status).toBe('needs-event');
    expect(wordsOn(((await tick(2)) as Play).screen)).toBe('202');
    const { recording } = await session.resume();
    const fresh = new LocalSession(engines);
    await fresh.run({ files: [{ name: 'main', text }] }, { recording, isPlayed: true });
    expect(wordsOn((await fresh.step({ to: 'end' })).moment?.screen)).toBe('202');
  });

  test.each([[[0]], [[-1]], [[[0, 1]]], [[[0, 1, 'key-down', 0, {}]]], ['tick']])(
    'a link with the events %j is turned away',
    async (events) => {
      const state = { files: [{ name: 'main', text: '' }], recording: { events } };
      await expect(encodeLink(state as never, '')).rejects.toThrow();
    },
  );
});
