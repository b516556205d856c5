// A sequence diagram whose arrows are still to be drawn. In the real one, the order of the
// lifelines, the bars on them and the place of each caption all tell who sent what. Here the
// lifelines are bare and go by name, and the captions are a list down the left.
import type { Trace } from '../../engine/snapshot.ts';
import type { Level } from '../detail.ts';
import { label, line, write, type Figure, type Label } from '../figure.ts';
import { largest, snapUp } from '../geometry.ts';
import { note } from '../marks.ts';
import { eventsOf, participantsOf, programId, type Event } from '../messages/events.ts';
import { captionOf, headHeight, headOf, lengthOf, nameOf, wordGap } from '../messages/words.ts';

const rowHeight = 28;
const gap = 24;

function rowOf(event: Event, level: Level): Label[] {
  if (event.type === 'fold') return [label(event.text, 60, note)];
  const caption = captionOf({ ...event, send: { ...event.send, lookup: [] } }, level);
  if (event.type === 'send') return caption;
  if (event.type === 'escape' || level === 'map') return [];
  return [label(`${event.send.message} returns`, 48, note), ...caption];
}

export function unsentMessages(trace: Trace, level: Level, opened: ReadonlySet<string>): Figure {
  const events = eventsOf(trace, opened);
  const rows = events.map((event) => rowOf(event, level)).filter((row) => row.length > 0);
  const participants = participantsOf(trace, events);
  const others = participants.filter(({ id }) => id !== programId);
  others.sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  const heads = [...participants.filter(({ id }) => id === programId), ...others].map(headOf);

  const start = snapUp(largest(rows.map(lengthOf)) + gap);
  const pitch = largest(heads.map(({ width }) => width)) + gap;
  const centreOf = (column: number): number => start + (column + 0.5) * pitch;
  const middleOf = (row: number): number => headHeight + (row + 1) * rowHeight;
  const pen = { stroke: 'rule' } as const;
  return {
    title: 'Messages',
    boxes: heads.map((head, i) => ({ ...head, x: centreOf(i) - head.width / 2 })),
    arrows: [],
    backdrop: [
      ...heads.map((_, i) =>
        line(centreOf(i), headHeight, centreOf(i), middleOf(rows.length), pen),
      ),
      ...rows.flatMap((row, i) =>
        row.map((text, j) => write(text, lengthOf(row.slice(0, j)) + wordGap, middleOf(i))),
      ),
    ],
    text: '',
  };
}
