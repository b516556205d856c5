// Makes room in an example for its exercise, whose code is downloaded only now.
import { messageOf } from '../engine/failures.ts';
import type { ExerciseView } from '../exercise/page/exercise.ts';
import type { Host, OpenSession } from '../exercise/page/host.ts';
import { hashOf } from '../share/hash.ts';
import { element } from '../widgets/index.ts';
import type { Box, Theme } from './box.ts';
import { isOn } from './markup.ts';
import { SetUpFilter } from './set-up.ts';
import { workerPool } from './workers.ts';

type FromExample = Pick<
  Host,
  'exercise' | 'controller' | 'viewer' | 'program' | 'settled' | 'setCode' | 'highlight'
>;

export class EmbeddedExercise {
  view: ExerciseView | undefined;
  private readonly panel = element('div', { class: 'exercise-panel' });
  private readonly side = element('div', { class: 'exercise-side' });
  private theme: Theme = 'light';
  private isDisposed = false;

  constructor(
    private readonly box: Box,
    private readonly container: HTMLElement,
    private readonly setUp: SetUpFilter,
    example: FromExample,
  ) {
    container.querySelector('.program')?.append(this.panel);
    container.querySelector('.picture')?.prepend(this.side);
    // The ordinary run would give the answers away.
    this.setStaged(example.exercise.questions !== undefined);
    this.start(example).catch((problem: unknown) => {
      const message = `This exercise cannot start. ${messageOf(problem)}`;
      this.panel.append(element('p', { class: 'alert', role: 'alert' }, message));
    });
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.view?.setTheme(theme);
  }

  dispose(): void {
    this.isDisposed = true;
    this.view?.dispose();
  }

  private async start(example: FromExample): Promise<void> {
    const { box, panel, side, setUp } = this;
    const [{ ExerciseView }, leastBusy] = await Promise.all([
      import('../exercise/page/exercise.ts'),
      workerPool(),
    ]);
    if (this.isDisposed) return;
    const openSession: OpenSession = (onOutput) => leastBusy().openSession(onOutput);
    const openDrawnSession: OpenSession = (onOutput) => {
      const { isOn, sources } = setUp;
      return Object.assign(new SetUpFilter(openSession(onOutput)), { isOn, sources }).session;
    };
    const name = `${location.pathname}#${hashOf(box.markup.attributes.name ?? '')}`;
    const host: Host = {
      ...example,
      ...{ panel, side, openSession, openDrawnSession },
      name: isOn(box.markup, 'keep-edits', true) ? name : undefined,
      embedded: true,
      setStaged: (isStaged) => this.setStaged(isStaged),
    };
    const view = (this.view = new ExerciseView(host, this.theme));
    if (await view.ready) box.onExercise?.(view.handle());
  }

  private setStaged(isStaged: boolean): void {
    const ordinary = '.controls, .output, .prompts, .picture > :not(.exercise-side)';
    for (const part of this.container.querySelectorAll(ordinary))
      part.toggleAttribute('inert', isStaged);
  }
}
