import { Editor } from '../editor/index.ts';
import { isImage } from '../engine/image-files.ts';
import { defaultLanguage } from '../engine/languages.ts';
import type { Location, SourceFile } from '../engine/types.ts';
import { button, element, setText, TabList, type Controller } from '../widgets/index.ts';
import type { Part, Workspace } from './workspace.ts';

export interface EditorPaneOptions {
  languages: string[];
  /** Controls for the end of the bar. */
  controls: HTMLElement[];
  onNewFile(): void;
  onRename(): void;
  onBreakpoint(): void;
}

/** Of a file that the program wrote. Laying out megabytes would freeze the page. */
const longestShown = 100_000;

const partRemarks: Record<Part, string> = {
  solution: 'It runs in place of the starter.',
  checks: 'They run after the program, and are not shown to the student.',
  questions: 'The run itself gives the answers.',
};

const writtenKey = ({ name }: SourceFile): string => `written ${name}`;

function languagePicker(
  controller: Controller,
  workspace: Workspace,
  languages: string[],
): HTMLElement {
  const automatic = new Option('', '');
  const picker = element(
    'select',
    { 'aria-label': 'Language' },
    automatic,
    ...languages.map((name) => new Option(name)),
  );
  const update = (): void => {
    const { language } = controller.state;
    const isDetected = language && !workspace.language;
    setText(automatic, isDetected ? `${language} (detected)` : 'Detect the language');
    picker.value = workspace.language ?? '';
  };
  picker.addEventListener('change', () => workspace.chooseLanguage(picker.value || undefined));
  controller.subscribe(({ language }, before) => language !== before.language && update());
  workspace.subscribe(update);
  return picker;
}

/** The file tabs, the language picker and the editor. */
export class EditorPane {
  readonly element: HTMLElement;
  private readonly editor: Editor;
  private readonly tabs = new TabList<string>('Files', (key) => this.choose(key));
  private readonly source = element('div', { class: 'source' });
  private readonly writtenText = element('pre', { class: 'written', tabindex: 0 });
  private readonly image = element('img');
  private readonly imageView = element('div', { class: 'image-file', tabindex: 0 }, this.image);
  private readonly remark = element('span');
  private readonly startHere = button('Start from this file', () => this.act(), { class: 'small' });
  private readonly keep = button('Keep a copy', () => this.act(), { class: 'small' });
  private readonly strip = element(
    'div',
    { class: 'strip' },
    this.remark,
    this.startHere,
    this.keep,
  );
  /** Set while a file that the program wrote is shown in place of the editor. */
  private writtenName: string | undefined;
  private editorKey = '';

  constructor(
    private readonly controller: Controller,
    private readonly workspace: Workspace,
    options: EditorPaneOptions,
  ) {
    this.tabs.element.addEventListener('dblclick', options.onRename);
    this.element = element(
      'section',
      { class: 'pane editor-pane', 'aria-label': 'Source' },
      element(
        'div',
        { class: 'bar' },
        this.tabs.element,
        button('New file', options.onNewFile, { icon: 'plus', iconOnly: true }),
        element('span', { class: 'spacer' }),
        languagePicker(controller, workspace, options.languages),
        ...options.controls,
      ),
      this.strip,
      this.source,
      this.writtenText,
      this.imageView,
    );
    this.image.onload = this.image.onerror = () => this.update();
    this.editor = new Editor(this.source, {
      text: '',
      language: defaultLanguage,
      label: 'Program',
      placeholder: 'Type or paste a program, or drop its files here.',
      names: () => controller.names(),
      onChange: (text) => {
        this.editor.highlight(undefined);
        workspace.edit({ text });
      },
      onEvaluate: (form) => void controller.enter(form),
      onBreakpoints: (lines) => {
        if (lines.length > workspace.shown.breakpoints.length) options.onBreakpoint();
        workspace.shown.breakpoints = lines;
      },
    });
    workspace.subscribe(() => {
      this.writtenName = undefined;
      this.update();
    });
    controller.subscribe(({ language, diagnostics, writtenFiles, position }, before) => {
      if (language && language !== before.language) this.editor.setLanguage(language);
      if (writtenFiles.length + before.writtenFiles.length > 0) this.update();
      if (position !== before.position) this.reveal(position?.detail?.location);
      if (diagnostics !== before.diagnostics) this.underline();
    });
  }

