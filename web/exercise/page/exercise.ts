// An exercise on a page: its panel, its solution, and the keeping of the student's progress.
import css from './exercise.css?inline';
import type { Theme } from '../../diagram/index.ts';
import { Editor } from '../../editor/index.ts';
import { attempt, messageOf } from '../../engine/failures.ts';
import { hashOf } from '../../share/hash.ts';
import { codeOf, filesToRun, kindOf, mayReveal } from '../../share/state.ts';
import { button, element, setText } from '../../widgets/index.ts';
import { adoptStyles } from '../../widgets/styles.ts';
import { readProgress, readWork, type Progress, type Work } from '../work.ts';
import { BuildThePicture, WriteTheCode } from './checking.ts';
import type { ExerciseHandle, Host, OnMarked, Task } from './host.ts';
import { Predict } from './predicting.ts';

const tasks = {
  code: async (host: Host, onMarked: OnMarked) => new WriteTheCode(host, onMarked),
  picture: BuildThePicture.create,
  predict: Predict.create,
};

export class ExerciseView {
  /** Settles once the saved progress is on show. Undefined if the exercise is faulty. */
  readonly ready: Promise<Task | undefined>;
  private readonly element = element('div', {
    class: 'exercise',
    role: 'group',
    'aria-label': 'Exercise',
  });
  private readonly solution = element('div', { class: 'solution', hidden: true });
  private readonly listeners: (() => void)[] = [];
  private readonly storageKey: string | undefined;
  private progress: Progress;
  private task: Task | undefined;
  private editor: Editor | undefined;
  private isDisposed = false;
  private isRestoring = false;

  constructor(
    private readonly host: Host,
    private theme: Theme,
  ) {
    const { exercise, name } = host;
    // Answers are to one program, which the student cannot change.
    const program = kindOf(exercise) === 'predict' && codeOf(host.program());
    const identity = hashOf(
      JSON.stringify([
        exercise.checks,
        exercise.questions,
        program,
        kindOf(exercise) === 'picture' && exercise.solution,
        exercise.target,
      ]),
    );
    this.storageKey = name === undefined ? undefined : `consbox:exercise:${name}:${identity}`;
    this.progress = this.load() ?? {};
    host.panel.append(this.element);
    adoptStyles(host.panel, css);
    this.ready = this.start().catch((problem: unknown) => {
      const message = `This exercise cannot start. ${messageOf(problem)}`;
      this.element.replaceChildren(
        element('p', { class: 'message trouble', role: 'alert' }, message),
      );
      if (!this.isDisposed) host.setStaged(false);
      return undefined;
    });
  }

  handle(): ExerciseHandle {
    return {
      score: () => {
        const marks = this.task?.marks;
        return marks ? marks.passed / marks.total : 0;
      },
      work: () => this.work(),
      restore: async (value) => {
        const work = readWork(value);
        if (!work) return false;
        const { files, checked, answers, revealed } = work;
        this.isRestoring = true;
        if (kindOf(this.host.exercise) !== 'predict') await this.host.setCode(files[0].text);
        this.isRestoring = false;
        await this.begin({ checked, answers, revealed });
        return true;
      },
      subscribe: (listener) => void this.listeners.push(listener),
    };
  }

  noteEdit(): void {
    this.task?.noteEdit();
    if (!this.isRestoring) this.tell();
  }

  /** Having seen the solution is not forgotten. */
  async reset(): Promise<void> {
    await this.begin({ revealed: this.progress.revealed });
    this.tell();
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.task?.setTheme(theme);
  }

  dispose(): void {
    this.isDisposed = true;
    this.task?.dispose();
    this.editor?.dispose();
    this.element.remove();
  }

  private async start(): Promise<Task | undefined> {
    const { host } = this;
    const kind = kindOf(host.exercise);
    if (kind === 'predict' && (host.exercise.checks ?? host.exercise.solution) !== undefined)
      throw new Error('With questions, it can have neither checks nor a solution.');
    const task = await tasks[kind](host, (progress) => this.onMarked(progress));
    if (this.isDisposed) return void task.dispose();
    this.task = task;
    task.setTheme(this.theme);
    const bar = element(
      'div',
      { class: 'exercise-bar' },
      ...task.controls,
      mayReveal(host.exercise) && this.revealer(),
    );
    // It may scroll, so the keyboard must be able to reach it.
    const body = element('div', { class: 'exercise-body', tabindex: 0 }, this.solution, task.body);
    this.element.append(bar, body);
    await task.show(this.progress);
    return task;
  }

  private async begin(progress: Progress): Promise<void> {
    const task = await this.ready;
    this.keep(progress);
    await task?.show(progress);
  }

  private revealer(): HTMLElement {
    const { host, solution } = this;
    const toggle = (): void => {
      solution.hidden = !solution.hidden;
      setText(control, solution.hidden ? 'Show solution' : 'Hide solution');
      const root = solution.getRootNode();
      this.editor ??= new Editor(solution, {
        text: host.exercise.solution ?? '',
        language: host.program().language ?? host.controller.state.language ?? '',
        label: 'Solution',
        readOnly: true,
        ...(root instanceof ShadowRoot && { root }),
      });
      control.setAttribute('aria-expanded', String(!solution.hidden));
      if (this.progress.revealed) return;
      this.keep({ ...this.progress, revealed: true });
      this.tell();
    };
    const control = button('Show solution', toggle, { class: 'small' });
    control.setAttribute('aria-expanded', 'false');
    return control;
  }

  private onMarked(change: Progress): void {
    this.keep({ ...this.progress, ...change });
    const { results = [], ...counts } = this.task?.marks ?? {};
    const detail = {
      ...counts,
      results: results.map(({ description, passed, expected, actual, message }) => ({
        ...{ description, passed, expected, actual, message },
      })),
    };
    // Through JSON, which leaves out what is undefined.
    const init = {
      detail: JSON.parse(JSON.stringify(detail)) as unknown,
      bubbles: true,
      composed: true,
    };
    this.element.dispatchEvent(new CustomEvent('consbox-check', init));
    this.tell();
  }

  private tell(): void {
    for (const listener of this.listeners) listener();
  }

  private work(): Work {
    const program = this.host.program();
    const file = { name: filesToRun(program).at(-1) ?? '', text: codeOf(program) };
    return JSON.parse(JSON.stringify({ version: 1, files: [file], ...this.progress })) as Work;
  }

  private load(): Progress | undefined {
    const { storageKey: key } = this;
    return key
      ? attempt(() => readProgress(JSON.parse(localStorage.getItem(key) ?? '')))
      : undefined;
  }

  private keep(progress: Progress): void {
    const { storageKey: key } = this;
    this.progress = progress;
    if (!key) return;
    const isKept = attempt(
      () => (localStorage.setItem(key, JSON.stringify({ version: 1, ...progress })), true),
    );
    this.element.querySelector('.unkept')?.remove();
    if (!isKept && progress.answers?.length)
      this.element.append(
        element(
          'p',
          { class: 'unkept hint', role: 'status' },
          'This browser will not keep your answers.',
        ),
      );
  }
}
