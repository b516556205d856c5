// One exercise in every language: a dog is an animal that makes twice the noise.

interface Sources {
  animal: string;
  dog: string;
  /** It gives the same values, but inherits nothing. */
  copiedDog: string;
  newDog: string;
  send(object: string, message: string): string;
  /** A whole program, from classes, variables and expressions. */
  program(classes: string, variables: [string, string][], expressions?: string[]): string;
  /** The language's word for calling the inherited method, and what ends a class's name. */
  usual: string;
  suffix?: string;
}

const inLisp =
  (define: string): Sources['program'] =>
  (classes, variables, expressions = []) =>
    [classes, ...variables.map(([name, it]) => `(${define} ${name} ${it})`), ...expressions].join(
      '\n',
    );

const racket: Sources = {
  animal:
    '(define animal% (class object% (define/public (legs) 4) (define/public (noise) 5) (super-new)))',
  dog: '(define dog% (class animal% (define/override (noise) (* 2 (super noise))) (super-new)))',
  copiedDog:
    '(define dog% (class object% (define/public (legs) 4) (define/public (noise) 10) (super-new)))',
  newDog: '(make-object dog%)',
  send: (object, message) => `(send ${object} ${message})`,
  program: inLisp('define'),
  usual: 'super',
  suffix: '%',
};

const eopl: Sources = {
  animal: 'class animal extends object method initialize() 0 method legs() 4 method noise() 5',
  dog: 'class dog extends animal method noise() +(5, super noise())',
  copiedDog: 'class dog extends object method initialize() 0 method legs() 4 method noise() 10',
  newDog: 'new dog()',
  send: (object, message) => `send ${object} ${message}()`,
  program: (classes, variables, expressions = []) =>
    [
      classes,
      ...variables.map(([name, value]) => `let ${name} = ${value} in`),
      `list(${expressions.join(',\n')})`,
    ].join('\n'),
  usual: 'super',
};

const sources = {
  berkeley: {
    animal: '(define-class (animal) (method (legs) 4) (method (noise) 5))',
    dog: "(define-class (dog) (parent (animal)) (method (noise) (* 2 (usual 'noise))))",
    copiedDog: '(define-class (dog) (method (legs) 4) (method (noise) 10))',
    newDog: '(instantiate dog)',
    send: (object, message) => `(ask ${object} '${message})`,
    program: inLisp('define'),
    usual: 'usual',
  },
  racket,
  mzscheme: {
    ...racket,
    animal: racket.animal.replace('super-new', 'super-make-object'),
    dog: `(define dog% (class animal% (rename (old-noise noise))
      (define/override (noise) (* 2 (old-noise))) (super-make-object)))`,
    copiedDog: racket.copiedDog.replace('super-new', 'super-make-object'),
  },
  objectlisp: {
    animal: '(defkind animal) (defobfun (legs animal) () 4) (defobfun (noise animal) () 5)',
    dog: '(defkind dog animal) (defobfun (noise dog) () (* 2 (shadowed-noise)))',
    copiedDog: '(defkind dog) (defobfun (legs dog) () 4) (defobfun (noise dog) () 10)',
    newDog: '(oneof dog)',
    send: (object, message) => `(ask ${object} (${message}))`,
    program: inLisp('setq'),
    usual: 'shadowed',
  },
  eopl,
  eopl3: eopl,
} satisfies Record<string, Sources>;

function exerciseOf(it: Sources) {
  const { animal, dog, copiedDog, newDog, send, program, usual, suffix = '' } = it;
  const classes = `${animal}\n${dog}`;
  const [legs, noise] = [send('rex', 'legs'), send('rex', 'noise')];
  return {
    solution: program(classes, [['rex', newDog]]),
    copied: program(`${animal}\n${copiedDog}`, [['rex', newDog]]),
    checks: `(check "four legs" ${legs} 4)
      (check "twice the noise" ${send(newDog, 'noise')} 10)
      (check-inherits "a dog is an animal" dog${suffix} animal${suffix})
      (check-answered-by "legs are inherited" ${legs} animal${suffix})
      (check-sends "noise builds on the animal's" ${noise} ${usual})`,
    oneDog: program(classes, [
      ['a', newDog],
      ['b', 'a'],
    ]),
    twoDogs: program(classes, [
      ['a', newDog],
      ['b', newDog],
    ]),
    asking: program(classes, [['rex', newDog]], [legs, noise]),
    questions: `(predict-class ${legs})\n(predict-value ${noise})`,
  };
}

export const dogs = Object.fromEntries(
  Object.entries(sources).map(([language, it]) => [language, exerciseOf(it)]),
) as Record<keyof typeof sources, ReturnType<typeof exerciseOf>>;
