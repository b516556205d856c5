import { isatty } from 'node:tty';
import { write } from '../stdio.ts';

/** In a log, each report takes a line of its own. */
const msBetweenLines = 2000;

/** A line on standard error, which a terminal shows in one place. */
export class Progress {
  private done = 0;
  private reported = performance.now();

  constructor(private readonly total: number) {
    if (isatty(2)) this.report();
  }

  advance(): void {
    this.done++;
    const isDue = performance.now() - this.reported > msBetweenLines;
    if (isatty(2) || isDue || this.done === this.total) this.report();
  }

  private report(): void {
    const { done, total } = this;
    const text = `Marked ${done} of ${total}`;
    write(2, isatty(2) ? `\r${text}${done === total ? '\n' : ''}` : `${text}\n`);
    this.reported = performance.now();
  }
}
