import {
  acceptCompletion,
  autocompletion,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { hoverTooltip, keymap, type Command } from '@codemirror/view';
import { modeOf, syntaxOf } from './language.ts';
import { completionsAt, signatureAt } from './modes/completions.ts';
import { librarySignatures } from './modes/libraries.ts';

export type NameSource = () => Promise<string[]>;

async function complete(
  { state, pos, explicit }: CompletionContext,
  names: NameSource | undefined,
): Promise<CompletionResult | null> {
  const mode = modeOf(state);
  const typed = mode.lastName.exec(state.sliceDoc(Math.max(0, pos - 80), pos))?.[0] ?? '';
  if (typed.length < 2 && !explicit) return null;
  // Before the first run there is no interpreter to ask.
  const known = (await names?.().catch(() => undefined)) ?? [];
  const syntax = syntaxOf(state);
  const offers = completionsAt(mode, syntax, pos, typed, known, await librarySignatures(syntax));
  return {
    from: pos - typed.length,
    options: offers.map(({ name, signature }) => ({ label: name, detail: signature })),
    filter: false,
  };
}

const acceptChosenOrFirst: Command = (view) => {
  const [first] = currentCompletions(view.state);
  if (!first) return false;
  if (selectedCompletionIndex(view.state) === null)
    view.dispatch({ effects: setSelectedCompletion(0) });
  return acceptCompletion(view);
};

const signatureOnHover = hoverTooltip(
  async ({ state }, position, side) => {
    const [syntax, at] = [syntaxOf(state), side < 0 ? position - 1 : position];
    const found = signatureAt(modeOf(state), syntax, at, await librarySignatures(syntax));
    if (!found) return null;
    const dom = document.createElement('div');
    dom.className = 'cm-signature';
    dom.textContent = found.signature;
    return { pos: found.from, end: found.to, above: true, create: () => ({ dom }) };
  },
  { hideOnChange: true },
);

/** Nothing is chosen until an arrow key chooses it, so Enter still starts a new line. */
export function completion(names: NameSource | undefined): Extension {
  return [
    autocompletion({
      override: [(context) => complete(context, names)],
      selectOnOpen: false,
      icons: false,
      interactionDelay: 0,
    }),
    signatureOnHover,
    keymap.of([{ key: 'Tab', run: acceptChosenOrFirst }]),
  ];
}