  /** The file that the reader is looking at, whoever wrote it. */
  get visibleFile(): SourceFile {
    return this.written ?? this.workspace.shown;
  }

  /** Highlights a place, in whichever file it is. */
  reveal(location: Location | undefined): void {
    const file = location && this.workspace.sourceOf(location.file);
    if (file && file !== this.visibleFile) this.workspace.show(file);
    this.editor.highlight(file && location);
  }

  focus(): void {
    this.editor.focus();
  }

  private get written(): SourceFile | undefined {
    return this.controller.state.writtenFiles.find(({ name }) => name === this.writtenName);
  }

  private choose(key: string): void {
    const { files, parts } = this.workspace;
    const file = [...files, ...parts.values()].find((candidate) => candidate.key === key);
    if (file) return this.workspace.show(file);
    this.writtenName = this.controller.state.writtenFiles.find((f) => writtenKey(f) === key)?.name;
    this.update();
  }

  private act(): void {
    const { written, workspace } = this;
    if (written) workspace.create({ ...written, name: workspace.unusedName(written.name) });
    else workspace.startFromShown();
    this.focus();
  }

  private update(): void {
    const { files, main, shown, parts, shownPart, isLocked } = this.workspace;
    const { written } = this;
    const tabs = [
      ...files.map((file) => {
        const isMarked = files.length > 1 && main.includes(file);
        const mark = isMarked && { class: 'main-file', title: 'This file runs' };
        const isStarter = parts.has('solution') && file === main.at(-1);
        return { key: file.key, label: isStarter ? 'Starter' : file.name, ...mark };
      }),
      ...[...parts.values()].map(({ key, name }) => ({ key, label: name })),
      ...this.controller.state.writtenFiles.map((file) => {
        const mark = { class: 'written-file', title: 'Written by the program' };
        return { key: writtenKey(file), label: file.name, ...mark };
      }),
    ];
    this.tabs.show(tabs, written ? writtenKey(written) : shown.key);

    const showsImage = !written && isImage(shown);
    this.imageView.hidden = !showsImage;
    if (showsImage) return this.showImage(shown);

    const start = main.map(({ name }) => name).join(', ');
    const isCut = (written?.text.length ?? 0) > longestShown;
    const authorship = `The program wrote this.${isCut ? ' Only its start is shown.' : ''}`;
    const order = main.length > 1 ? `runs ${start}, in that order` : `starts from ${start}`;
    setText(
      this.remark,
      written ? authorship : shownPart ? partRemarks[shownPart] : `The program ${order}.`,
    );
    this.strip.hidden = !written && main.includes(shown) && main.length === 1;
    this.source.hidden = Boolean(written);
    this.startHere.hidden = Boolean(written ?? shownPart) || isLocked;
    this.keep.hidden = this.writtenText.hidden = !written;
    setText(this.writtenText, written?.text.slice(0, longestShown) ?? '');

    this.editor.switchTo(shown.key, shown.text, isLocked);
    if (this.editorKey !== shown.key) this.underline();
    this.editorKey = shown.key;
  }

  private showImage({ name, text }: SourceFile): void {
    const { image } = this;
    if (image.getAttribute('src') !== text) image.src = text;
    image.alt = name;
    const { complete, naturalWidth: width, naturalHeight: height } = image;
    const about = width > 0 ? `An image, ${width} by ${height}.` : 'This image is damaged.';
    setText(this.remark, complete ? about : 'An image.');
    this.strip.hidden = false;
    for (const part of [this.startHere, this.keep, this.source, this.writtenText])
      part.hidden = true;
  }

  private underline(): void {
    const { workspace } = this;
    const { diagnostics } = this.controller.state;
    this.editor.showDiagnostics(
      diagnostics.filter(
        ({ location }) => location && workspace.sourceOf(location.file) === workspace.shown,
      ),
    );
  }
}
