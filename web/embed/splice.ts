// The frame's side of SPLICE, the protocol by which a course system keeps a student's score and work.
import type { ExerciseHandle } from '../exercise/page/host.ts';

/** Typing is reported at most this often. */
const msBetweenReports = 500;

/** Gives the message's id. The parent may have any origin. */
export function tellParent(subject: string, fields: object = {}): string {
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  if (parent !== window) parent.postMessage({ subject, message_id: id, ...fields }, '*');
  return id;
}

/** Some systems give back the JSON text that they stored, or no text at all. */
function parsed(state: unknown): unknown {
  try {
    return typeof state === 'string' ? JSON.parse(state || 'null') : state;
  } catch {
    return state;
  }
}

/** It may never settle. Any window can post to a frame, so only the parent is believed. */
function savedState(): Promise<unknown> {
  const id = tellParent('SPLICE.getState');
  return new Promise((resolve) => {
    addEventListener('message', function listen({ source, data }) {
      const isAnswer = data?.subject === 'SPLICE.getState.response' && data.message_id === id;
      if (source !== parent || !isAnswer) return;
      removeEventListener('message', listen);
      resolve(parsed(data.state));
    });
  });
}

/** Reports each change of the student's, and restores their saved work. */
export async function keepInCourse(
  exercise: ExerciseHandle,
  onUnreadable: () => void,
): Promise<void> {
  let reported = { score: exercise.score(), text: '' };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasWorked = false;

  function report(): void {
    clearTimeout(timer);
    timer = undefined;
    const message = { score: exercise.score(), state: exercise.work() };
    const text = JSON.stringify(message);
    if (text !== reported.text) tellParent('SPLICE.reportScoreAndState', message);
    reported = { score: message.score, text };
  }

  exercise.subscribe(() => {
    hasWorked = true;
    if (exercise.score() === reported.score) timer ??= setTimeout(report, msBetweenReports);
    else report();
  });
  // The student may be about to leave the page.
  for (const type of ['blur', 'pagehide']) addEventListener(type, () => timer && report());

  const state = await savedState();
  // An answer that comes after the student has started is older than what they see.
  if (state === null || state === undefined || hasWorked) return;
  if (await exercise.restore(state)) reported.score = exercise.score();
  else onUnreadable();
}
