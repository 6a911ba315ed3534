import { randomBytes } from "node:crypto";
import { expectAccessible } from "./support/access.ts";
import { textFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";
import { workbook } from "./support/workbooks.ts";

async function giveWidth(packer: Packer, width: string): Promise<void> {
  await packer.dialog.getByLabel("Width of the roll or strip").fill(width);
  await packer.page.keyboard.press("Enter");
}

async function pick(packer: Packer, choice: string | RegExp): Promise<void> {
  await packer.dialog.getByRole("radio", { name: choice }).check();
  await packer.button("Continue").click();
}

test("a bad file is refused by line and cause, and the job on screen stays", async ({ packer }) => {
  await packer.visitSolved();
  await packer.choose(textFile("bad.json", '{\n"width": 10,\n"parts": [\n{"w": 1,, "h": 2}]}'));
  await expect(packer.alert).toContainText(/Could not read bad.json.*Line 4/);
  await packer.reaches("done");
  expect(await packer.height()).toBe(8);
  await expect(packer.name).toHaveValue("Cupboard");
});

test("a dropped list asks for the width until one will do, and says what was left out", async ({
  packer,
  page,
}) => {
  await packer.visit();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    const list = "Length,Width,Qty,Label,Enabled\n30,20,2,Lid,true\n50,10,1,Spare,false\n";
    transfer.items.add(new File([list], "boxes.csv"));
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await giveWidth(packer, "5");
  await expect(packer.dialog.getByRole("alert")).toContainText("Lid");
  await giveWidth(packer, "40");
  await packer.totals("1 part · 2 pieces");
  await expect(page.getByRole("region", { name: "How it was read" })).toContainText(
    /Read boxes.csv as.*left out/is,
  );
  await packer.solve();
  expect(await packer.height()).toBe(30);
});

test("the user assigns columns that have no names, or gives up and keeps the job", async ({
  packer,
  page,
}) => {
  const list = textFile("three.csv", "2,30,20\n5,12,7\n3,8,9\n4,6,11\n");
  await packer.visitSolved();
  await packer.choose(list);
  await expect(packer.dialog).toContainText("Which column is which?");
  await page.keyboard.press("Escape");
  await packer.reaches("done");

  await packer.choose(list);
  for (const [column, role] of ["Quantity", "Width", "Height"].entries()) {
    await page.getByLabel(`Column ${column + 1}`).selectOption({ label: role });
  }
  await packer.button("Continue").click();
  await giveWidth(packer, "50");
  await packer.totals("4 parts · 14 pieces");
  await expect(packer.cell("Width", 1)).toHaveValue("30");
});

test("a list with no width is put on sheets, material by material", async ({ packer, page }) => {
  const list = "Name,Width (cm),Height (cm),Qty,Material\nLid,60,100,2,Ash\nBase,60,100,1,Elm\n";
  await packer.visit(textFile("chest.csv", list));
  await pick(packer, "Each material on its own sheets");
  await expect(packer.dialog.getByLabel("Unit")).toHaveValue("cm");
  await packer.dialog.getByLabel("Usual sizes").selectOption({ index: 1 });
  await packer.dialog.getByLabel("straight through").check();
  await expectAccessible(page);
  await packer.button("Continue").click();
  await packer.totals("2 parts · 3 pieces");
  await packer.solve();
  await expect(packer.result).toHaveAttribute("data-sheets", "2");
  await expect(packer.result).toHaveAttribute("data-cost", String(2 * 122 * 244));

  await packer.button("Answer differently").click();
  await pick(packer, "Each material on its own roll");
  await giveWidth(packer, "1.2 m");
  await packer.solve();
  await expect(packer.result).toHaveAttribute("data-cost", String(2 * 120 * 100));
});

test("a list that names no unit takes that of the width", async ({ packer, page }) => {
  await packer.visit(textFile("quilt.csv", "Width,Height\n23 1/4,11 7/8\n"));
  await packer.dialog.getByLabel("Width of the roll or strip").fill('48"');
  await expect(packer.dialog.getByLabel("Unit")).toHaveValue("in");
  await page.keyboard.press("Enter");
  await expect(packer.cell("Width", 1)).toHaveValue("23 1/4");
});

test("the reading of a table is shown when a column is left out, and can be changed", async ({
  packer,
  page,
}) => {
  const list =
    "Roll width: 100\nName,Length,Width,Qty,Notes\nLid,30,20,2,for the chest\nBase,45,25,3,oiled\n";
  await packer.visit(textFile("chest.csv", list));
  const columns = page.getByRole("list", { name: "Columns" }).getByRole("listitem");
  await expect(columns).toHaveText([
    "Name: Label",
    "Length: Height",
    "Width",
    "Qty: Quantity",
    "Notes: left out",
  ]);
  await packer.button("Change the columns").click();
  await page.getByLabel("Column 5, Notes").selectOption({ label: "Label" });
  await expect(page.getByLabel("Column 1, Name")).toHaveValue("ignore");
  await page.getByLabel("Column 2, Length").selectOption({ label: "Width" });
  await packer.button("Continue").click();
  await expect(packer.dialog.getByRole("alert")).toContainText("a width and a height");
  await page.getByLabel("Column 3, Width").selectOption({ label: "Height" });
  await expectAccessible(page);
  await packer.button("Continue").click();
  await expect(packer.cell("Label", 1)).toHaveValue("for the chest");
  await expect(packer.cell("Width", 1)).toHaveValue("30");
  await expect(columns.first()).toHaveText("Name: left out");
  await expectAccessible(page);
});

test("cells pasted into the table are read again in their place when a column is changed", async ({
  packer,
  page,
}) => {
  await packer.visit(textFile("lid.txt", "100\n1\n30 20\n"));
  await packer.totals("1 part · 1 piece");
  await packer.cell("Label", 2).focus();
  await packer.paste("Name\tWidth\tHeight\tQty\tNotes\nBase\t45\t25\t3\toiled\n");
  await packer.totals("2 parts · 4 pieces");
  await packer.button("Change the columns").click();
  await page.getByLabel("Column 4, Qty").selectOption({ label: "Leave out" });
  await packer.button("Continue").click();
  await packer.totals("2 parts · 2 pieces");
});

test("a code page is guessed, and another is chosen by how its words read", async ({ packer, page }) => {
  const shelfIn1251 = Buffer.from([0xcf, 0xee, 0xeb, 0xea, 0xe0]);
  const list = Buffer.concat([Buffer.from("Label;Width;Height\n"), shelfIn1251, Buffer.from(";30;20\n")]);
  await packer.visit(textFile("polki.csv", list));
  await packer.button("Letters look wrong?").click();
  await expect(packer.dialog.getByRole("radio", { name: "Полка" })).toBeChecked();
  await expect(packer.dialog.getByRole("radio", { name: "utf-8" })).toHaveCount(0);
  await expectAccessible(page);
  await pick(packer, "windows-1252");
  await giveWidth(packer, "100");
  await expect(packer.cell("Label", 1)).toHaveValue("Ïîëêà");
  await packer.button("Change the encoding").click();
  await pick(packer, "Полка");
  await expect(packer.cell("Label", 1)).toHaveValue("Полка");
});

test("a workbook's hidden sheets are not offered, and its hidden rows can be brought in", async ({
  packer,
  page,
}) => {
  const width = { value: 11.875, format: '# ?/?\\"' };
  const rows = [
    ["Label", "Width", "Height"],
    ["Lid", width, width],
    ["Spare", width, width],
  ];
  const sheets = {
    Old: { rows, state: "hidden" as const },
    Parts: { rows, hiddenRows: [3] },
    Plot: "chart" as const,
  };
  await packer.visit(textFile("order.xlsx", workbook(sheets)));
  await giveWidth(packer, "48");
  await packer.totals("1 part · 1 piece");
  await expect(packer.cell("Width", 1)).toHaveValue("11 7/8");
  await expect(page.getByRole("region", { name: "How it was read" })).toContainText(
    /row 3.*hidden sheet “Old”/,
  );
  await packer.button("Include hidden rows").click();
  await packer.totals("2 parts · 2 pieces");
});

test("cells pasted on the page become a job, once the decimal mark and the material are settled", async ({
  packer,
  page,
}) => {
  await packer.visitSolved();
  await page.getByRole("heading", { name: "snugpack" }).click();
  await packer.paste("Width\tHeight\tMaterial\n1,250\t3\tOak\n2\t4\tAsh\n");
  for (let asked = 0; asked < 2; asked++) {
    await expect(packer.dialog.getByRole("radiogroup")).toBeVisible();
    await pick(packer, /^(Oak|The comma)/);
  }
  await giveWidth(packer, "10");
  await packer.totals("1 part · 1 piece");
  await expect(packer.cell("Width", 1)).toHaveValue("1.25");
});

test("an .xlsx file is read by code that is fetched only then", async ({ packer, host }) => {
  const hasReader = () => [...host.served.keys()].some((name) => name.includes("workbook"));
  await packer.visitSolved();
  expect(hasReader()).toBe(false);
  const parts = [
    ["Label", "Width (mm)", "Height (mm)", "Qty"],
    ['Lid, 2" deep', 0.1 + 0.2, 1.125, 3],
  ];
  await packer.choose(
    textFile("order.xlsx", workbook({ Notes: { rows: [["Call back"]] }, Parts: { rows: parts } })),
  );
  await pick(packer, "Parts");
  await giveWidth(packer, "0.9");
  await expect(packer.cell("Label", 1)).toHaveValue('Lid, 2" deep');
  await packer.solve();
  expect(await packer.height()).toBe(1.125);
  expect(hasReader()).toBe(true);
});

test("an .xlsx file that is damaged or would unpack too far is refused", async ({ packer }) => {
  const sound = Buffer.from(workbook({ Parts: { rows: [[1, 2]] } }));
  await packer.visit(textFile("cut.xlsx", sound.subarray(0, 200)));
  await expect(packer.alert).toContainText("damaged");

  // Enough packed bytes that the declared size is one that deflate can reach.
  const large = Buffer.from(workbook({ Parts: { rows: [[randomBytes(300_000).toString("hex")]] } }));
  const directoryEntry = large.lastIndexOf("PK\x01\x02", large.lastIndexOf("xl/worksheets/"));
  large.writeUInt32LE(257 * 2 ** 20, directoryEntry + 24);
  await packer.choose(textFile("large.xlsx", large));
  await expect(packer.alert).toContainText("more than 256 MB");

  const farCorner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  await packer.choose(textFile("sparse.xlsx", workbook({ Parts: { rows: [], tail: farCorner } })));
  await expect(packer.alert).toContainText("20 million cells");
});
