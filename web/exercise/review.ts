// Marks with whichever of checks or a picture an exercise has.
import type { Session } from '../engine/session.ts';
import type { Exercise } from '../share/state.ts';
import { languageOf, markChecks, markPicture, targetOf, withCode } from './index.ts';
import type { Marks } from './results.ts';
import type { Submission } from './trial.ts';

/** A starter may be too bare to show its language, so the solution's is used for both. */
export async function markerFor(
  session: Session,
  starter: Submission,
  { checks, solution, target: names }: Exercise,
): Promise<(program: Submission) => Promise<Marks>> {
  const solved = solution?.trim() ? withCode(starter, solution) : starter;
  const language = await languageOf(session, solved);
  if (checks !== undefined)
    return (program) => markChecks(session, { ...program, language }, checks);
  const target = await targetOf(session, { ...withCode(starter, solution ?? ''), language }, names);
  return (program) => markPicture(session, { ...program, language }, target);
}
