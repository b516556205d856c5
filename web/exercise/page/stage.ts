// A second diagram, with a run of its own: a target, a failed check, or a run that pauses to ask.
// The ordinary run is left as it is, so none of this gets into its picture or its links.
import type { Theme, View } from '../../diagram/index.ts';
import type { Session } from '../../engine/session.ts';
import type { Submission } from '../trial.ts';
import type { Viewer } from '../../viewer/index.ts';
import * as widgets from '../../widgets/index.ts';
import type { Host } from './host.ts';

const { element } = widgets;

export interface StageOptions {
  title: string;
  /** It can be stepped, and takes the place of the ordinary diagram. */
  steps: boolean;
  /** For the end of its bar. */
  control?: HTMLElement;
  wrap?(session: Session): Session;
  onSelect?(id: string): void;
}

export class Stage {
  readonly element: HTMLElement;
  readonly controller: widgets.Controller;
  readonly viewer: Viewer;
  /** As in marking, timers do not wait unless the program's world never stops. */
  isPlayed = false;

  constructor(
    private readonly host: Host,
    theme: Theme,
    private readonly options: StageOptions,
  ) {
    const { title, steps, control, wrap = (session) => session, onSelect } = options;
    const controller = new widgets.Controller((output) =>
      wrap(this.asInMarking(host.openDrawnSession(output))),
    );
    this.controller = controller;
    const style = `exercise-stage ${steps ? 'stepped' : 'target'}`;
    this.element = element('div', { class: style, role: 'group', 'aria-label': title });
    const { panel, viewer } = widgets.diagramPanel(controller, {
      embedded: host.embedded,
      surround: () => this.element,
      onSource: steps ? (location) => host.highlight(location) : undefined,
      onSelect,
      // A class is picked by the methods that it has.
      needsMethods: onSelect !== undefined,
    });
    this.viewer = viewer;
    // A target has no tabs to be the panel of.
    if (!steps) panel.setAttribute('role', 'group');
    const heading = element('strong', { title }, title);
    const bar = element(
      'div',
      { class: 'exercise-bar' },
      heading,
      steps && widgets.viewTabs(controller),
      control,
    );
    this.element.append(bar, panel);
    if (steps) {
      const stepper = widgets.stepControls(controller, { keysFrom: this.element });
      // In notes the diagram changes its height, and the controls must stay under the pointer.
      (host.embedded ? bar : panel).after(stepper);
      controller.subscribe(({ position }, before) => {
        if (position !== before.position) host.highlight(position?.detail?.location);
      });
      host.setStaged(true);
    }
    host.side.append(this.element);
    viewer.setTheme(theme);
  }

  open(program: Submission, view: View = 'objects', step?: number): Promise<void> {
    const recording = { seed: 1, ...program.recording };
    return this.controller.open(program, { recording, display: { view }, step });
  }

  dispose(): void {
    this.controller.dispose();
    this.viewer.dispose();
    this.element.remove();
    if (!this.options.steps) return;
    this.host.setStaged(false);
    this.host.highlight(undefined);
  }

  private asInMarking(session: Session): Session {
    const run: Session['run'] = (project, options) =>
      session.run(project, { ...options, isPlayed: this.isPlayed });
    return { ...session, run };
  }
}
