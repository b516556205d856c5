// Marks a program against checks.
//
// The program runs, and then each top-level form of the checks as a REPL entry. An error ends its
// own entry and no other. Two mishaps need more: an endless loop, after which the run can no longer
// be replayed, and an error in a check that has others after it in the same form. Then everything
// runs again from the start, leaving out what went wrong. Runs are deterministic, so all that came
// before happens just as it did.
import { cut } from '../diagram/text.ts';
import { filesToRun } from '../share/state.ts';
import type { Check, Checks, DesignCheck, Entry } from './checks.ts';
import { judgeAnswer, judgeInheritance, judgeSends, lastSend } from './design.ts';
import { oneLine, type Form } from './forms.ts';
import { harnessFor, secret, type Attempt, type Failure, type Harness } from './harness.ts';
import { Heap } from './heap.ts';
import { plainText } from './plain.ts';
import { marksOf, type Marks, type Result } from './results.ts';
import type { Mishap, Submission, Trial } from './trial.ts';

export interface CheckResult extends Result {
  /** For stepping a failure: REPL entries to follow the program, of which the last is the check. */
  entries?: string[] | undefined;
}

/** Each takes a whole run, and a loop may hold any number of checks that fail. */
const mostRestarts = 25;
/** How many times one entry is granted the time limit anew, since a loop may hold checks too. */
const mostExtensions = 20;

export class Marking {
  private readonly harness: Harness;
  /** A program that could open this file would learn the harness's names, and could assign them. */
  private readonly setUpName = `set-up of the checks ${secret()}`;
  private readonly results: CheckResult[] = [];
  /** The entries that have come to an end: as they ran, and without the harness. */
  private readonly history: { text: string; plain: string }[] = [];
  /** The attempts that went wrong in an earlier run, by their places in the log. */
  private readonly skipped = new Map<number, Mishap>();
  private readonly reached = new Set<Check>();
  private log: Attempt[] = [];
  private restarts = 0;
  private isStuck = false;
  /** The first error in a form that prepares for later checks. */
  private cause: (Mishap & { form: Form }) | undefined;
  private isCauseTold = false;

  constructor(
    private readonly trial: Trial,
    private readonly program: Submission,
    private readonly checks: Checks,
  ) {
    this.harness = harnessFor(checks);
  }

  async mark(): Promise<Marks<CheckResult>> {
    const { all, entries } = this.checks;
    const failed = ({ description }: Check): Result => ({ description, passed: false });
    const problem = await this.start();
    if (problem) return marksOf(all.map(failed), problem);
    for (const entry of entries) {
      if (this.isStuck) await this.start();
      const [first] = entry.checks;
      await (first && 'subject' in first ? this.inquire(first) : this.markEntry(entry));
    }
    const message = this.cause?.message ?? 'This check was never reached.';
    const unreached = all.filter((check) => !this.reached.has(check));
    const marks = marksOf([
      ...this.results,
      ...unreached.map((it) => ({ ...failed(it), message })),
    ]);
    const { cause } = this;
    if (!cause || this.isCauseTold || unreached.length > 0) return marks;
    const line = this.checks.script.lineOf(cause.form);
    return { ...marks, warning: `Line ${line} of the checks has an error: ${cause.message}` };
  }

  /** Runs the program afresh, and then the entries so far. */
  private async start(): Promise<Mishap | undefined> {
    const { program, trial, harness, setUpName } = this;
    const problem = await trial.run({
      ...program,
      files: [...program.files, { name: setUpName, text: harness.setUp([...this.skipped.keys()]) }],
      setup: [setUpName, ...(program.setup ?? [])],
      run: filesToRun(program),
    });
    for (const { text } of this.history) {
      let extensions = 0;
      await trial.enter(text, async () => ++extensions <= mostExtensions);
    }
    if (this.history.length + this.log.length > 0) this.log = await harness.attempts(trial.session);
    this.isStuck = false;
    return problem;
  }

  private async markEntry(entry: Entry): Promise<void> {
    const before = this.log.length;
    let mishap = await this.evaluate(entry);
    const isNested = entry.checks[0]?.form !== entry.form;
    while (mishap && isNested && this.restarts < mostRestarts) {
      const place = this.log.findLastIndex(
        ({ outcome }, i) => i >= before && outcome === 'unfinished' && !this.skipped.has(i),
      );
      if (place < 0) break;
      this.skipped.set(place, mishap);
      this.restarts += 1;
      await this.start();
      mishap = await this.evaluate(entry);
    }

    const left = this.log.flatMap(({ check }, i) => (this.skipped.has(i) ? check : []));
    const plainFor = (stepped?: Check): string =>
      plainText(
        this.checks,
        entry.form,
        left.filter((check) => check !== stepped),
      );
    this.report(entry, before, mishap, plainFor);
    if (!mishap?.isEndless) {
      this.history.push({ text: this.harness.entryFor(entry.form), plain: plainFor() });
      return;
    }
    // The next run leaves this entry out, so its places in the log will go to others.
    for (const place of this.skipped.keys()) if (place >= before) this.skipped.delete(place);
    this.isStuck = true;
  }

