/** Keeps a copy of the site for use offline, and moves on to a new release when there is one. */
import { computed } from "@preact/signals";
import { notices, notify } from "../notices/notices.ts";
import { saveNow } from "../saving/saving.ts";
import { pause } from "../shared/pause.ts";
import { isStorageFailing } from "../storage/jobs.ts";

const CHECK_EVERY_MILLISECONDS = 60 * 60 * 1000;
/** What the user has just asked for gets the line first. */
const FETCH_REST_AFTER_MILLISECONDS = 3000;
const LOOK_AGAIN_AFTER_MILLISECONDS = 1000;

/** Until the user does something, a reload interrupts nothing. */
let mayReload = true;
const hasBegun = new Promise<void>((resolve) => {
  for (const type of ["pointerdown", "keydown", "input", "paste", "drop"]) {
    const begin = () => {
      mayReload = false;
      resolve();
    };
    addEventListener(type, begin, { capture: true });
  }
});

function offer(step: () => void, text?: string): void {
  const run = () => {
    mayReload = true;
    saveNow().then(step);
  };
  const warning = isStorageFailing.value ? "Download your job first: this browser cannot keep it." : text;
  const action = { label: "Reload", run };
  notify({ topic: "update", tone: "info", title: "A new version is ready.", text: warning, action });
}

const reload = () => location.reload();
const whenAllowed = (step: () => void) => (mayReload ? saveNow().then(step) : offer(step));

/** With no offline copy, a new release shows only in that the files of this one are gone from the host. */
async function checkOwnFiles(): Promise<void> {
  const response = await fetch(import.meta.url, { method: "HEAD", cache: "no-store" }).catch(() => undefined);
  if (response?.status === 404) offer(reload, "This one can no longer load its files. Your job is saved.");
}

const failure = computed(() => notices.value.findLast(({ tone }) => tone !== "info"));

/**
 * Chromium stops the old service worker to hand over, and leaves the new one waiting if a request wakes it
 * again in that moment.
 */
async function noHandoverAhead(): Promise<void> {
  const registration = await navigator.serviceWorker.ready;
  while (registration.installing || registration.waiting) await pause(LOOK_AGAIN_AFTER_MILLISECONDS);
}

/** The service worker keeps whatever passes through it. Offline this fails, and the next visit will do. */
async function fetchAll(addresses: string[]): Promise<void> {
  for (const address of addresses) {
    await noHandoverAhead();
    await fetch(address).then(
      (response) => response.blob(),
      () => {},
    );
  }
}

/** What was loaded on demand before the service worker took over, and once the user is at work the rest. */
async function completeCopy(): Promise<void> {
  await noHandoverAhead();
  const listed: string[] = await fetch("./on-demand.json").then((response) => response.json());
  const isLoaded = (file: string) =>
    performance.getEntriesByName(new URL(file, location.href).href).length > 0;
  await fetchAll(listed.filter(isLoaded));
  await hasBegun;
  await pause(FETCH_REST_AFTER_MILLISECONDS);
  const savesData = (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
  if (!savesData) await fetchAll(listed);
}

async function register(workers: ServiceWorkerContainer): Promise<void> {
  let hasRelease = (await workers.getRegistration())?.active != null;
  const complete = () => completeCopy().catch(() => {});
  // The first release takes over in silence. A later one may have been let in by any tab.
  workers.addEventListener("controllerchange", () => {
    if (hasRelease) whenAllowed(reload);
    else complete();
    hasRelease = true;
  });
  if (workers.controller) complete();

  const registration = await workers.register("./sw.js");
  const letIn = () =>
    registration.waiting ? registration.waiting.postMessage({ type: "SKIP_WAITING" }) : reload();
  const check = () => registration.waiting && registration.active && whenAllowed(letIn);
  const watch = () => {
    const { installing } = registration;
    installing?.addEventListener("statechange", () => installing.state === "installed" && check());
  };
  registration.addEventListener("updatefound", watch);
  watch();
  check();
  // Offline the check fails, and the next one will do.
  setInterval(() => registration.update().catch(() => {}), CHECK_EVERY_MILLISECONDS);
}

export function keepOffline(): void {
  if (!import.meta.env.PROD) return;
  failure.subscribe((notice) => notice && checkOwnFiles());
  // Where service workers are refused, the page works all the same while it is online.
  if ("serviceWorker" in navigator) register(navigator.serviceWorker).catch(() => {});
}
