// A running example: the playground's widgets, arranged to sit in a page of text.
import styles from 'consbox:example-styles';
import { Editor } from '../editor/index.ts';
import type { Session } from '../engine/session.ts';
import type { Location } from '../engine/types.ts';
import { filesToRun, type SharedState } from '../share/state.ts';
import type { Viewer } from '../viewer/index.ts';
import * as widgets from '../widgets/index.ts';
import type { Mount, MountedExample, Mounting, Theme } from './box.ts';
import { isOn } from './markup.ts';
import { PlaygroundLink } from './playground-link.ts';
import { printedFigure } from './printed-figure.ts';
import { Program } from './program.ts';
import { workerPool } from './workers.ts';

const { button, element } = widgets;

let sheet: CSSStyleSheet | undefined;

/** Slide shows and documentation sites bind plain keys, and cannot see that these are in use. */
function keepOwnKeys(event: KeyboardEvent): void {
  const isField = (event.target as Element).matches('input, select, [role=textbox]');
  const isForControl = /^(Arrow|Enter$| $)/.test(event.key);
  if (event.defaultPrevented || (event.key !== 'Tab' && (isField || isForControl)))
    event.stopPropagation();
}

class Example implements MountedExample {
  private readonly container = element('div', { class: 'example' });
  private readonly lifetime = new AbortController();
  private readonly runsItself: boolean;
  private readonly link: PlaygroundLink;
  private readonly input: HTMLElement;
  private readonly viewer: Viewer;
  private readonly editor: Editor | undefined;
  private theme: Theme | undefined;
  /** Settles once the controller has the latest edit. */
  private edited: Promise<void> = Promise.resolve();

  constructor(
    private readonly mounting: Mounting,
    private readonly program: Program,
    private readonly controller: widgets.Controller,
    private readonly detectLanguage: Session['detectLanguage'],
    /** As it is now, with its language known. */
    private state: SharedState,
  ) {
    const { box, root, frame, playground } = mounting;
    const isDiagramOnly = isOn(box.markup, 'diagram-only');
    const highlight = (location: Location): void => this.highlight(location);
    const diagram = widgets.diagramPanel(controller, { embedded: true, onSource: highlight });
    const code = element('div', { class: 'code' });
    this.runsItself = isOn(box.markup, 'autorun', true);
    this.link = new PlaygroundLink(playground);
    this.input = widgets.inputLine(controller);
    this.viewer = diagram.viewer;

    const controls = element(
      'div',
      { class: 'controls' },
      (!isDiagramOnly || !this.runsItself) && widgets.runControls(controller, () => this.run()),
      (!isDiagramOnly || state.step !== undefined) &&
        widgets.stepControls(controller, { keysFrom: this.container }),
    );
    const output = widgets.outputLog(controller, highlight);
    const views =
      !isDiagramOnly &&
      element(
        'div',
        { class: 'views' },
        widgets.viewTabs(controller),
        widgets.lineControls(controller),
      );
    const reset = button('Reset', () => this.reset(), { icon: 'reset' });
    this.container.append(
      element('div', { class: 'program' }, code, controls, output, this.input),
      element(
        'div',
        { class: 'picture' },
        views,
        diagram.panel,
        printedFigure(this.viewer, this.lifetime.signal),
      ),
      element('div', { class: 'footer' }, widgets.statusLine(controller), reset, this.link.element),
    );
    frame.classList.toggle('diagram-only', isDiagramOnly);
    for (const type of ['keydown', 'keypress', 'keyup'] as const)
      this.container.addEventListener(type, keepOwnKeys);
    frame.append(this.container);

    if (!isDiagramOnly) {
      this.editor = new Editor(code, {
        root,
        text: program.code,
        language: state.language ?? '',
        label: 'Program',
        readOnly: isOn(box.markup, 'readonly') || isOn(box.markup, 'read-only'),
        names: () => controller.names(),
        onChange: (text) => void this.edit(text),
        onRun: () => void this.run(),
      });
    }
    mounting.onCode(program.code);
    program.onInherit = (): void => void this.edit(program.code);
    controller.subscribe((now, before) => this.follow(now, before));
    void this.begin(this.runsItself);
  }

