// Keeps one whole version of the playground. The page names its assets by their content, and this
// script carries the page that goes with its list, so old and new files cannot mix.

/** Supplied by build-wasm/site.js. */
declare const release: { version: string; page: string; assets: string[] };

// TypeScript cannot load its service-worker types beside the DOM's.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const patienceMs = 3000;
const { scope } = worker.registration;
// Several copies of the site may share an origin.
const family = `consbox ${scope} `;
const cacheName = family + release.version;
const assets = release.assets.map((path) => scope + path);

async function install(): Promise<void> {
  await (await caches.open(cacheName)).addAll(assets);
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(family) && name !== cacheName) await caches.delete(name);
  }
  await worker.clients.claim();
}

/** The host's page if it answers in time, so that a new version shows on the first visit. */
async function page(request: Request): Promise<Response> {
  const fresh = await Promise.race([
    fetch(request, { cache: 'no-cache' }).catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, patienceMs)),
  ]);
  if (fresh && fresh.status < 500) return fresh;
  return new Response(release.page, { headers: { 'Content-Type': 'text/html; charset=utf-8' } });
}

async function asset(request: Request): Promise<Response> {
  return (await caches.match(request, { cacheName, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const address = event.request.url.replace(/[?#].*/s, '');
  if (address === scope || address === `${scope}index.html`) event.respondWith(page(event.request));
  else if (assets.includes(address)) event.respondWith(asset(event.request));
});

export {};
