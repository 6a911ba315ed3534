import { present } from "../present.ts";
import { hardFile, jobFile } from "./support/jobs.ts";
import type { Packer } from "./support/packer.ts";
import { expect, test } from "./support/test.ts";

/** Waits until a measure of the pieces on the canvas is within a few pixels of what is expected. */
const settlesAt = (packer: Packer, measure: "left" | "top" | "width", expected: number) =>
  expect.poll(async () => Math.abs((await packer.painted())[measure] - expected)).toBeLessThan(4);

test("wheel, drag, keys and pinch move the view, and it can be fitted and laid on its side", async ({
  packer,
  page,
}) => {
  await packer.visitSolved();
  const fitted = await packer.painted();
  expect(fitted.fills).toBe(2);
  expect(fitted.width / fitted.height).toBeCloseTo(10 / 8, 1);

  await packer.canvas.press("-");
  await settlesAt(packer, "width", fitted.width / 1.5);
  const small = await packer.painted();
  await packer.canvas.press("ArrowRight");
  await settlesAt(packer, "left", small.left - 60);

  const { x, y } = present(await packer.canvas.boundingBox());
  await page.mouse.move(x + 300, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 230);
  await page.mouse.up();
  await settlesAt(packer, "top", small.top + 30);
  await page.mouse.wheel(0, 100);
  await expect.poll(async () => (await packer.painted()).width).toBeLessThan(small.width * 0.9);

  await packer.button("Fit to view").click();
  await settlesAt(packer, "width", fitted.width);
  const touches = await page.context().newCDPSession(page);
  const fingers = (apart: number) =>
    [0, 1].map((id) => ({ id, x: x + 400 + (id - 0.5) * apart, y: y + 250 }));
  await touches.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(200) });
  await touches.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(120) });
  await touches.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await settlesAt(packer, "width", fitted.width * 0.6);

  await packer.button("Lay on its side").click();
  await settlesAt(packer, "width", fitted.height * (8 / 10));
});

test("a long strip lies on its side by itself", async ({ packer }) => {
  await packer.visitSolved(jobFile({ width: 1, parts: [{ w: 1, h: 2, quantity: 5 }] }));
  const { width, height } = await packer.painted();
  expect(width / height).toBeCloseTo(10, 0);
});

test("a piece marks its row, a row marks its pieces, and the replay shows the order", async ({
  packer,
  page,
}) => {
  await packer.visitSolved();
  const whole = await packer.painted();
  await packer.canvas.hover();
  await expect(page.getByRole("tooltip")).toHaveText(/#1 Door 6 × 8 cm at x [04], y 0/);
  await expect(page.locator("tr[aria-current=true]").getByLabel("Label")).toHaveValue("Door");

  await packer.cell("Label", 2).hover();
  await settlesAt(packer, "width", whole.width * 0.4);
  await packer.result.hover();
  await packer.canvas.press("n");
  await expect(page.getByTestId("announcer")).toContainText(/(Door|Shelf), \d × \d cm, at x/);

  await page.getByLabel("Pieces placed").fill("1");
  await expect.poll(async () => (await packer.painted()).fills).toBe(1);
  await packer.button("Replay").click();
  await expect(page.getByLabel("Pieces placed")).toHaveValue("3");
  await expect.poll(async () => (await packer.painted()).fills).toBe(2);
});

test("a layout that a worker paints follows the view like any other", async ({ packer }) => {
  await packer.visitSolved(hardFile(4000, 13_001));
  await expect.poll(async () => (await packer.painted()).fills).toBeGreaterThan(4);
  const fitted = await packer.painted();
  await packer.canvas.press("ArrowLeft");
  await settlesAt(packer, "left", fitted.left + 60);
  await packer.canvas.press("-");
  await settlesAt(packer, "width", fitted.width / 1.5);
});

test("the keyboard's focus draws a ring all around the drawing", async ({ packer, page }) => {
  await packer.visitSolved();
  const { x, y, width, height } = present(await page.locator(".drawing").boundingBox());
  const edges = [
    { x, y: y + height / 2, width: 10, height: 4 },
    { x: x + width - 10, y: y + height - 40, width: 10, height: 4 },
    { x: x + 30, y, width: 4, height: 10 },
    { x: x + 30, y: y + height - 10, width: 4, height: 10 },
  ];
  const looks = async () => {
    const shots = [];
    for (const clip of edges) shots.push(await page.screenshot({ clip }));
    return shots;
  };
  const before = await looks();
  await packer.button("Lay on its side").focus();
  await page.keyboard.press("Tab");
  await expect(packer.canvas).toBeFocused();
  expect((await looks()).map((shot, edge) => shot.equals(present(before[edge])))).toEqual(
    edges.map(() => false),
  );
});

test("the table scrolls to the row of a piece that is pointed at", async ({ packer }) => {
  await packer.visitSolved(hardFile(100));
  const marked = packer.page.locator("tr[aria-current=true]");
  // A fifth of the rows are in sight at a time.
  for (let piece = 0; piece < 6; piece++) {
    await packer.canvas.press("n");
    await expect(marked).toBeInViewport();
  }
});
