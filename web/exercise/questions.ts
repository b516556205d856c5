// Works out where a run pauses for each of the author's questions, and what the answers are.
//
// A question names its place by repeating the expression, so it survives edits elsewhere. The
// traced run is followed until that expression is evaluated, and says the rest itself.
import { modeFor } from '../editor/modes/index.ts';
import type { Range } from '../editor/modes/syntax.ts';
import type { Datum, Step } from '../engine/snapshot.ts';
import type { Location } from '../engine/types.ts';
import { codeOf, filesToRun } from '../share/state.ts';
import { ExerciseError, isLisp, oneLine, Script, tokensOf, type Form } from './forms.ts';
import type { Heap } from './heap.ts';
import { ProbedRun, stepOf, withProbes, type Evaluation } from './probes.ts';
import { isAt, isBefore, locate, mostSteps, Steps } from './steps.ts';
import type { Mishap, Submission, Trial } from './trial.ts';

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

const valuePrompt = 'What value will this give?';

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

/** A decimal is the same with or without its outer zeros, as in .5 and 0.50. */
const plainDecimal = (word: string): string =>
  /^[+-]?(\d+\.\d*|\.\d+)$/.test(word) ? `${Number(word)}.` : word;

/** Spaces and a leading quote do not matter, nor do the quotes round a whole string. */
export function isRight({ kind, answer }: Question, given: string, language: string): boolean {
  if (kind === 'class') return given === answer;
  // Values are written in brackets in every language.
  const notation = isLisp(language) ? language : 'scheme';
  const normal = (text: string): string =>
    spellings(text.trim().replace(/^['‘’]/, ''), notation)
      .map(plainDecimal)
      .join(' ')
      .replace(/\( \)/g, language === 'objectlisp' ? 'nil' : '$&');
  return normal(given) === normal(answer) || `"${given.trim()}"` === answer;
}

class Planner {
  private readonly steps: Steps;
  private readonly evaluations = new Map<Wish, Evaluation>();
  private readonly file: string;
  private readonly text: string;

  constructor(
    private readonly trial: Trial,
    private readonly program: Submission & { language: string },
    private readonly script: Script,
  ) {
    this.steps = new Steps(trial);
    this.file = filesToRun(program).at(-1) ?? '';
    this.text = codeOf(program);
  }

  /** The program has just been run, and `mishap` is how that ended. */
  async plan(wishes: Wish[], mishap: Mishap | undefined): Promise<Question[]> {
    const { script } = this;
    for (const wish of wishes)
      if (this.rangesOf(wish.expression).length === 0)
        throw script.errorAt(wish.form, `the program has no ${this.wordsOf(wish)}`);
    const isVariable = ({ expression }: Wish): boolean => script.nameOf(expression) !== '';
    const values = wishes.filter((wish) => wish.kind === 'value' && !isVariable(wish));
    if (values.length > 0) await this.probe(values, mishap);

    const questions: Question[] = [];
    for (const wish of wishes) {
      const evaluation = this.evaluations.get(wish);
      const found = await (evaluation
        ? this.aboutValue(wish, evaluation)
        : isVariable(wish)
          ? this.aboutVariable(wish, this.wordsOf(wish))
          : this.aboutSend(wish));
      const { kind, prompt = found.prompt } = wish;
      questions.push({ choices: [], ...found, kind, expression: this.wordsOf(wish), prompt });
    }
    return questions;
  }

  private wordsOf({ expression }: Wish): string {
    return oneLine(this.script.source(expression));
  }

  /** Wherever the program has the same words and signs. */
  private rangesOf(expression: Form): Range[] {
    const { script, text } = this;
    const wanted = spellings(script.source(expression), script.language);
    const [tokens, words] = [tokensOf(text, script.language), spellings(text, script.language)];
    return tokens.flatMap(({ from }, i) => {
      const last = tokens[i + wanted.length - 1];
      return last && wanted.every((word, j) => words[i + j] === word) ? { from, to: last.to } : [];
    });
  }

  private locate(range: Range): Location {
    return locate(this.file, this.text, range);
  }

  /** The same words may be data, or a heading or a pattern, which a probe breaks. */
  private async expressionsOf(wish: Wish, mishap: Mishap | undefined): Promise<Range[]> {
    const { trial, program, script } = this;
    const isQuoted = (forms: Form[], range: Range): boolean =>
      forms.some(
        (form) =>
          form.from < range.from &&
          range.to <= form.to &&
          (this.text[form.from] === "'" ||
            /^\(\s*quote\s/.test(this.text.slice(form.from)) ||
            isQuoted(form.items, range)),
      );
    const forms = isLisp(script.language)
      ? new Script('The program', this.text, script.language).forms
      : [];
    const ranges: Range[] = [];
    for (const range of this.rangesOf(wish.expression)) {
      if (isQuoted(forms, range)) continue;
      const ending = await trial.run(withProbes(program, [range]).copy);
      if (ending?.message === mishap?.message) ranges.push(range);
    }
    if (ranges.length > 0) return ranges;
    throw script.errorAt(wish.form, `${this.wordsOf(wish)} is not an expression with a value`);
  }

  private async probe(wishes: Wish[], mishap: Mishap | undefined): Promise<void> {
    const { trial, program } = this;
    const places = new Map<Wish, Range[]>();
    for (const wish of wishes) places.set(wish, await this.expressionsOf(wish, mishap));
    const run = await ProbedRun.start(trial, program, [...places.values()].flat());
    for (const [wish, ranges] of places) {
      const found = await run.evaluation(ranges, wish.time);
      if (typeof found === 'number')
        throw this.script.errorAt(wish.form, run.steps.lackOf(this.wordsOf(wish), found));
      this.evaluations.set(wish, found);
    }
    await trial.run(program);
  }

  private async aboutValue(
    wish: Wish,
    { range, before, after, result }: Evaluation,
  ): Promise<Found> {
    if (!result) throw this.script.errorAt(wish.form, `${this.wordsOf(wish)} gives no value`);
    const answer = this.written(wish, result.heap, result.value);
    const pause = await stepOf(this.steps, before);
    const outcome = after ? Math.max(pause, await stepOf(this.steps, after)) : pause;
    const sentences = this.steps.seen.slice(pause, outcome).map(({ sentence }) => sentence);
    const told =
      sentences.length > 4 ? [...sentences.slice(0, 2), '…', sentences.at(-1)] : sentences;
    const explanation = after
      ? told.join(' ') || 'It takes no step: its value can be read from the code and the picture.'
      : `${this.steps.seen[pause]?.sentence ?? ''} Many steps later, its value is ${answer}.`;
    const location = this.locate(range);
    return { location, prompt: valuePrompt, pause, outcome, answer, explanation };
  }

  private async aboutSend(wish: Wish): Promise<Found> {
    const { script, steps } = this;
    // ObjectLisp's `ask` only chooses the object; the call inside it is the send.
    const isAsk = script.language === 'objectlisp' && script.headOf(wish.expression) === 'ask';
    const places = this.rangesOf(wish.expression);
    const calls = this.rangesOf(
      isAsk ? (wish.expression.items.at(-1) as Form) : wish.expression,
    ).map((call) => ({
      call: this.locate(call),
      place: places.find(({ from, to }) => from <= call.from && call.to <= to),
    }));
    let time = 0;
    for (let number = 1, step; (step = await steps.at(number)); number += 1) {
      const { location } = step;
      const place = calls.find(({ call }) => isAt(call, location))?.place;
      if (
        place &&
        ['call', 'send', 'result', 'mutation'].includes(step.kind) &&
        ++time === wish.time
      )
        return { location: this.locate(place), ...(await this.aboutClass(wish, number, step)) };
    }
    const problem = steps.lackOf(`a send at ${this.wordsOf(wish)}`, time);
    throw script.errorAt(wish.form, problem);
  }

  private async aboutClass(
    wish: Wish,
    number: number,
    { send, sentence }: Step,
  ): Promise<Answer & { pause: number }> {
    if (send?.step !== number || send.lookup.length === 0)
      throw this.script.errorAt(wish.form, 'no class is searched for a method there');
    const { classes } = (await this.steps.heapAt(number)).snapshot;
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

  /** A variable takes no step, so it must stand alone at the top level, between two that do. */
  private async aboutVariable(wish: Wish, name: string): Promise<Found> {
    const program = new Script('The program', this.text, this.script.language);
    const wanted = this.script.nameOf(wish.expression);
    const form = program.forms.filter((it) => program.nameOf(it) === wanted)[wish.time - 1];
    if (!form || wish.kind === 'class')
      throw this.script.errorAt(
        wish.form,
        `ask about a larger expression, or put ${name} alone at the top level`,
      );
    const location = this.locate(form);
    const isPast = ({ location: at }: Step): boolean =>
      at?.file === this.file && !isBefore(at.line, at.column, location);
    let pause = 0;
    for (let step; (step = await this.steps.at(pause + 1)) && !isPast(step);) pause += 1;
    const heap = await this.steps.heapAt(pause);
    const variable = pause < mostSteps && heap.variable(name);
    if (!variable) throw this.script.errorAt(wish.form, `the run gives ${name} no value there`);
    const answer = this.written(wish, heap, variable.value);
    const explanation = `Follow ${name} in the picture: it holds ${answer}.`;
    return {
      location,
      prompt: valuePrompt,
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
  try {
    return await new Planner(trial, program, script).plan(wishes, mishap);
  } catch (error) {
    if (!(error instanceof ExerciseError && mishap)) throw error;
    throw new ExerciseError(`${error.message} The program does not end well: ${mishap.message}`);
  }
}
