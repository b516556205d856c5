// From an element's markup to the program that it runs.
import { readNames, readSettings } from '../diagram/settings.ts';
import { decodeText } from '../engine/decode.ts';
import { imageFile, isImageName } from '../engine/image-files.ts';
import type { SourceFile } from '../engine/types.ts';
import { decodeLink } from '../share/link.ts';
import { filesToRun, viewNames, type Exercise, type SharedState } from '../share/state.ts';
import { boxesBeside, type Box } from './box.ts';
import { cssLength, isOn, isReadOnly, type Markup, type Source } from './markup.ts';
import { SavedEdits } from './saved-edits.ts';

async function fetchBytes(src: string): Promise<Uint8Array> {
  const response = await fetch(src).catch(() => undefined);
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  const reason =
    location.protocol === 'file:'
      ? 'a page opened from disk cannot read other files'
      : response
        ? `status ${response.status}`
        : 'check the network; another site must allow CORS';
  throw new Error(`${src} could not be loaded (${reason}).`);
}

async function fileOf({ text, src }: Source, name: string): Promise<SourceFile> {
  if (!src) return { name, text };
  const bytes = await fetchBytes(src);
  if (isImageName(name)) {
    const image = imageFile(name, bytes);
    if (!image) throw new Error(`${src} is not a PNG, JPEG or GIF image.`);
    return image;
  }
  const fetched = decodeText(bytes).replace(/\r\n?/g, '\n').trimEnd();
  return { name: src.replace(/[?#].*/s, '').replace(/.*\//, '') || name, text: fetched };
}

function wholeNumber(markup: Markup, name: string): number | undefined {
  const text = markup.attributes[name];
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new Error(`Its ${name} must be a whole number, not “${text}”.`);
}

/** What the attributes say, leaving out what they do not. */
function choicesOf(markup: Markup): Partial<SharedState> {
  const { lang, view: viewName, representation, input } = markup.attributes;
  const view = viewNames.find((name) => name === viewName?.toLowerCase());
  if (viewName && !view)
    throw new Error(`There is no view called ${viewName}; choose from ${viewNames.join(', ')}.`);
  const [step, seed] = [wholeNumber(markup, 'step'), wholeNumber(markup, 'seed')];
  const recording = {
    ...(seed !== undefined && { seed }),
    ...(input !== undefined && {
      input: input
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => `${line}\n`),
    }),
  };
  return {
    ...(lang && { language: lang.toLowerCase() }),
    ...(view && { view }),
    ...(isOn(markup, 'below-the-line', Boolean(representation)) && { belowTheLine: true }),
    ...(representation && { representation }),
    ...(step !== undefined && { step, stepsBelowTheLine: isOn(markup, 'steps-below-the-line') }),
    ...readSettings((name) => markup.attributes[name]),
    ...('keep-frames' in markup.attributes && { keepFrames: isOn(markup, 'keep-frames') }),
    ...(Object.keys(recording).length > 0 && { recording }),
  };
}

/**
 * As in a link, a step was counted with copies of libraries run as written unless the markup says
 * `built-in`. If a link holds a step of its own, the link knows which.
 */
function withCopiesAsCounted(
  state: SharedState,
  markup: Markup,
  linked?: SharedState,
): SharedState {
  if (state.step === undefined) return state;
  const isBuiltIn = linked?.step !== undefined && !linked.recording?.copiesAsWritten;
  const copiesAsWritten = isOn(markup, 'built-in', isBuiltIn) ? undefined : true;
  return { ...state, recording: { ...state.recording, copiesAsWritten } };
}

/** What the markup says goes over what a link does. Several parts of one kind are joined. */
async function exerciseOf(markup: Markup, linked?: Exercise): Promise<Exercise | undefined> {
  const exercise: Exercise = { ...linked, making: undefined };
  for (const part of ['checks', 'solution', 'questions'] as const) {
    const files = await Promise.all(markup[part].map((source) => fileOf(source, part)));
    if (files.length > 0) exercise[part] = files.map(({ text }) => text).join('\n');
  }
  const { target, reveal } = markup.attributes;
  if (target !== undefined) {
    if (exercise.solution === undefined || exercise.checks !== undefined)
      throw new Error('Its target needs a solution to draw, and no checks.');
    exercise.target = readNames(target);
  }
  if (reveal !== undefined) exercise.reveal = isOn(markup, 'reveal');
  return (exercise.checks ?? exercise.solution ?? exercise.questions) === undefined
    ? undefined
    : exercise;
}

async function written(markup: Markup): Promise<SharedState> {
  const state = await programOf(markup);
  const exercise = await exerciseOf(markup, state.exercise);
  // The reader's first run has the random numbers that marking has.
  return exercise ? { ...state, exercise, recording: { seed: 1, ...state.recording } } : state;
}

async function programOf(markup: Markup): Promise<SharedState> {
  const choices = choicesOf(markup);
  const { link, height } = markup.attributes;
  if (height !== undefined && !CSS.supports('height', cssLength(height)))
    throw new Error(`Its height must be a number of pixels or a CSS length, not “${height}”.`);
  if (link !== undefined) {
    const linked = await decodeLink(link);
    if (!linked) throw new Error('Its link holds no program.');
    return withCopiesAsCounted({ ...linked, ...choices }, markup, linked);
  }
  const [code, setup, files] = await Promise.all([
    fileOf(markup.code, 'example'),
    Promise.all(markup.setup.map((source) => fileOf(source, 'set-up'))),
    Promise.all(
      markup.files.map(async (file) => ({ ...(await fileOf(file, file.name)), name: file.name })),
    ),
  ]);
  const all: SourceFile[] = [...files];
  const [setupNames, main] = [setup.map((file) => addFile(all, file)), addFile(all, code)];
  return withCopiesAsCounted({ files: all, setup: setupNames, run: [main], ...choices }, markup);
}

/** Gives the name that the file gets, which is numbered if another has taken its own. */
function addFile(files: SourceFile[], file: SourceFile): string {
  let { name } = file;
  for (let count = 2; files.some((other) => other.name === name); count += 1)
    name = file.name.replace(/(\.\w+)?$/, ` ${count}$1`);
  files.push({ ...file, name });
  return name;
}

export interface Assembled extends SharedState {
  /** The set-up files that the reader cannot see, unlike the earlier examples of a group. */
  hiddenFiles: string[];
  /** Nobody chose its language. */
  isDetected?: boolean;
}

/** One element's program. It outlives the element's editor, so that a group can still use it. */
export class Program {
  private static readonly all = new WeakMap<Box, Promise<Program>>();
  /** The visible code, as the reader has it. */
  code: string;
  readonly original: string;
  /** Absent if the code cannot be edited, or the author wants nothing kept. */
  readonly edits: SavedEdits | undefined;
  /** False if the browser has refused the latest edit. */
  isSaved = true;
  readonly isReadOnly: boolean;
  private readonly main: string;
  /** Called when an earlier example of its group is edited. */
  onInherit: (() => void) | undefined;

  private constructor(
    private readonly box: Box,
    private readonly own: SharedState,
  ) {
    this.main = filesToRun(own).at(-1) ?? '';
    // The editor has only one kind of line end, and an edit that is undone must equal the original.
    this.original =
      own.files.find(({ name }) => name === this.main)?.text.replace(/\r\n?/g, '\n') ?? '';
    const { markup } = box;
    this.isReadOnly = isReadOnly(markup) || own.exercise?.questions !== undefined;
    const isEditable = !this.isReadOnly && !isOn(markup, 'diagram-only');
    if (isEditable && isOn(markup, 'keep-edits', true))
      this.edits = new SavedEdits(box, this.original);
    this.code = this.edits?.load() ?? this.original;
  }

  static of(box: Box): Promise<Program> {
    const program =
      Program.all.get(box) ?? written(box.markup).then((own) => new Program(box, own));
    Program.all.set(box, program);
    return program;
  }

  edit(code: string): void {
    if (code === this.code) return;
    this.isSaved = this.edits?.save(code) ?? true;
    this.setCode(code);
  }

  /** Takes what another tab has saved, unless an unsaved edit would be lost. True if it differs. */
  catchUp(): boolean {
    const code = this.isSaved ? this.edits?.load() : undefined;
    if (code === undefined || code === this.code) return false;
    this.setCode(code);
    return true;
  }

  private setCode(code: string): void {
    this.code = code;
    const group = this.group();
    for (const later of group.slice(group.indexOf(this.box) + 1))
      Program.all.get(later)?.then(
        (program) => program.onInherit?.(),
        () => undefined,
      );
  }

  /** The earlier examples of its group become set-up files, as they now read. */
  async state(): Promise<Assembled> {
    const group = this.group();
    const before = group.slice(0, Math.max(0, group.indexOf(this.box)));
    // An earlier example that cannot load says so itself.
    const loaded = await Promise.all(before.map((box) => Program.of(box).catch(() => [])));
    const programs = [...loaded.flat(), this];
    const files: SourceFile[] = [];
    const added = programs.map((program) => program.addTo(files));
    const order = added.flatMap(({ setup, run }) => [...setup, ...run]);
    const setup = order.splice(0, order.length - filesToRun(this.own).length);
    const language = programs.findLast(({ own }) => own.language)?.own.language;
    return {
      ...this.own,
      files,
      run: order,
      setup: setup.length > 0 ? setup : undefined,
      language,
      hiddenFiles: added.flatMap(({ setup }) => setup),
    };
  }

  /** Gives the new names of the files that it runs. */
  private addTo(files: SourceFile[]): { setup: string[]; run: string[] } {
    const names = new Map(
      this.own.files.map(({ name, text }) => [
        name,
        addFile(files, { name, text: name === this.main ? this.code : text }),
      ]),
    );
    const renamed = (old: string[]): string[] => old.map((name) => names.get(name) ?? name);
    return { setup: renamed(this.own.setup ?? []), run: renamed(filesToRun(this.own)) };
  }

  private group(): Box[] {
    const { group } = this.box.markup.attributes;
    return group
      ? boxesBeside(this.box).filter((box) => box.markup.attributes.group === group)
      : [];
  }
}
