import type { EngineWorker } from '../engine/client.ts';
import { messageOf } from '../engine/failures.ts';
import { isImage, isImageName } from '../engine/image-files.ts';
import type { Session } from '../engine/session.ts';
import type { Location } from '../engine/types.ts';
import { encodeLink } from '../share/link.ts';
import { codeOf, type Exercise, type SharedState } from '../share/state.ts';
import { icon } from '../widgets/icons.ts';
import { button, Controller, element, playPane, runControls } from '../widgets/index.ts';
import { consolePane } from './console-pane.ts';
import { diagramPane } from './diagram-pane.ts';
import { acceptDrops, downloadText, filePicker } from './disk.ts';
import { EditorPane } from './editor-pane.ts';
import { chooseKind, Exercises, handout } from './exercises.ts';
import { showGallery } from './gallery-dialog.ts';
import { showHelp } from './help-dialog.ts';
import { Library, oneFile } from './library.ts';
import { Notices } from './notices.ts';
import { otherTabOffer } from './other-tabs.ts';
import { askForName, menu } from './overlays.ts';
import { enlargeSwitch, fitAboveKeyboard, giveRoom, giveRoomOnUse } from './phone.ts';
import { presentationSwitch, splitter, themeSwitch } from './preferences.ts';
import { sharedState, showShare } from './share-dialog.ts';
import { withExtension, Workspace } from './workspace.ts';

