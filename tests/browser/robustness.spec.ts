import { gzipSync } from "node:zlib";
import type { Page, Worker } from "@playwright/test";
import { present } from "../present.ts";
import { hardFile, jobFile, SMALL_JOB, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";
import { listWithNoWidth } from "./support/workbooks.ts";

test("a worker that dies costs no result, down to the last one", async ({ packer, page, mishaps }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  await packer.visitSolved(hardFile(60));
  await packer.startLongSearch();
  const seen = await packer.height();
  await expect.poll(() => page.workers().length).toBe(3);
  const crash = (worker: Worker) =>
    worker.evaluate(
      () =>
        void setTimeout(() => {
          throw new RangeError("Out of memory");
        }),
    );
  // The oldest worker reads and writes. The others search.
  const [first, second] = page.workers().slice(1);
  await crash(present(first));
  await expect(packer.alert).toContainText("goes on with 1 worker");
  await packer.reaches("solving");
  await crash(present(second));
  await packer.reaches("done");
  await expect(packer.alert).toContainText("The best layout is kept");
  expect(await packer.height()).toBeLessThanOrEqual(seen);
  await packer.solve();
  mishaps.splice(0, mishaps.length, ...mishaps.filter((mishap) => !mishap.includes("Out of memory")));
});

test("a browser without wasm SIMD gets one clear message", async ({ packer, page }) => {
  await page.addInitScript(() => {
    const validate = WebAssembly.validate;
    const VECTOR_TYPE = 0x7b;
    WebAssembly.validate = (bytes) =>
      !new Uint8Array(bytes as ArrayBuffer).includes(VECTOR_TYPE) && validate(bytes);
  });
  await packer.visit();
  await expect(packer.alert).toContainText(/cannot run snugpack.*SIMD/);
  await packer.button("Solve").click();
  await packer.reaches("empty");
  await expect(packer.alert).toHaveCount(1);
});

test("the page can be read and typed in before the wasm has arrived", async ({ packer, page, host }) => {
  const letThrough = host.hold(/\.wasm$/);
  await packer.visit();
  await expect(packer.name).toHaveValue("Transfer gang sheet");
  await packer.newJob();
  await packer.enter(packer.field("Strip width"), "100");
  for (const [row, side] of ["50", "4 cm"].entries()) {
    await packer.enter(packer.cell("Width", row + 1), side);
    await packer.enter(packer.cell("Height", row + 1), "30");
  }
  await packer.totals("2 parts · 2 pieces");

  // What was typed is saved without the engine.
  await packer.saved((job) => job.draft.cells.w.text === "504 cm");
  await packer.button("Solve").click();
  expect([...host.served.keys()].filter((name) => name.endsWith(".wasm"))).toEqual([]);
  letThrough();
  await packer.reaches("done");
  await expect(page.getByLabel("Width of row 2")).toHaveValue("40");
  expect(await packer.height()).toBe(30);
});

test("the security policy allows only the site's own files, and is enforced", async ({
  packer,
  page,
  mishaps,
}) => {
  await packer.visit();
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toContain("default-src 'none'");
  // An SVG is drawn from a data address, where it runs no script and fetches nothing.
  const rules = policy?.split("; ").filter((rule) => rule !== "img-src 'self' data:");
  const sources = rules?.flatMap((rule) => rule.split(" ").slice(1));
  expect(new Set(sources)).toEqual(new Set(["'none'", "'self'", "'wasm-unsafe-eval'"]));

  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" })),
  );
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
  await expect.poll(() => mishaps).toEqual([expect.stringMatching(/^policy/)]);
  mishaps.pop();
});

const oneCore = () => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 });

/** With more workers than one core has started so far, so that their script is needed again. */
async function searchWithNewWorkers(packer: Packer): Promise<void> {
  await packer.page.getByText("Search settings").click();
  await packer.page.getByLabel("Workers").fill("3");
  await packer.setTime(600);
  await packer.button("Solve").click();
}

