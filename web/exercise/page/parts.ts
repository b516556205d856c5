// What the kinds of exercise, and the making of them, all use.
import type { Session } from '../../engine/session.ts';
import type { SharedState } from '../../share/state.ts';
import { element } from '../../widgets/index.ts';
import type { Result } from '../results.ts';
import type { Submission } from '../trial.ts';
import type { OpenSession } from './host.ts';

/** Without REPL entries, which are no part of an answer, and without what is only for the page. */
export function submissionOf({ files, run, setup, language, recording }: SharedState): Submission {
  const { seed = 1, input = [] } = recording ?? {};
  return { files, run, setup, language, recording: { seed, input } };
}

export async function withSession<T>(
  open: OpenSession,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const session = open(() => undefined);
  try {
    return await work(session);
  } finally {
    session.dispose().catch(() => undefined);
  }
}

/** A tick or a cross is drawn before it, and a screen reader says the same in a word. */
export function verdictItem(
  passed: boolean,
  description: string,
  ...details: (HTMLElement | false | undefined)[]
): HTMLElement {
  const word = element('span', { class: 'unseen' }, passed ? 'Passed: ' : 'Failed: ');
  const heading = element('p', { class: 'description' }, word, description);
  return element('li', { class: passed ? 'passed' : 'failed' }, heading, ...details);
}

export function valuesList(values: Record<string, string | undefined>): HTMLElement | undefined {
  const rows = Object.entries(values).flatMap(([term, value]) =>
    value === undefined ? [] : [element('dt', {}, term), element('dd', {}, value)],
  );
  return rows.length > 0 ? element('dl', {}, ...rows) : undefined;
}

export function resultItem(result: Result, ...controls: (HTMLElement | undefined)[]): HTMLElement {
  const { passed, description, message, expected, actual } = result;
  return verdictItem(
    passed,
    description,
    message !== undefined && element('p', { class: 'message' }, message),
    valuesList({ Expected: expected, Got: actual }),
    controls.some(Boolean) && element('div', { class: 'actions' }, ...controls),
  );
}
