/** A seeded generator. Set CONSBOX_SEED to search somewhere new. */
export class Random {
  private state: number;

  /** Each topic has its own sequence, so a test does the same when it runs alone. */
  constructor(topic: string) {
    const seed = Number(process.env.CONSBOX_SEED ?? 1);
    this.state = [...topic].reduce((hash, c) => Math.imul(hash, 31) + c.charCodeAt(0), seed);
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }

  some<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }

  bits(count: number): bigint {
    let n = 0n;
    for (let i = 0; i < count; i += 1) n = 2n * n + BigInt(this.below(2));
    return n;
  }

  /** Mostly at the edges of machine words, of doubles and of the 62-bit fixnums. */
  integer(): bigint {
    const width = this.pick([0, 1, 30, 31, 32, 53, 60, 61, 61, 61, 62, 63, 64, 122, 128]);
    const size =
      this.below(4) === 0 ? this.bits(width) : 2n ** BigInt(width) + BigInt(this.below(5) - 2);
    return this.below(2) === 0 ? size : -size;
  }
}
