// Long lines wrap, since the editor is often narrow. The rest of a line hangs under its start, so
// that the indentation still shows the program's shape.
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

const deepestHang = 24;

function hangingLines({ state: { doc }, viewport }: EditorView): DecorationSet {
  const lines = [];
  for (
    let number = doc.lineAt(viewport.from).number;
    number <= doc.lineAt(viewport.to).number;
    number += 1
  ) {
    const { from, text } = doc.line(number);
    // Tab stops would move with the margin.
    if (text.includes('\t')) continue;
    const margin = /^ *[;%]+ */.exec(text)?.[0].length ?? text.search(/[^ ]|$/) + 2;
    const style = `--hang: ${Math.min(margin, deepestHang)}ch`;
    lines.push(Decoration.line({ attributes: { style } }).range(from));
  }
  return Decoration.set(lines);
}

export const wrapping: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.of(hangingLines),
];
