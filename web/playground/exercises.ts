// Exercises in the playground: a student's, from a link, or one that its author is making. The code
// for either is downloaded when the first one is opened.
import type { Theme } from '../diagram/index.ts';
import { modeFor } from '../editor/modes/index.ts';
import type { EngineWorker } from '../engine/client.ts';
import { messageOf } from '../engine/failures.ts';
import type { Session } from '../engine/session.ts';
import type { Location } from '../engine/types.ts';
import type { OpenSession } from '../exercise/page/host.ts';
import {
  codeOf,
  filesToRun,
  forStudents,
  type Exercise,
  type SharedState,
} from '../share/state.ts';
import type { Viewer } from '../viewer/index.ts';
import { element, type Controller } from '../widgets/index.ts';
import type { Notices } from './notices.ts';
import { card, showDialog } from './overlays.ts';
import type { Workspace } from './workspace.ts';

export interface Surroundings {
  engine: EngineWorker;
  controller: Controller;
  workspace: Workspace;
  notices: Notices;
  viewer: Viewer;
  /** The ordinary diagram's pane, and the console's. */
  diagram: HTMLElement;
  output: HTMLElement;
  reveal(location: Location | undefined): void;
  preview(): void;
}

interface Shown {
  noteEdit(): void;
  setTheme(theme: Theme): void;
  dispose(): void;
}

export class Exercises {
  readonly panel = element('div', { class: 'exercise-panel' });
  private readonly side = element('div', { class: 'exercise-side' });
  private shown: Shown | undefined;
  private theme: Theme = 'light';
  private openings = 0;

  constructor(private readonly around: Surroundings) {
    around.diagram.prepend(this.side);
    around.workspace.subscribe((change) => {
      if (change === 'opened') void this.open();
      else if (change === 'edited') this.shown?.noteEdit();
    });
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.shown?.setTheme(theme);
  }

  private async open(): Promise<void> {
    const { engine, controller, workspace, notices, viewer, reveal, preview } = this.around;
    const { exercise } = workspace;
    const opening = ++this.openings;
    this.shown?.dispose();
    this.shown = undefined;
    // The ordinary run would give the answers away.
    this.setStaged(workspace.isLocked);
    if (!exercise) return;
    const { panel, side } = this;
    const openSession: OpenSession = (onOutput) => engine.openSession(onOutput);
    // An answer is marked with the input that its link gave, and a prediction with its seed too.
    const { input, seed } = controller.state.recording;
    const recording = workspace.isLocked ? { input, seed } : exercise.making ? {} : { input };
    const program = (): SharedState => ({ ...workspace.project, recording });
    try {
      if (exercise.making) {
        const { Making } = await import('../exercise/page/making.ts');
        const change = (settings: Exercise): void => workspace.changeExercise(settings);
        if (opening === this.openings)
          this.shown = new Making({ panel, openSession, program, change, preview });
        return;
      }
      const { ExerciseView } = await import('../exercise/page/exercise.ts');
      if (opening !== this.openings) return;
      const host = {
        ...{ exercise, panel, side, controller, viewer, program, openSession },
        name: 'playground',
        embedded: false,
        openDrawnSession: openSession,
        settled: async () => undefined,
        setCode: async (text: string) => {
          workspace.show(workspace.main.at(-1) ?? workspace.shown);
          workspace.edit({ text });
        },
        highlight: reveal,
        setStaged: (isStaged: boolean) => this.setStaged(isStaged),
      };
      this.shown = new ExerciseView(host, this.theme);
    } catch (problem) {
      notices.alert(`The exercise could not be opened. ${messageOf(problem)}`);
    }
  }

  private setStaged(isStaged: boolean): void {
    const { diagram, output } = this.around;
    document.body.classList.toggle('staged', isStaged);
    for (const part of [...diagram.children, output])
      if (part !== this.side) part.toggleAttribute('inert', isStaged);
  }
}

/** The program on screen becomes the solution, and the first draft of the starter. */
export function chooseKind(
  code: string,
  language: string,
  start: (exercise: Exercise) => void,
): void {
  const comment = modeFor(language).lineComment;
  const hint = (...lines: string[]): string => lines.map((line) => `${comment} ${line}\n`).join('');
  const kinds: [string, string, Exercise][] = [
    [
      'Write the code',
      'Your hidden checks run after the student’s program.',
      {
        solution: code,
        reveal: false,
        checks: hint(
          '(check "description" expression expected)',
          '(check-inherits "description" class ancestor)',
          '(check-answered-by "description" expression class)',
          '(check-sends "description" expression message)',
        ),
      },
    ],
    [
      'Build this picture',
      'The student sees your solution’s diagram, and must make the same.',
      { solution: code },
    ],
    [
      'Predict',
      'The run pauses at expressions that you choose, and asks what comes next.',
      {
        questions: hint(
          'Repeat an expression of the program in each question.',
          '(predict-value expression)',
          '(predict-class expression)',
        ),
      },
    ],
  ];
  showDialog('Make an exercise', 'narrow', (close) => {
    const cards = kinds.map(([title, detail, exercise]) =>
      card(title, detail, () => {
        close();
        start({ ...exercise, making: true });
      }),
    );
    return [element('div', { class: 'cards' }, ...cards)];
  });
}

/** An author's exercise as students are to get it: the starter, before anyone has run it. */
export async function handout(
  state: SharedState,
  chosen: string | undefined,
  lookups: Session,
): Promise<SharedState> {
  const { files, run, setup, view, detail, exercise = {} } = state;
  const main = { name: filesToRun(state).at(-1) ?? '', text: exercise.solution || codeOf(state) };
  const language = chosen ?? (await lookups.detectLanguage(main));
  return {
    files,
    run,
    setup,
    language,
    view,
    detail,
    exercise: forStudents(exercise),
    recording: { seed: 1 },
  };
}
