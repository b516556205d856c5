import { evaluate, milliseconds, mustRun, report } from './measure.ts';

const nest = `(define (nest depth) (do ((i 0 (+ i 1)) (x '() (list x))) ((= i depth) x)))`;

const growing: [label: string, size: number, program: (size: number) => string][] = [
  ['recursion', 1e6, (n) => `(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (f ${n})`],
  ['list, made and mapped', 5e6, (n) => `(length (map - (make-list ${n} 0)))`],
  [
    'nesting, equal? and write',
    2e5,
    (n) => `${nest} (equal? (nest ${n}) (nest ${n})) (write (nest ${n}))`,
  ],
  [
    'source in bytes',
    2 ** 20,
    (n) =>
      Array.from({ length: n / 64 }, (_, i) =>
        `(define (f${i} x) (if (< x 1) (+ x 1) (list x (* x 2))))`.padEnd(63),
      ).join('\n'),
  ],
];

const endless: [label: string, language: string, program: string][] = [
  ['recursion', 'scheme', '(define (f) (+ 1 (f))) (f)'],
  [
    'recursion through ask',
    'berkeley',
    `(define-class (a) (method (go) 1))
     (define-class (b) (parent (a)) (method (go) (ask self 'go) 2))
     (ask (instantiate b) 'go)`,
  ],
  ['allocation', 'scheme', '(define (f all) (f (cons 1 all))) (f 1)'],
  ['squaring', 'scheme', '(define (f n) (f (* n n))) (f 3)'],
  ['macro', 'scheme', '(define-syntax m (syntax-rules () ((_ x) (m (x))))) (m 1)'],
];

const tenGigabytes = `
  (define kept (make-list 500000 1))
  (do ((i 0 (+ i 1))) ((= i 4200000)) (make-list 100 i))
  (display (apply + kept))`;

export async function limits() {
  for (const [label, full, program] of growing) {
    for (const size of [Math.round(full / 10), full]) {
      let bytes = 0;
      const time = await milliseconds(
        () => (bytes = mustRun('scheme', program(size)).engine.memoryBytes),
      );
      report(`${label}: ${size} (${Math.round(bytes / 1e6)} MB)`, time);
    }
  }
  for (const [label, language, program] of endless) {
    let error: string | undefined;
    const time = await milliseconds(() => ({ error } = evaluate(language, program)));
    report(`endless ${label}: ${error?.slice(0, 26)}`, time);
  }
  const { printed, engine } = mustRun('scheme', tenGigabytes);
  report(
    `memory after allocating 10 GB (the list sums to ${printed})`,
    engine.memoryBytes / 1e6,
    'MB',
  );
}
