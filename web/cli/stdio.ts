// Blocking input and output: the engine runs synchronously, and a slow reader must hold it back.
import { readSync, writeSync } from 'node:fs';
import { decodeText } from '../engine/decode.ts';

/** Repeats `transfer` while a descriptor that someone made non-blocking is not ready. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') process.exit(0);
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

export function write(descriptor: 1 | 2, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;)
    done += patiently(() => writeSync(descriptor, bytes, done));
}

export class StandardInput {
  private unread = Buffer.alloc(0);

  /** The next line with its newline, if it has one; null at the end. */
  readLine(): string | null {
    for (let searched = 0, size = 1; size > 0 && !this.unread.includes('\n', searched);) {
      const chunk = Buffer.allocUnsafe(Math.max(65536, this.unread.length));
      size = patiently(() => readSync(0, chunk));
      searched = this.unread.length;
      this.unread = Buffer.concat([this.unread, chunk.subarray(0, size)]);
    }
    const line = this.unread.subarray(0, this.unread.indexOf('\n') + 1 || undefined);
    this.unread = this.unread.subarray(line.length);
    return line.length > 0 ? decodeText(line).replace(/\r\n$/, '\n') : null;
  }
}
