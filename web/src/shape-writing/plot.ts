/** What one SVG or DXF file holds. */
import { polyline, transformedCurve } from "../geometry/curves.ts";
import { type DrawnText, transformedText } from "../geometry/part-drawing.ts";
import { type Box, type Point, shift } from "../geometry/plane.ts";
import { type Pass, passesOf } from "./cutting-order.ts";
import type { Pens } from "./pens.ts";
import { cornersOf, heightWithin, type Sheet } from "./sheet.ts";

export interface Plot {
  title: string;
  /** Cutters' programs know these two for certain. */
  unit: "mm" | "in" | "";
  w: number;
  h: number;
  /** In the order of cutting. */
  passes: Pass[];
}

/** Between sheets that lie side by side, and above them for a caption: of the widest. */
const GAP_SHARE = 1 / 8;

function guidesOf(sheet: Sheet, pens: Pens, hasNames: boolean, captionRoom: number): Pass[] {
  const frames = (name: string, boxes: Box[]): Pass => {
    const pen = pens.guide(name);
    const paths = boxes.map((box) => ({ ...polyline(cornersOf(box), true), ...pen, role: "mark" as const }));
    return { layer: pen.layer, texts: [], paths };
  };
  const words = (name: string, lines: [text: string, centre: Point, height: number][]): Pass => {
    const pen = pens.guide(name);
    const texts = lines.map(
      ([text, [x, y], height]): DrawnText => ({
        ...pen,
        text,
        at: [x, y - height / 2],
        anchor: "middle",
        height,
        angle: 0,
      }),
    );
    return { layer: pen.layer, texts, paths: [] };
  };
  const { w, h, caption } = sheet;
  const named = hasNames ? sheet.pieces.map(({ name, room }) => ({ name, ...room() })) : [];
  const captionHeight = Math.min(captionRoom / 4, heightWithin(w / 2, caption));
  return [
    frames(sheet.isStrip ? "STRIP" : "SHEETS", [{ minX: 0, minY: 0, maxX: w, maxY: h }]),
    frames("DEFECTS", sheet.defects),
    words(
      "LABELS",
      named.map(({ name, centre, radius }) => [name, centre, heightWithin(radius, name)]),
    ),
    words("CAPTIONS", captionRoom ? [[caption, [w / 2, h + captionRoom / 2], captionHeight]] : []),
  ].filter(({ paths, texts }) => paths.length + texts.length > 0);
}

/**
 * One sheet is the whole plot, and has no line but its pieces' own unless `guides` asks for more.
 * Several lie side by side, and could not be told apart without their edges and captions.
 */
export function plotOf(sheets: Sheet[], pens: Pens, guides: boolean): Pick<Plot, "w" | "h" | "passes"> {
  const gap = sheets.length > 1 ? GAP_SHARE * sheets.reduce((widest, { w }) => Math.max(widest, w), 0) : 0;
  const passes: Pass[] = [];
  let [left, h] = [0, 0];
  for (const sheet of sheets) {
    const pieces = sheet.pieces.map((piece) => ({ ...piece, drawing: pens.sorted(piece.drawing) }));
    const move = shift(left, 0);
    for (const pass of [...(guides || gap ? guidesOf(sheet, pens, guides, gap) : []), ...passesOf(pieces)]) {
      const paths = pass.paths.map((path) => transformedCurve(path, move));
      passes.push({ ...pass, paths, texts: pass.texts.map((text) => transformedText(text, move)) });
    }
    left += sheet.w + gap;
    h = Math.max(h, sheet.h + gap);
  }
  return { w: left - gap, h, passes };
}
