import { basename, dirname } from 'node:path';
import { problemsIn } from '../diagram/as-set.ts';
import { listSettings, requestOf, settingsIn } from '../diagram/settings.ts';
import { isImageName } from '../engine/image-files.ts';
import { installedLibraries } from '../engine/installed.ts';
import { Engines, LocalSession } from '../engine/session.ts';
import { ExerciseError } from '../exercise/forms.ts';
import { localPlayground } from '../share/address.ts';
import { encodeLink, lengthWarning, LinkError } from '../share/link.ts';
import { forStudents, viewNames, withCode, type SharedState } from '../share/state.ts';
import { readImage } from './bitmaps.ts';
import { oneOf, parseWords, readSource, UsageError, wholeNumber, type Command } from './command.ts';
import { doubtsAbout, exerciseOf, exerciseOptions, exerciseUsage } from './exercise.ts';
import { settingOptions, settingsOf, settingsUsage } from './settings.ts';
import { write } from './stdio.ts';
import { compileEngine, Terminal } from './terminal.ts';

const options = {
  ...settingOptions,
  ...exerciseOptions,
  base: { type: 'string', default: localPlayground },
  lang: { type: 'string' },
  view: { type: 'string' },
  step: { type: 'string' },
  'below-the-line': { type: 'boolean', default: false },
} as const;

function parse(words: string[]): { state: SharedState & { language: string }; base: string } {
  const { values, positionals } = parseWords(words, options, { least: 1, most: Infinity });
  if (!URL.canParse(values.base))
    throw new UsageError(`--base takes a whole address, such as ${localPlayground}`);
  const view = values.view === undefined ? undefined : oneOf('--view', values.view, viewNames);
  // The page's tabs have no folders, and the sender's are nobody else's business.
  const paths = positionals.filter((path) => !isImageName(path));
  if (paths[0] === undefined) throw new UsageError('a program is needed, besides its images');
  const files = paths.map((path) => ({ ...readSource(path), name: basename(path) }));
  const folder = dirname(paths[0]);
  const images = positionals.filter(isImageName).map((path) => readImage(path, folder));
  const run = files.map((file) => file.name);
  const names = [...run, ...images.map((file) => file.name)];
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new UsageError(`two of the files are called ${repeated}`);
  const exercise = exerciseOf(values);
  // A starter may be too bare to show its language.
  const fullest = exercise?.solution ? withCode({ files, run }, exercise.solution).files : files;
  const state = {
    files: [...files, ...images],
    ...(run.length > 1 && { run }),
    language: new Terminal(fullest, { language: values.lang }).interpreter.language,
    ...(view && { view }),
    ...(values.step !== undefined && { step: wholeNumber('--step', values.step) }),
    ...(values['below-the-line'] && { belowTheLine: true }),
    ...settingsIn(settingsOf(values)),
    // The seed of `draw` and `snapshot`, so that their step numbers mean the same here.
    recording: { seed: 1 },
    exercise,
  };
  return { state, base: new URL(values.base).href };
}

const trial = { timeLimitMs: 5000 };

const newSession = (): LocalSession =>
  new LocalSession(new Engines(compileEngine(), installedLibraries(import.meta.url)));

/** Runs the program as the page will, apart from the real files, to see that the names match. */
async function checkNames(state: SharedState): Promise<void> {
  if (!listSettings.some((name) => state[name])) return;
  const { view = 'objects', belowTheLine, recording } = state;
  const session = newSession();
  const options = { belowTheLine, ...requestOf(state) };
  const to = state.step ?? (view === 'messages' ? 'end' : undefined);
  await session.run(state, { recording, ...trial });
  const snapshot =
    to === undefined
      ? await session.snapshot(options)
      : (await session.step({ to }, { snapshot: options, ...trial })).snapshot;
  await session.dispose();
  const [problem] = problemsIn(snapshot, { detail: 'auto', ...state, view });
  if (problem) throw new UsageError(`--${problem.setting}: ${problem.reason}`);
}

export const link: Command = {
  usage:
    'link [--base URL] [--lang L] [--view V] [--below-the-line] [--step N] ' +
    `${settingsUsage} ${exerciseUsage} FILE...`,
  summary:
    'print a link that opens the files in the playground and runs them in order, or sets them as an exercise',
  async run(words) {
    const { state, base } = parse(words);
    const { exercise } = state;
    await checkNames(exercise?.solution ? withCode(state, exercise.solution) : state);
    try {
      const doubts = exercise ? await doubtsAbout(newSession(), state, exercise) : [];
      const address = await encodeLink(
        { ...state, exercise: exercise && forStudents(exercise) },
        base,
      );
      for (const warning of [...doubts, lengthWarning(address, state.files)])
        if (warning) write(2, `consbox: warning: ${warning}\n`);
      write(1, `${address}\n`);
      return 0;
    } catch (error) {
      if (!(error instanceof LinkError || error instanceof ExerciseError)) throw error;
      write(2, `consbox: ${error.message}\n`);
      return 1;
    }
  },
};
