import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, before, test } from "node:test";
import { type AnyJob, openLink, verify } from "snugpack";
import { startHost } from "./browser/support/host.ts";
import { type DrivenBrowser, eventually } from "./driven-browser.ts";

const doors = { w: 400, h: 800, quantity: 6, label: "Tür" };
const flows: [job: AnyJob, result: Record<string, string>][] = [
  [{ name: "Strip", width: 1200, parts: [doors] }, { height: "1600" }],
  [
    { name: "Sheets", stock: [{ w: 1200, h: 900, cost: 7 }], cuts: "guillotine", parts: [doors] },
    { sheets: "2", cost: "14" },
  ],
];

export function testMainFlow(start: () => Promise<DrivenBrowser>): void {
  const folder = mkdtempSync(`${tmpdir()}/snugpack-jobs-`);
  let browser: DrivenBrowser;

  before(async () => {
    browser = await start();
  });
  after(async () => {
    rmSync(folder, { recursive: true });
    await browser?.close();
  });

  /** Waits until the result has these data attributes. */
  const shows = (expected: Record<string, string>) =>
    eventually(async () => {
      const data = await browser.evaluate<object>(
        'return { ...document.querySelector("[data-testid=result]").dataset }',
      );
      assert.deepEqual({ ...data, ...expected }, data);
    });

  for (const [job, result] of flows) {
    test(`${job.name}: a file is opened and solved, downloaded, kept and shared`, async (t) => {
      // An origin of its own, so that this is a first visit.
      const host = await startHost();
      t.after(host.close);
      const done = { state: "done", ...result };
      writeFileSync(`${folder}/job.json`, JSON.stringify(job));
      await browser.visit(host.url);
      await shows({ state: "done" });
      await browser.chooseFiles([`${folder}/job.json`]);
      await shows({ state: "empty" });
      await browser.press("Solve");
      await shows(done);

      assert.equal(String(await browser.download("CSV")).match(/Tür/g)?.length, 6);

      const link = await eventually(async () => {
        const shared = await openLink(await browser.url());
        assert.equal(shared.job.name, job.name);
        assert.deepEqual(await verify(job, shared.plan), { valid: true });
        return browser.url();
      });
      await browser.reload();
      await shows(done);
      await browser.visit("about:blank");
      await browser.visit(link);
      await shows(done);
    });
  }
}
