// The Messages view: a sequence diagram.
import type { Participant, Send, Snapshot } from '../../engine/snapshot.ts';
import { label, line, notice, rectangle, write } from '../figure.ts';
import type { Arrow, Box, Figure, Label, Shape } from '../figure.ts';
import { boundsOf, largest, snapUp } from '../geometry.ts';
import { note } from '../marks.ts';
import { phraseOf, sentenceOf } from '../sends.ts';
import { smallSize } from '../text.ts';
import { eventsOf, participantsOf, programId, type Event } from './events.ts';

const headHeight = 40;
const barWidth = 10;
/** How far a nested activation is set off from the one that it is in. */
const nesting = 5;
const deepestNesting = 8;
const loopWidth = 22;

interface Lane {
  box: Box;
  name: string;
  index: number;
  x: number;
  /** The activations that are open at the row being drawn. */
  depth: number;
}

const nameOf = ({ name, label }: Participant): string => name ?? label;

function headOf(participant: Participant): Box {
  const { id, name, label: className } = participant;
  const lines = [
    label(nameOf(participant), 20, { bold: true }),
    ...(name && className !== name ? [label(className, 24, note)] : []),
  ];
  const width = snapUp(largest(lines.map((text) => text.width)) + 20, 16);
  const pen = { fill: id === programId ? 'frameHead' : 'objectHead', stroke: 'ink' } as const;
  const top = lines.length > 1 ? 13 : headHeight / 2;
  const rect = { x: 0, y: 0, width, height: headHeight };
  const shapes = [
    rectangle(rect, pen, 5),
    ...lines.map((text, i) => write({ ...text, anchor: 'middle' }, width / 2, top + 15 * i)),
  ];
  const description = name ? `${name}, ${className}` : className;
  return {
    ...rect,
    id,
    kind: id === programId ? 'frame' : 'object',
    shapes,
    cells: [],
    description,
  };
}

/** The class whose method ran. */
function answerTo({ lookup }: Send): string | undefined {
  const last = lookup.at(-1);
  if (!last) return undefined;
  if (last.outcome === 'missing') return 'no method';
  return last.outcome === 'default' ? `default of ${last.label}` : `in ${last.label}`;
}

function captionOf({ type, send }: Event & { send: Send }): Label[] {
  if (type !== 'send')
    return send.result ? [label(send.result, 32, { size: 12, fill: 'muted' })] : [];
  const answer = answerTo(send);
  return [
    ...(send.kind === send.message ? [] : [label(send.kind, 12, note)]),
    label(phraseOf(send), 40),
    // Which class answered is news only if it was not the first to be asked.
    ...(answer &&
    (send.lookup.length > 1 || send.from === send.to || send.lookup[0]?.outcome !== 'found')
      ? [label(answer, 40, note)]
      : []),
  ];
}

const widthOf = (caption: Label[]): number =>
  caption.reduce((sum, { width }) => sum + width + 6, -6);

class Sequence {
  readonly boxes: Box[];
  readonly arrows: Arrow[] = [];
  readonly lines: string[] = [];
  private readonly lanes: Map<string, Lane>;
  private readonly bars = new Map<Send, { x: number; top: number; bottom?: number }>();
  private y = headHeight + 8;

  constructor(
    participants: Participant[],
    events: Event[],
    private readonly now: number | undefined,
  ) {
    this.lanes = new Map(
      participants.map((participant, index) => [
        participant.id,
        { box: headOf(participant), name: nameOf(participant), index, x: 0, depth: 0 },
      ]),
    );
    this.boxes = [...this.lanes.values()].map(({ box }) => box);
    this.spaceLanes(events);
    for (const event of events) {
      if (event.type === 'fold') this.addFold(event);
      else if (event.type === 'escape' || this.isIdle(event)) this.endActivation(event);
      else this.addArrow(event);
    }
  }

  private endsOf(send: Send): [Lane, Lane] {
    return [send.from ?? programId, send.to].map((id) => this.lanes.get(id)) as [Lane, Lane];
  }

  /** Each caption lies beside its sender's lifeline, and must end before the next lifeline. */
  private spaceLanes(events: Event[]): void {
    const lanes = [...this.lanes.values()];
    const gaps = lanes.map(({ box }, i) => (box.width + (lanes[i + 1]?.box.width ?? 0)) / 2 + 16);
    const depths = new Map<Lane, number>();
    for (const event of events) {
      if (event.type === 'fold') continue;
      const [from, to] = this.endsOf(event.send);
      depths.set(to, (depths.get(to) ?? 0) + (event.type === 'send' ? 1 : -1));
      const gap = to.index < from.index ? from.index - 1 : from.index;
      const bars = nesting * Math.min(depths.get(lanes[gap] as Lane) ?? 0, deepestNesting);
      const needed = widthOf(captionOf(event)) + bars + (from === to ? loopWidth : 0) + 36;
      gaps[gap] = Math.max(gaps[gap] ?? 0, needed);
    }
    let x = 0;
    for (const lane of lanes) {
      [lane.x, lane.box.x] = [x, x - lane.box.width / 2];
      x += snapUp(gaps[lane.index] ?? 0);
    }
  }

