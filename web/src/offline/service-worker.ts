/**
 * The offline copy. Files whose names have a hash of their content share one cache over several releases,
 * since the open tabs of an earlier release still need theirs. Workbox's precache has the few others.
 */
import { clientsClaim } from "workbox-core";
import { precacheAndRoute } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { CacheFirst } from "workbox-strategies";

/** The files of the first screen, written in by the build. */
declare const RELEASE: { id: string; files: string[]; assets: string[] };

/** TypeScript's types for a service worker cannot be used beside those for the page. */
declare const self: {
  registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: MessageEvent & Lasting) => void): void;
};
type Lasting = { waitUntil(work: Promise<unknown>): void };

const { scope } = self.registration;
const ASSET_CACHE = "snugpack-files";
const KEPT_RELEASES = 4;

const isAsset = ({ url }: Request) => url.startsWith(`${scope}assets/`);
const firstAssets = RELEASE.assets.map((file) => scope + file);
const assets = new CacheFirst({ cacheName: ASSET_CACHE, matchOptions: { ignoreVary: true } });

const cachesNamed = async (start: RegExp) =>
  (await caches.keys()).filter((name) => start.test(name) && name.endsWith(scope));

/** The first release had its assets in the precache, and the second in a cache of its own. */
async function adoptEarlierAssets(): Promise<void> {
  const shared = await caches.open(ASSET_CACHE);
  for (const name of await cachesNamed(/^(snugpack-release|workbox-precache)-/)) {
    const earlier = await caches.open(name);
    for (const request of (await earlier.keys()).filter(isAsset)) {
      const response = await earlier.match(request);
      if (response) await shared.put(request, response);
    }
  }
}

async function install(event: Lasting): Promise<void> {
  await adoptEarlierAssets();
  for (const request of firstAssets) {
    const [response] = await Promise.all(assets.handleAll({ event, request }));
    if (!response.ok) throw new Error(`${response.status} for ${request}`);
  }
}

/** Workbox expires by age or number, which would also drop a file that no release has changed. */
async function dropOldAssets(): Promise<void> {
  for (const name of await cachesNamed(/^snugpack-release-/)) await caches.delete(name);
  const shared = await caches.open(ASSET_CACHE);
  const versions = new Map<string, number>();
  for (const request of [...(await shared.keys())].reverse()) {
    const unhashed = request.url.replace(/-[\w-]{8}(?=\.\w+$)/, "");
    const rank = (versions.get(unhashed) ?? 0) + 1;
    versions.set(unhashed, rank);
    if (rank > KEPT_RELEASES && !firstAssets.includes(request.url)) await shared.delete(request);
  }
}

precacheAndRoute(
  RELEASE.files.map((url) => ({ url, revision: RELEASE.id })),
  { ignoreURLParametersMatching: [/.*/] },
);
registerRoute(({ request }) => isAsset(request), assets);
clientsClaim();
self.addEventListener("install", (event) => event.waitUntil(install(event)));
self.addEventListener("activate", (event) => event.waitUntil(dropOldAssets()));
// Pages of earlier releases send this too.
self.addEventListener("message", ({ data }) => data?.type === "SKIP_WAITING" && self.skipWaiting());
