import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { startHost } from "../browser/support/host.ts";
import { jobFile, textFile } from "../browser/support/jobs.ts";
import { askPillow, pillow, svgFile } from "../browser/support/pictures.ts";
import { eventually, WebKit } from "./driver.ts";

test("pictures of each format come out unchanged, also after a reload", async (context) => {
  const { made } = pillow(`
noise(30, 20, border=2).save("a.png")
noise(30, 20).save("b.webp", lossless=True, exact=True)
noise(20, 30, "L").save("c.jpg", exif=exif(6))`);
  const files = [
    ...made,
    svgFile("d.svg", 'viewBox="0 0 8 8"', '<path d="M1 1h3v2H1z" style="fill: #c02040"/>'),
  ];
  const parts = files.map(({ name }) => ({ picture: name, w: 30, h: 20 }));
  files.push(jobFile({ version: 2, unit: "px", width: 30, parts }));
  const folder = mkdtempSync(`${tmpdir()}/snugpack-pictures-`);
  for (const { name, buffer } of files) writeFileSync(`${folder}/${name}`, buffer);
  const host = await startHost();
  context.after(() => {
    host.close();
    rmSync(folder, { recursive: true });
  });
  const browser = await WebKit.start();
  context.after(() => browser.close());
  const shows = (selector: string, count: number) =>
    eventually(async () =>
      assert.equal(await browser.evaluate(`return document.querySelectorAll("${selector}").length`), count),
    );

  await browser.visit(host.url);
  await shows(".thumbnail img", 8);
  await browser.type('//input[@type="file"]', files.map(({ name }) => `${folder}/${name}`).join("\n"));
  await shows(".thumbnail img", 4);
  await browser.press("Solve");
  await shows("[data-state=done]", 1);
  assert.match((await browser.download("Print-ready PDF")).toString("latin1"), /^%PDF.*\/DCTDecode/s);
  await browser.reload();
  await shows(".thumbnail img", 4);
  await shows("[data-state=done]", 1);

  const script = `
sheet = Image.open("sheet.png")
pieces = [sheet.crop((0, top, 30, top + 20)) for top in range(0, 80, 20)]
pictures = [trimmed("a.png"), upright("b.webp"), upright("c.jpg"), Image.new("RGBA", (30, 20), "#c02040")]
tell([min(difference(piece, picture) for piece in pieces) for picture in pictures])`;
  const sheet = textFile("sheet.png", await browser.download("Print-ready PNG"));
  assert.deepEqual(askPillow(script, [...made, sheet]), [0, 0, 0, 0]);
});
