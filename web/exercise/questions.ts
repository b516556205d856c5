// Works out where a run pauses for each of the author's questions, and what the answers are.
//
// A question names its place by repeating the expression, so it survives edits elsewhere. The
// traced run is followed until that expression is evaluated, and says the rest itself.
import { modeFor } from '../editor/modes/index.ts';
import type { Move } from '../engine/session.ts';
import type { Datum, Step } from '../engine/snapshot.ts';
import type { Location } from '../engine/types.ts';
import { filesToRun } from '../share/state.ts';
import { ExerciseError, isLisp, oneLine, Script, tokensOf, type Form } from './forms.ts';
import { Heap, wholeHeap } from './heap.ts';
import type { Submission, Trial } from './trial.ts';

export interface Question {
  kind: 'value' | 'class';
  prompt: string;
  expression: string;
  location: Location;
  /** The last step that the student sees before answering, and the step that answers. */
  pause: number;
  outcome: number;
  answer: string;
  explanation: string;
  /** For a class: what may be picked, with the ids of the boxes that stand for each. */
  choices: { label: string; id?: string | undefined }[];
}

export const noClass = 'No class: it is an error';

/** Each is a round trip to the worker. */
const mostSteps = 20_000;

interface Wish {
  form: Form;
  kind: Question['kind'];
  prompt: string | undefined;
  expression: Form;
  /** Which evaluation of the expression is meant, from 1. */
  time: number;
}

function wishesIn(script: Script): Wish[] {
  const latest = new Map<string, number>();
  const wishes = script.forms.map((form): Wish => {
    const kind = (['value', 'class'] as const).find(
      (it) => script.headOf(form) === `predict-${it}`,
    );
    const prompt = script.stringOf(form.items[1]);
    const [expression, count, extra] = form.items.slice(prompt === undefined ? 1 : 2);
    if (!kind || !expression || extra || (count && !/^[1-9]\d*$/.test(script.source(count))))
      throw script.errorAt(form, 'write (predict-value expression) or (predict-class expression)');
    // The same question again is about the next time.
    const key = `${kind} ${oneLine(script.source(expression))}`;
    const time = count ? Number(script.source(count)) : (latest.get(key) ?? 0) + 1;
    latest.set(key, time);
    return { form, kind, prompt, expression, time };
  });
  if (wishes.length > 0) return wishes;
  throw new ExerciseError('There are no questions. Write (predict-value expression).');
}

/** Brackets are all alike, and so are the ways to write true, false and the empty list. */
function spellings(text: string, language: string): string[] {
  const { fold } = modeFor(language);
  const usual: Record<string, string> = { '[': '(', ']': ')', '#true': '#t', '#false': '#f' };
  return tokensOf(text, language).map(({ type, text: word }) =>
    type === 'string' ? word : Object.hasOwn(usual, word) ? (usual[word] as string) : fold(word),
  );
}

