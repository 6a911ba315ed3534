/** Small SVG and DXF files, and what is read from them. */
import assert from "node:assert/strict";
import { flattened } from "../../../web/src/geometry/curves.ts";
import { boxOfCuts, type PartDrawing } from "../../../web/src/geometry/part-drawing.ts";
import type { Point } from "../../../web/src/geometry/plane.ts";
import type { Choices } from "../../../web/src/shape-reading/parts.ts";
import { type DrawingReading, readDrawing } from "../../../web/src/shape-reading/reading.ts";
import { Region } from "../../../web/src/shape-reading/region.ts";

/** In millimetres, with black lines. */
export const svg = (body: string, root = 'width="500mm" height="500mm" viewBox="0 0 500 500"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${root} fill="none" stroke="black">${body}</svg>`;

/** Tags are written as "0=LINE 10=5", and "_" within a value of code 1 or 8 is a space. */
export function dxf(
  entities: string,
  { header = "9=$INSUNITS 70=4", tables = "", blocks = "" } = {},
): string {
  const sections = Object.entries({ HEADER: header, TABLES: tables, BLOCKS: blocks, ENTITIES: entities });
  const tags = `${sections.map(([name, body]) => `0=SECTION 2=${name} ${body} 0=ENDSEC`).join(" ")} 0=EOF`;
  const lines = (tag: string) => (/^[18]=/.test(tag) ? tag.replaceAll("_", " ") : tag).replace("=", "\r\n");
  return `${tags.split(/\s+/).map(lines).join("\r\n")}\r\n`;
}

export const dxfBox = (x: number, y: number, w: number, h: number, more = "") =>
  `0=LWPOLYLINE ${more} 70=1 10=${x} 20=${y} 10=${x + w} 20=${y} 10=${x + w} 20=${y + h} 10=${x} 20=${y + h}`;

export const read = (content: string | Uint8Array, choices?: Partial<Choices>) =>
  readDrawing({ file: new File([content as BlobPart], "test.dxf"), choices });

export const rounded = (value: number) => Number(value.toFixed(2)) + 0;

/** Such as "2 of 30x20 holes:1 marks:2". */
export const rowsOf = ({ shapes }: DrawingReading) =>
  shapes.map(({ quantity, drawing }) => {
    const { maxX, maxY } = boxOfCuts(drawing);
    const withRole = (wanted: string) => drawing.paths.filter(({ role }) => role === wanted).length;
    const counts = { holes: withRole("inner"), marks: withRole("mark"), texts: drawing.texts.length };
    const others = Object.entries(counts).flatMap(([name, number]) => (number ? `${name}:${number}` : []));
    return [`${quantity} of ${rounded(maxX)}x${rounded(maxY)}`, ...others].join(" ");
  });

export const rows = async (...how: Parameters<typeof read>) => rowsOf(await read(...how));

const closedUp = (ring: Point[]) => [...ring, ring[0] as Point];

/** No point of a cut lies in the outline's void by more than its rounding, and no corner of the outline is far from a cut. */
export function assertCovers(
  outline: Point[][],
  drawing: PartDrawing,
  within: number,
  rounding = 0.001,
): void {
  const rings = drawing.paths
    .filter(({ role }) => role !== "mark")
    .map((path) => closedUp(flattened(path, 0.0005)));
  const covered = new Region(outline.map(closedUp), rounding);
  assert.deepEqual(
    rings.flat().find((point) => covered.sideOf(point) === "out"),
    undefined,
  );
  const cuts = new Region(rings, within);
  assert.deepEqual(
    outline.flat().find((point) => !cuts.touches(point)),
    undefined,
  );
}