/** Binds keys pressed with Ctrl, or with Command on a Mac, wherever the focus is. */
function bindKeys(actions: Record<string, () => unknown>): void {
  const handle = (event: KeyboardEvent): void => {
    const isBound = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    const action = isBound && actions[event.key.toLowerCase()];
    if (!action || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  addEventListener('keydown', handle, { capture: true });
}

/** Builds the page, and settles when its first program has been drawn. */
export async function startPlayground(
  engine: EngineWorker,
  lookups: Session,
  languages: string[],
): Promise<void> {
  const controller = new Controller((onOutput) => engine.openSession(onOutput));
  const workspace = new Workspace();
  const notices = new Notices();
  const panes = element('div', { class: 'panes' });
  // Reading a link takes a moment, and its program would replace whatever was typed meanwhile.
  panes.style.visibility = 'hidden';
  workspace.subscribe((change) => change === 'opened' && panes.style.removeProperty('visibility'));
  const library = new Library(controller, workspace, notices, lookups);

  const inUse = (name: string): string | undefined =>
    workspace.named(name) && `There is already a file called ${name}.`;
  const complain = (problem: unknown): void => void notices.alert(messageOf(problem));
  const openFiles = (files: File[]): void => void library.openFiles(files);
  const picker = filePicker(openFiles);

  function newFile(): void {
    const suggestion = workspace.unusedName(withExtension('untitled', controller.state.language));
    askForName('New file', suggestion, inUse, (name) => {
      workspace.create({ name, text: '' });
      editor.focus();
    });
  }

  /** The tabs of an exercise's parts are not files. */
  function isPart(): boolean {
    if (workspace.shownPart) notices.tip('This tab is a part of the exercise, not a file.');
    return workspace.shownPart !== undefined;
  }

  function makeExercise(): void {
    const { project } = workspace;
    const start = (exercise: Exercise): void => {
      library.open({ ...project, exercise });
      workspace.changeExercise({});
    };
    chooseKind(codeOf(workspace.running), controller.state.language ?? '', start);
  }

  function renameFile(): void {
    if (isPart()) return;
    const { shown } = workspace;
    workspace.show(shown);
    const objection = (name: string): string | undefined =>
      isImage(shown) && !isImageName(name)
        ? 'The name of an image must end in .png, .jpg, .jpeg or .gif.'
        : name === shown.name
          ? undefined
          : inUse(name);
    askForName('Rename file', shown.name, objection, (name) => workspace.edit({ name }));
  }

  function removeFile(): void {
    if (isPart()) return;
    if (workspace.shown.text.trim() === '' || library.keeper.setAside()) workspace.removeShown();
  }

  function saveFile(): void {
    const { name, text } = editor.visibleFile;
    downloadText(withExtension(name, controller.state.language), text);
  }

  function newProgram(): void {
    library.open(oneFile(''));
    editor.focus();
  }

  async function run(): Promise<void> {
    giveRoom(panes, 'output');
    await controller.run();
    output.offerInput();
  }

  async function toShare(): Promise<SharedState> {
    await controller.catchUp();
    await controller.pause();
    const state = sharedState(workspace.project, controller.state);
    return state.exercise?.making ? handout(state, workspace.language, lookups) : state;
  }

  async function share(): Promise<void> {
    await showShare(await toShare(), controller.state.failedEntries).catch(complain);
  }

  async function preview(): Promise<void> {
    const address = location.origin + location.pathname;
    await encodeLink(await toShare(), address).then(
      (link) => open(link, '_blank', 'noopener'),
      complain,
    );
  }

  const editor = new EditorPane(controller, workspace, {
    languages,
    controls: [enlargeSwitch(panes)],
    onNewFile: newFile,
    onRename: renameFile,
    onBreakpoint: () => notices.tip('Next breakpoint (Alt+B), under the diagram, steps to it.'),
  });
  const reveal = (location: Location): void => editor.reveal(location);
  const output = consolePane(controller, reveal, otherTabOffer(controller, workspace, lookups));
  const diagram = diagramPane(controller, workspace, notices, reveal);
  const exercises = new Exercises({
    ...{ engine, controller, workspace, notices, preview },
    ...{ viewer: diagram.viewer, diagram: diagram.pane, output: output.pane },
    reveal: (location) => editor.reveal(location),
  });
  editor.element.append(exercises.panel);

  const examples = (): void =>
    showGallery(workspace.shown.text, ({ text }) => library.open(oneFile(text)));
  const help = (): void =>
    showHelp(controller.state.language, (text) => library.open(oneFile(text)));
  const header = element(
    'header',
    {},
    element('h1', {}, icon('pair'), element('span', { class: 'label' }, 'Consbox')),
    button('Examples', examples, { icon: 'book', class: 'collapsing' }),
    menu(
      'File',
      { icon: 'folder', class: 'collapsing' },
      button('New program', newProgram),
      button('Open files…', () => picker.click()),
      button('Drafts…', () => library.showDrafts()),
      button('Save project', () => library.saveProject()),
      button('Make an exercise…', makeExercise),
      element('hr'),
      button('Save this file', saveFile),
      button('Rename this file…', renameFile),
      button('Remove this file', removeFile),
    ),
    picker,
    runControls(controller, run),
    element('span', { class: 'spacer' }),
    presentationSwitch(() => diagram.viewer.resize()),
    themeSwitch((theme) => [diagram.viewer, exercises].forEach((it) => it.setTheme(theme))),
    button('Help', help, { icon: 'help', iconOnly: true }),
    button('Share', share, { icon: 'link', class: 'collapsing outlined' }),
  );
  panes.append(
    element(
      'div',
      { class: 'column' },
      playPane(controller),
      editor.element,
      splitter('Height of the editor', 'editor-height', 'horizontal', 70),
      output.pane,
    ),
    splitter('Width of the editor', 'editor-width', 'vertical', 44),
    diagram.pane,
  );
  document.body.replaceChildren(header, element('main', {}, notices.element, panes));

  controller.subscribe(({ busySeconds, position }, before) => {
    header.classList.toggle('busy', busySeconds !== undefined);
    if (position && !before.position) giveRoom(panes, 'code');
  });
  giveRoomOnUse(panes, { code: editor.element, output: output.pane });
  fitAboveKeyboard();
  acceptDrops(openFiles, complain);
  bindKeys({ enter: run, '.': () => controller.stop(), o: () => picker.click(), s: saveFile });
  await library.start();
}