/** Spaces and a leading quote do not matter, nor do the quotes round a whole string. */
export function isRight({ kind, answer }: Question, given: string, language: string): boolean {
  if (kind === 'class') return given === answer;
  // Values are written in brackets in every language.
  const notation = isLisp(language) ? language : 'scheme';
  const normal = (text: string): string =>
    spellings(text.trim().replace(/^['‘’]/, ''), notation)
      .join(' ')
      .replace(/\( \)/g, language === 'objectlisp' ? 'nil' : '$&');
  return normal(given) === normal(answer) || `"${given.trim()}"` === answer;
}

const isBefore = (line: number, column: number, other: Location): boolean =>
  line < other.line || (line === other.line && column < other.column);

const contains = (outer: Location, inner: Location): boolean =>
  outer.file === inner.file &&
  !isBefore(inner.line, inner.column, outer) &&
  (inner.endLine < outer.endLine ||
    (inner.endLine === outer.endLine && inner.endColumn <= outer.endColumn));

const isAt = (place: Location, other: Location): boolean =>
  contains(place, other) && contains(other, place);

class Planner {
  /** The steps that have been seen, from the first. */
  private readonly steps: Step[] = [];
  private isOver = false;
  private readonly file: string;
  private readonly text: string;

  constructor(
    private readonly trial: Trial,
    program: Submission,
    private readonly script: Script,
  ) {
    this.file = filesToRun(program).at(-1) ?? '';
    this.text = program.files.find(({ name }) => name === this.file)?.text ?? '';
  }

  async plan(wish: Wish): Promise<Question> {
    const { script } = this;
    const expression = oneLine(script.source(wish.expression));
    const places = this.placesOf(wish.expression);
    if (places.length === 0) throw script.errorAt(wish.form, `the program has no ${expression}`);
    const found = script.nameOf(wish.expression)
      ? await this.aboutVariable(wish, expression)
      : await this.aboutCall(wish, expression, places);
    return {
      choices: [],
      ...found,
      kind: wish.kind,
      expression,
      prompt: wish.prompt ?? found.prompt,
    };
  }

  /** Wherever the program has the same words and signs. */
  private placesOf(expression: Form): Location[] {
    const { script, text } = this;
    const wanted = spellings(script.source(expression), script.language);
    const [tokens, words] = [tokensOf(text, script.language), spellings(text, script.language)];
    return tokens.flatMap(({ from }, i) => {
      const last = tokens[i + wanted.length - 1];
      return last && wanted.every((word, j) => words[i + j] === word)
        ? this.locate(from, last.to)
        : [];
    });
  }

  private locate(from: number, to: number): Location {
    const [[line, column], [endLine, endColumn]] = [from, to].map((offset) => {
      const lines = this.text.slice(0, offset).split('\n');
      return [lines.length, (lines.at(-1)?.length ?? 0) + 1];
    }) as [[number, number], [number, number]];
    return { file: this.file, line, column, endLine, endColumn };
  }

  private async aboutCall(wish: Wish, expression: string, places: Location[]): Promise<Found> {
    const { script } = this;
    // ObjectLisp's `ask` only chooses the object; the call inside it is the send.
    const isAsk = script.language === 'objectlisp' && script.headOf(wish.expression) === 'ask';
    const calls = isAsk ? this.placesOf(wish.expression.items.at(-1) as Form) : places;
    let [time, start] = [0, 0];
    for (let number = 1, step; (step = await this.stepAt(number)); number += 1) {
      const { kind, location: at } = step;
      const location = at && places.find((place) => contains(place, at));
      if (!location || kind === 'return' || kind === 'reply') continue;
      start ||= number;
      if (
        !['call', 'send', 'result', 'mutation'].includes(kind) ||
        !calls.some((it) => isAt(it, at))
      )
        continue;
      if (++time === wish.time) {
        return wish.kind === 'class'
          ? { location, ...(await this.aboutClass(wish, number, step)) }
          : { location, pause: start - 1, ...(await this.aboutValue(wish, expression, number)) };
      }
      start = 0;
    }
    const reach = this.isOver ? '' : ` in its first ${mostSteps} steps`;
    const times = time === 1 ? 'once' : `${time} times`;
    throw script.errorAt(
      wish.form,
      time > 0
        ? `the run reaches ${expression} only ${times}${reach}`
        : `the run makes no call or send at ${expression}${reach}`,
    );
  }

  private async aboutClass(
    wish: Wish,
    number: number,
    { send, sentence }: Step,
  ): Promise<Answer & { pause: number }> {
    if (send?.step !== number || send.lookup.length === 0)
      throw this.script.errorAt(wish.form, 'no class is searched for a method there');
    const { classes } = (await this.heapAt(number)).snapshot;
    const all = [
      ...classes.filter(({ kind }) => kind === 'class').map(({ id, label }) => ({ id, label })),
      // An object may have methods of its own.
      ...send.lookup.map(({ class: id, label }) => ({ id, label })),
    ];
    const choices = all.filter(({ label }, i) => all.findIndex((it) => it.label === label) === i);
    return {
      prompt: `Whose method will answer ${send.message}, sent to ${send.self}?`,
      pause: number - 1,
      outcome: number,
      answer: send.lookup.find(({ outcome }) => outcome !== 'missing')?.label ?? noClass,
      explanation: sentence,
      choices: [...choices.filter(({ label }) => label !== ''), { label: noClass }],
    };
  }

  private async aboutValue(wish: Wish, expression: string, first: number): Promise<Answer> {
    const began = (await this.stepAt(first)) as Step;
    // A call in tail position takes its caller's depth, so the first return there ends them both.
    const ends = ({ kind, depth, send }: Step): boolean =>
      began.kind === 'send'
        ? kind === 'reply' && send?.step === first
        : kind === 'return' && depth <= began.depth;
    let [outcome, step]: [number, Step | undefined] = [first, began];
    if (began.kind === 'call' || began.kind === 'send') {
      await this.go({ to: first });
      do [outcome, step] = await this.go({ by: 'over' });
      while (step && !ends(step) && step.depth >= began.depth);
      if (step && !ends(step)) step = undefined;
    }
    const heap = step && (await this.heapAt(outcome));
    const value = heap?.snapshot.trace?.step?.value;
    if (!step || !heap || !value)
      throw this.script.errorAt(wish.form, `${expression} gives no value`);
    return {
      prompt: 'What value will this give?',
      outcome,
      answer: this.written(wish, heap, value),
      explanation: [...new Set([began.sentence, step.sentence])].join(' '),
    };
  }

  /** A variable takes no step, so it must stand alone at the top level, between two that do. */
  private async aboutVariable(wish: Wish, name: string): Promise<Found> {
    const program = new Script('The program', this.text, this.script.language);
    const wanted = this.script.nameOf(wish.expression);
    const form = program.forms.filter((it) => program.nameOf(it) === wanted)[wish.time - 1];
    if (!form || wish.kind === 'class')
      throw this.script.errorAt(
        wish.form,
        `ask about a call, or put ${name} alone at the top level`,
      );
    const location = this.locate(form.from, form.to);
    const isPast = ({ location: at }: Step): boolean =>
      at?.file === this.file && !isBefore(at.line, at.column, location);
    let pause = 0;
    for (let step; (step = await this.stepAt(pause + 1)) && !isPast(step);) pause += 1;
    const heap = await this.heapAt(pause);
    const variable = pause < mostSteps && heap.variable(name);
    if (!variable) throw this.script.errorAt(wish.form, `the run gives ${name} no value there`);
    const answer = this.written(wish, heap, variable.value);
    const explanation = `Follow ${name} in the picture: it holds ${answer}.`;
    return {
      location,
      prompt: 'What value will this give?',
      pause,
      outcome: pause,
      answer,
      explanation,
    };
  }

  private written(wish: Wish, heap: Heap, value: Datum): string {
    const text = heap.written(value);
    if (!text.endsWith('…')) return text;
    throw this.script.errorAt(wish.form, 'its value is circular, or too long to be typed');
  }

  private async stepAt(number: number): Promise<Step | undefined> {
    while (this.steps.length < Math.min(number, mostSteps) && !this.isOver) {
      const [, step] = await this.go({ to: this.steps.length + 1 });
      if (step) this.steps.push(step);
      else this.isOver = true;
    }
    return this.steps[number - 1];
  }

  private async go(move: Move): Promise<[number, Step | undefined]> {
    const { session, tracingLimitMs: timeLimitMs } = this.trial;
    const options = { timeLimitMs, snapshot: { maxNodes: 0, maxSends: 0 } };
    const { step, snapshot } = await session.step(move, options);
    return [step, snapshot.trace?.step];
  }

  private async heapAt(to: number): Promise<Heap> {
    const snapshot = { ...wholeHeap, maxSends: 1 };
    return new Heap((await this.trial.session.step({ to }, { snapshot })).snapshot);
  }
}

type Answer = Pick<Question, 'prompt' | 'outcome' | 'answer' | 'explanation'> &
  Partial<Pick<Question, 'choices'>>;
type Found = Answer & Pick<Question, 'location' | 'pause'>;

/** The program may well end in an error; a question can be about that. */
export async function planQuestions(
  trial: Trial,
  program: Submission & { language: string },
  text: string,
): Promise<Question[]> {
  const script = new Script('The questions', text, program.language);
  const wishes = wishesIn(script);
  const mishap = await trial.run(program);
  const planner = new Planner(trial, program, script);
  const questions: Question[] = [];
  try {
    for (const wish of wishes) questions.push(await planner.plan(wish));
  } catch (error) {
    if (!(error instanceof ExerciseError && mishap)) throw error;
    throw new ExerciseError(`${error.message} The program does not end well: ${mishap.message}`);
  }
  return questions;
}
