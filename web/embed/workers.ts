import { startEngine } from '../engine/browser.ts';
import type { EngineWorker } from '../engine/client.ts';

const mostWorkers = 3;

let pool: Promise<EngineWorker[]> | undefined;

/**
 * Gives a way to choose the worker with the fewest examples. A worker starts when it is first
 * used, and the examples in one take turns, so an endless program only slows its neighbours.
 */
export async function workerPool(): Promise<() => EngineWorker> {
  pool ??= Promise.all(Array.from({ length: mostWorkers }, () => startEngine()));
  const workers = await pool.catch((error: unknown) => {
    pool = undefined;
    throw error;
  });
  return () =>
    workers.reduce((best, next) => (next.sessionCount < best.sessionCount ? next : best));
}
