// Marks on worker threads, which are this same script started again.
//
// The engine keeps its own limits of time and memory, but it cannot stop in the middle of a
// primitive, and the files that a program writes lie outside its heap. So each thread sends a pulse
// with its use of memory. One that falls silent or swells is ended, and another takes its place.
import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { messageOf } from '../../engine/failures.ts';
import type { Marks } from '../../exercise/index.ts';
import { Marker, unmarked, type Assignment } from './marker.ts';
import type { Source } from './submissions.ts';

interface Start {
  module: WebAssembly.Module;
  assignment: Assignment;
}

type Report = { marks: Marks } | { bufferBytes: number };

const mostThreads = 4;
const pulseMs = 50;
/** How far past the time limit a thread may be silent. */
const graceMs = 5000;
const mostMebibytes = 512;

const outOfMemory = `The program used over ${mostMebibytes} MiB for its files and output.`;

/** The work of a thread. */
export function serveMarks(): void {
  const { module, assignment } = workerData as Start;
  const marker = new Marker(module, assignment);
  const report = (message: Report): void => parentPort?.postMessage(message);
  parentPort?.on('message', async (source: Source) => {
    const before = process.memoryUsage().arrayBuffers;
    const pulse = setInterval(
      () => report({ bufferBytes: process.memoryUsage().arrayBuffers - before }),
      pulseMs,
    );
    const marks = await marker.mark(source);
    clearInterval(pulse);
    report({ marks });
  });
}

class Thread {
  private worker: Worker | undefined;

  constructor(private readonly start: Start) {}

  mark(source: Source): Promise<Marks> {
    const worker = (this.worker ??= new Worker(new URL(import.meta.url), {
      workerData: this.start,
      resourceLimits: { maxOldGenerationSizeMb: mostMebibytes },
    }));
    return new Promise((resolve) => {
      const finish = (marks: Marks): void => {
        clearTimeout(watchdog);
        worker.off('message', onReport).off('error', onError);
        resolve(marks);
      };
      const giveUp = (problem: string): void => {
        this.end();
        finish(unmarked(problem));
      };
      const patienceMs = this.start.assignment.timeLimitMs + graceMs;
      const watchdog = setTimeout(
        () => giveUp(`The program did not finish. One operation took over ${patienceMs / 1000} s.`),
        patienceMs,
      );
      const onReport = (report: Report): void => {
        if ('marks' in report) finish(report.marks);
        else if (report.bufferBytes > mostMebibytes * 2 ** 20) giveUp(outOfMemory);
        else watchdog.refresh();
      };
      const onError = (error: NodeJS.ErrnoException): void =>
        giveUp(
          error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? outOfMemory
            : `Consbox failed while marking it: ${messageOf(error)}`,
        );
      worker.on('message', onReport).on('error', onError).postMessage(source);
    });
  }

  end(): void {
    // It may yet fail on its way out, and nobody is waiting to hear of that.
    void this.worker?.on('error', () => undefined).terminate();
    this.worker = undefined;
  }
}

/** In the order of the sources. */
export async function markAll(
  start: Start,
  sources: Source[],
  onMarked: () => void,
): Promise<Marks[]> {
  const marks: Marks[] = [];
  const waiting = sources.entries();
  async function work(): Promise<void> {
    const thread = new Thread(start);
    for (const [i, source] of waiting) {
      marks[i] = await thread.mark(source);
      onMarked();
    }
    thread.end();
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), mostThreads) }, work));
  return marks;
}
