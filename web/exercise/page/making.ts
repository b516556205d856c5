// The playground's panel for an exercise's author. After each edit it tries the exercise out.
import css from './exercise.css?inline';
import { counted, listed } from '../../diagram/text.ts';
import { messageOf } from '../../engine/failures.ts';
import type { Session } from '../../engine/session.ts';
import { readNames, writeNames } from '../../diagram/settings.ts';
import { kindOf, mayReveal, type Exercise, type SharedState } from '../../share/state.ts';
import { button, element, setText } from '../../widgets/index.ts';
import { adoptStyles } from '../../widgets/styles.ts';
import { languageOf, withCode } from '../index.ts';
import { planQuestions } from '../questions.ts';
import { markerFor } from '../review.ts';
import { Trial } from '../trial.ts';
import type { OpenSession } from './host.ts';
import { resultItem, submissionOf, valuesList, verdictItem, withSession } from './parts.ts';

export interface Workbench {
  panel: HTMLElement;
  openSession: OpenSession;
  /** The starter, with the exercise as it now stands. */
  program(): SharedState;
  change(settings: Pick<Exercise, 'target' | 'reveal'>): void;
  /** Opens it as a student would get it. */
  preview(): void;
}

interface Review {
  isReady: boolean;
  items: HTMLElement[];
}

const typingPauseMs = 400;

async function review(session: Session, state: SharedState): Promise<Review> {
  const { exercise = {} } = state;
  const starter = submissionOf(state);
  if (exercise.questions !== undefined) {
    const program = { ...starter, language: await languageOf(session, starter) };
    const questions = await planQuestions(new Trial(session), program, exercise.questions);
    const items = questions.map(({ prompt, expression, answer }) =>
      verdictItem(true, `${prompt} ${expression}`, valuesList({ 'The run says': answer })),
    );
    return { isReady: true, items };
  }
  const mark = await markerFor(session, starter, exercise);
  const solved = await mark(withCode(starter, exercise.solution ?? ''));
  const started = await mark(starter);
  const [isSolved, isOpen] = [
    solved.passed === solved.total && !solved.warning,
    started.passed < started.total,
  ];
  const score = (who: string, { passed, total }: typeof solved): string =>
    `The ${who} passes ${passed} of ${counted(total, 'check')}.`;
  const failures = solved.results.filter(({ passed }) => !passed).map((it) => resultItem(it));
  const message = (text?: string | false): HTMLElement | undefined =>
    text ? element('p', { class: 'message' }, text) : undefined;
  const names = solved.results.map(({ description }) => description.replace(/ .*/, ''));
  const isPicture = kindOf(exercise) === 'picture';
  const items = [
    verdictItem(
      isSolved,
      isPicture && isSolved ? `The solution draws ${listed(names)}.` : score('solution', solved),
      message(solved.problem) ??
        (failures.length > 0 && element('ul', { class: 'results' }, ...failures)),
      message(solved.warning),
    ),
    verdictItem(
      isOpen,
      isPicture
        ? `The starter ${isOpen ? 'does not draw' : 'draws'} the same.`
        : score('starter', started),
      message(isOpen ? started.problem : 'That leaves the student nothing to do.'),
    ),
  ];
  return { isReady: isSolved && isOpen, items };
}

export class Making {
  private readonly summary = element('p', { class: 'summary', role: 'status' });
  private readonly findings = element('ul', { class: 'results', 'aria-label': 'Findings' });
  private readonly element: HTMLElement;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** One review runs at a time, and is dropped if there has been an edit since it began. */
  private reviews = Promise.resolve();
  private edits = 0;

  constructor(private readonly bench: Workbench) {
    const preview = button('Try it as a student', () => bench.preview(), { class: 'small' });
    this.element = element(
      'div',
      { class: 'exercise', role: 'group', 'aria-label': 'Making an exercise' },
      element('div', { class: 'exercise-bar' }, this.summary, preview),
      element('div', { class: 'exercise-body', tabindex: 0 }, this.findings, this.settings()),
    );
    bench.panel.append(this.element);
    adoptStyles(bench.panel, css);
    this.noteEdit();
  }

  noteEdit(): void {
    const edit = ++this.edits;
    clearTimeout(this.timer);
    this.say('Trying it out…', '');
    this.timer = setTimeout(
      () => (this.reviews = this.reviews.then(() => this.review(edit))),
      typingPauseMs,
    );
  }

  setTheme(): void {}

  dispose(): void {
    this.edits += 1;
    clearTimeout(this.timer);
    this.element.remove();
  }

  private async review(edit: number): Promise<void> {
    const { bench } = this;
    if (edit !== this.edits) return;
    const { isReady, items } = await withSession(bench.openSession, (it) =>
      review(it, bench.program()),
    ).catch((problem: unknown) => ({
      isReady: false,
      items: [verdictItem(false, messageOf(problem))],
    }));
    if (edit !== this.edits) return;
    this.findings.replaceChildren(...items);
    if (isReady) this.say('Ready. Share gives the link and the markup.', 'good');
    else this.say('Not ready yet.', 'bad');
  }

  private say(text: string, tone: string): void {
    setText(this.summary, text);
    this.summary.dataset.tone = tone;
  }

  private settings(): HTMLElement | undefined {
    const { bench } = this;
    const { exercise = {} } = bench.program();
    if (kindOf(exercise) === 'predict') return undefined;
    const reveal = element('input', { type: 'checkbox', checked: mayReveal(exercise) });
    reveal.addEventListener('change', () => bench.change({ reveal: reveal.checked }));
    const value = writeNames(exercise.target ?? []);
    const names = element('input', {
      value,
      placeholder: 'all that hold data',
      spellcheck: 'false',
    });
    names.addEventListener('input', () => {
      const variables = readNames(names.value);
      bench.change({ target: variables.length > 0 ? variables : undefined });
    });
    return element(
      'div',
      { class: 'actions' },
      kindOf(exercise) === 'picture' && element('label', { class: 'answer' }, 'Variables', names),
      element('label', { class: 'switch' }, reveal, 'Students may see the solution'),
    );
  }
}
