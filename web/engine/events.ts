// Reads and extends the events of a recording, in which ticks in a row are stored as their count.
import type { RecordedEvent } from './types.ts';

/** One event. */
export type PlayEvent = 'tick' | Exclude<RecordedEvent, number>;

/** A place among the events. It is plain data, to be copied. */
export interface EventCursor {
  /** How many events lie behind it. */
  count: number;
  index: number;
  /** How many of those are from the item at `index`. */
  taken: number;
}

const sizeOf = (item: RecordedEvent | undefined): number =>
  typeof item === 'number' ? item : item === undefined ? 0 : 1;

const eventOf = (item: RecordedEvent | undefined): PlayEvent | undefined =>
  typeof item === 'number' ? 'tick' : item;

/** The cursor stays on the item that it has used up, since more ticks may yet be added to that. */
const isUsedUp = (events: RecordedEvent[], { index, taken }: EventCursor): boolean =>
  taken > 0 && taken >= sizeOf(events[index]);

export const countEvents = (events: RecordedEvent[] = []): number =>
  events.reduce<number>((count, item) => count + sizeOf(item), 0);

export const eventAfter = (events: RecordedEvent[], cursor: EventCursor): PlayEvent | undefined =>
  eventOf(events[cursor.index + (isUsedUp(events, cursor) ? 1 : 0)]);

export const eventBefore = (events: RecordedEvent[], cursor: EventCursor): PlayEvent | undefined =>
  cursor.count > 0 ? eventOf(events[cursor.index]) : undefined;

export function pastNextEvent(events: RecordedEvent[], cursor: EventCursor): EventCursor {
  const { count, index, taken } = cursor;
  return isUsedUp(events, cursor)
    ? { count: count + 1, index: index + 1, taken: 1 }
    : { count: count + 1, index, taken: taken + 1 };
}

export function addEvent(events: RecordedEvent[], event: PlayEvent): void {
  const last = events.at(-1);
  if (event === 'tick' && typeof last === 'number') events[events.length - 1] = last + 1;
  else events.push(event === 'tick' ? 1 : event);
}

export function dropEventsAfter(events: RecordedEvent[], { index, taken }: EventCursor): void {
  events.length = Math.min(events.length, taken > 0 ? index + 1 : 0);
  if (typeof events[index] === 'number') events[index] = taken;
}
