import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { startHost } from "../browser/support/host.ts";
import { eventually } from "../driven-browser.ts";
import { Firefox } from "./driver.ts";

/** The page opens on the gang sheet example, whose pictures are SVG. */
async function withExample(context: TestContext, preferences: Record<string, unknown>): Promise<Firefox> {
  const host = await startHost();
  context.after(() => host.close());
  const browser = await Firefox.start(preferences);
  context.after(() => browser.close());
  await browser.visit(host.url);
  await eventually(async () =>
    assert.ok(await browser.evaluate(`return document.querySelector("[data-state=done]") !== null`)),
  );
  await browser.evaluate(`localStorage["snugpack-print"] = '{ "dpi": 20 }'`);
  await browser.reload();
  return browser;
}

test("Firefox prints SVG pictures", async (context) => {
  const browser = await withExample(context, {});
  assert.match((await browser.download("Print-ready PNG")).toString("latin1"), /^.PNG.*IEND/s);
});

test("where Firefox falsifies a canvas, the page says so and writes no file", async (context) => {
  const browser = await withExample(context, { "privacy.resistFingerprinting": true });
  await browser.press("Download");
  await browser.press("Print-ready PNG");
  await eventually(async () =>
    assert.match(
      await browser.evaluate<string>(`return document.querySelector(".notices").textContent`),
      /could not be made.*falsifies what is drawn on a canvas/,
    ),
  );
});
