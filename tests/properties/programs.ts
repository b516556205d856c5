// Random programs over integers that always end, though perhaps with an error.
import type { Random } from './random.ts';

/** How a language spells each construct. One that it lacks is left out. */
interface Dialect {
  operators: string[];
  tests: string[];
  apply(operator: string, a: string, b: string): string;
  choose(test: string, a: string, b: string, yes: string, no: string): string;
  bind(name: string, value: string, body: string): string;
  assign(name: string, value: string, then: string): string;
  procedure(name: string, body: string): string;
  call(procedure: string, argument: string): string;
  /** Three rounds, each of which gives `total` the value of `step`. */
  loop(counter: string, total: string, start: string, step: string): string;
  /** A way through the heap and the library that gives `f` of `a`. */
  detour(f: string, a: string): string;
  mistakes: string[];
  program(expressions: string[]): string;
  escape?(label: string, body: string): string;
  leave?(label: string, value: string): string;
  /** Evaluates `body` twice, by returning to it. */
  reenter?(name: string, body: string): string;
  /** Expressions that change what an inlined primitive means, and give 0. */
  redefinitions?: string[];
}

/** Is never zero, and keeps a product in a loop from growing without bound. */
const tamed = (operand: string) => `(max 1 (min (abs ${operand}) ${2n ** 64n}))`;

const modular: Dialect = {
  operators: ['+', '-', '*', 'max', 'quotient', 'modulo'],
  tests: ['<', '=', '>=', 'eqv?', 'equal?'],
  apply: (operator, a, b) =>
    `(${operator} ${a} ${/\*|quotient|modulo/.test(operator) ? tamed(b) : b})`,
  choose: (test, a, b, yes, no) =>
    a.length % 2 === 0
      ? `(if (not (${test} ${a} ${b})) ${no} ${yes})`
      : `(cond ((and (odd? ${a}) (or (${test} 1 ${b}) #f)) ${yes}) (else ${no}))`,
  bind: (name, value, body) =>
    body.length % 3 === 0
      ? `(let () (define ${name} ${value}) ${body})`
      : `(let ((${name} ${value})) ${body})`,
  assign: (name, value, then) => `(begin (set! ${name} ${value}) ${then})`,
  procedure: (name, body) => `(lambda (${name}) ${body})`,
  call: (procedure, argument) => `(${procedure} ${argument})`,
  loop: (counter, total, start, step) =>
    `(let next ((left '(1 2 3)) (${total} ${start}))
       (if (null? left) ${total} (next (cdr left) (let ((${counter} (car left))) ${step}))))`,
  detour: (f, a) =>
    a.length % 2 === 0
      ? `(car (map ${f} (list ${a})))`
      : `(dynamic-wind (lambda () (display "[")) (lambda () (apply ${f} (cons ${a} '()))) (lambda () (display "]")))`,
  mistakes: ["(car '())", '(+ 1 car)', '((lambda (a) a))', '(5)', '(vector-ref (vector) 0)'],
  program: (expressions) => expressions.map((e) => `(display ${e}) (newline)`).join('\n'),
  escape: (label, body) => `(call-with-current-continuation (lambda (${label}) ${body}))`,
  leave: (label, value) => `(${label} ${value})`,
  reenter: (name, body) =>
    `(let* ((again #f) (${name} (call-with-current-continuation (lambda (k) (set! again k) 0))) (result ${body}))
       (let ((k again)) (if k (begin (set! again #f) (k result)) result)))`,
};

const scheme: Dialect = {
  ...modular,
  redefinitions: [
    '(begin (set! + -) 0)',
    '(begin (set! < (lambda (a b) (> a b))) 0)',
    '(begin (set! not values) 0)',
    '(begin (set! * (lambda (a b) (display "*") a)) 0)',
    '(begin (set! odd? even?) 0)',
  ],
};

