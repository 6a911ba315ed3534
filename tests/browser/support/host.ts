import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const SITE = new URL("../../../dist/site/", import.meta.url);
const SUB_PATH = "/tools/packer/";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

/** As a new build would, a release gives the page's script and the engine's worker other names. */
const renamed = (text: string, release: string) =>
  release ? text.replace(/\b(index|worker)-(?=[\w-]{8}\.js)/g, `$1-${release}-`) : text;

function asRelease(name: string, text: string, release: string): string {
  if (name === "index.html")
    return renamed(text, release).replace("<html", `<html data-version="${release}"`);
  return renamed(text, release).replace('RELEASE={"id":"', `$&${release}`);
}

/** The built site under a sub-path of a static server that sends no special headers. */
export async function startHost() {
  /** The files that were asked for, by their names within the site. */
  const served = new Map<string, Buffer>();
  /** Files whose names match are answered with a 503. */
  const outages = new Set<RegExp>();
  let held = { names: /^$/, until: Promise.resolve() };
  let release = "";
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const name = pathname.slice(SUB_PATH.length) || "index.html";
    if ([...outages].some((pattern) => pattern.test(name))) return void response.writeHead(503).end();
    if (held.names.test(name)) await held.until;
    // A hash may have "--" in it.
    const built = release ? name.replace(`-${release}-`, "-") : name;
    const isThere = pathname.startsWith(SUB_PATH) && renamed(built, release) === name;
    const file = isThere && (await readFile(new URL(`./${built}`, SITE)).catch(() => false));
    if (typeof file === "boolean") return void response.writeHead(404).end();
    served.set(name, file);
    response.writeHead(200, { "Content-Type": TYPES[extname(name)] ?? "application/octet-stream" });
    response.end(
      release && /\.(html|js|json)$/.test(name) ? asRelease(name, file.toString(), release) : file,
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`;
  /** Replaces the site with another release, whose page has `data-version`. */
  const publish = (version: string) => (release = version);
  /** Keeps files waiting, until the function that it gives is called. */
  function hold(names: RegExp) {
    let letThrough = () => {};
    held = { names, until: new Promise((resolve) => (letThrough = resolve)) };
    return letThrough;
  }
  return { url, served, outages, hold, publish, close: () => server.close().closeAllConnections() };
}

export type Host = Awaited<ReturnType<typeof startHost>>;
