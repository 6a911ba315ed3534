/** Pictures as they really come: among other files, in folders, in new versions, and for a link. */
import { mkdirSync, writeFileSync } from "node:fs";
import { zipSync } from "fflate";
import { present } from "../present.ts";
import { textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { pillow, svgFile } from "./support/pictures.ts";
import { expect, test } from "./support/test.ts";

const report = (packer: Packer) => packer.page.getByRole("region", { name: "How it was read" });
const block = (name: string, fill: string, attributes = 'width="1in" height="1in"') =>
  svgFile(name, attributes, `<rect width="100%" height="100%" fill="${fill}"/>`);

test("what is no picture is named, and blocks nothing", async ({ packer }) => {
  const { made } = pillow(`
photo = noise(20, 20, "RGB").resize((300, 300), Image.BICUBIC)
for name, options in ("plain", {}), ("progressive", {"progressive": True}):
    file = io.BytesIO()
    photo.save(file, "JPEG", **options)
    data = file.getvalue()
    half = len(data) // 2
    open(f"holed-{name}.jpg", "wb").write(data[:half] + bytes(400) + data[half + 400:])
    open(f"padded-{name}.jpg", "wb").write(data[:-2] + bytes(40) + data[-2:])
    open(f"zeroed-{name}.jpg", "wb").write(data[:-900] + bytes(898) + data[-2:])`);
  const drawing = block("art.svg", "red", 'id="a" data-name="Layer 1" viewBox="0 0 720 360"');
  const archive = zipSync({
    "art.svg": drawing.buffer,
    "copy.svg": drawing.buffer,
    "master.ai": Buffer.of(1),
  });
  await packer.visit();
  await packer.choose([
    textFile("orders.csv", "Name,Phone\nAnn,123\n"),
    textFile("all.zip", archive),
    ...made,
  ]);
  await packer.totals("4 parts · 4 pieces");
  await expect(packer.cell("Width", 1)).toHaveValue("10");
  await expect(packer.cell("Height", 1)).toHaveValue("5");
  await expect(report(packer)).toContainText("so 72 px to the inch is assumed, as in Illustrator");
  await expect(report(packer)).toContainText("The same picture as another: copy.svg (as art.svg)");
  await expect(packer.alert).toContainText("orders.csv: It is not the job of these pictures");
  await expect(packer.alert).toContainText("master.ai: PDF, AI, EPS and CDR files are not read");
  await expect(packer.alert).toContainText(
    "holed-plain.jpg, holed-progressive.jpg, zeroed-plain.jpg and zeroed-progressive.jpg: It is damaged",
  );

  expect(await packer.alert.locator("span").first().innerText()).toMatch(/^master\.ai: .*SVG\.$/m);

  await packer.choose([textFile("job.json", '{ "parts": ['), block("more.svg", "blue")]);
  await packer.totals("5 parts · 5 pieces");
  await expect(packer.page.getByText("It did not open as a job")).toBeVisible();
  await expect(packer.alert.filter({ hasText: "Could not use 7 files" })).toContainText("master.ai");
  await expect(report(packer)).toContainText("Read more.svg");
  await expect(report(packer)).toContainText("so 72 px to the inch is assumed");

  // Both drops come in one task, so the second waits while the first is read and starts a job.
  await packer.pick("Examples", /./);
  await expect(report(packer)).toBeHidden();
  await packer.page.locator("input[type=file]").evaluate(
    (input: HTMLInputElement, drops) => {
      for (const drop of drops) {
        const transfer = new DataTransfer();
        for (const [name, text] of Object.entries(drop)) transfer.items.add(new File([text], name));
        input.files = transfer.files;
        input.dispatchEvent(new Event("change", { bubbles: true }));
      }
    },
    [
      { "art.svg": String(drawing.buffer), "cut.png": "?" },
      { "more.svg": String(block("more.svg", "blue").buffer) },
    ] as Record<string, string>[],
  );
  await packer.totals("2 parts · 2 pieces");
  await expect(report(packer)).toContainText("Read more.svg");
  await expect(report(packer)).toContainText("so 72 px to the inch is assumed");
  await expect(packer.alert).toContainText("Could not use cut.png");

  await packer.alert.getByRole("button", { name: "Dismiss" }).click();
  await packer.button("Hide how it was read").click();
  await packer.choose([textFile("torn.png", "?"), block("last.svg", "green")]);
  await expect(packer.alert).toContainText("Could not use torn.png");
  await expect(report(packer)).toHaveText("Read last.svg as SVG.");
});

test("a dropped folder is read, with the folders in it", async ({ packer, page }, testInfo) => {
  const folder = testInfo.outputPath("Order");
  mkdirSync(`${folder}/back`, { recursive: true });
  for (const { name, buffer } of [
    block("logo.svg", "red"),
    block("back/logo.svg", "blue"),
    textFile(".DS_Store", ""),
  ])
    writeFileSync(`${folder}/${name}`, buffer);
  await packer.visit();
  await expect(packer.name).toBeEnabled();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await session.send("Input.dispatchDragEvent", { type, x: 700, y: 400, data });
  await packer.totals("2 parts · 2 pieces");
  await expect(packer.cell("Label", 1)).toHaveValue("back/logo");
  await expect(packer.cell("Label", 2)).toHaveValue("logo");
  await expect(packer.alert).toBeHidden();
});

test("a new version replaces the old one if asked, each time, and can be undone", async ({ packer }) => {
  await packer.visit(block("logo.svg", "red"));
  await packer.totals("1 part · 1 piece");
  await packer.cell("Width", 1).fill("4");
  await packer.cell("Quantity", 1).fill("7");
  for (const height of [2, 3]) {
    await packer.choose(block("logo.svg", "blue", `width="8in" height="${2 * height}in"`));
    await packer.totals("2 parts · 8 pieces");
    await packer.button("Replace the old one").click();
    await packer.totals("1 part · 7 pieces");
    await expect(packer.cell("Label", 1)).toHaveValue("logo");
    await expect(packer.cell("Width", 1)).toHaveValue("4");
    await expect(packer.cell("Height", 1)).toHaveValue(String(height));
    await expect(packer.page.locator(".picture-status")).toHaveText("Vector");
  }
  await packer.button("Undo").click();
  await packer.totals("2 parts · 8 pieces");
  await expect(packer.cell("Height", 1)).toHaveValue("2");

  // Two pictures of the job now came under this name.
  await packer.choose(block("logo.svg", "green", 'width="4in" height="5in"'));
  await expect(packer.button(/^Replace/)).toHaveText(["Replace #1 logo", /^Replace #2 logo/]);
  await packer.button("Replace #2").click();
  await packer.totals("2 parts · 8 pieces");
  await expect(packer.cell("Height", 1)).toHaveValue("2");
  await expect(packer.cell("Height", 2)).toHaveValue("10");
  await packer.choose(block("logo.svg", "black", 'width="4in" height="7in"'));
  await packer.button("Replace #1").click();
  await packer.totals("2 parts · 8 pieces");
  await expect(packer.cell("Height", 1)).toHaveValue("7");
  await expect(packer.cell("Height", 2)).toHaveValue("10");
});

test("a link knows its pictures and their trim, and finds those of this browser", async ({
  packer,
  page,
  elsewhere,
}) => {
  // Square ink in a square border, at another size than its own: nothing but the link can tell these apart.
  const logo = (colour: string) =>
    present(pillow(`ImageOps.expand(Image.new("RGBA", (60, 60), "${colour}"), 15).save("logo.png")`).made[0]);
  const [red, blue] = [logo("red"), logo("blue")];
  await packer.visit(red);
  await packer.totals("1 part · 1 piece");
  await packer.choose(blue);
  await packer.totals("2 parts · 2 pieces");
  await page.getByLabel("Trim transparent borders").uncheck();
  for (const row of [1, 2]) await packer.enter(packer.cell("Width", row), "0.4");
  await packer.solve();
  const print = (await packer.download("Print-ready PNG")).bytes;
  await packer.button("Copy link").click();
  await expect(page.getByText("A link carries sizes and names")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);
  const printsTheSame = async (other: Packer) => {
    await expect(other.page.locator(".thumbnail img")).toHaveCount(2);
    await expect(other.page.getByLabel("Trim transparent borders")).not.toBeChecked();
    expect((await other.download("Print-ready PNG")).bytes.equals(print)).toBe(true);
    expect((await other.job()).parts).toMatchObject([{ picture: "logo.png" }, { picture: "logo 2.png" }]);
  };

  const opener = await elsewhere(link);
  await opener.totals("2 parts · 2 pieces");
  await opener.choose(blue);
  await expect(opener.page.locator(".picture-status")).toHaveText(["Picture missing", "225 dpi"]);
  await opener.choose(red);
  await printsTheSame(opener);

  await packer.newJob();
  await page.goto("about:blank");
  await page.goto(link);
  await printsTheSame(packer);
});
