import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { zipSync } from "fflate";
import { expectAccessible } from "./support/access.ts";
import { hardFile, jobFile, SMALL_JOB, textFile } from "./support/jobs.ts";
import { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";
import { listWithNoWidth } from "./support/workbooks.ts";

/** Squares of side 5 on a strip of 10, so the least height is 5 for each two. */
const squares = (name: string, count: number) => textFile(name, `10\n${count}\n${"5 5\n".repeat(count)}`);
const list = (name: string) => textFile(name, "Width,Height,Qty\n4,3,2\n");

const instance = (number: number, pieces: number) =>
  `1 PROBLEM CLASS\n${pieces} N. OF ITEMS\n${number} ${number} RELATIVE AND ABSOLUTE N. OF INSTANCE\n10 10 HBIN,WBIN\n${"6 6\n".repeat(pieces)}\n`;

const reaches = (page: Page, state: string) =>
  expect(page.getByTestId("batch")).toHaveAttribute("data-state", state);
const rowOf = (page: Page, name: string) => page.locator("tbody tr", { hasText: name });
const solvedRows = (page: Page) => page.locator("tbody tr[data-state=solved]");

async function solveAll(packer: Packer, seconds = 20): Promise<void> {
  await reaches(packer.page, "ready");
  await packer.setTime(seconds);
  await packer.button("Solve all").click();
  await reaches(packer.page, "done");
}

/** With "T" in place of each time. */
async function csvLines({ page, button }: Packer): Promise<string[]> {
  const [file] = await Promise.all([page.waitForEvent("download"), button("Download CSV").click()]);
  const text = await readFile(await file.path(), "utf8");
  return text.replace(/(true|false),\d+\.\d\d,/g, "$1,T,").split("\r\n");
}

test("a researcher goes from files to a table, a layout and CSV, and finds them again", async ({
  packer,
  page,
  host,
}) => {
  await packer.visitSolved();
  expect([...host.served.values()].some((file) => file.includes("Solve all"))).toBe(false);
  const bad = textFile("broken.txt", "10\n2\n2 2\n3 -4\n");
  await packer.choose([squares("n10.txt", 10), squares("n2.txt", 2), bad, squares("=sum.txt", 4)]);
  await expect(page.locator("tbody th")).toHaveText(["=sum.txt", "broken.txt", "n2.txt", "n10.txt"]);
  await expect(rowOf(page, "broken.txt")).toContainText(/Cannot be read.*Line 4/);
  await page.getByLabel("Algorithm").selectOption("both");
  await page.getByLabel("Seed").fill("7");
  await solveAll(packer);
  const means = page.locator("tfoot tr").last().locator("th, td");
  await expect(means).toHaveText([
    "Mean of 3",
    "5.33",
    "rsra",
    "13.33",
    "13.33",
    "0.00%",
    "3 of 3",
    /\d/,
    "",
  ]);
  await expectAccessible(page);
  const both = (name: string, pieces: number | string, rest: string) =>
    ["auto", "rsra"].map((algorithm) => `"${name}",${pieces},${algorithm},${rest}`);
  const lines = [
    "instance,pieces,algorithm,height,sheets,cost,bound,gap,proved,time,seed,unplaced",
    ...both("'=sum.txt", 4, "10,,,10,0.00,true,T,7,0"),
    ...both("broken.txt", "", ",,,,,,,,"),
    ...both("n2.txt", 2, "5,,,5,0.00,true,T,7,0"),
    ...both("n10.txt", 10, "25,,,25,0.00,true,T,7,0"),
    "",
  ];
  expect(await csvLines(packer)).toEqual(lines);

  await page.reload();
  await reaches(page, "done");
  expect(await csvLines(packer)).toEqual(lines);
  await packer.button("n2.txt").last().focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(packer.name).toHaveValue("n10.txt");
  await packer.reaches("done");
  expect(await packer.height()).toBe(25);
  await expect(packer.button("Back to the batch")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(packer.button("n10.txt").first()).toBeFocused();

  await packer.button("New job").click();
  await packer.button("Batches").click();
  await packer.button(/^=sum.txt and 3 more files/).click();
  await expect(solvedRows(page)).toHaveCount(6);
});

test("a file of several instances is a batch, on a strip or on its sheets, and both tables are kept", async ({
  packer,
  page,
}) => {
  await packer.visit(textFile("class.2bp", instance(1, 2) + instance(2, 3)));
  await solveAll(packer);
  await page.getByLabel("own sheets").check();
  await expect(solvedRows(page)).toHaveCount(0);
  await solveAll(packer);
  expect((await csvLines(packer)).slice(1, 3)).toEqual([
    '"class.2bp: Class 1, 2 pieces, no. 1",2,auto,,2,,2,0.00,true,T,1,0',
    '"class.2bp: Class 1, 3 pieces, no. 2",3,auto,,3,,3,0.00,true,T,1,0',
  ]);
  await packer.button("20 s, seed 1 (2 runs)").click();
  await expect(rowOf(page, "no. 2").getByRole("cell").nth(2)).toHaveText("18");
});

test("a .zip of instances is a batch, one of a single file is a job, and a workbook stays one", async ({
  packer,
  page,
}) => {
  const zipOf = (files: Record<string, Buffer>) => textFile("set.zip", zipSync(files));
  const clutter = { "__MACOSX/set/._a.txt": Buffer.of(0), "set/.DS_Store": Buffer.of(0) };
  await packer.visit(
    zipOf({ "set/a.txt": squares("", 2).buffer, "set/b.json": jobFile(SMALL_JOB).buffer, ...clutter }),
  );
  await expect(page.locator("tbody th")).toHaveText(["set/a.txt", "set/b.json"]);
  await solveAll(packer);
  await expect(page.locator("tbody td:nth-of-type(3)")).toHaveText(["5", "8"]);

  await packer.choose(zipOf({ "c.txt": squares("", 4).buffer, ...clutter }));
  await expect(packer.name).toHaveValue("c");
  await packer.choose(textFile("order.zip", listWithNoWidth()));
  await expect(packer.dialog).toContainText("How wide");
});

test("files that need an answer wait for it, and one answer can serve them all", async ({ packer, page }) => {
  await packer.visit();
  await packer.choose([list("a.csv"), list("b.csv"), list("c.csv"), squares("d.txt", 2)]);
  await solveAll(packer);
  await packer.button("Show only these").click();
  await expect(page.locator("tbody tr")).toContainText(Array(3).fill("Needs an answer"));
  await packer.button("Show all").click();
  await packer.button("Answer for b.csv").click();
  await packer.dialog.getByLabel("Width of the roll or strip").fill("8");
  await page.keyboard.press("Enter");
  await packer.button("Give the same answers").click();
  await expect(page.locator("tr[data-state=waiting]")).toHaveCount(3);
  await page.reload();
  await solveAll(packer);
  await expect(page.locator("tbody td:nth-of-type(3)")).toHaveText(["3", "3", "3", "5"]);

  await packer.button("c.csv").click();
  await packer.button("Answer differently").click();
  await packer.dialog.getByLabel("Width of the roll or strip").fill("4");
  await page.keyboard.press("Enter");
  await solveAll(packer);
  await expect(page.locator("tbody td:nth-of-type(3)")).toHaveText(["3", "3", "6", "5"]);
});

test("Stop keeps the finished rows, and two tabs add to one batch", async ({
  packer,
  page,
  context,
  host,
}) => {
  await packer.visit();
  await packer.choose([squares("a.txt", 2), { ...hardFile(200), name: "hard.json" }, list("list.csv")]);
  await reaches(page, "ready");
  const other = new Packer(await context.newPage(), host.url);
  await packer.setTime(600);
  await other.visit();
  await other.button("Batches").click();
  await other.button(/^a.txt and/).click();

  await packer.button("Solve all").click();
  await expect(page.locator("tr[data-state=solving]")).toContainText(/hard.json.*%/);
  await expect(solvedRows(other.page)).toHaveCount(1);
  await other.button("Solve all").click();
  await expect(other.alert).toContainText("already being solved");
  await packer.button("Stop").click();
  await reaches(page, "ready");
  await expect(solvedRows(page)).toHaveCount(1);

  await other.button("Answer for list.csv").click();
  await other.dialog.getByLabel("Width of the roll or strip").fill("8");
  await other.page.keyboard.press("Enter");
  await expect(rowOf(page, "list.csv")).toHaveAttribute("data-state", "waiting");
  await solveAll(other, 0.1);
  await other.page.close();
  await page.reload();
  await expect(solvedRows(page)).toHaveCount(3);
  await packer.button("600 s, seed 1 (1 run)").click();
  await expect(solvedRows(page)).toHaveCount(1);

  page.once("dialog", (dialog) => dialog.accept());
  await packer.button("Batches").click();
  await packer.button(/^Delete a.txt/).click();
  await expect(packer.name).toBeVisible();
  await expect(packer.button("Batches")).toHaveCount(0);
});

test.describe("dark, on a phone", () => {
  test.use({ colorScheme: "dark", viewport: { width: 360, height: 740 } });

  test("every kind of row, and the way back from one, is accessible", async ({ packer, page }) => {
    await packer.visitSolved();
    await packer.choose([squares("a.txt", 2), list("b.csv"), textFile("empty.txt", "")]);
    await solveAll(packer);
    await expectAccessible(page);
    await packer.button("a.txt").click();
    await expect(packer.button("Back to the batch")).toBeVisible();
    await expectAccessible(page);
  });
});

test("with storage blocked a batch is still solved, and the page says that it is not kept", async ({
  packer,
  page,
}) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
  });
  await packer.visit();
  await packer.choose([squares("a.txt", 2), squares("b.txt", 4)]);
  await solveAll(packer);
  await expect(packer.alert).toContainText("will not survive a reload");
  await packer.button("b.txt").click();
  await expect(packer.result).toHaveAttribute("data-height", "10");
});

test.describe("with the offline copy", () => {
  test.use({ serviceWorkers: "allow" });

  test("a batch is reloaded and solved with no network", async ({ packer, page, host }) => {
    await packer.visit();
    await packer.kept();
    await packer.choose([squares("a.txt", 2), squares("b.txt", 4)]);
    await reaches(page, "ready");
    await packer.goOffline(host);
    await page.reload();
    await solveAll(packer);
    await expect(solvedRows(page)).toHaveCount(2);
  });
});
