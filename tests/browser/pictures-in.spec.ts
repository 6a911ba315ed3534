import { unzipSync, zipSync } from "fflate";
import { expectAccessible } from "./support/access.ts";
import { jobFile, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { askPillow, pillow, svgFile, type TestFile } from "./support/pictures.ts";
import { expect, test } from "./support/test.ts";

/** 2 × 1 in of blue at 300 dpi, in a transparent border of half an inch. */
const LOGO = `ImageOps.expand(Image.new("RGBA", (600, 300), (0, 0, 255, 255)), 150).save("logo.png", dpi=(300, 300))`;
const logo = () => pillow(LOGO).made;

async function hasSize(packer: Packer, row: number, width: string, height: string): Promise<void> {
  await expect(packer.cell("Width", row)).toHaveValue(width);
  await expect(packer.cell("Height", row)).toHaveValue(height);
}

const status = (packer: Packer, row: number) =>
  packer.page.locator(`[data-row="${row - 1}"] .picture-status`);
const report = (packer: Packer) => packer.page.getByRole("region", { name: "How it was read" });

/** How many pixels of the drawing have this colour. */
const drawn = (packer: Packer, colour: number[]) =>
  packer.canvas.evaluate((canvas: HTMLCanvasElement, wanted) => {
    const data = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    let pixels = 0;
    for (let at = 0; at < data.length; at += 4)
      if (data[at] === wanted[0] && data[at + 1] === wanted[1] && data[at + 2] === wanted[2]) pixels++;
    return pixels;
  }, colour);

const showsLogo = (packer: Packer) => expect.poll(() => drawn(packer, [0, 0, 255])).toBeGreaterThan(500);

test("each picture becomes a part of its printed size, and a bad one stops no other", async ({ packer }) => {
  const { made } = pillow(`${LOGO}
noise(400, 200, "RGB").save("photo.jpg", dpi=(200, 200), exif=exif(6))
noise(150, 75).save("plain.webp")
Image.new("1", (10000, 9000)).save("vast.png")
Image.new("RGBA", (5, 5)).save("void.png", dpi=(300, 300))`);
  const badge = svgFile(
    "badge.svg",
    'width="4in" height="4in" viewBox="0 0 8 8"',
    '<rect x="1" y="2" width="3" height="5"/>',
  );
  const cut = textFile("cut.jpg", (made[1] as TestFile).buffer.subarray(0, 5000));
  const broken = svgFile("broken.svg", 'width="9" height="9"', "<g>");
  await packer.visit();
  await packer.choose([cut, broken, textFile("notes.txt", "Thank you"), badge, ...made]);

  await packer.totals("5 parts · 5 pieces");
  await hasSize(packer, 1, "1.5", "2.5");
  await hasSize(packer, 2, "2", "1");
  await hasSize(packer, 3, "1", "2");
  await hasSize(packer, 4, "0.5", "0.25");
  await expect(packer.page.locator(".picture-status")).toHaveText([
    "Vector",
    "300 dpi",
    "200 dpi",
    "300 dpi",
    "300 dpi",
  ]);
  const numberOf = (row: Element) => getComputedStyle(row, "::before").content;
  expect(await packer.page.locator('[data-row="1"]').evaluate(numberOf)).toBe('"#2"');
  await expect(report(packer)).toContainText("No resolution is given in plain.webp, so 300 dpi is assumed.");
  await expect(packer.alert).toContainText("cut.jpg and broken.svg: It is damaged");
  await expect(packer.alert).toContainText("vast.png: It has 10000 × 9000 pixels. The most is 80 megapixels");
  await expect(packer.alert).toContainText("notes.txt: It is not a PNG");
  await expect(report(packer)).toContainText("void.png seems to be wholly transparent.");
});

test("sizes keep their proportions, through edits, trimming and units", async ({ packer, page }) => {
  await packer.visit();
  await packer.choose(logo());
  await hasSize(packer, 1, "2", "1");

  await packer.pressEnterOn("Use logo.png again at another size");
  await expect(packer.cell("Width", 2)).toBeFocused();
  await page.keyboard.type("5");
  await hasSize(packer, 2, "5", "2.5");
  await expect(status(packer, 2)).toHaveText("Only 120 dpi");
  await expect(page.getByText("Under 150 dpi")).toBeVisible();
  await packer.cell("Height", 2).fill("2");
  await hasSize(packer, 2, "4", "2");
  await expect(status(packer, 2)).toHaveText("150 dpi");
  await expect(page.getByText("Under 150 dpi")).toBeHidden();

  await page.getByLabel("Trim transparent borders").uncheck();
  await hasSize(packer, 1, "3", "2");
  await hasSize(packer, 2, "6", "4");
  await packer.button("Undo").click();
  await expect(page.getByLabel("Trim transparent borders")).toBeChecked();

  await page.getByLabel("Unit").selectOption("mm");
  await hasSize(packer, 2, "101.6", "50.8");
  await expect(status(packer, 1)).toHaveText("300 dpi");
  await page.getByLabel("Unit").selectOption("px");
  await hasSize(packer, 1, "600", "300");
  await page.getByLabel("Unit").selectOption("cm");
  await hasSize(packer, 1, "5.08", "2.54");
  await page.getByLabel("Unit").selectOption("in");
  await hasSize(packer, 1, "2", "1");

  // Another picture of the same name does not take the place of the first.
  await packer.choose(pillow(`noise(720, 360).save("logo.png", dpi=(72, 72))`).made);
  await expect(packer.cell("Label", 3)).toHaveValue("logo 2");
  await hasSize(packer, 3, "10", "5");
  await packer.button("Shrink to 300 dpi").click();
  await hasSize(packer, 3, "2.4", "1.2");
  await hasSize(packer, 1, "2", "1");
});

test("an SVG runs no script and fetches nothing", async ({ packer, page, host }) => {
  const content = `<style>@import "${host.url}NOTICES.txt"; rect { fill: #00f }</style>
    <script>localStorage.ran = 1; document.querySelector("rect").remove()</script>
    <image href="${host.url}NOTICES.txt" width="9" height="9"/>
    <foreignObject width="9" height="9"><img xmlns="http://www.w3.org/1999/xhtml" src="${host.url}NOTICES.txt"/></foreignObject>
    <rect width="192" height="96"/>`;
  const requests: string[] = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await packer.visit(svgFile("active.svg", 'width="192" height="96" onload="localStorage.ran = 1"', content));
  await expect(report(packer)).toContainText("active.svg links to other files, which are not fetched.");
  await packer.solve();
  await showsLogo(packer);
  await packer.download("Print-ready PNG");
  expect(requests.filter((url) => url.includes("NOTICES"))).toEqual([]);
  expect(await page.evaluate(() => localStorage.ran)).toBeUndefined();
});

test("pictures survive a reload, travel in a .zip, and are dropped into a link", async ({
  packer,
  page,
  elsewhere,
  host,
}) => {
  const files = logo();
  await packer.visit();
  await packer.choose(files);
  await page.getByLabel("Trim transparent borders").uncheck();
  await packer.solve();
  await showsLogo(packer);
  const print = await packer.download("Print-ready PNG");
  const printsTheSame = async (other: Packer) => {
    await other.reaches("done");
    await showsLogo(other);
    await expect(other.page.getByLabel("Trim transparent borders")).not.toBeChecked();
    expect((await other.download("Print-ready PNG")).bytes.equals(print.bytes)).toBe(true);
  };

  await page.reload();
  await printsTheSame(packer);

  const bundle = await packer.download("Job with pictures");
  const entries = unzipSync(bundle.bytes);
  expect(Object.keys(entries)).toEqual(["Gang-sheet.snugpack.json", "pictures.json", "pictures/logo.png"]);
  expect(files[0]?.buffer.equals(entries["pictures/logo.png"] as Uint8Array)).toBe(true);
  const colleague = await elsewhere(host.url);
  await colleague.choose(textFile(bundle.name, bundle.bytes));
  await expect(colleague.name).toHaveValue("Gang sheet");
  await printsTheSame(colleague);

  await packer.button("Copy link").click();
  await expect(page.locator(".notice")).toContainText("pictures");
  const opener = await elsewhere(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(status(opener, 1)).toHaveText("Picture missing");
  await opener.openMenu("Download");
  await opener.button(/^Print-ready PDF/).click();
  await expect(opener.alert).toContainText("Drop logo.png onto the page");
  await opener.choose(files);
  await printsTheSame(opener);
  await opener.totals("1 part · 1 piece");
});

test("a job opens with the pictures that it names, and a .zip of pictures opens too", async ({
  packer,
  page,
}) => {
  const parts = [
    { w: 50.8, h: 25.4, picture: "art/Logo.png" },
    { w: 20, h: 40, picture: "art/Logo.png", label: "Tall" },
  ];
  const spare = svgFile("spare.svg", 'width="9" height="9"', '<rect width="9" height="9"/>');
  await packer.visit();
  await packer.choose([...logo(), spare, jobFile({ version: 2, unit: "mm", width: 100, parts })]);
  await expect(page.locator(".picture-status")).toHaveText(["300 dpi", "Stretched"]);
  await expect(report(packer)).toContainText("The job does not name spare.svg");
  await packer.button("Restore proportions").click();
  await hasSize(packer, 2, "20", "10");

  const archive = zipSync({
    "b/10.svg": spare.buffer,
    "b/9.svg": spare.buffer,
    "__MACOSX/b/._9.svg": Buffer.of(0),
  });
  await packer.choose(textFile("more.zip", archive));
  await packer.totals("4 parts · 4 pieces");
  await expect(packer.cell("Label", 3)).toHaveValue("b/9");
  await expect(packer.alert).toBeHidden();
  await packer.choose(textFile("cut.zip", archive.subarray(0, 150)));
  await expect(packer.alert).toContainText("Could not use cut.zip It is damaged");
});

test("deleting a job deletes its pictures", async ({ packer, page }) => {
  const stored = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          const opening = indexedDB.open("snugpack-pictures");
          opening.onsuccess = () => {
            const counting = opening.result.transaction("pictures").objectStore("pictures").count();
            counting.onsuccess = () => resolve(counting.result);
          };
        }),
    );
  await packer.visit();
  await packer.choose(logo());
  await expect(status(packer, 1)).toHaveText("300 dpi");
  await expect.poll(stored).toBe(1);
  await packer.button("New job").click();
  await packer.button("Earlier jobs").click();
  page.once("dialog", (dialog) => dialog.accept());
  await packer.button("Delete Gang sheet").click();
  await expect.poll(stored).toBe(0);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the first visit shows artwork, and pictures are accessible in the ${colorScheme} scheme`, async ({
    packer,
    page,
    host,
  }) => {
    await page.emulateMedia({ colorScheme });
    await packer.visit();
    await expect.poll(() => drawn(packer, [0x1d, 0x33, 0x47])).toBeGreaterThan(2000);
    await expect(page.locator(".picture-status").first()).toHaveText("Vector");
    await expect(page.locator(".picture-warnings")).toBeEmpty();
    expect([...host.served.keys()].filter((name) => name.includes("task.worker"))).toEqual([]);

    await packer.choose(logo());
    await hasSize(packer, 1, "2", "1");
    await packer.cell("Width", 1).fill("9");
    await packer.solve();
    await packer.openMenu("Download");
    await expect(page.getByLabel("Mirror")).toBeVisible();
    await expectAccessible(page);
  });
}

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("pictures come in and go out offline", async ({ packer, page, host }) => {
    await packer.visitSolved();
    await packer.keptWhole();
    await packer.goOffline(host);
    await page.reload();
    const files = pillow(`noise(60, 30).save("a.webp", lossless=True)`).made;
    await packer.choose(files);
    await expect(page.locator(".picture-status")).toHaveCount(1);
    await packer.solve();
    expect((await packer.download("Print-ready PDF")).bytes.toString("latin1")).toContain("/SMask");
    const print = textFile("print.png", (await packer.download("Print-ready PNG")).bytes);
    expect(askPillow(`tell(trimmed("print.png").width)`, [print])).toBeGreaterThan(20);
  });
});
