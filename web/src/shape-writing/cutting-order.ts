/** What is freed may drop or shift, so all that lies on it or in it is marked and cut before. */
import Flatbush from "flatbush";
import { boxOfCurves } from "../geometry/curves.ts";
import type { DrawnPath, DrawnText } from "../geometry/part-drawing.ts";
import type { Box } from "../geometry/plane.ts";
import type { Piece } from "./sheet.ts";

/** What is done in one go, on one layer. Texts come first. */
export interface Pass {
  layer: string;
  texts: DrawnText[];
  paths: DrawnPath[];
}

export const isCutLine = (path: DrawnPath) => path.role !== "mark" || path.slit === true;

const areaOf = (box: Box) => (box.maxX - box.minX) * (box.maxY - box.minY);
/** Far above the noise in a turned box, and far below any wall. */
const SLACK = 1e-9;

function holds(outer: Box, inner: Box): boolean {
  const slack = SLACK * (outer.maxX - outer.minX + outer.maxY - outer.minY);
  const reach = [
    outer.minX - inner.minX,
    outer.minY - inner.minY,
    inner.maxX - outer.maxX,
    inner.maxY - outer.maxY,
  ];
  return Math.max(...reach) <= slack;
}

/**
 * Each closed cut's round: at least one after that of every cut within it. Boxes stand for the curves, which
 * can only put a cut later than it need be.
 */
function roundsOf(pieces: Piece[]): Map<DrawnPath, number> {
  const cuts = pieces
    .flatMap(({ drawing }) => drawing.paths.filter((path) => path.role !== "mark"))
    .map((path) => ({ path, box: boxOfCurves([path]), round: 0 }))
    .sort((a, b) => areaOf(a.box) - areaOf(b.box));
  if (cuts.length === 0) return new Map();
  const index = new Flatbush(cuts.length);
  for (const { box } of cuts) index.add(box.minX, box.minY, box.maxX, box.maxY);
  index.finish();
  for (const cut of cuts) {
    const { box, path } = cut;
    // Holes have the even rounds and outer cuts the odd ones, so that each layer is taken up seldom.
    const parity = path.role === "outer" ? 1 : 0;
    cut.round = parity;
    for (const found of index.search(box.minX, box.minY, box.maxX, box.maxY)) {
      const other = cuts[found] as typeof cut;
      if (other === cut || !holds(box, other.box)) continue;
      // A piece that fills a hole exactly has the hole's box, and goes first.
      if (holds(other.box, box) && !(path.role === "inner" && other.path.role === "outer")) continue;
      const round = Math.max(other.round, other.path.role === "outer" ? 1 : 0);
      cut.round = Math.max(cut.round, round + (round % 2 === parity ? 2 : 1));
    }
  }
  return new Map(cuts.map(({ path, round }) => [path, round]));
}

/** To and fro across the sheet, in bands as high as a typical piece, which keeps the head's way short. */
function inSweeps(pieces: Piece[]): Piece[] {
  const heights = pieces.map(({ box }) => box.maxY - box.minY).sort((a, b) => a - b);
  const bandOf = ({ box }: Piece) =>
    Math.floor((box.minY + box.maxY) / 2 / (heights[heights.length >> 1] as number));
  const across = (piece: Piece) => (piece.box.minX + piece.box.maxX) * (bandOf(piece) % 2 ? -1 : 1);
  return pieces.toSorted((a, b) => bandOf(a) - bandOf(b) || across(a) - across(b));
}

const ROUND = { marks: -2, slits: -1 };

export function passesOf(pieces: Piece[]): Pass[] {
  const rounds = roundsOf(pieces);
  const passes = new Map<string, Pass & { round: number }>();
  function pass(round: number, layer: string): Pass {
    const found = passes.get(`${round} ${layer}`) ?? { round, layer, texts: [], paths: [] };
    passes.set(`${round} ${layer}`, found);
    return found;
  }
  for (const [piece, { drawing }] of inSweeps(pieces).entries()) {
    // Pieces number their groups alike, and must not be filled together.
    const groupOf = (group: number) => group * pieces.length + piece;
    for (const text of drawing.texts) pass(ROUND.marks, text.layer).texts.push(text);
    for (const path of drawing.paths) {
      const round = rounds.get(path) ?? (path.slit ? ROUND.slits : ROUND.marks);
      pass(round, path.layer).paths.push(
        path.group === undefined ? path : { ...path, group: groupOf(path.group) },
      );
    }
  }
  const joined: Pass[] = [];
  for (const { layer, texts, paths } of [...passes.values()].sort((a, b) => a.round - b.round)) {
    const last = joined.at(-1);
    if (last?.layer === layer) last.paths = last.paths.concat(paths);
    else joined.push({ layer, texts, paths });
  }
  return joined;
}
