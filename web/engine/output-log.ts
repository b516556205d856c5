import type { Output } from './types.ts';

// Each item also costs something to keep and to show, whatever its length.
const itemCost = 20;

const mostPictureCost = 3000;

function sizeOf(item: Output): number {
  if (item.channel === 'picture')
    return Math.min(500 + item.scene.length / 20, mostPictureCost) | 0;
  return itemCost + ('text' in item ? item.text.length : 0);
}

/** The latest output, with neighbouring text joined and the oldest dropped past a limit. */
export class OutputLog {
  /** It goes up whenever something is added. */
  version = 0;
  private kept: Output[] = [];
  private size = 0;
  private dropped = false;

  constructor(private readonly limit = 100_000) {}

  add(item: Output): void {
    this.version += 1;
    const last = this.kept.at(-1);
    const isStream = item.channel === 'output' || item.channel === 'error-output';
    if (isStream && last?.channel === item.channel) {
      this.kept[this.kept.length - 1] = { channel: item.channel, text: last.text + item.text };
      this.size += item.text.length;
    } else {
      this.kept.push(item);
      this.size += sizeOf(item);
    }
    if (this.size > 2 * this.limit) this.trim();
  }

  /** The same whatever pieces the output arrived in. */
  items(): Output[] {
    this.trim();
    return this.dropped ? [{ channel: 'omitted' }, ...this.kept] : [...this.kept];
  }

  copy(): OutputLog {
    return Object.assign(new OutputLog(this.limit), this, { kept: [...this.kept] });
  }

  private trim(): void {
    let first = 0;
    for (const item of this.kept) {
      const excess = this.size - this.limit;
      if (excess <= 0) break;
      this.dropped = true;
      if ('text' in item && item.channel !== 'picture' && item.text.length > excess) {
        this.kept[first] = { ...item, text: item.text.slice(excess) };
        this.size -= excess;
      } else {
        this.size -= sizeOf(item);
        first += 1;
      }
    }
    this.kept.splice(0, first);
  }
}
