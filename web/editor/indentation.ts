// The commands that indent.
import { EditorState, type Extension, type TransactionSpec } from '@codemirror/state';
import { keymap, ViewPlugin, type Command, type EditorView } from '@codemirror/view';
import { isPlainText, modeOf, syntaxOf } from './language.ts';
import { reindent } from './modes/indent.ts';
import type { Range } from './modes/syntax.ts';

function indenting(state: EditorState, range: Range): TransactionSpec {
  if (isPlainText(state)) return {};
  const changes = state.changes(reindent(state.doc.toString(), syntaxOf(state), range));
  return { changes, selection: state.selection.map(changes, 1), sequential: true };
}

function indent(view: EditorView, range: Range): boolean {
  if (view.state.readOnly) return false;
  view.dispatch({ ...indenting(view.state, range), userEvent: 'indent' });
  return true;
}

export const newLine: Command = (view) => {
  if (view.state.readOnly) return false;
  const breaking = view.state.replaceSelection('\n');
  const { state } = view.state.update(breaking);
  const indented = indenting(state, state.selection.main);
  view.dispatch(breaking, { ...indented, scrollIntoView: true, userEvent: 'input' });
  return true;
};

const indentOnTyping = EditorState.transactionFilter.of((transaction) => {
  const { reindentOn } = modeOf(transaction.startState);
  const isTyping = transaction.isUserEvent('input.type');
  if (!reindentOn || !isTyping || transaction.isUserEvent('input.type.compose')) return transaction;
  const { head } = transaction.newSelection.main;
  const line = transaction.newDoc.lineAt(head);
  if (!reindentOn.test(line.text.slice(0, head - line.from))) return transaction;
  return [transaction, indenting(transaction.state, { from: head, to: head })];
});

/** Tab indents only straight after an edit or a move of the cursor. Otherwise it moves the focus. */
const tabUse = ViewPlugin.define(() => ({
  indents: false,
  update({ transactions, view }): void {
    const uses = ['input', 'delete', 'select'];
    if (transactions.some((made) => uses.some((use) => made.isUserEvent(use)))) this.indents = true;
    if (!view.hasFocus) this.indents = false;
  },
}));

const indentOnce: Command = (view) => {
  const use = view.plugin(tabUse);
  if (!use?.indents) return false;
  use.indents = false;
  return indent(view, view.state.selection.main);
};

export const indentation: Extension = [
  indentOnTyping,
  keymap.of([
    { key: 'Enter', run: newLine, shift: newLine },
    { key: 'Mod-i', run: (view) => indent(view, { from: 0, to: view.state.doc.length }) },
  ]),
];

export const indentWithTab: Extension = [tabUse, keymap.of([{ key: 'Tab', run: indentOnce }])];
