// Connects a mode to CodeMirror: token colours, matching brackets and comment marks.
import { EditorState, Facet, type Extension, type Text } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView } from '@codemirror/view';
import { modeFor } from './modes/index.ts';
import { bracketAt, indexBefore, type Mode, type Syntax, type Token } from './modes/syntax.ts';

const language = Facet.define<string, string>({ combine: ([name]) => name ?? 'scheme' });
const readings = new WeakMap<Text, { mode: Mode; syntax: Syntax }>();

export const modeOf = (state: EditorState): Mode => modeFor(state.facet(language));

/** Each version of the text is read whole, so one of many thousand lines is edited as plain text. */
export const isPlainText = (state: EditorState): boolean => state.doc.length > 400_000;

export function syntaxOf(state: EditorState): Syntax {
  const mode = modeOf(state);
  let reading = readings.get(state.doc);
  if (reading?.mode !== mode) {
    reading = { mode, syntax: mode.read(isPlainText(state) ? '' : state.doc.toString()) };
    readings.set(state.doc, reading);
  }
  return reading.syntax;
}

function styleOf({ type, ignored, partner }: Token): string {
  if (ignored) return 'comment';
  if (type === 'close' && !partner) return 'invalid';
  return type === 'open' || type === 'close' ? 'punctuation' : type;
}

function decorate({ state, visibleRanges, hasFocus }: EditorView): DecorationSet {
  const syntax = syntaxOf(state);
  const bracket = hasFocus ? bracketAt(syntax, state.selection.main.head) : undefined;
  const { tokens } = syntax;
  // Unlike the viewport, these leave out most of a very long line.
  const visible = visibleRanges.flatMap(({ from, to }) =>
    tokens.slice(Math.max(0, indexBefore(tokens, from)), indexBefore(tokens, to) + 1),
  );
  return Decoration.set(
    [...new Set(visible)]
      .filter((token) => styleOf(token) !== 'name')
      .map((token) => {
        const matched = bracket?.partner && (token === bracket || token === bracket.partner);
        const style = `tok-${styleOf(token)}${matched ? ' cm-matchingBracket' : ''}`;
        return Decoration.mark({ class: style }).range(token.from, token.to);
      }),
  );
}

const colours = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update(): void {
      this.decorations = decorate(view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

function languageData(state: EditorState, position: number): Record<string, unknown>[] {
  // A comment is taken off however many semicolons it was written with.
  const { lineComment } = modeOf(state);
  const [written] = /^[;%]+/.exec(state.doc.lineAt(position).text.trimStart()) ?? [];
  const line = written?.[0] === lineComment[0] ? written : lineComment;
  return [{ commentTokens: { line }, wordChars: '-?!*%<>=/+' }];
}

export function languageSupport(name: string): Extension {
  return [language.of(name), colours, EditorState.languageData.of(languageData)];
}