  /** The side of the innermost activation, or the lifeline itself. */
  private edgeOf({ x, depth }: Lane, side: 1 | -1): number {
    if (depth === 0) return x;
    return x + nesting * (Math.min(depth, deepestNesting) - 1) + (side * barWidth) / 2;
  }

  private addFold({ id, text, opens }: Event & { type: 'fold' }): void {
    const words = label(opens ? `+ ${text}` : text, 60, { size: smallSize, fill: 'accent' });
    const across = boundsOf(this.boxes);
    const rect = {
      x: 0,
      y: 0,
      width: Math.max(across.width, snapUp(words.width + 20)),
      height: 24,
    };
    const pen = { fill: 'paper', stroke: 'muted', dashed: true } as const;
    this.boxes.push({
      ...rect,
      x: across.x,
      y: this.y + 8,
      id,
      kind: 'more',
      shapes: [rectangle(rect, pen, 6), write(words, 10, 12)],
      cells: [],
      description: text,
      ...(opens && { opener: 'diagram' }),
    });
    this.lines.push(text);
    this.y += 36;
  }

  /** An object's reply to itself with no value needs no arrow, unless it is the current step. */
  private isIdle({ type, send }: Event & { send: Send }): boolean {
    return type === 'reply' && send.from === send.to && !send.result && send.replyStep !== this.now;
  }

  private endActivation({ type, send }: Event & { send: Send }): void {
    const [, receiver] = this.endsOf(send);
    const bar = this.bars.get(send);
    if (bar) bar.bottom = this.y += 10;
    receiver.depth--;
    if (type === 'escape') this.lines.push(`${receiver.name} never returns from ${send.message}`);
  }

  private addArrow(event: Event & { send: Send }): void {
    const { send } = event;
    const isSend = event.type === 'send';
    const [sender, receiver] = this.endsOf(send);
    const isLoop = sender === receiver;
    const side = receiver.index >= sender.index ? 1 : -1;
    const caption = captionOf(event);
    const y = (this.y += isLoop ? 14 : caption.length > 0 ? 26 : 14);
    const lower = (this.y += isLoop ? 14 : 0);

    if (!isSend) receiver.depth--;
    const near = this.edgeOf(sender, side);
    receiver.depth++;
    const far = this.edgeOf(receiver, isLoop || side < 0 ? 1 : -1);
    const bar = this.bars.get(send);
    if (bar) bar.bottom = y;
    else this.bars.set(send, { x: this.edgeOf(receiver, -1), top: lower });
    if (!isSend) receiver.depth--;

    const [start, end] = isSend ? [near, far] : [far, near];
    const turn = Math.max(near, far) + loopWidth;
    const points = [
      { x: start, y },
      ...(isLoop
        ? [
            { x: turn, y },
            { x: turn, y: lower },
          ]
        : []),
      { x: end, y: lower },
    ];
    const step = isSend ? send.step : (send.replyStep ?? send.step);
    const isNow = step === this.now;
    let x = isLoop ? turn + 6 : side > 0 ? near + 12 : sender.x - 17 - widthOf(caption);
    const shapes = caption.map((text): Shape => {
      x += text.width + 6;
      const picked = isNow && !text.italic ? ({ bold: true, fill: 'accent' } as const) : {};
      return write({ ...text, ...picked }, x - text.width - 6, isLoop ? y + 7 : y - 10);
    });

    const answer = answerTo(send);
    const description = isSend
      ? `${sender.name} to ${receiver.name}: ${sentenceOf(send)}${answer ? ` (${answer})` : ''}`
      : `${receiver.name} returns ${send.result ?? 'nothing'} from ${send.message}`;
    this.lines.push(`Step ${step}. ${description}`);
    const [from, to] = isSend ? [sender, receiver] : [receiver, sender];
    this.arrows.push({
      from: from.box.id,
      to: to.box.id,
      key: `step ${step}`,
      points,
      head: isSend ? 'solid' : 'open',
      pen: {
        stroke: isNow ? 'accent' : isSend ? 'ink' : 'scope',
        dashed: !isSend,
        ...(isNow && { weight: 2.4 }),
      },
      caption: shapes,
      event: { step, description, source: send.location },
    });
  }

  get backdrop(): Shape[] {
    const end = this.y + 20;
    const lifelines = [...this.lanes.values()].map(({ x }) =>
      line(x, headHeight, x, end, { stroke: 'rule' }),
    );
    const bars = [...this.bars.values()].map(({ x, top, bottom = end }) => {
      const rect = { x, y: top, width: barWidth, height: bottom - top };
      return rectangle(rect, { fill: 'objectHead', stroke: 'ink', weight: 1 });
    });
    return [...lifelines, ...bars];
  }
}

export function messagesView({ trace }: Snapshot, opened: ReadonlySet<string> = new Set()): Figure {
  if (!trace?.sends.length) return notice('Messages', 'No messages have been sent yet.');
  const events = eventsOf(trace, opened);
  const now = trace.step && trace.steps;
  const { boxes, arrows, backdrop, lines } = new Sequence(
    participantsOf(trace, events),
    events,
    now,
  );
  const latest = trace.step && arrows.at(-1);
  const focus = latest && boundsOf(latest.points);
  return { title: 'Messages', boxes, arrows, backdrop, text: lines.join('\n'), focus };
}
