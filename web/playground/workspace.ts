import { lispTokens } from '../editor/modes/lisp-tokens.ts';
import { isImage } from '../engine/image-files.ts';
import { defaultLanguage, isLanguage, languages } from '../engine/languages.ts';
import type { SourceFile } from '../engine/types.ts';
import { withCode, type Exercise, type SharedState } from '../share/state.ts';

export interface OpenFile extends SourceFile {
  /** It outlasts a change of name, and no other file ever has it. */
  readonly key: string;
  breakpoints: number[];
}

/** The tabs that an exercise's author has beside the files. */
export const partNames = { solution: 'Solution', checks: 'Checks', questions: 'Questions' };
export type Part = keyof typeof partNames;

/** `opened` is another program, `edited` a change by the reader, and `shown` another tab. */
export type Change = 'opened' | 'edited' | 'shown';

export const withExtension = (name: string, language = ''): string =>
  name.includes('.')
    ? name
    : name + languages[isLanguage(language) ? language : defaultLanguage].extension;

export const withoutExtension = (name: string): string => name.replace(/(.)\.[^.]*$/, '$1');

/** As the editor has them. */
const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

export const isData = ({ name }: SourceFile): boolean =>
  /\.(txt|csv|dat|json|md|in|out|png|jpe?g|gif)$/i.test(name);

/** The strings of a Lisp program, outside its comments. */
function stringsIn({ text }: SourceFile): string[] {
  const strings: string[] = [];
  // For each open list, how many of its next data a `#;` takes; the first is for the top level.
  const commented = [0];
  const anyLisp = { foldsCase: false, constants: /^$/, numbers: 'complex' } as const;
  for (const token of lispTokens(text, anyLisp)) {
    if (token.type === 'comment' || (token.type === 'punctuation' && token.text !== '#;')) continue;
    if (token.type === 'string' && !commented.some(Boolean)) strings.push(token.text.slice(1, -1));
    if (token.type === 'close' && commented.length > 1) commented.pop();
    if (token.type === 'open') commented.push(0);
    else commented.push(Math.max(0, (commented.pop() ?? 0) + (token.text === '#;' ? 1 : -1)));
  }
  return strings;
}

/** Whether one of the strings names `file`, as those of `load`, `include` and `require` do. */
function namesFile(strings: string[], file: SourceFile): boolean {
  const endings = [file.name, withoutExtension(file.name)];
  return strings.some((path) => endings.some((end) => path === end || path.endsWith(`/${end}`)));
}

/** The files of the program, which of them it starts from, and which is being shown. */
export class Workspace {
  files: OpenFile[] = [];
  /** The files that run, in order. */
  main: OpenFile[] = [];
  /** Files that run before those, silently. Links from embedded examples have them. */
  setup: OpenFile[] = [];
  shown: OpenFile;
  /** The reader's choice; without one, the language is detected. */
  language: string | undefined;
  /** Only while an exercise is being made. */
  parts = new Map<Part, OpenFile>();
  private given: Exercise | undefined;
  private keys = 0;
  private readonly listeners: ((change: Change) => void)[] = [];

  constructor() {
    this.shown = this.make({ name: 'main', text: '' });
  }

  get project(): SharedState {
    const run = this.main.map(({ name }) => name);
    const setup = this.setup.filter((file) => this.files.includes(file)).map(({ name }) => name);
    const isDefault = run.length === 1 && this.main[0] === this.files[0];
    return {
      files: this.files.map(({ name, text }) => ({ name, text })),
      ...(!isDefault && { run }),
      ...(setup.length > 0 && { setup }),
      ...(this.language && { language: this.language }),
      ...(this.given && { exercise: this.exercise }),
    };
  }

  get exercise(): Exercise | undefined {
    const texts = [...this.parts].map(([part, { text }]) => [part, text]);
    return this.given && { ...this.given, ...(Object.fromEntries(texts) as Exercise) };
  }

  /** A student who is to predict a run cannot change the program. */
  get isLocked(): boolean {
    return this.given?.questions !== undefined && !this.given.making;
  }

  get shownPart(): Part | undefined {
    return [...this.parts].find(([, file]) => file === this.shown)?.[0];
  }

  /** What runs. While its author looks at a solution or at checks, the solution is the last file. */
  get running(): SharedState {
    const solution = this.shownPart && this.parts.get('solution');
    return solution ? withCode(this.project, solution.text) : this.project;
  }

