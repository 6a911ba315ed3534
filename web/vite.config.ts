import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";
import { helpFiles } from "./help/pages.ts";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, because a static host may send no headers. Vite's dev server needs inline styles. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
};

/** Besides the page's own script and styles, a first layout needs these. */
const ENGINE_FILES = /^assets\/(snugpack-.*\.wasm|worker-.*\.js)$/;

const inWeb = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Tells the service worker the files of the first screen, and lists the others in on-demand.json. */
const offlineCopy: Plugin = {
  name: "offline-copy",
  apply: "build",
  enforce: "post",
  buildStart() {
    this.emitFile({ type: "chunk", id: inWeb("src/offline/service-worker.ts"), fileName: "sw.js" });
  },
  generateBundle(_options, bundle) {
    const { "index.html": page, "sw.js": worker } = bundle;
    if (page?.type !== "asset" || worker?.type !== "chunk") throw new Error("The bundle is not whole.");
    const assets = Object.keys(bundle).filter((file) => file.startsWith("assets/"));
    const first = assets.filter((file) => String(page.source).includes(file) || ENGINE_FILES.test(file));
    const onDemand = assets.filter((file) => !first.includes(file));
    this.emitFile({ type: "asset", fileName: "on-demand.json", source: JSON.stringify(onDemand) });

    const publicFiles = readdirSync(inWeb("public"));
    const hash = createHash("sha256").update(page.source).update(assets.join());
    for (const file of publicFiles) hash.update(readFileSync(inWeb(`public/${file}`)));
    const files = ["index.html", "on-demand.json", ...publicFiles];
    const release = { id: hash.digest("hex").slice(0, 12), files, assets: first };
    worker.code = `const RELEASE=${JSON.stringify(release)};${worker.code}`;
  },
};

/** The help is no part of the first load, nor of the offline copy. */
const help: Plugin = {
  name: "help",
  apply: "build",
  generateBundle() {
    for (const [name, source] of helpFiles())
      this.emitFile({ type: "asset", fileName: `help/${name}`, source });
  },
};

export default defineConfig({
  base: "./",
  worker: { format: "es" },
  build: {
    // The first Safari with WebAssembly SIMD, and its contemporaries. Nested CSS is flattened for it.
    target: ["safari16.4", "ios16.4", "chrome111", "firefox114"],
    outDir: "../dist/site",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // The lists of what to preload would weigh on the first load, and the offline copy soon has those files.
    modulePreload: false,
  },
  plugins: [contentSecurityPolicy, offlineCopy, help],
});
