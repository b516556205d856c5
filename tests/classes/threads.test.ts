import { expect, test } from 'vitest';
import { everyStep, start, textOf } from '../support/engine.ts';

test('threads outlive the last form, and entries can go on talking to them', async () => {
  const { session, output } = await start(
    'racket',
    `#lang racket
     (define echo (thread (λ () (sleep 2) (display "up ") (let loop () (display (thread-receive)) (loop)))))`,
  );
  expect(textOf(output)).toBe('up ');
  await session.enter('(thread-send echo "again")');
  await session.dispose();
  expect(textOf(output)).toBe('up again');
});

test('a thread that ticks for ever with nothing on show is killed after a minute', async () => {
  const { session, state, output } = await start(
    'racket',
    '#lang racket\n(define clock (thread (λ () (let tick () (sleep 10) (display "t") (tick)))))',
  );
  await session.dispose();
  expect([state.status, textOf(output)]).toEqual(['done', 'tttttt']);
  expect(JSON.stringify(output)).toContain('still running a minute after');
});

test('a wait that ended in deadlock takes nothing from later entries', async () => {
  const { session, state, output } = await start(
    'racket',
    '#lang racket\n(define lock (make-semaphore))\n(semaphore-wait lock)',
  );
  expect(state).toMatchObject({ status: 'failed', error: { location: { line: 3, column: 1 } } });
  await session.enter('(semaphore-post lock) (display (semaphore-try-wait? lock))');
  await session.dispose();
  expect(textOf(output)).toBe('#t');
});

test("a thread's stack holds its own calls alone", async () => {
  const snapshots = await everyStep(
    'racket',
    `#lang racket
     (define (work) (sleep 1) 'done)
     (define (boss) (thread-wait (thread work)) 'rested)
     (boss)`,
  );
  const depths = snapshots.map((snapshot) => snapshot?.stack.length ?? 0);
  expect(JSON.stringify(snapshots)).toContain("Returns 'done from work.");
  expect(Math.max(...depths)).toBe(1);
});
