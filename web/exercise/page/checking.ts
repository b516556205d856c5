// The two kinds of exercise that have a Check button: write the code, and build this picture.
import type { Theme } from '../../diagram/index.ts';
import { counted } from '../../diagram/text.ts';
import { messageOf } from '../../engine/failures.ts';
import type { Session } from '../../engine/session.ts';
import type { RecordedEvent } from '../../engine/types.ts';
import { codeOf, filesToRun, withCode } from '../../share/state.ts';
import { setEnabled } from '../../widgets/dom.ts';
import { button, element, setText } from '../../widgets/index.ts';
import { Checks } from '../checks.ts';
import * as marking from '../index.ts';
import { Trial } from '../trial.ts';
import type { Progress } from '../work.ts';
import type { Host, OnMarked, Task } from './host.ts';
import { resultItem, submissionOf, withSession } from './parts.ts';
import { Stage } from './stage.ts';

abstract class Checking<Each extends marking.Result> implements Task {
  protected readonly check = button('Check', () => this.press(), { class: 'primary' });
  private readonly summary = element('p', { class: 'summary', role: 'status' });
  private readonly problem = element('p', { class: 'message trouble', role: 'alert' });
  private readonly list = element('ol', { class: 'results', 'aria-label': 'Results' });
  private readonly goBack = button('Go back to it', () => this.takeChecked(), { class: 'small' });
  readonly controls = [this.check, this.summary, this.goBack];
  readonly body = element('div', {}, this.problem, this.list);
  marks: marking.Marks<Each> | undefined;
  protected stage: Stage | undefined;
  protected theme: Theme = 'light';
  /** The code that `marks` are for. */
  private checked: string | undefined;
  /** Counts the requests, so that only the latest is shown. */
  private turn = 0;
  private isBusy = false;

  constructor(
    protected readonly host: Host,
    private readonly onMarked: OnMarked,
  ) {}

  protected abstract readonly invitation: string;
  protected abstract mark(
    session: Session,
    program: marking.Submission,
  ): Promise<marking.Marks<Each>>;
  protected abstract summaryOf(marks: marking.Marks): string;
  protected abstract itemFor(result: Each, program: marking.Submission): HTMLElement;
  /** The marks are new, or have gone, or no longer match the code. */
  protected abstract follow(current: marking.Marks<Each> | undefined): void;

  async show({ checked }: Progress): Promise<void> {
    await this.markCode(checked);
  }

  noteEdit(): void {
    if (!this.isBusy) this.summarise();
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.stage?.viewer.setTheme(theme);
  }

  dispose(): void {
    this.turn += 1;
    this.stage?.dispose();
  }

  protected complain(problem: unknown): void {
    setText(this.problem, messageOf(problem));
  }

  private async press(): Promise<void> {
    await this.host.settled();
    const checked = codeOf(this.host.program());
    if (await this.markCode(checked)) this.onMarked({ checked });
  }

  private async takeChecked(): Promise<void> {
    this.check.focus();
    await this.host.setCode(this.checked ?? '');
  }

  /** False if it came to nothing. */
  private async markCode(code: string | undefined): Promise<boolean> {
    const turn = ++this.turn;
    const program = withCode(submissionOf(this.host.program()), code ?? '');
    let [marks, problem]: [marking.Marks<Each> | undefined, string] = [undefined, ''];
    if (code !== undefined) {
      this.setBusy(true);
      setText(this.summary, 'Checking…');
      try {
        marks = await withSession(this.host.openSession, (session) => this.mark(session, program));
      } catch (error) {
        problem = `This could not be checked. ${messageOf(error)}`;
      }
    }
    if (turn !== this.turn) return false;
    this.setBusy(false);
    [this.marks, this.checked] = [marks, code];
    setText(this.problem, marks?.problem ?? marks?.warning ?? problem);
    this.list.replaceChildren(...(marks?.results.map((it) => this.itemFor(it, program)) ?? []));
    this.summarise();
    return marks !== undefined;
  }

  private setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    this.goBack.hidden = true;
    setEnabled(this.check, !isBusy);
  }

  private summarise(): void {
    const { marks, summary } = this;
    const isStale = this.checked !== codeOf(this.host.program());
    const news = marks ? this.summaryOf(marks) : this.invitation;
    setText(
      summary,
      marks && isStale ? `An earlier version: ${marks.passed} of ${marks.total}.` : news,
    );
    this.goBack.hidden = !marks || !isStale;
    this.body.classList.toggle('stale', isStale);
    summary.dataset.tone = !marks || isStale ? '' : marks.passed === marks.total ? 'good' : 'bad';
    this.follow(isStale ? undefined : marks);
  }
}

export class WriteTheCode extends Checking<marking.CheckResult> {
  protected readonly invitation = 'Write the code, then press Check.';

  /** Throws if the checks are malformed, so that their author need not press Check to hear of it. */
  constructor(host: Host, onMarked: OnMarked) {
    super(host, onMarked);
    const { language } = host.program();
    if (language) new Checks(host.exercise.checks ?? '', language);
  }