  setTheme(theme: Theme): void {
    if (theme !== this.theme) this.viewer.setTheme((this.theme = theme));
  }

  focus(): void {
    this.container
      .querySelector<HTMLElement>('[role=textbox], button')
      ?.focus({ preventScroll: true });
  }

  dispose(): void {
    this.program.onInherit = undefined;
    this.lifetime.abort();
    this.controller.dispose();
    this.editor?.dispose();
    this.viewer.dispose();
    this.container.remove();
  }

  /** Shows the example as its author set it out. */
  private async begin(runs: boolean): Promise<void> {
    const { controller, state } = this;
    const { view = 'objects', belowTheLine = false, representation } = state;
    const display = { view, belowTheLine, representation };
    this.container.classList.toggle('waiting', !runs);
    if (runs) return controller.open(state, { ...state, display });
    await controller.open(
      { files: [{ name: 'example', text: '' }], language: state.language },
      { display },
    );
    controller.edit(this.state, false);
  }

  private async run(): Promise<void> {
    const isFirst = this.container.classList.contains('waiting');
    await this.edited;
    const { step, recording } = this.state;
    this.container.classList.remove('waiting');
    await (isFirst && (step !== undefined || recording) ? this.begin(true) : this.controller.run());
    // Only a reader who pressed Run has asked for the focus to move.
    if (this.mounting.root.activeElement) widgets.focusInput(this.input);
  }

  private edit(code: string): Promise<void> {
    this.program.edit(code);
    this.mounting.onCode(code);
    return (this.edited = this.edited.then(async () => {
      this.state = await stateOf(this.program, this.detectLanguage);
      this.editor?.setLanguage(this.state.language ?? '');
      this.controller.edit(this.state, this.runsItself);
      this.updateLink();
    }));
  }

  private async reset(): Promise<void> {
    this.editor?.setText(this.program.original);
    await this.edit(this.program.original);
    await this.begin(this.runsItself);
  }

  private isInCode(location?: Location): boolean {
    return location?.file === filesToRun(this.state).at(-1);
  }

  private highlight(location?: Location): void {
    this.editor?.highlight(this.isInCode(location) ? location : undefined);
  }

  private follow(now: widgets.State, before: widgets.State): void {
    if (now.position) this.container.classList.remove('waiting');
    if (now.position !== before.position) this.highlight(now.position?.detail?.location);
    if (now.diagnostics !== before.diagnostics)
      this.editor?.showDiagnostics(now.diagnostics.filter((it) => this.isInCode(it.location)));
    const shared = ['display', 'position', 'recording'] as const;
    if (shared.some((part) => now[part] !== before[part])) this.updateLink();
  }

  private updateLink(): void {
    const { display, position, recording } = this.controller.state;
    const { view, belowTheLine, representation } = display;
    const moment = { recording, step: position?.step, stepsBelowTheLine: position?.belowTheLine };
    void this.link.update({ ...this.state, view, belowTheLine, representation, ...moment });
  }
}

/** A later example in a group may be too short to show its language, so all the files count. */
async function stateOf(program: Program, detect: Session['detectLanguage']): Promise<SharedState> {
  const state = await program.state();
  if (state.language) return state;
  const name = filesToRun(state).at(-1) ?? '';
  const text = state.files.map((file) => file.text).join('\n');
  return { ...state, language: await detect({ name, text }).catch(() => undefined) };
}

export const mount: Mount = async (mounting) => {
  const [program, leastBusy] = await Promise.all([Program.of(mounting.box), workerPool()]);
  const worker = leastBusy();
  let session!: Session;
  const controller = new widgets.Controller((onOutput) => (session = worker.openSession(onOutput)));
  try {
    const languages = await session.languages();
    const state = await stateOf(program, session.detectLanguage);
    if (!languages.includes(state.language ?? ''))
      throw new Error(
        `There is no language called ${state.language}; choose from ${languages.join(', ')}.`,
      );
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles);
    mounting.root.adoptedStyleSheets = [...new Set([...mounting.root.adoptedStyleSheets, sheet])];
    return new Example(mounting, program, controller, session.detectLanguage, state);
  } catch (error) {
    controller.dispose();
    throw error;
  }
};
