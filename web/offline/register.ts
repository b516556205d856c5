/** On a first visit, a part or a library may arrive before there is a service worker to keep it. */
function keepWhatIsUsed(): void {
  const kept = new Set<string>();
  new PerformanceObserver((entries) => {
    for (const { name, workerStart } of entries.getEntries() as PerformanceResourceTiming[]) {
      if (workerStart > 0 || kept.has(name) || !/\/assets\/(part|library)-/.test(name)) continue;
      kept.add(name);
      fetch(name).catch(() => undefined);
    }
  }).observe({ type: 'resource', buffered: true });
}

/** Saves the playground for use without a network, where the browser and the address allow it. */
export function registerOffline(): void {
  try {
    navigator.serviceWorker.addEventListener('controllerchange', keepWhatIsUsed, { once: true });
    navigator.serviceWorker.register('service-worker.js').catch(() => undefined);
  } catch {
    // Plain HTTP and sandboxed frames have no service workers; the page works as it is.
  }
}
