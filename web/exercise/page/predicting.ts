// The exercise in which the run pauses and asks. Its stage cannot be stepped past the question.
import type { Theme } from '../../diagram/index.ts';
import type { Session, StepState } from '../../engine/session.ts';
import type { SnapshotOptions } from '../../engine/types.ts';
import { button, element, setText } from '../../widgets/index.ts';
import { languageOf } from '../index.ts';
import { isRight, noClass, planQuestions, type Question } from '../questions.ts';
import { marksOf, type Marks, type Result } from '../results.ts';
import { Trial, type Submission } from '../trial.ts';
import { longestAnswer, type Progress } from '../work.ts';
import type { Host, OnMarked, Task } from './host.ts';
import { submissionOf, valuesList, verdictItem, withSession } from './parts.ts';
import { Stage } from './stage.ts';

/** A session in which the run seems to have got no further than the step `limit()`. */
function gated(session: Session, limit: () => number): Session {
  const step: Session['step'] = async (move, options): Promise<StepState> => {
    const last = limit();
    const isPast = 'to' in move && (move.to === 'end' || move.to > last);
    let reached = await session.step(isPast ? { to: last } : move, {
      timeLimitMs: 1000,
      ...options,
    });
    if (reached.step > last) reached = await session.step({ to: last }, options);
    // The look-up of an earlier send would pass for that of the one which is asked about.
    const { trace } = reached.snapshot;
    if (reached.step === last && trace?.step && trace.step.send?.step !== last)
      delete trace.step.send;
    return { ...reached, last: Math.max(last, 1), complete: false };
  };
  const snapshot = async (options?: SnapshotOptions): ReturnType<Session['snapshot']> =>
    (await step({ to: 'end' }, { snapshot: options })).snapshot;
  return { ...session, step, snapshot };
}

export class Predict implements Task {
  private readonly summary = element('p', { class: 'summary' });
  private readonly asking = element('div', { class: 'asking' });
  private readonly verdict = element('ul', { class: 'results' });
  private readonly actions = element('div', { class: 'actions' });
  readonly controls = [this.summary];
  readonly body = element(
    'div',
    {},
    this.asking,
    element('div', { role: 'status' }, this.verdict),
    this.actions,
  );
  private answers: string[] = [];
  private limit = 0;
  private moves = Promise.resolve();
  private stage: Stage | undefined;
  private theme: Theme = 'light';

  private constructor(
    private readonly host: Host,
    private readonly onMarked: OnMarked,
    private readonly program: Submission & { language: string },
    private readonly questions: Question[],
  ) {}

  static create(host: Host, onMarked: OnMarked): Promise<Predict> {
    return withSession(host.openSession, async (session) => {
      const given = submissionOf(host.program());
      const program = { ...given, language: await languageOf(session, given) };
      const questions = await planQuestions(
        new Trial(session),
        program,
        host.exercise.questions ?? '',
      );
      return new Predict(host, onMarked, program, questions);
    });
  }

  /** A question that has not been answered has not been passed, and keeps its answer to itself. */
  get marks(): Marks {
    return marksOf(
      this.questions.map((question, i): Result => {
        const description = `${question.prompt} ${question.expression}`;
        const actual = this.answers[i];
        if (actual === undefined) return { description, passed: false };
        const passed = isRight(question, actual, this.program.language);
        return { description, passed, expected: question.answer, actual };
      }),
    );
  }

  async show({ answers = [] }: Progress): Promise<void> {
    this.answers = answers.slice(0, this.questions.length);
    await this.ask();
  }

