import {
  RangeSet,
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
} from '@codemirror/state';
import { EditorView, gutter, GutterMarker, keymap, type BlockInfo } from '@codemirror/view';

class Dot extends GutterMarker {
  override elementClass = 'cm-breakpoint';
}

const dot = new Dot();
const toggle = StateEffect.define<number>();

/** The numbers of the lines that have a breakpoint, in order. They follow their lines through edits. */
const breakpoints = StateField.define<number[]>({
  create: () => [],
  update(before, { docChanged, changes, startState, newDoc, effects }) {
    let lines = before;
    if (docChanged) {
      const moved = lines.flatMap((number) => {
        const { from, to, text } = startState.doc.line(number);
        let isDeleted = false;
        changes.iterChangedRanges(
          (start, end) => (isDeleted ||= start <= from && to <= end && end - start > text.length),
        );
        if (isDeleted) return [];
        const start = changes.mapPos(from + Math.max(0, text.search(/\S/)), 1);
        return [newDoc.lineAt(start).number];
      });
      if (moved.join() !== lines.join()) lines = [...new Set(moved)];
    }
    for (const effect of effects) {
      if (!effect.is(toggle)) continue;
      const others = lines.filter((line) => line !== effect.value);
      lines =
        others.length < lines.length ? others : [...lines, effect.value].sort((a, b) => a - b);
    }
    return lines;
  },
});

export const breakpointsOf = (state: EditorState): number[] =>
  state.field(breakpoints, false) ?? [];

function toggleAt(view: EditorView, position: number): boolean {
  const { number } = view.state.doc.lineAt(position);
  const change = breakpointsOf(view.state).includes(number) ? 'removed from' : 'set on';
  view.dispatch({
    effects: [toggle.of(number), EditorView.announce.of(`Breakpoint ${change} line ${number}`)],
  });
  return true;
}

/** For the line numbers too, which are an easier target for a finger. */
export const breakpointClicks = {
  click: (view: EditorView, line: BlockInfo): boolean => toggleAt(view, line.from),
};

export function breakpointGutter(onChange: (lines: number[]) => void): Extension {
  return [
    breakpoints,
    gutter({
      class: 'cm-breakpoint-gutter',
      renderEmptyElements: true,
      markers: ({ state }) =>
        RangeSet.of(breakpointsOf(state).map((line) => dot.range(state.doc.line(line).from))),
      domEventHandlers: breakpointClicks,
    }),
    keymap.of([{ key: 'F9', run: (view) => toggleAt(view, view.state.selection.main.head) }]),
    EditorView.updateListener.of(({ state, startState }) => {
      if (breakpointsOf(state) !== breakpointsOf(startState)) onChange(breakpointsOf(state));
    }),
  ];
}
