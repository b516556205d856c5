// A running example: the playground's widgets, arranged to sit in a page of text.
import styles from './example.css?inline';
import { noSettings, settingsIn } from '../diagram/settings.ts';
import { Editor } from '../editor/index.ts';
import { isImage } from '../engine/image-files.ts';
import { entryName } from '../engine/run.ts';
import type { Session } from '../engine/session.ts';
import type { Location } from '../engine/types.ts';
import { filesToRun, withCode } from '../share/state.ts';
import type { Viewer } from '../viewer/index.ts';
import * as widgets from '../widgets/index.ts';
import { prompts, type Prompts } from '../widgets/prompts.ts';
import { adoptStyles } from '../widgets/styles.ts';
import { placeInRun } from '../widgets/state.ts';
import type { Mount, MountedExample, Mounting, Theme } from './box.ts';
import { EditNotes } from './edit-notes.ts';
import { EmbeddedExercise } from './exercise.ts';
import { isOn } from './markup.ts';
import { PlaygroundLink } from './playground-link.ts';
import { printedFigure } from './printed-figure.ts';
import { Program, type Assembled } from './program.ts';
import { SetUpFilter, type Sources } from './set-up.ts';
import { strayNotice } from './strays.ts';
import { reportWantedHeight } from './wanted-height.ts';
import { workerPool } from './workers.ts';

const { button, element } = widgets;

/** Slide shows and documentation sites bind plain keys, and cannot see that these are in use. */
function keepOwnKeys(event: KeyboardEvent): void {
  const isField = (event.target as Element).matches(
    'input, select, [role=textbox], .picture-region, .picture-region *',
  );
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
  private readonly repl: Prompts | undefined;
  private readonly notes: EditNotes;
  private readonly viewer: Viewer;
  private readonly editor: Editor | undefined;
  private readonly exercise: EmbeddedExercise | undefined;
  private theme: Theme | undefined;
  /** Settles once the controller has the latest edit. */
  private edited: Promise<void> = Promise.resolve();

  constructor(
    private readonly mounting: Mounting,
    private readonly program: Program,
    private readonly controller: widgets.Controller,
    private readonly setUp: SetUpFilter,
    /** As it is now, with its language known. */
    private state: Assembled,
  ) {
    const { box, root, frame, playground } = mounting;
    const isDiagramOnly = isOn(box.markup, 'diagram-only');
    const highlight = (location: Location): void => this.highlight(location);
    const diagram = widgets.diagramPanel(controller, {
      embedded: true,
      surround: () => this.container,
      onSource: highlight,
    });
    const code = element('div', { class: 'code' });
    this.runsItself = isOn(box.markup, 'autorun', true);
    this.link = new PlaygroundLink(playground);
    if (isOn(box.markup, 'repl')) this.repl = prompts(controller, { root });
    this.input = this.repl?.input ?? widgets.inputLine(controller);
    this.viewer = diagram.viewer;
    this.notes = new EditNotes(program, (text) => this.choose(text));
    setUp.isOn = !isOn(box.markup, 'show-setup');
    setUp.sources = (): Sources => this.sources();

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
      this.notes.offer,
      element(
        'div',
        { class: 'program' },
        code,
        controls,
        output,
        this.repl?.element ?? element('div', { class: 'prompts' }, this.input),
      ),
      element(
        'div',
        { class: 'picture' },
        widgets.playPane(controller),
        views,
        strayNotice(controller, box.markup, () => this.isAsWritten),
        diagram.panel,
        printedFigure(this.viewer, this.lifetime.signal),
      ),
      element(
        'div',
        { class: 'footer' },
        widgets.statusLine(controller),
        this.notes.status,
        this.setUpSwitch(),
        reset,
        this.link.element,
      ),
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
        readOnly: program.isReadOnly,
        names: () => controller.names(),
        onChange: (text) => void this.edit(text),
        onRun: () => void this.run(),
      });
    }
    this.exercise =
      state.exercise &&
      new EmbeddedExercise(box, this.container, setUp, {
        ...{ exercise: state.exercise, controller, viewer: this.viewer },
        program: () => this.state,
        settled: () => this.edited,
        setCode: (text) => this.setCode(text),
        highlight: (location) => this.highlight(location),
      });
    this.noteCode(program.code);
    program.onInherit = (): void => void this.edit(program.code);
    addEventListener('storage', () => this.followOtherTabs(), { signal: this.lifetime.signal });
    controller.subscribe((now, before) => this.follow(now, before));
    if (box.onWantedHeight)
      reportWantedHeight(this.container, controller, box.onWantedHeight, this.lifetime.signal);
    void this.begin(this.runsItself);
  }

  setTheme(theme: Theme): void {
    if (theme !== this.theme) this.viewer.setTheme((this.theme = theme));
    this.exercise?.setTheme(theme);
  }

  focus(): void {
    this.container
      .querySelector<HTMLElement>('[role=textbox], button')
      ?.focus({ preventScroll: true });
  }

  dispose(): void {
    this.program.onInherit = undefined;
    this.lifetime.abort();
    this.exercise?.dispose();
    this.controller.dispose();
    this.editor?.dispose();
    this.repl?.entry.dispose();
    this.viewer.dispose();
    this.container.remove();
  }

  /** Shows the example as its author set it out. */
  private async begin(runs: boolean): Promise<void> {
    const { controller, state } = this;
    const { view = 'objects', belowTheLine = false, representation } = state;
    const display = { view, belowTheLine, representation };
    this.container.classList.toggle('waiting', !runs);
    // The author's step is a step of the author's code.
    const step = this.program.code === this.program.original ? state.step : undefined;
    if (runs) return controller.open(state, { ...state, step, display });
    const opening = controller.open(
      { files: [{ name: 'example', text: '' }], language: state.language },
      { ...settingsIn(state), display },
    );
    // This cannot wait for the empty run, since the reader may press Run meanwhile.
    controller.edit(this.state, false);
    await opening;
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

  private noteCode(code: string): void {
    this.mounting.onCode(code);
    this.container.style.setProperty('--lines', String(code.split('\n').length));
  }

  private edit(code: string): Promise<void> {
    this.program.edit(code);
    this.noteCode(code);
    this.notes.update();
    return (this.edited = this.edited.then(async () => {
      this.state = await stateOf(this.program, this.setUp.session.detectLanguage);
      this.editor?.setLanguage(this.state.language ?? '');
      this.controller.edit(this.state, this.runsItself);
      this.updateLink();
      this.exercise?.view?.noteEdit();
    }));
  }

  private setCode(code: string): Promise<void> {
    this.editor?.setText(code);
    return this.edit(code);
  }

  /** Takes the reader's earlier version, or keeps what is there. The button that was pressed goes. */
  private choose(code = this.program.code): void {
    void this.setCode(code);
    this.focus();
  }

  private followOtherTabs(): void {
    if (!this.program.catchUp()) return this.notes.update();
    void this.setCode(this.program.code);
  }

  private sources(): Sources {
    const { files, hiddenFiles, setup = [] } = this.state;
    const names = [...setup, ...filesToRun(this.state)].filter((it) => !hiddenFiles.includes(it));
    const { entries = [] } = this.controller.state.recording;
    const visible = [
      ...files.filter(({ name }) => names.includes(name)),
      ...entries.map((text, i) => ({ name: entryName(i), text })),
    ];
    return { files: hiddenFiles, visible };
  }

  /** It appears when the picture leaves something out, unless the author has asked for it all. */
  private setUpSwitch(): HTMLElement | undefined {
    const { setUp, controller } = this;
    if (!setUp.isOn) return undefined;
    const input = element('input', { type: 'checkbox' });
    const title = 'Also draw what the hidden set-up code defined';
    const label = element('label', { class: 'switch', title }, input, 'Show set-up');
    input.addEventListener('change', () => {
      setUp.isOn = !input.checked;
      void controller.show({});
    });
    controller.subscribe(() => (label.hidden = setUp.isOn && !setUp.applies));
    return label;
  }

  private async reset(): Promise<void> {
    await this.setCode(this.program.original);
    await this.begin(this.runsItself);
    await this.exercise?.view?.reset();
  }

  private get isAsWritten(): boolean {
    return this.program.code === this.program.original && !this.container.matches('.waiting');
  }

  private isInCode(location?: Location): boolean {
    return location?.file === filesToRun(this.state).at(-1);
  }

  private highlight(location?: Location): void {
    this.editor?.highlight(this.isInCode(location) ? location : undefined);
  }

  private follow(now: widgets.State, before: widgets.State): void {
    const hasEntry = now.recording !== before.recording && now.recording.entries?.length;
    if (now.position || hasEntry) this.container.classList.remove('waiting');
    if (now.position !== before.position) this.highlight(now.position?.detail?.location);
    if (now.diagnostics !== before.diagnostics)
      this.editor?.showDiagnostics(now.diagnostics.filter((it) => this.isInCode(it.location)));
    const shared = ['display', 'settings', 'picture', 'position', 'recording'] as const;
    if (now.status === 'playing' && before.status === 'playing') return;
    if (shared.some((part) => now[part] !== before[part])) this.updateLink();
  }

  private updateLink(): void {
    const { display, position, recording } = this.controller.state;
    const { view, belowTheLine, representation } = display;
    const place = { step: undefined, event: undefined, ...placeInRun(position) };
    const moment = { recording, ...place, stepsBelowTheLine: position?.belowTheLine };
    const settings = { ...noSettings, ...widgets.settingsToShare(this.controller.state) };
    void this.link.update({
      ...this.state,
      view,
      belowTheLine,
      representation,
      ...moment,
      ...settings,
    });
  }
}

