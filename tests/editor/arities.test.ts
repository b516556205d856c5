// Calls each built-in procedure with the fewest and the most arguments that the editor's signature
// shows, which the engine must take, and with one fewer and one more, which it must refuse.
import { expect, test } from 'vitest';
import { modeFor } from '../../web/editor/modes/index.ts';
import { languageNames } from '../../web/engine/languages.ts';
import { start } from '../support/engine.ts';

/** The parameters in a signature, each as one word. */
function parametersOf(signature: string) {
  const inside = signature.replace(/^\(\S+?(?=[ )])|^[^(]+\(|\)$/g, '');
  return inside.replace(/\[#:[^\]]*\]/g, '').match(/\[[^\]]*\]|[^\s,]+/g) ?? [];
}

/** Numbers of arguments. Those that the signature is not exact about are in neither list. */
function countsFor(signature: string) {
  const parameters = parametersOf(signature);
  const keys = parameters.indexOf('&key');
  const positional = keys < 0 ? parameters : parameters.slice(0, keys);
  const required = positional.filter((word) => !/^\[|^\.\.\.$/.test(word)).length;
  if (positional.includes('...')) {
    // `item ...` does not say whether there must be an item. `key value ...` repeats both.
    const repeated = /(?:key|name|field) (?:value|function) \.\.\./.test(signature) ? 2 : 1;
    return { taken: [required, required + 6], refused: [required - repeated - 1] };
  }
  const most = positional.length;
  // An optional argument may be written as a rest parameter, which takes any number.
  const endsOpen = keys >= 0 || positional.at(-1)?.startsWith('[');
  return { taken: [required, most], refused: [required - 1, most + 1], endsOpen, most };
}

test.each(languageNames)('the signatures of %s have the right arities', async (language) => {
  const mode = modeFor(language);
  const isInfix = language.startsWith('eopl');
  const { session } = await start(language, language === 'racket' ? '(require rackunit)' : '0');

  async function takes(name: string, count: number) {
    const zeroes = Array(count).fill('0');
    // Called by name, one of rackunit's checks reports an error instead of raising it.
    const callee = language === 'racket' && name.startsWith('check') ? `(values ${name})` : name;
    const call = isInfix ? `${name}(${zeroes.join(', ')})` : `(${callee} ${zeroes.join(' ')})`;
    let state = await session.enter(call);
    if (state.status === 'needs-input') state = await session.input(null);
    return state.status !== 'failed' || state.error.kind !== 'arity';
  }

  const wrong: string[] = [];
  let checked = 0;
  for (const [name, signature] of mode.builtIns()) {
    const isForm = isInfix
      ? !signature.startsWith(`${name}(`) || /(?: body|, class\))$/.test(signature)
      : mode.read(`(${name})`).tokens[1]!.type === 'keyword';
    if (!signature || isForm) continue;
    const { taken, refused, endsOpen, most } = countsFor(signature);
    for (const count of new Set(taken)) {
      if (!(await takes(name, count))) wrong.push(`${signature} refuses ${count}`);
    }
    for (const count of refused.filter((each) => each >= 0)) {
      if (!(await takes(name, count))) continue;
      const hasRest = endsOpen && count > most && (await takes(name, most + 8));
      if (!hasRest) wrong.push(`${signature} takes ${count}`);
    }
    checked += 1;
  }
  await session.dispose();
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThan(isInfix ? 3 : 200);
});
