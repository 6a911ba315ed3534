import { jobFile, SMALL_JOB, textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";
import { workbook } from "./support/workbooks.ts";

async function pasteIntoNewJob(packer: Packer, text: string): Promise<void> {
  await packer.visit();
  await packer.newJob();
  await packer.cell("Label", 1).click();
  await packer.paste(text);
}

test("the answers about a list that is pasted into the table all count", async ({ packer }) => {
  await pasteIntoNewJob(packer, "Label\tWidth\tHeight\tQty\nBanner\t700\t450\t6\nSign\t300\t450\t2\n");
  await packer.dialog.getByLabel("Width of the roll or strip").fill("1370");
  await packer.dialog.getByLabel("may turn").check();
  await packer.dialog.getByLabel("straight through").check();
  await packer.button("Continue").click();
  await packer.solveUntil("optimal");
  expect(await packer.height()).toBe(1700);
  expect(await packer.job()).toMatchObject({ rotate: true, cuts: "guillotine" });
});

test("a width in a pasted list is used, and a note says if the job had another", async ({ packer, page }) => {
  const list = (width: number) => `Roll width: ${width}\nLabel\tWidth\tHeight\nLid\t30\t20\n`;
  await pasteIntoNewJob(packer, list(100));
  await expect(packer.field("Strip width")).toHaveValue("100");
  await packer.enter(packer.field("Spacing"), "2");
  await packer.cell("Label", 2).click();
  await packer.paste(list(120));
  await expect(packer.field("Strip width")).toHaveValue("120");
  await expect(packer.field("Spacing")).toHaveValue("2");
  await expect(page.getByRole("region", { name: "How it was read" })).toContainText("stock gave way");
});

for (const way of ["a file", "pasted cells"]) {
  test(`changing the columns of ${way} keeps what has been set since`, async ({ packer, page }) => {
    const list = "Roll width: 100\nName\tWidth\tHeight\tQty\nLid\t30\t20\t2\n";
    await (way === "a file" ? packer.visit(textFile("chest.csv", list)) : pasteIntoNewJob(packer, list));
    await packer.totals("1 part · 2 pieces");
    await packer.name.fill("Chest");
    await packer.enter(packer.field("Strip width"), "90");
    await packer.enter(packer.field("Spacing"), "3");
    await packer.field("Pieces may turn by 90°").check();
    await packer.button("Change the columns").click();
    await page.getByLabel("Column 4, Qty").selectOption({ label: "Leave out" });
    await packer.button("Continue").click();
    await packer.totals("1 part · 1 piece");
    await packer.solve();
    expect(await packer.job()).toMatchObject({ name: "Chest", width: 90, spacing: 3, rotate: true });
  });
}

test("a part with no material does not take that of the others", async ({ packer }) => {
  await packer.visit(jobFile(SMALL_JOB));
  await packer.cell("Label", 3).click();
  await packer.paste("Label\tWidth\tHeight\tMaterial\nTop\t5\t5\tOak\n");
  await expect(packer.cell("Material", 3)).toHaveValue("Oak");
  await packer.solve();
  const { parts } = await packer.job();
  expect(parts.map(({ material }: { material?: string }) => material)).toEqual([undefined, undefined, "Oak"]);
});

test("a pasted job outlasts any number of opened ones, and an empty job is not kept", async ({
  packer,
  page,
}) => {
  await packer.visit();
  await packer.newJob();
  await packer.enter(packer.field("Strip width"), "42");
  await packer.saved((job) => job.draft.width === "42");
  await page.getByRole("heading", { name: "snugpack" }).click();
  await packer.paste("Roll width: 100\nWidth\tHeight\n30\t20\n");
  await expect(packer.name).toHaveValue("Pasted list");
  for (let number = 1; number <= 14; number++) {
    await packer.choose(jobFile({ ...SMALL_JOB, name: `Opened ${number}` }));
    await expect(packer.name).toHaveValue(`Opened ${number}`);
  }
  const names = async () => Object.values<{ name?: string }>(await packer.storage()).map(({ name }) => name);
  await expect.poll(names).not.toContain("Opened 1");
  expect(await names()).toContain("Pasted list");
  expect(await names()).not.toContain("");
});

for (const way of ["a file", "pasted cells", "a workbook"]) {
  test(`a bad row and a wide one of ${way} are marked, and block no other`, async ({ packer, page }) => {
    const rows = [
      ["Roll width: 100"],
      ["Label", "Width", "Height", "Qty"],
      ["Lid", 30, 20, 2],
      ["Typo", "6OO", 20, 1],
      ["Wide", 300, 200, 1],
      ["Few", 10, 10, "some"],
      ["Base", 40, 20, 1],
    ];
    const list = rows.map((row) => row.join("\t")).join("\n");
    if (way === "pasted cells") await pasteIntoNewJob(packer, list);
    else if (way === "a file") await packer.visit(textFile("list.tsv", list));
    else await packer.visit(textFile("list.xlsx", workbook({ Parts: { rows } })));
    await expect(packer.cell("Label", 5)).toHaveValue("Base");
    await expect(packer.cell("Width", 2)).toHaveValue("6OO");
    await expect(packer.cell("Quantity", 4)).toHaveValue("some");
    await expect(page.locator(".parts [aria-invalid=true]")).toHaveCount(3);
    const notes = page.locator(".report-text");
    await expect(notes).toContainText("To mend in row 4");
    expect(await notes.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
    for (const row of [4, 3, 2]) await packer.button(`Remove row ${row}`).click();
    await packer.solve();
    expect(await packer.height()).toBe(20);
  });
}

test("prices are typed and pasted as people write them", async ({ packer }) => {
  await packer.visit(jobFile({ stock: [{ w: 10, h: 10 }], parts: [{ w: 5, h: 5 }] }));
  const prices = { "1,250.00": "1250", "45 kr": "45", "1.250,50 €": "1250.50", $7: "7", cheap: "cheap" };
  for (const [typed, plain] of Object.entries(prices)) {
    await packer.enter(packer.sheet("Price", 1), typed);
    await expect(packer.sheet("Price", 1)).toHaveValue(plain);
  }
  await expect(packer.sheet("Price", 1)).toHaveAccessibleDescription(/A price is a number/);
  await packer.sheet("Width", 1).click();
  await packer.paste("20\t30\t2\t2,100.00 kr\n");
  await expect(packer.sheet("Price", 1)).toHaveValue("2100");
});
