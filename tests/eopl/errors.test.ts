import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/engine.ts';

const lamp = 'class lamp extends object field watts method initialize() 0 method on(n) n ';

/** In each program, ‸ marks where the error must start. The rest is in its message or its hint. */
type Case = [program: string, ...phrases: string[]];

const inBothEditions: Case[] = [
  ['let a = 1 ‸, b = 2 in a', 'expected another binding or "in", but found ","'],
  ['let a = 1 in a ‸+ 2', 'expected the end of the program', '+(a, b)'],
  ['let ‸list = 1 in 2', '"list" is reserved'],
  ['letrec ‸list(a) = a in 2', '"list" is reserved'],
  ['class a extends object method int ‸size() 1 2', 'types and interfaces are not available'],
  ['class a extends object field int ‸b field int c 2', 'typed language'],
  ['class a extends object ‸implements b 2', 'typed language'],
  ['‸interface a method int size() 2', 'typed language'],
  ['let f = 1 in f‸(2)', 'Call a procedure as (f a b)'],
  ['(f 1‸, 2)', 'no commas'],
  ['list(1 ‸2)', 'expected "," or ")", but found "2"'],
  ['begin 1; ‸end', 'takes no semicolon'],
  ['begin 1 ‸2 end', 'expected ";" or "end"'],
  ['begin x ‸= 2 end', 'Assign with set'],
  ['‸begin 1; 2', 'this "begin" is never closed'],
  ['list(1, +‸(2,\n3', 'this "(" is never closed'],
  ['if x then ‸1', 'expected "else", but the program ends'],
  ['class a ‸field b 1', 'expected "extends"'],
  ['class a extends object method m() 1 ‸field b 1', 'fields come before its methods'],
  ['class a extends ‸object', "the program's expression", 'End the program with'],
  ['class a extends object field b‸, c 1', 'field a field b'],
  ['1 ‸class a extends object', 'Classes come before'],
  ['1‸.5', 'the character . has no meaning here'],
  ['‸−(3, 1)', 'looks like a minus sign'],
  ['#lang eopl\n‸(define-datatype tree tree?)', 'this is Scheme', 'define-datatype'],
  [`${'list('.repeat(500)}‸1${')'.repeat(500)}`, 'nested more than 500 deep'],
  ['let total = 1 in ‸totl', 'totl is not defined', 'Did you mean total?'],
  ['let f = proc () (‸f) in (f)', 'letrec to recurse'],
  ['set ‸y = 1', 'cannot be assigned'],
  ['‸self', 'self is used outside a method'],
  ['‸super on(1)', 'super is used outside a method'],
  ['‸+(1, 2, 3)', '+ expects 2 arguments, but was given 3'],
  ['‸(proc (a) a)', 'expects 1 argument (a), but was given none'],
  ['‸(3)', '3 is not a procedure', 'they do not group'],
  ['‸zero?(list())', 'expected a number, but got ()'],
  ['if ‸list(1) then 1 else 2', 'as the test, but got (1)'],
  ['‸send 3 on()', 'cannot send on to 3'],
  ['‸new object()', 'has no method initialize'],
  [`${lamp} ‸new lump()`, 'there is no class called lump', 'Did you mean lamp?'],
  [`${lamp} ‸lamp`, 'new lamp(...)'],
  [`${lamp} ‸watts`, 'watts is a field of lamp'],
  [`${lamp} ‸new lamp(60)`, 'the method initialize of lamp expects 0 arguments'],
  [`${lamp} ‸send new lamp() on()`, 'the method on of lamp expects 1 argument (n)'],
  [`${lamp} ‸send new lamp() explode()`, 'It understands initialize and on.'],
  [`${lamp} ‸send new lamp() watts()`, 'watts is a field'],
  [`${lamp} method m() ‸x send new lamp() m()`, 'A method sees only'],
  [`${lamp} method m() (‸on 1) send new lamp() m()`, 'send self on(...)'],
  [`${lamp} method m() ‸super on(1) send new lamp() m()`, 'the class object has no method on'],
];

const cases: Record<string, Case[]> = {
  eopl: [
    ...inBothEditions,
    ['‸car(nil())', 'car: expected a pair'],
    ['‸add1(nil())', 'add1: expected a number'],
    ['‸reverse(cons(1, 2))', 'reverse: expected a list'],
    ['‸instanceof(1, ghost)', 'no class called ghost'],
    ['class a extends b class b extends c ‸new a()', 'b extends c', 'no such class'],
    ['class a extends b class b extends a ‸new a()', 'is its own ancestor'],
    [
      `${lamp} class b extends lamp method m(self) ‸super on(1) send new b() m(0)`,
      'super needs self to be an object of lamp',
    ],
  ],
  eopl3: [
    ...inBothEditions,
    ['if ‸1 then 2 else 3', 'expected a boolean', 'zero?'],
    ['‸+(zero?(0), 1)', 'expected a number, but got #t'],
    ['‸*(2, 3)', 'belongs to the language eopl'],
    ['add1‸(2)', 'add1 belongs to the language eopl'],
    ['let ‸self = 1 in 2', '"self" is reserved'],
    ['class a extends ‸b class b extends object 1', 'a parent must come before'],
    [`${lamp} method m() if ‸watts then 1 else 2 send new lamp() m()`, 'watts has not been set'],
  ],
};

describe.each(Object.entries(cases))('%s', (language, programs) => {
  test.each(programs)('%s', async (program, ...phrases) => {
    const error = await errorOf(language, program.replace('‸', ''));
    const lines = program.slice(0, program.indexOf('‸')).split('\n');
    expect(error.location).toMatchObject({ line: lines.length, column: lines.at(-1)!.length + 1 });
    for (const phrase of phrases) expect(`${error.message}\n${error.hint}`).toContain(phrase);
  });

  test('inheritance has a greatest depth', async () => {
    const chain = Array.from({ length: 500 }, (_, i) => `class c${i + 1} extends c${i}`).join('\n');
    const error = await errorOf(language, `class c0 extends object ${chain} new c500()`);
    expect(error.message).toContain('more than 500 ancestors');
  });

  test('endless recursion names the method', async () => {
    const program = `${lamp} method spin() +(1, send self spin()) send new lamp() spin()`;
    const error = await errorOf(language, program, { limits: { stackBytes: 200_000 } });
    expect(error.message).toContain('spin keeps calling itself');
  });
});
