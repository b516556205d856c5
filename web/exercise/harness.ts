// Turns checks into code for the engine, and reads their verdicts back.
//
// A set-up file runs before the student's program. It takes hold of the built-in procedures that it
// needs, and defines a few names that start with a random prefix, so nothing that the student
// defines or prints can change a verdict. Each check is rewritten into a call of one of those, which
// adds to a log. The log is read from a snapshot, which works even while a check is stuck in a loop.
import type { Session } from '../engine/session.ts';
import type { Datum } from '../engine/snapshot.ts';
import type { Location } from '../engine/types.ts';
import { namedTests, rackunitNames, teachingNames, type Check, type Checks } from './checks.ts';
import { isLisp, unquoted, type Form } from './forms.ts';
import { Heap } from './heap.ts';

export interface Failure {
  expected?: string;
  actual?: string;
  /** What went wrong, where there are no two values to compare. */
  message?: string;
  location?: Location | undefined;
}

/** One evaluation of a check. Its place in the log is the same whenever the checks are run again. */
export interface Attempt {
  check: Check;
  description: string;
  outcome: 'unfinished' | 'passed' | Failure;
}

export interface Harness {
  /** The set-up file. The attempts at the places in `skipped` are logged but not evaluated. */
  setUp(skipped: number[]): string;
  entryFor(form: Form): string;
  /** All the attempts so far. `ended` is an entry that has just ended well. */
  attempts(session: Session, ended?: Form): Promise<Attempt[]>;
}

/** A form's text, with each part for which `replace` gives a text replaced by that. */
export function rewritten(
  { script }: Checks,
  form: Form,
  replace: (part: Form) => string | undefined,
): string {
  const write = (part: Form): string => {
    const replacement = replace(part);
    if (replacement !== undefined) return replacement;
    let [text, from] = ['', part.from];
    for (const item of part.items) {
      text += script.text.slice(from, item.from) + write(item);
      from = item.to;
    }
    return text + script.text.slice(from, part.to);
  };
  return write(form);
}

/** An expected value is built with the language's own constructors, whatever the student has done. */
const constructors = ['list', 'cons', 'vector'];

// In these, `@` stands for the prefix. An attempt is a vector of the check's index, its computed
// description and its outcome: 0 until it ends, and then a list of texts, empty if it passed.
const schemeSetUp = (skipped: string): string => `
(import (prefix (scheme base) @) (prefix (scheme write) @))
(define @log '())
(define @count -1)
(define (@attempt index description judge)
  (let ((attempt (@vector index description 0)))
    (set! @count (@+ @count 1))
    (set! @log (@cons attempt @log))
    (if (@memv @count '(${skipped})) #f (@vector-set! attempt 2 (judge)))))
(define (@text value)
  (let ((port (@open-output-string))) (@write value port) (@get-output-string port)))
;; A snapshot cuts long texts short, so much of what they have in common is left out.
(define (@excerpts a b)
  (let ((end (@min (@string-length a) (@string-length b)))
        (from (lambda (i text) (@string-append "…" (@string-copy text i)))))
    (do ((i 0 (@+ i 1)))
        ((or (@= i end) (@not (@char=? (@string-ref a i) (@string-ref b i))))
         (if (or (@< i 120) (@string=? a b))
             (@list a b)
             (@list (from (@- i 40) a) (from (@- i 40) b)))))))
(define (@compare actual expected)
  (if (@equal? actual expected) '() (@excerpts (@text actual) (@text expected))))`;

const rackunitSetUp = `
(import (prefix (rackunit) @) (prefix (only (racket base) string-split exn:fail? exn-message) @))
(define (@judge test)
  (let ((port (@open-output-string)))
    (if (@= 0 (parameterize ((@current-error-port port)) (@run-tests (@test-suite "" (test)))))
        '()
        (@string-split (@get-output-string port) "\\n"))))`;

const lispFunctions = [...constructors, 'member', '+', 'funcall', 'equal', 'prin1-to-string'];