/** A later example in a group may be too short to show its language, so all the files count. */
async function stateOf(program: Program, detect: Session['detectLanguage']): Promise<Assembled> {
  const state = await program.state();
  if (state.language) return state;
  const name = filesToRun(state).at(-1) ?? '';
  // A starter may be too bare to show its language.
  const { files } = state.exercise?.solution ? withCode(state, state.exercise.solution) : state;
  const text = files.flatMap((file) => (isImage(file) ? [] : file.text)).join('\n');
  const language = await detect({ name, text }).catch(() => undefined);
  return { ...state, language, isDetected: true };
}

export const mount: Mount = async (mounting) => {
  const [program, leastBusy] = await Promise.all([Program.of(mounting.box), workerPool()]);
  // Its group may have loaded it long ago.
  program.catchUp();
  const worker = leastBusy();
  let setUp!: SetUpFilter;
  const controller = new widgets.Controller(
    (onOutput) => (setUp = new SetUpFilter(worker.openSession(onOutput))).session,
  );
  const { session } = setUp;
  try {
    const languages = await session.languages();
    const state = await stateOf(program, session.detectLanguage);
    if (!languages.includes(state.language ?? ''))
      throw new Error(
        `There is no language called ${state.language}; choose from ${languages.join(', ')}.`,
      );
    adoptStyles(mounting.root, styles);
    return new Example(mounting, program, controller, setUp, state);
  } catch (error) {
    controller.dispose();
    throw error;
  }
};