const lisp: Dialect = {
  operators: ['+', '-', '*', 'max'],
  tests: ['<', '=', '>=', 'eql'],
  apply: (operator, a, b) => `(${operator} ${a} ${operator === '*' ? tamed(b) : b})`,
  choose: (test, a, b, yes, no) => `(if (${test} ${a} ${b}) ${yes} ${no})`,
  bind: (name, value, body) => `(let ((${name} ${value})) ${body})`,
  assign: (name, value, then) => `(progn (setq ${name} ${value}) ${then})`,
  procedure: (name, body) => `#'(lambda (${name}) ${body})`,
  call: (procedure, argument) => `(funcall ${procedure} ${argument})`,
  loop: (counter, total, start, step) =>
    `(let ((${total} ${start})) (dolist (${counter} '(1 2 3) ${total}) (setq ${total} ${step})))`,
  detour: (f, a) => `(ask (make-obj) (car (mapcar ${f} (list ${a}))))`,
  mistakes: ['(car 1)', '(+ 1 nil)', '(funcall 5)'],
  program: (expressions) => expressions.map((e) => `(print ${e})`).join('\n'),
  escape: (label, body) => `(block ${label} ${body})`,
  leave: (label, value) => `(return-from ${label} ${value})`,
};

const eopl: Dialect = {
  operators: ['+', '-'],
  tests: ['-', '+'],
  apply: (operator, a, b) => `${operator}(${a}, ${b})`,
  choose: (test, a, b, yes, no) => `if zero?(${test}(${a}, ${b})) then ${yes} else ${no}`,
  bind: (name, value, body) => `let ${name} = ${value} in ${body}`,
  assign: (name, value, then) => `begin set ${name} = ${value}; ${then} end`,
  procedure: (name, body) => `proc (${name}) ${body}`,
  call: (procedure, argument) => `(${procedure} ${argument})`,
  loop: (counter, total, start, step) =>
    `letrec next(left, ${total}) = if zero?(left) then ${total}
       else (next -(left, 1) let ${counter} = left in ${step}) in (next 3 ${start})`,
  detour: (f, a) => `send new relay(${a}) pass(${f})`,
  mistakes: ['(5)', '+(1, list())', 'send new box(1) absent()'],
  program: (expressions) =>
    `class box extends object field held method initialize(a) set held = a method pass(f) (f held)
     class relay extends box field held method pass(f) begin set held = f; super pass(held) end
     list(${expressions.join(',\n')})`,
};

const dialects: Record<string, Dialect> = {
  scheme,
  berkeley: scheme,
  objectlisp: lisp,
  eopl,
  eopl3: eopl,
};

interface Scope {
  numbers: string[];
  procedures: string[];
  labels: string[];
}

export function randomProgram(language: string, random: Random): string {
  const d = dialects[language] ?? modular;
  let names = 0;

  function expression(scope: Scope, depth: number): string {
    const { numbers, procedures, labels } = scope;
    if (depth === 0 || random.below(12) === 0) {
      if (numbers.length > 0 && random.below(3) > 0) return random.pick(numbers);
      if (random.below(250) === 0) return random.pick(d.mistakes);
      if (d.redefinitions && random.below(30) === 0) return random.pick(d.redefinitions);
      return `${random.below(6) === 0 ? random.integer() : random.below(7) - 2}`;
    }
    const [a, b] = [`a${++names}`, `b${names}`];
    const inner = (more: Partial<Scope> = {}) => expression({ ...scope, ...more }, depth - 1);
    const seeing = (...more: string[]) => inner({ numbers: [...numbers, ...more] });
    const procedure = () => d.procedure(a, seeing(a));
    const choices = [
      () => d.apply(random.pick(d.operators), inner(), inner()),
      () => d.choose(random.pick(d.tests), inner(), inner(), inner(), inner()),
      () => d.bind(a, inner(), seeing(a)),
      () => numbers.length > 0 && d.assign(random.pick(numbers), inner(), inner()),
      () => d.bind(b, procedure(), inner({ procedures: [...procedures, b] })),
      // A closure that outlives the frame of its own variable.
      () => {
        const closure = d.bind(`c${a}`, inner(), d.procedure(a, seeing(a, `c${a}`)));
        return d.bind(b, closure, d.apply('+', d.call(b, inner()), d.call(b, inner())));
      },
      () => procedures.length > 0 && d.call(random.pick(procedures), inner()),
      () => d.loop(a, b, inner(), seeing(a, b)),
      () => d.detour(procedure(), inner()),
      () => d.escape?.(a, inner({ labels: [...labels, a] })),
      () => labels.length > 0 && d.leave?.(random.pick(labels), inner()),
      () => d.reenter?.(a, seeing(a)),
    ];
    return random.pick(choices)() || choices[0]!()!.toString();
  }

  const top: Scope = { numbers: [], procedures: [], labels: [] };
  return d.program(Array.from({ length: 3 }, () => expression(top, 4)));
}