const lispSetUp = (skipped: string): string => `
${lispFunctions.map((name) => `(setf (symbol-function '@${name}) #'${name})`).join('\n')}
(defvar @log nil)
(defvar @count -1)
(defun @attempt (index description judge)
  (let ((attempt (@vector index description 0)))
    (setq @count (@+ @count 1) @log (@cons attempt @log))
    (unless (@member @count '(${skipped})) (setf (svref attempt 2) (@funcall judge)))))
(defun @compare (actual expected)
  (unless (@equal actual expected) (@list (@prin1-to-string actual) (@prin1-to-string expected))))`;

/** The teaching languages' checks, and `check` inside a test case, in rackunit's terms. */
function inRackunit(head: string, [first, ...rest]: string[], p: string): string | undefined {
  const message = rest[0] ? ` (${p}equal? (${p}exn-message ${p}e) ${rest[0]})` : '';
  const isExpected = `(${p}lambda (${p}e) (${p}and (${p}exn:fail? ${p}e)${message}))`;
  return {
    check: first?.startsWith('"') ? `(${p}check-equal? ${rest.join(' ')} ${first})` : undefined,
    'check-expect': `(${p}check-equal? ${first} ${rest.join(' ')})`,
    'check-error': `(${p}check-exn ${isExpected} (${p}lambda () ${first}))`,
    'check-satisfied': `(${p}check-pred ${rest.join(' ')} ${first})`,
    'check-member-of': `(${p}check ${p}member ${first} (${p}list ${rest.join(' ')}))`,
    'check-range': `(${p}check-true (${p}<= ${rest[0]} ${first} ${rest[1]}))`,
  }[head];
}

const expectations: Record<string, string> = {
  'check-true': '#t',
  'check-false': '#f',
  'check-not-false': 'anything but #f',
};

/** From the lines that rackunit prints, in which each detail is a label, a colon and a value. */
function failureIn(report: string[]): Failure {
  const start = report.findLastIndex((line) => line === 'FAILURE' || line === 'ERROR');
  const lines = report.slice(start + 1).filter((line) => line !== '');
  const details = new Map<string, string>();
  const others: string[] = [];
  for (const line of lines) {
    if (/^-{10,}$/.test(line)) break;
    const [, label, value = ''] = /^([a-z]+): {2,}(.*)/.exec(line) ?? [];
    if (label) details.set(label, value);
    else others.push(line);
  }
  if (report[start] === 'ERROR') return { message: others.join('\n') };
  const name = details.get('name') ?? '';
  const [actual, tolerance] = [
    details.get('actual') ?? details.get('params'),
    details.get('tolerance'),
  ];
  const value = details.get('expected') ?? details.get('pattern');
  const qualified = tolerance ? `${value}, within ${tolerance}` : value;
  const predicate = details.has('predicate') && `a value that ${details.get('predicate')} accepts`;
  const expected = /^check-not-eq/.test(name) ? `anything but ${value}` : qualified;
  const message = details.get('message');
  return {
    ...(actual && { actual, expected: expected ?? expectations[name] ?? (predicate || undefined) }),
    ...((message || !actual) && { message: message ? unquoted(message) : `${name} failed` }),
  };
}

class LispHarness implements Harness {
  constructor(
    private readonly checks: Checks,
    private readonly prefix: string,
  ) {}

  setUp(skipped: number[]): string {
    const { all } = this.checks;
    const base = this.isScheme ? schemeSetUp : lispSetUp;
    const extra = all.some(({ kind }) => kind === 'rackunit') ? rackunitSetUp : '';
    return (base(skipped.join(' ')) + extra).replaceAll('@', this.prefix);
  }

  entryFor(form: Form): string {
    const { checks, prefix: p } = this;
    const { script } = checks;
    const lambda = this.isScheme ? `${p}lambda` : 'lambda';
    return rewritten(checks, form, (part) => {
      const check = checks.all.find((each) => each.form === part);
      if (!check) return undefined;
      const judge =
        check.kind === 'comparison'
          ? `(${p}compare ${script.source(check.actual)} ${this.withOwnConstructors(check.expected)})`
          : `(${p}judge (${lambda} () ${this.withOwnRackunit(part)}))`;
      const description = check.describer ? script.source(check.describer) : '0';
      return `(${p}attempt ${check.index} ${description} (${lambda} () ${judge}))`;
    });
  }

  async attempts(session: Session): Promise<Attempt[]> {
    const name = `${this.prefix}log`;
    const heap = await Heap.of(session, { roots: [name, name.toUpperCase()], maxNodes: 200_000 });
    const textOf = (value?: Datum): string | undefined =>
      value && !('ref' in value) && value.type === 'string' ? unquoted(value.text) : undefined;
    const attemptOf = (value: Datum): Attempt => {
      const node = heap.nodeAt(value);
      const [index, description, outcome] = node?.kind === 'vector' ? node.items : [];
      const check = index && this.checks.all[Number(heap.written(index.value))];
      if (!check || !outcome) throw new Error('The checks ran too many times to be counted.');
      const attempt = { check, description: textOf(description?.value) ?? check.description };
      if (heap.written(outcome.value) === '0') return { ...attempt, outcome: 'unfinished' };
      const texts = heap.itemsOf(outcome.value).map((text) => textOf(text) ?? '');
      if (texts.length === 0) return { ...attempt, outcome: 'passed' };
      const [actual, expected] = texts;
      return {
        ...attempt,
        outcome: check.kind === 'comparison' ? { expected, actual } : failureIn(texts),
      };
    };
    return heap.itemsOf(heap.variable(name)?.value).map(attemptOf).reverse();
  }

  /** ObjectLisp's special forms cannot be redefined, so they need no names of the harness's own. */
  private get isScheme(): boolean {
    return this.checks.script.language !== 'objectlisp';
  }

  private withOwnConstructors(form: Form): string {
    const { checks, prefix } = this;
    return rewritten(checks, form, (part) => {
      const source = checks.script.source(part);
      if (source.startsWith("'") && this.isScheme) return `(${prefix}quote ${source.slice(1)})`;
      // What follows a quote of any kind is data, or mostly so.
      if (part.from < part.token.from || checks.script.headOf(part) === 'quote') return source;
      const head = checks.builtInHeadOf(part);
      if (!constructors.includes(head)) return undefined;
      const items = part.items.slice(1).map((item) => this.withOwnConstructors(item));
      return `(${prefix}${head} ${items.join(' ')})`;
    });
  }

  /** With each of rackunit's names replaced by the harness's own import of it. */
  private withOwnRackunit(form: Form): string {
    const { checks, prefix } = this;
    return rewritten(checks, form, (part) => {
      const head = checks.builtInHeadOf(part);
      if (!rackunitNames.includes(head) && !teachingNames.includes(head)) return undefined;
      const operands = part.items.slice(1).map((item) => this.withOwnRackunit(item));
      // A name that is computed has been computed already, for the description.
      if (part === form && namedTests.includes(head)) operands[0] = '""';
      return inRackunit(head, operands, prefix) ?? `(${prefix}${head} ${operands.join(' ')})`;
    });
  }
}

/**
 * In EOPL's language a check stands at the top level, and nothing built in can be redefined. So
 * its two values are simply bound to variables, and compared in the snapshot.
 */
class InfixHarness implements Harness {
  private log: Attempt[] = [];

  constructor(
    private readonly checks: Checks,
    private readonly prefix: string,
  ) {}

  setUp(): string {
    return '';
  }

  entryFor(form: Form): string {
    const check = this.checkAt(form);
    const { script } = this.checks;
    if (!check) return script.source(form);
    const values = `list(${script.source(check.actual)}, ${script.source(check.expected)})`;
    return `let ${this.prefix}${check.index} = ${values} in 0`;
  }

  async attempts(session: Session, ended?: Form): Promise<Attempt[]> {
    const check = ended && this.checkAt(ended);
    if (!check) return this.log;
    const heap = await Heap.of(session);
    const [actual, expected] = heap.itemsOf(heap.variable(this.prefix + check.index)?.value);
    const outcome =
      !actual || !expected
        ? { message: 'The program holds too much data for its value to be read.' }
        : isEqual(heap, actual, expected)
          ? 'passed'
          : { expected: heap.written(expected), actual: heap.written(actual) };
    return (this.log = [...this.log, { check, description: check.description, outcome }]);
  }

  private checkAt(form: Form): (Check & { kind: 'comparison' }) | undefined {
    const check = this.checks.all.find((each) => each.form === form);
    return check?.kind === 'comparison' ? check : undefined;
  }
}

/** As `equal?`. The language cannot change a pair, so there are no cycles. */
function isEqual(heap: Heap, actual: Datum, expected: Datum): boolean {
  const pending: [Datum, Datum][] = [[actual, expected]];
  for (const [a, b] of pending) {
    if (JSON.stringify(a) === JSON.stringify(b)) continue;
    const [x, y] = [heap.nodeAt(a), heap.nodeAt(b)];
    if (x?.kind !== 'pair' || y?.kind !== 'pair') return false;
    pending.push([x.car, y.car], [x.cdr, y.cdr]);
  }
  return true;
}

export const secret = (): string => crypto.getRandomValues(new Uint32Array(2)).join('');

export function harnessFor(checks: Checks): Harness {
  const prefix = `check-${secret()}-`;
  return new (isLisp(checks.script.language) ? LispHarness : InfixHarness)(checks, prefix);
}
