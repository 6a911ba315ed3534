/** The dialog for drawings. What is read from a file is tested in tests/page. */
import { dxf, dxfBox, svg } from "../page/support/drawings.ts";
import { expectAccessible } from "./support/access.ts";
import { textFile } from "./support/jobs.ts";
import { expect, test } from "./support/test.ts";

const PLATES = dxf(
  `${dxfBox(0, 0, 80, 40)} 0=CIRCLE 10=20 20=20 40=5 ${dxfBox(100, 0, 30, 20)} ${dxfBox(140, 0, 20, 30)}`,
);

test("a DXF takes one click, and an SVG then joins it as shapes after its size and a gap are corrected", async ({
  packer,
  page,
}) => {
  await packer.visit(textFile("plates.dxf", PLATES));
  await expect(packer.dialog).toContainText("The largest part is 80 × 40 mm.");
  await packer.button("Add 3 pieces").click();
  await expect(packer.cell("Quantity", 2)).toHaveValue("2");
  await expect(packer.name).toHaveValue("plates");

  const body =
    '<rect width="96" height="48"/><rect x="9" y="9" width="9" height="9" stroke="blue"/><path d="M100 0h30v20h-30V0.3"/>';
  await packer.choose([textFile("lid.svg", svg(body, "")), textFile("cut.dxf", PLATES.slice(0, -40))]);
  await expect(packer.dialog).toContainText("cut.dxf is left out. It is damaged or cut short.");
  await expect(packer.dialog).toContainText("25.4 × 12.7 mm.The file names no real unit");
  await packer.button("Correct the size").click();
  await packer.enter(packer.field("Its true width (mm)"), "wide");
  await expect(packer.dialog.getByRole("status")).toContainText("wide");
  await packer.enter(packer.field("Its true width (mm)"), "9.6 cm");
  await expect(packer.dialog).toContainText("96 × 48 mm");
  await expect(packer.dialog).toContainText("1 line does not close");
  await packer.dialog.getByText("Layers, colours and gaps").click();
  await packer.field("#0000ff, lines").selectOption("Mark");
  await expect(packer.dialog.getByRole("img", { name: "1 piece with 0 holes" })).toBeVisible();
  await expectAccessible(page);
  await packer.button("Close gaps of up to 0.5 mm").click();
  await packer.button("Add 2 pieces").click();
  await expect(packer.cell("Width", 3)).toHaveValue("96");
  await expect(packer.cell("Width", 4)).toHaveValue("30");

  await packer.choose(textFile("again.dxf", PLATES));
  await packer.button("Cancel").click();
  await packer.choose(
    textFile("loop.dxf", dxf("0=INSERT 2=A", { blocks: "0=BLOCK 2=A 0=INSERT 2=A 0=ENDBLK" })),
  );
  await expect(packer.alert).toContainText("contains itself");
  await packer.totals("4 parts · 5 pieces");
});

test("an SVG comes in as a picture, and its shapes are cut out in millimetres with their frame as the sheet", async ({
  packer,
}) => {
  const body =
    '<rect width="300" height="200"/><rect x="9" y="9" width="50" height="40"/><circle cx="30" cy="30" r="5"/><circle cx="99" cy="99" r="20"/>';
  // With no size it cannot be a picture, and the refusal has the button.
  await packer.visit(textFile("bare.svg", svg(body, "")));
  await packer.alert.getByRole("button", { name: "Cut its shapes out" }).click();
  await expect(packer.dialog).toContainText("96 px are taken as an inch");
  await packer.visit(textFile("sheet.svg", svg(body)));
  await packer.button("Cut its shapes out").click();
  await expect(packer.field("The frame of 300 × 200 mm is")).toHaveValue("sheet");
  await packer.button("Add 2 pieces").click();
  await packer.totals("2 parts · 2 pieces");
  await packer.solve();
  const { unit, stock, parts } = await packer.job();
  expect([unit, stock, parts[0].outline.length]).toMatchObject(["mm", [{ w: 300, h: 200 }], 2]);
});

test("cutting shapes out keeps a picture's quantity, and the picture that has no shapes", async ({
  packer,
}) => {
  const [plate, stroke] = ['<rect width="50" height="40"/>', '<path d="M0 0L50 40"/>'];
  await packer.visit(textFile("plate.svg", svg(plate)));
  await packer.enter(packer.cell("Quantity", 1), "3");
  await packer.choose(textFile("stroke.svg", svg(stroke)));
  await packer.totals("2 parts · 4 pieces");
  await packer.button("Cut its shapes out").click();
  await packer.button("Add 3 pieces").click();
  await expect(packer.cell("Quantity", 2)).toHaveValue("3");
  await packer.totals("2 parts · 4 pieces");
  await packer.button("Change the shape of row 2").click();
  const width = await packer.cell("Width", 2).inputValue();
  await packer.field("Grain").selectOption("Left to right");
  await packer.button("Stand it upright").click();
  await expect(packer.cell("Height", 2)).toHaveValue(width);
});
