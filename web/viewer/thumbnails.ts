import type { Thumbnails } from '../diagram/thumbnail.ts';
import type { Snapshot } from '../engine/snapshot.ts';
import type { Bitmaps } from '../picture/model.ts';
import type { thumbnailsOf } from '../picture/thumbnails.ts';

/** Loads the code that draws images when a snapshot first has one. Till then they are blank. */
export class LazyThumbnails {
  private make: typeof thumbnailsOf | undefined;
  private isLoading = false;

  constructor(
    private readonly bitmaps: Bitmaps,
    private readonly onLoad: () => void,
  ) {}

  of(snapshot: Snapshot): Thumbnails | undefined {
    if (snapshot.pictures && !this.make && !this.isLoading) void this.load();
    return this.make?.(snapshot, this.bitmaps);
  }

  private async load(): Promise<void> {
    this.isLoading = true;
    // The sizes still show without it, and the next picture tries again.
    const part = await import('../picture/thumbnails.ts').catch(() => undefined);
    this.isLoading = false;
    this.make = part?.thumbnailsOf;
    if (part) this.onLoad();
  }
}
