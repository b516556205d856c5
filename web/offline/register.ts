/** Saves the playground for use without a network, where the browser and the address allow it. */
export function registerOffline(): void {
  try {
    navigator.serviceWorker.register('service-worker.js').catch(() => undefined);
  } catch {
    // Plain HTTP and sandboxed frames have no service workers; the page works as it is.
  }
}