  noteEdit(): void {}

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.stage?.viewer.setTheme(theme);
  }

  dispose(): void {
    this.stage?.dispose();
    this.stage = undefined;
  }

  private async ask({ takesFocus = false } = {}): Promise<void> {
    const { answers, questions } = this;
    const question = questions[answers.length];
    this.verdict.replaceChildren();
    this.actions.replaceChildren();
    if (!question) return this.finish(takesFocus);
    setText(this.summary, `Question ${answers.length + 1} of ${questions.length}`);
    this.summary.dataset.tone = '';
    this.asking.replaceChildren(this.formFor(question));
    if (takesFocus) this.asking.querySelector('input')?.focus();
    await this.goTo(question, question.pause);
    if (questions[this.answers.length] === question) this.host.highlight(question.location);
  }

  private formFor(question: Question): HTMLElement {
    const { kind, prompt, expression, location, choices } = question;
    const field = element('input', {
      ...{
        maxlength: longestAnswer,
        autocomplete: 'off',
        autocapitalize: 'off',
        spellcheck: 'false',
      },
    });
    const options = choices.map(({ label, id }) =>
      element(
        'label',
        { class: 'choice' },
        element('input', { type: 'radio', name: 'class', value: label, 'data-id': id }),
        label,
      ),
    );
    const reminder = element('p', { class: 'message trouble', role: 'alert' });
    const submit = (): void => {
      const given =
        kind === 'value' ? field.value : form.querySelector<HTMLInputElement>(':checked')?.value;
      if (given?.trim()) void this.answer(question, given);
      else setText(reminder, kind === 'value' ? 'Type a value first.' : 'Pick a class first.');
    };
    const place = element('span', { class: 'hint' }, ` on line ${location.line}`);
    const form: HTMLElement = element(
      // A form keeps its radio buttons apart from those of others.
      'form',
      {},
      element(
        'fieldset',
        {},
        element(
          'legend',
          {},
          element('strong', {}, prompt),
          ' ',
          element('span', {}, element('code', {}, expression), place),
        ),
        kind === 'class' &&
          element('p', { class: 'hint' }, 'Pick it in the Classes view, or here.'),
        element(
          'div',
          { class: 'actions' },
          ...(kind === 'value'
            ? [element('label', { class: 'answer' }, 'Your answer', field)]
            : options),
          button('Answer', submit, { class: 'primary' }),
        ),
      ),
      reminder,
    );
    // A sandboxed frame may not submit forms, even to a script, so Enter is taken here.
    form.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement))
        return;
      event.preventDefault();
      submit();
    });
    return form;
  }

  private pick(id: string): void {
    for (const option of this.asking.querySelectorAll('input'))
      if (option.dataset.id === id) option.checked = true;
  }

  private async answer(question: Question, given: string): Promise<void> {
    this.answers = [...this.answers, given];
    const isLast = this.answers.length === this.questions.length;
    const next = button(isLast ? 'Finish' : 'Next question', () => this.ask({ takesFocus: true }), {
      class: 'primary',
    });
    this.asking.replaceChildren();
    this.verdict.replaceChildren(this.itemFor(question, given));
    this.actions.replaceChildren(next);
    next.focus();
    this.onMarked({ answers: this.answers });
    await this.goTo(question, question.outcome);
  }

  private itemFor(question: Question, given: string): HTMLElement {
    const { expression, answer, explanation, kind } = question;
    const passed = isRight(question, given, this.program.language);
    const fact =
      kind === 'value' ? `${expression} gives ${answer}` : `${expression} is answered by ${answer}`;
    return verdictItem(
      passed,
      `${passed ? 'Right' : 'Not quite'}: ${answer === noClass ? `nothing answers ${expression}` : fact}`,
      valuesList({ 'You said': passed ? undefined : given }),
      element('p', { class: 'message' }, explanation),
    );
  }

  private finish(takesFocus: boolean): void {
    const { passed, total } = this.marks;
    this.dispose();
    setText(this.summary, `You predicted ${passed} of ${total}.`);
    this.summary.dataset.tone = passed === total ? 'good' : '';
    const items = this.questions.map((question, i) =>
      this.itemFor(question, this.answers[i] ?? ''),
    );
    this.asking.replaceChildren(
      element('ol', { class: 'results', 'aria-label': 'Results' }, ...items),
    );
    const again = (): void => {
      this.answers = [];
      this.onMarked({ answers: [] });
      void this.ask({ takesFocus: true });
    };
    this.actions.append(button('Try again', again, { class: 'small' }));
    this.summary.tabIndex = -1;
    if (takesFocus) this.summary.focus();
  }

  private goTo({ kind }: Question, step: number): Promise<void> {
    const view = kind === 'class' ? 'classes' : 'objects';
    const stage = (this.stage ??= new Stage(this.host, this.theme, {
      title: 'The run so far',
      steps: true,
      wrap: (session) => gated(session, () => this.limit),
      onSelect: (id) => this.pick(id),
    }));
    const { controller } = stage;
    // A quick student may be a question ahead of the stage.
    return (this.moves = this.moves.then(async () => {
      if (stage !== this.stage) return;
      this.limit = step;
      if (controller.state.status === 'idle') return stage.open(this.program, view, step);
      await controller.show({ view });
      await controller.step({ to: step });
    }));
  }
}
