/** A job's file may have been edited since it was saved, and still name the drawing of the shape that it had. */
import { isMaterial } from "../drawing/outlines/material.ts";
import { flattened } from "../geometry/curves.ts";
import { boxAround, type Point } from "../geometry/plane.ts";
import { type Draft, rowAt, textsOf } from "../job/draft.ts";
import { Region } from "../shape-reading/region.ts";
import type { KeptDrawing } from "./drawings.ts";

/** In millimetres, and as a share of the longer side. An outline keeps well within the larger of them. */
const SLACK = { least: 0.25, share: 1 / 2000 };

const closedUp = (ring: Point[]) => [...ring, ...ring.slice(0, 1)];

/** Whether the outline, at any scale, runs along the drawing's cuts and covers them. */
function isOutlineOf({ drawing, size: [w, h] }: KeptDrawing, outline: Point[][]): boolean {
  const { minX, minY, maxX, maxY } = boxAround(outline.flat());
  const sized = ([x, y]: Point): Point => [
    (w * (x - minX)) / (maxX - minX),
    (h * (y - minY)) / (maxY - minY),
  ];
  const slack = Math.max(SLACK.least, SLACK.share * Math.max(w, h));
  const rings = outline.map((ring) => closedUp(ring.map(sized)));
  const cuts = drawing.paths.flatMap((path) =>
    path.role === "mark" ? [] : [closedUp(flattened(path, slack / 10))],
  );
  const [alongCuts, alongRings] = [new Region(cuts, slack), new Region(rings, slack)];
  return (
    rings.flat().every((point) => alongCuts.touches(point)) &&
    cuts.flat().every((point) => alongRings.touches(point) || isMaterial(rings, ...point))
  );
}

/** Those of the drawings that the job lacks, and that are of the outline of every row which names them. */
export function drawingsThatSuit({ cells, drawings }: Draft, offered: ReadonlyMap<string, string>) {
  const [suited, unsuited] = [new Map<string, string>(), new Set<string>()];
  for (const [row, name] of textsOf(cells.drawing).entries()) {
    const text = !drawings?.has(name) && offered.get(name);
    if (!text) continue;
    if (isOutlineOf(JSON.parse(text), JSON.parse(rowAt(cells, row).outline || "[]"))) suited.set(name, text);
    else unsuited.add(name);
  }
  return [...suited].filter(([name]) => !unsuited.has(name));
}
