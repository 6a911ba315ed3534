import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, type TestContext, test } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify, stripVTControlCharacters } from "node:util";
import { type Browser, chromium } from "@playwright/test";
import webpack, { type Configuration, type Stats } from "webpack";
import { serveSite } from "../../scripts/site-server.ts";
import { chromiumOptions } from "../browser/support/chromium.ts";
import { present } from "../present.ts";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** What project/pack.ts gives. */
const OUTCOME = "6 true too-wide 3";

// Without the settings of the npm that runs these tests, as in a user's shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_(local_)?prefix|INIT_CWD|NODE_TEST)/.test(name),
  ),
);

export const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** Tests a new project outside the checkout, which installs the package from what `source` gives. */
export function testConsumer(source: (scratch: string) => string) {
  const project = mkdtempSync(join(tmpdir(), "snugpack-consumer-"));
  const tool = (name: string) => `${root}node_modules/.bin/${name}`;
  let browser: Browser;

  before(async () => {
    cpSync(new URL("project", import.meta.url), project, { recursive: true });
    writeFileSync(`${project}/package.json`, '{ "private": true, "type": "module" }');
    run(project, "npm", "install", "--no-audit", "--no-fund", source(project));
    run(project, tool("esbuild"), "main.ts", "pack.ts", "--outdir=js");
    browser = await chromium.launch(chromiumOptions());
  });
  after(async () => {
    await browser?.close();
    rmSync(project, { recursive: true });
  });

  /** Starts a server, and opens the address that it prints. */
  async function visit(t: TestContext, program: string, ...args: string[]) {
    const server = spawn(program, args, {
      cwd: project,
      env,
      detached: true,
      stdio: ["ignore", "pipe", "inherit"],
    });
    t.after(async () => {
      process.kill(-present(server.pid));
      await once(server, "close");
    });
    for await (const line of createInterface(server.stdout)) {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(line))?.[0];
      if (!url) continue;
      server.stdout.resume();
      const page = await browser.newPage();
      await page.goto(url);
      return page;
    }
    assert.fail("The server printed no address on loopback.");
  }

  test("it brings no other package and no install script", () => {
    assert.deepEqual(
      readdirSync(`${project}/node_modules`).filter((name) => !name.startsWith(".")),
      ["snugpack"],
    );
    const { scripts } = JSON.parse(readFileSync(`${project}/node_modules/snugpack/package.json`, "utf8"));
    assert.deepEqual(
      Object.keys(scripts).filter((name) => name.includes("install")),
      [],
    );
  });

  test("it solves under Node", () => {
    assert.equal(run(project, "node", "js/main.js"), `${OUTCOME}\n`);
  });

  const esbuild = (entry: string, outfile: string, ...flags: string[]) =>
    run(project, tool("esbuild"), entry, "--bundle", `--outfile=${outfile}`, ...flags);

  async function runWebpack(settings: Configuration): Promise<void> {
    const stats = await promisify<Configuration, Stats | undefined>(webpack)({
      context: project,
      entry: "./js/main.js",
      mode: "production",
      performance: false,
      optimization: { minimize: false },
      ...settings,
    });
    assert.equal(stats?.toString("errors-warnings"), "webpack compiled successfully");
  }

  function copyEngineTo(folder: string): void {
    for (const file of ["worker.js", "snugpack.wasm", "nesting.wasm"]) {
      cpSync(createRequire(`${project}/`).resolve(`snugpack/${file}`), `${folder}/engine/${file}`);
    }
  }

  /** The first thing that a page with this script logs. */
  async function logOfPage(t: TestContext, folder: string, script: string): Promise<string> {
    writeFileSync(`${folder}/index.html`, `<!doctype html><link rel="icon" href="data:,">${script}`);
    const { server, url } = await serveSite(folder, 0);
    t.after(() => server.close().closeAllConnections());
    const page = await browser.newPage();
    const [message] = await Promise.all([page.waitForEvent("console", { timeout: 90_000 }), page.goto(url)]);
    return message.text();
  }

  for (const [format, ending] of [
    ["esm", "mjs"],
    ["cjs", "cjs"],
  ]) {
    test(`it solves in a bundle for Node: esbuild, ${format}`, () => {
      esbuild("main.ts", `esbuild/main.${ending}`, "--platform=node", `--format=${format}`);
      assert.equal(run("/", "node", `${project}/esbuild/main.${ending}`), `${OUTCOME}\n`);
    });

    test(`it solves in a bundle for Node: webpack, ${format}`, async () => {
      const module = format === "esm";
      const output = { path: `${project}/webpack-${format}`, filename: `[name].${ending}`, module };
      await runWebpack({ target: "node20", output, experiments: { outputModule: module } });
      assert.equal(run("/", "node", `${output.path}/main.${ending}`), `${OUTCOME}\n`);
    });
  }

  test("a bundle for Node far from the package says what it lacks, and takes the files' addresses", (t) => {
    const folder = mkdtempSync(join(tmpdir(), "snugpack-bundle-"));
    t.after(() => rmSync(folder, { recursive: true }));
    for (const name of ["main", "located"]) esbuild(`${name}.ts`, `${folder}/${name}.cjs`, "--platform=node");
    copyEngineTo(folder);
    assert.match(run(folder, "node", "main.cjs"), /^load-failed .*snugpack\.wasm.*locateFiles/);
    assert.equal(run(folder, "node", "located.cjs"), "located 6 3\n");
  });

  test("it solves in a bundle for browsers: esbuild, with the files' addresses", async (t) => {
    esbuild("located.ts", "esbuild-page/main.js");
    copyEngineTo(`${project}/esbuild-page`);
    assert.equal(
      await logOfPage(t, `${project}/esbuild-page`, '<script src="main.js"></script>'),
      "located 6 3",
    );
  });

  test("it solves in a bundle for browsers: webpack", async (t) => {
    await runWebpack({ output: { path: `${project}/webpack-page` } });
    assert.equal(await logOfPage(t, `${project}/webpack-page`, '<script src="main.js"></script>'), OUTCOME);
  });

  test("its types keep their promises, without Node's own", () => {
    for (const module of ["nodenext", "preserve"]) {
      run(
        project,
        tool("tsc"),
        "--strict",
        "--noEmit",
        "--target",
        "es2022",
        "--module",
        module,
        "pack.ts",
        "promises.ts",
      );
    }
  });

  for (const mode of ["dev", "preview"]) {
    test(`it solves in a Vite project: ${mode}`, async (t) => {
      if (mode === "preview") run(project, tool("vite"), "build");
      const page = await visit(t, tool("vite"), mode, "--host", "127.0.0.1", "--port", "0");
      assert.equal(await page.locator("output:not(:empty)").textContent(), OUTCOME);
    });
  }

  test("npx snugpack-web serves the page and its notices, and nothing above them", async (t) => {
    const page = await visit(t, "npx", "--no", "--", "snugpack-web", "--port", "0");
    await page.locator('[data-testid="result"][data-state="done"]').waitFor();
    assert.match(await (await fetch(new URL("NOTICES.txt", page.url()))).text(), /tiny-dnn/);
    assert.equal((await fetch(new URL("..%2Fsnugpack-web.js", page.url()))).status, 404);
  });
}