  /** The tab whose text runs under that name. */
  sourceOf(name: string): OpenFile | undefined {
    const file = this.named(name);
    return (file === this.main.at(-1) && this.shownPart && this.parts.get('solution')) || file;
  }

  changeExercise(change: Exercise): void {
    this.given = { ...this.given, ...change };
    this.announce('edited');
  }

  subscribe(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  named(name: string): OpenFile | undefined {
    return this.files.find((file) => file.name === name);
  }

  /** `wanted`, with a number added if a file already has that name. */
  unusedName(wanted: string): string {
    const stem = withoutExtension(wanted);
    let name = wanted;
    for (let n = 2; this.named(name); n += 1) name = `${stem}-${n}${wanted.slice(stem.length)}`;
    return name;
  }

  open({ files, run, setup = [], language, exercise }: SharedState): void {
    this.given = exercise;
    this.parts = new Map();
    for (const [part, name] of Object.entries(partNames) as [Part, string][]) {
      const text = exercise?.making ? exercise[part] : undefined;
      if (text !== undefined) this.parts.set(part, this.make({ name, text }));
    }
    this.files = files.map((file) => this.make(file));
    this.main = run?.length
      ? run.flatMap((name) => this.named(name) ?? [])
      : this.files.slice(0, 1);
    this.setup = setup.flatMap((name) => this.named(name) ?? []);
    this.shown = this.main.at(-1) ?? this.shown;
    this.language = language;
    this.announce('opened');
  }

  show(file: OpenFile): void {
    this.shown = file;
    this.announce('shown');
  }

  edit(change: Partial<SourceFile>): void {
    Object.assign(this.shown, change);
    this.announce('edited');
  }

  chooseLanguage(language: string | undefined): void {
    this.language = language;
    this.announce('edited');
  }

  startFromShown(): void {
    this.main = [this.shown];
    this.setup = this.setup.filter((file) => file !== this.shown);
    this.announce('edited');
  }

  /** Runs `file` just before `user`, or first of all if that is only loaded. The last file stays last. */
  runFirst(file: OpenFile, user?: OpenFile): void {
    const others = this.main.filter((each) => each !== file);
    const position = user && others.includes(user) ? others.indexOf(user) : user ? 0 : -1;
    others.splice(position, 0, file);
    this.main = others;
    this.announce('edited');
  }

  create(file: SourceFile): void {
    this.shown = this.put(file);
    this.announce('edited');
  }

  /**
   * Takes files from disk, beside the present ones or in their place. The program then starts from
   * the one that loads most others, unless each of them is loaded by something. Images are never
   * replaced, since they may have come ahead of their program.
   */
  adopt(sources: SourceFile[], { replace = false } = {}): void {
    if (replace)
      [this.files, this.main, this.language] = [
        this.files.filter(isImage),
        [],
        this.given && this.language,
      ];
    const added = sources.map((source) => this.put(source));
    const strings = new Map(this.files.map((file) => [file, isImage(file) ? [] : stringsIn(file)]));
    const mentions = (file: OpenFile, other: OpenFile): boolean =>
      file !== other && namesFile(strings.get(file) ?? [], other);
    const loads = (file: OpenFile): number =>
      this.files.filter((other) => mentions(file, other)).length;
    const [root] = added
      .filter((file) => !isData(file) && !this.files.some((other) => mentions(other, file)))
      .sort((a, b) => loads(b) - loads(a));
    this.shown = root ?? added.find((file) => !isImage(file)) ?? added[0] ?? this.shown;
    if (root || replace) this.main = [this.shown];
    this.announce('edited');
  }

  removeShown(): void {
    const index = this.files.indexOf(this.shown);
    const others = this.files.filter((file) => file !== this.shown);
    if (others.every(isImage)) others.unshift(this.make({ name: 'main', text: '' }));
    this.files = others;
    this.shown = others[Math.max(0, index - 1)] ?? this.shown;
    this.main = this.main.filter((file) => others.includes(file));
    if (this.main.length === 0)
      this.main = [this.shown, ...others].filter((file) => !isImage(file)).slice(0, 1);
    this.announce('edited');
  }

  private put(source: SourceFile): OpenFile {
    const file = this.named(source.name) ?? this.make(source);
    if (!this.files.includes(file)) this.files.push(file);
    return Object.assign(file, { text: withPlainLineEnds(source.text) });
  }

  private make({ name, text }: SourceFile): OpenFile {
    return { key: String((this.keys += 1)), name, text: withPlainLineEnds(text), breakpoints: [] };
  }

  private announce(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }
}