  private async evaluate({ form }: Entry): Promise<Mishap | undefined> {
    const { harness, trial } = this;
    // The time limit is for each check, so it starts again if a later one has begun meanwhile.
    let [begun, extensions] = [this.log.length + 1, 0];
    const goesOn = async (): Promise<boolean> => {
      const { length } = await harness.attempts(trial.session);
      const isAnother = length > begun;
      begun = length;
      return isAnother && ++extensions <= mostExtensions;
    };
    const mishap = await trial.enter(harness.entryFor(form), goesOn);
    if (trial.state) this.log = await harness.attempts(trial.session, mishap ? undefined : form);
    return mishap;
  }

  /** A check that runs several times under one description has one result: its first failure. */
  private report(
    entry: Entry,
    before: number,
    mishap: Mishap | undefined,
    plainFor: (stepped?: Check) => string,
  ): void {
    const verdicts = new Map<string, { attempt: Attempt; failure: Failure | undefined }>();
    const cutShort = mishap ?? { message: 'It was left before it had a value.' };
    let isExplained = false;
    for (const [i, attempt] of this.log.slice(before).entries()) {
      const { check, description, outcome } = attempt;
      const earlier = this.skipped.get(before + i);
      const key = `${check.index} ${description}`;
      const ending = outcome === 'unfinished' ? (earlier ?? cutShort) : outcome;
      isExplained ||= ending === mishap;
      if (!verdicts.get(key)?.failure)
        verdicts.set(key, { attempt, failure: ending === 'passed' ? undefined : ending });
    }
    for (const { attempt, failure } of verdicts.values())
      this.add(attempt.check, attempt.description, failure, plainFor(attempt.check));

    const missed = entry.isDefinition ? [] : entry.checks.filter((it) => !this.reached.has(it));
    const failure = mishap ?? { message: 'This check was never reached.' };
    for (const check of missed) this.add(check, check.description, failure, plainFor(check));
    if (!mishap || isExplained || missed.length > 0) return;
    // An error between checks may have cut off any number of them, so it cannot go uncounted.
    const [lost] = entry.isDefinition ? [] : [...entry.checks, ...entry.called];
    if (lost) this.add(lost, oneLine(this.checks.script.source(entry.form)), mishap, plainFor());
    else this.cause ??= { ...mishap, form: entry.form };
  }

  private async inquire(check: DesignCheck): Promise<void> {
    const { trial } = this;
    const { kind, description, name } = check;
    const text = this.checks.script.source(check.subject);
    if (kind === 'check-inherits')
      return this.add(
        check,
        description,
        judgeInheritance(await Heap.of(trial.session), text, name),
      );
    const since = await trial.countSteps();
    const mishap = await trial.enter(text);
    const found = mishap ?? (await lastSend(trial, since));
    const judge = kind === 'check-sends' ? judgeSends : judgeAnswer;
    this.add(
      check,
      description,
      'send' in found ? judge(found.heap, found.send, name) : found,
      text,
    );
    if (mishap?.isEndless) this.isStuck = true;
    else this.history.push({ text, plain: text });
  }

  private add(
    check: Check,
    description: string,
    failure: Failure | undefined,
    plain?: string,
  ): void {
    this.reached.add(check);
    if (!failure) return void this.results.push({ description, passed: true });
    const { expected, actual, location = this.cause?.location } = failure;
    const cause =
      this.cause &&
      `Earlier, ${cut(oneLine(this.checks.script.source(this.cause.form)), 60)} had failed: ${this.cause.message}`;
    this.isCauseTold = this.cause !== undefined;
    const isAlike = expected !== undefined && expected === actual;
    const likeness =
      isAlike &&
      (expected.endsWith('…')
        ? 'The two differ further on.'
        : 'The two are written alike, but are not equal.');
    const message = [failure.message, likeness, cause].filter(Boolean).join('\n') || undefined;
    const entries = plain ? [...this.history.map((entry) => entry.plain), plain] : undefined;
    this.results.push({ description, passed: false, expected, actual, message, location, entries });
  }
}
