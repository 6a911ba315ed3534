/**
 * The offline copy. Each release has a cache of its own, with the files of its first screen. One more cache
 * takes what is loaded on demand, and the scripts of earlier releases, which their open tabs still need.
 */

/** Written in by the build. */
declare const RELEASE: { id: string; files: string[] };

interface WorkerEvent extends MessageEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** TypeScript's types for a service worker cannot be used beside those for the page. */
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const OWN_CACHE = `snugpack-release-${RELEASE.id}-${scope}`;
const SHARED_CACHE = "snugpack-files";
/** The first releases had Workbox name theirs. */
const RELEASE_CACHE = /^(snugpack-release|workbox-precache)-/;
const KEPT_RELEASES = 4;

/** Its name has a hash of its content, so any copy will do. */
const isAsset = (address: string) => address.startsWith(`${scope}assets/`);

const cached = (address: string, cacheName?: string) =>
  caches.match(address, { cacheName, ignoreVary: true }).catch(() => undefined);

async function copyRelease(): Promise<void> {
  const cache = await caches.open(OWN_CACHE);
  for (const address of RELEASE.files.map((file) => scope + file)) {
    const response = isAsset(address)
      ? ((await cached(address)) ?? (await fetch(address)))
      : await fetch(address, { cache: "reload" });
    if (!response.ok) throw new Error(`${response.status} for ${address}`);
    // Some hosts redirect index.html, and a browser opens no page from a response that was redirected.
    await cache.put(address, response.redirected ? new Response(await response.blob(), response) : response);
  }
}

/** Caches are listed in the order of their making. A later one is of a release that is being installed. */
async function retireEarlierReleases(): Promise<void> {
  const [names, shared] = [await caches.keys(), await caches.open(SHARED_CACHE)];
  for (const name of names.slice(0, names.indexOf(OWN_CACHE))) {
    if (!RELEASE_CACHE.test(name) || !name.endsWith(scope)) continue;
    for (const { url } of await (await caches.open(name)).keys()) {
      const response = isAsset(url) && (await cached(url, name));
      // With storage full, the old cache must go all the more.
      if (response) await shared.put(url, response).catch(() => {});
    }
    await caches.delete(name);
  }
  const versions = new Map<string, number>();
  for (const request of [...(await shared.keys())].reverse()) {
    const unhashed = request.url.replace(/-[\w-]{8}(?=\.\w+$)/, "");
    const rank = (versions.get(unhashed) ?? 0) + 1;
    versions.set(unhashed, rank);
    if (rank > KEPT_RELEASES) await shared.delete(request);
  }
}

async function serveAsset(event: WorkerEvent): Promise<Response> {
  const { url } = event.request;
  const kept = await cached(url);
  if (kept) return kept;
  const response = await fetch(event.request);
  const copy = response.status === 200 && response.clone();
  if (copy) event.waitUntil(caches.open(SHARED_CACHE).then((shared) => shared.put(url, copy)));
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(copyRelease()));
worker.addEventListener("activate", (event) =>
  event.waitUntil(retireEarlierReleases().finally(() => worker.clients.claim())),
);
// Pages of earlier releases send this too.
worker.addEventListener("message", ({ data }) => data?.type === "SKIP_WAITING" && worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const file = url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  if (isAsset(url)) event.respondWith(serveAsset(event));
  else if (RELEASE.files.includes(file))
    event.respondWith(cached(scope + file, OWN_CACHE).then((kept) => kept ?? fetch(event.request)));
});