test.describe("with its offline copy", () => {
  test.use({ serviceWorkers: "allow" });
  const checkForUpdate = (page: Page) =>
    page.evaluate(async () => void (await navigator.serviceWorker.ready).update());

  test("the first load has at most 100 kB of the page's script and styles and 900 kB of wasm, gzipped", async ({
    packer,
    host,
  }) => {
    await packer.visit();
    await packer.kept();
    const gzipped = (names: RegExp) =>
      [...host.served].flatMap(([name, file]) => (names.test(name) ? gzipSync(file).length : []));
    const own = gzipped(/^assets\/(?!worker-).*\.(js|css)$/).reduce((sum, size) => sum + size);
    expect(own).toBeLessThanOrEqual(100_000);
    const [wasm, ...others] = gzipped(/\.wasm$/);
    expect(wasm).toBeLessThanOrEqual(900_000);
    expect(others).toEqual([]);
  });

  for (const cache of ["workbox-precache-v2-", "snugpack-release-0123456789ab-"]) {
    test(`the files that an earlier release kept in ${cache} stay for its tabs`, async ({
      packer,
      page,
      host,
    }) => {
      const script = `${host.url}assets/worker-earlier0.js`;
      await page.goto(`${host.url}icon.svg`);
      await page.evaluate(
        async ([name, address]) => (await caches.open(name)).put(address, new Response("earlier")),
        [cache + host.url, script] as const,
      );
      await packer.visit();
      await packer.kept();
      expect(await page.evaluate(async (address) => (await fetch(address)).text(), script)).toBe("earlier");
      expect((await page.evaluate(() => caches.keys())).sort()).toEqual([
        "snugpack-files",
        `workbox-precache-v2-${host.url}`,
      ]);
    });
  }

  test("after the first visit the page needs no server, not even for what it loads on demand", async ({
    packer,
    page,
    host,
  }) => {
    await packer.visit();
    await packer.kept();
    // Once the user is at work, the rest follows.
    await packer.name.fill("Mine");
    await packer.keptWhole();

    await packer.goOffline(host);
    await page.goto("about:blank");
    await packer.visitSolved();
    expect(await packer.height()).toBe(8);
    await packer.choose(textFile("order.xlsx", listWithNoWidth()));
    await expect(packer.dialog).toContainText("How wide");
  });

  test("after a visit with no work, a file is still asked about, solved and drawn offline, and the page says what it lacks", async ({
    packer,
    page,
    host,
  }) => {
    await packer.visit();
    await packer.kept();
    await packer.goOffline(host);
    await page.goto("about:blank");
    await packer.visitSolved();
    expect((await packer.download("PNG")).name).toBe("Cupboard.png");
    await packer.choose(textFile("list.csv", "Width,Height\n1,2\n"));
    await expect(packer.dialog).toContainText("How wide");
    await packer.choose(textFile("order.xlsx", listWithNoWidth()));
    await expect(packer.alert).toContainText("Reload it with a connection");
    expect(await packer.height()).toBe(8);
  });

  test("a new version is offered to a user at work, and taken by itself on the next visit", async ({
    packer,
    page,
    host,
  }) => {
    await packer.visit(jobFile(SMALL_JOB));
    await packer.kept();
    await packer.name.fill("Mine");
    host.publish("second");
    await checkForUpdate(page);
    await packer.button("Reload").click();
    await expect(page.locator("html")).toHaveAttribute("data-version", "second");
    await expect(packer.name).toHaveValue("Mine");

    host.publish("third");
    await packer.visit();
    await expect(page.locator("html")).toHaveAttribute("data-version", "third");
  });

  test("while a new version waits, no request of the page's own wakes the old one", async ({
    packer,
    page,
    host,
  }) => {
    await page.clock.install();
    await packer.visitSolved();
    await packer.kept();
    await packer.name.fill("Mine");
    host.publish("second");
    await checkForUpdate(page);
    await expect(page.getByText("A new version is ready")).toBeVisible();
    const asked: string[] = [];
    page.on("request", (request) => asked.push(request.url()));
    await page.clock.runFor(10_000);
    await page.evaluate(() => fetch("LICENSE").then((response) => response.text()));
    expect(asked).toEqual([`${host.url}LICENSE`]);
  });

  test("when a new version takes over in another tab, an open tab is told and goes on working", async ({
    packer,
    page,
    host,
  }) => {
    await page.addInitScript(oneCore);
    await packer.visit(hardFile(60));
    await packer.kept();
    await packer.name.fill("Mine");
    host.publish("second");
    const other = await packer.newTab();
    await expect(other.page.locator("html")).toHaveAttribute("data-version", "second");

    await expect(page.getByText("A new version is ready")).toBeVisible();
    await searchWithNewWorkers(packer);
    await expect
      .poll(() => page.workers().filter((worker) => worker.url().includes("/worker-")).length)
      .toBe(4);
    await expect(packer.result).toHaveAttribute("data-height", /\d/);
    await packer.stop();
    const height = await packer.height();
    await expect(packer.alert).toHaveCount(0);
    await packer.button("Reload").click();
    await expect(page.locator("html")).toHaveAttribute("data-version", "second");
    await expect(packer.name).toHaveValue("Mine");
    expect(await packer.height()).toBe(height);
  });
});

test("with no offline copy, a tab whose files are gone offers the new version", async ({
  packer,
  page,
  host,
}) => {
  await page.addInitScript(oneCore);
  await packer.visitSolved(hardFile(60));
  host.publish("second");
  await searchWithNewWorkers(packer);
  await packer.button("Reload").click();
  await expect(page.locator("html")).toHaveAttribute("data-version", "second");
  await expect(packer.name).toHaveValue("hard-60");
});

test("menus need no Popover API, and close on Escape and on a click outside", async ({ packer, page }) => {
  await page.addInitScript(() => {
    for (const name of ["popover", "showPopover", "hidePopover"])
      Reflect.deleteProperty(HTMLElement.prototype, name);
  });
  await packer.visitSolved();
  await expect(page.locator("[popover]")).toHaveCount(0);
  expect((await packer.download("SVG")).name).toBe("Cupboard.svg");
  await packer.button("Examples").press("Enter");
  await page.keyboard.press("Tab");
  await expect(packer.button(/^Transfer/)).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(packer.button("Examples")).toBeFocused();
  await expect(packer.button(/^Transfer/)).toHaveCount(0);
  await packer.button("Examples").click();
  await packer.name.click();
  await expect(packer.button("Examples")).toHaveAttribute("aria-expanded", "false");
});