  protected mark(
    session: Session,
    program: marking.Submission,
  ): Promise<marking.Marks<marking.CheckResult>> {
    return marking.markChecks(session, program, this.host.exercise.checks ?? '');
  }

  protected summaryOf({ passed, total }: marking.Marks): string {
    if (passed < total) return `${passed} of ${counted(total, 'check')} passed.`;
    return total === 1 ? 'The check passed.' : `All ${total} checks passed.`;
  }

  protected itemFor(result: marking.CheckResult, program: marking.Submission): HTMLElement {
    const { entries, location, description } = result;
    const small = { class: 'small' };
    const step: HTMLElement | undefined =
      entries &&
      button('Step through', () => this.step(program, description, entries, step), small);
    step?.setAttribute('aria-label', `Step through: ${description}`);
    const isVisible = location && filesToRun(program).at(-1) === location.file;
    const line = isVisible
      ? button(`Show line ${location.line}`, () => this.host.highlight(location), small)
      : undefined;
    return resultItem(result, step, line);
  }

  /** A stage shows the code that was checked, so it goes with the next edit or Check. */
  protected follow(): void {
    this.stage?.dispose();
    this.stage = undefined;
  }

  private async step(
    program: marking.Submission,
    description: string,
    entries: string[],
    opener: HTMLElement | undefined,
  ): Promise<void> {
    const { host } = this;
    const close = (): void => {
      this.follow();
      opener?.focus();
    };
    this.follow();
    const control = button('Close the check', close, { icon: 'close', iconOnly: true });
    const stage = new Stage(host, this.theme, {
      title: description,
      steps: true,
      control,
    });
    this.stage = stage;
    stage.element.querySelector<HTMLElement>('[aria-label="Step forward"]')?.focus();
    const checked = marking.forChecks(program);
    let events: RecordedEvent[] = [];
    const before = await withSession(host.openSession, async (session) => {
      const trial = new Trial(session);
      await trial.run(checked);
      // A null event is where a run that still waits for events turns to an entry.
      const turns = trial.state?.status === 'needs-event' ? entries.map(() => null) : [];
      events = [...(trial.state?.recording.events ?? []), ...turns];
      for (const entry of entries.slice(0, -1)) await trial.enter(entry);
      stage.isPlayed = trial.isPlayed;
      return trial.countSteps();
    }).catch(() => undefined);
    if (this.stage !== stage) return;
    const recording = { ...program.recording, entries, ...(stage.isPlayed && { events }) };
    await stage.open({ ...checked, recording }, 'objects', (before ?? 0) + 1);
    stage.element.scrollIntoView({ block: 'nearest' });
  }
}

export class BuildThePicture extends Checking<marking.PictureResult> {
  protected readonly invitation = 'Make your picture match the target, then press Check.';

  private constructor(
    host: Host,
    onMarked: OnMarked,
    private readonly target: marking.Target,
  ) {
    super(host, onMarked);
  }

  static async create(host: Host, onMarked: OnMarked): Promise<BuildThePicture> {
    const { solution = '', target: names = host.program().variables } = host.exercise;
    const program = withCode(submissionOf(host.program()), solution);
    const target = await withSession(host.openSession, (it) =>
      marking.targetOf(it, program, names),
    );
    const task = new BuildThePicture(host, onMarked, target);
    // A snapshot can start only from global variables, which EOPL's need not be.
    const [global] = target.heap.snapshot.nodes;
    const globals = global?.kind === 'frame' ? global.bindings.map(({ name }) => name) : [];
    const roots = target.variables.every((name) => globals.includes(name)) ? target.variables : [];
    const wrap = (session: Session): Session => ({
      ...session,
      snapshot: (options) => session.snapshot({ ...options, roots }),
    });
    task.stage = new Stage(host, task.theme, { title: 'Target', steps: false, wrap });
    await task.stage.open(program);
    return task;
  }

  protected mark(
    session: Session,
    program: marking.Submission,
  ): Promise<marking.Marks<marking.PictureResult>> {
    return marking.markPicture(session, program, this.target);
  }

  protected summaryOf({ passed, total, problem }: marking.Marks): string {
    if (passed === total) return 'Your picture matches the target.';
    return problem
      ? 'There is no picture to compare.'
      : 'Not yet. The first difference is ringed in both pictures.';
  }

  protected itemFor(result: marking.PictureResult): HTMLElement {
    return resultItem(result);
  }

  protected follow(current: marking.Marks<marking.PictureResult> | undefined): void {
    const { controller, viewer } = this.host;
    const spot = current?.results.find((result) => result.spot)?.spot;
    for (const each of [viewer, this.stage?.viewer]) each?.ring(spot);
    if (spot) void this.showEnd(controller);
  }

  override dispose(): void {
    super.dispose();
    this.host.viewer.ring(undefined);
  }

  /** The difference is in the Objects view, above the line, of the run as it ended. */
  private async showEnd(controller: Host['controller']): Promise<void> {
    await controller.catchUp();
    await controller.leaveStepping();
    const { view, belowTheLine } = controller.state.display;
    if (view !== 'objects' || belowTheLine)
      await controller.show({ view: 'objects', belowTheLine: false });
  }
}
