// Marks submissions against one assignment. Each gets a WebAssembly instance of its own, whose only
// files are its own and the teacher's, in memory.
import { installedLibraries } from '../../engine/installed.ts';
import { Engines, LocalSession, type Session } from '../../engine/session.ts';
import type { HostedProject, Project, SourceFile } from '../../engine/types.ts';
import { Checks } from '../../exercise/checks.ts';
import { ExerciseError, markChecks, markPicture, targetOf } from '../../exercise/index.ts';
import type { Marks, Submission, Target } from '../../exercise/index.ts';
import { filesToRun } from '../../share/state.ts';
import { Unmarkable } from './files.ts';
import { readSubmission, type Source } from './submissions.ts';

/** Plain data, since each thread gets a copy. Without checks, the solution's picture is to be built. */
export interface Assignment {
  checks?: SourceFile | undefined;
  solution?: SourceFile | undefined;
  target: string[];
  /** The teacher's files. Those that `setup` and `run` name go before the student's. */
  given: Required<Omit<Project, 'language'>>;
  language?: string | undefined;
  input?: (string | null)[] | undefined;
  main: string[];
  timeLimitMs: number;
}

export const unmarked = (problem: string): Marks => ({ passed: 0, total: 0, results: [], problem });

export class Marker {
  private target: Promise<Target> | undefined;
  /** For what runs no code. */
  private readonly engines: Engines;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly assignment: Assignment,
  ) {
    this.engines = new Engines(module, installedLibraries(import.meta.url));
  }

  /** How many marks there are to get. Throws an ExerciseError if the assignment is at fault. */
  async count(): Promise<number> {
    const { checks, language } = this.assignment;
    if (!checks) return (await this.pictureToBuild()).variables.length;
    // Unless it is known, the checks need only make sense in the language of some submission.
    const likeliest = language ?? this.languageOf({ files: [] });
    let complaint: unknown;
    for (const each of language ? [language] : [likeliest, ...this.engines.current().languages()]) {
      try {
        return new Checks(checks.text, each).all.length;
      } catch (error) {
        complaint ??= error;
      }
    }
    throw complaint;
  }

  async mark(source: Source): Promise<Marks> {
    const { main, given } = this.assignment;
    try {
      const reading = { main, given: given.files.map(({ name }) => name) };
      return await this.markProject(await readSubmission(source, reading));
    } catch (error) {
      if (error instanceof Unmarkable) return unmarked(error.message);
      throw error;
    }
  }

  async markProject(project: Project): Promise<Marks> {
    const { checks, timeLimitMs } = this.assignment;
    const program = this.withGiven(project);
    const options = { timeLimitMs };
    try {
      const { passed, total, results, problem, warning } = await this.alone(async (session) =>
        checks
          ? markChecks(session, program, checks.text, options)
          : markPicture(session, program, await this.pictureToBuild(), options),
      );
      return { passed, total, results, problem, warning };
    } catch (error) {
      if (!(error instanceof ExerciseError)) throw error;
      return unmarked(`It seems to be in ${program.language}; see --lang. ${error.message}`);
    }
  }

  private pictureToBuild(): Promise<Target> {
    const { solution, target, timeLimitMs } = this.assignment;
    const program = this.withGiven({ files: solution ? [solution] : [] });
    return (this.target ??= this.alone((it) => targetOf(it, program, target, { timeLimitMs })));
  }

  private async alone<T>(work: (session: Session) => Promise<T>): Promise<T> {
    const session = new LocalSession(new Engines(this.module, this.engines.libraries));
    try {
      return await work(session);
    } finally {
      await session.dispose();
    }
  }

  /** A link's own checks, seed and REPL entries are the student's to change, so none is used. */
  private withGiven(project: Project): Submission & HostedProject {
    const { given, input = [] } = this.assignment;
    const isOwn = (name: string): boolean => given.files.every((file) => file.name !== name);
    const run = filesToRun(project).filter(isOwn);
    if (run.length === 0)
      throw new Unmarkable(`${filesToRun(project).at(-1)} has the name of a file that is given.`);
    const language = this.assignment.language ?? this.languageOf(project);
    if (!this.engines.current().languages().includes(language))
      throw new Unmarkable(`There is no language called ${language}.`);
    return {
      files: [...project.files.filter(({ name }) => isOwn(name)), ...given.files],
      setup: given.setup.length > 0 ? given.setup : (project.setup ?? []).filter(isOwn),
      run: [...given.run, ...run],
      language,
      submodules: 'test',
      recording: { input },
    };
  }

  /** By the student's files, or else by the teacher's. The forms in checks are no guide. */
  private languageOf(project: Project): string {
    const { checks, solution } = this.assignment;
    const engine = this.engines.current();
    const fallback = engine.detectLanguage('', '');
    const run = filesToRun(project);
    const clues = [
      ...project.files.filter(({ name }) => run.includes(name)).reverse(),
      ...(solution ? [solution] : []),
      ...(checks ? [{ name: checks.name, text: /^#lang .*/.exec(checks.text)?.[0] ?? '' }] : []),
    ];
    const detected = (): string[] =>
      clues.map(({ name, text }) => engine.detectLanguage(name, text));
    return project.language ?? detected().find((it) => it !== fallback) ?? fallback;
  }
}
