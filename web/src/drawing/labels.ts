/** What is written into pieces and offcuts. */
import { cutSizesOf } from "../plan/markings.ts";
import { barMaterials, type Planned, partAt } from "../plan/planned.ts";
import { isolated, partNumber, sidesShown } from "../plan/wording.ts";
import { type Notation, size } from "../shared/sizes.ts";
import type { Pen, Point, Type } from "./pen.ts";
import type { Box } from "./view.ts";

/** As multiples of the type's size. */
const EM = { line: 1.18, sideRoom: 0.45, mark: 1.25, smallType: 0.8 };
const LONGEST_LABEL = 80;

type Line = [text: string, bold: boolean];

/** A bar's piece has no width to speak of. */
export interface LabelledSize {
  w?: number;
  h: number;
}

const bareSides = ({ w, h }: LabelledSize, notation: Notation): Line => [
  w === undefined ? size(h, notation) : `${size(w, notation)} × ${size(h, notation)}`,
  false,
];

/** The ways to label a part, the fullest first. All have its number, which is enough to look it up. */
function wordings({ job, notation }: Planned, part: number, cut: LabelledSize): Line[][] {
  const label = partAt(job, part).label.slice(0, LONGEST_LABEL);
  const [number, sides] = [partNumber(part), bareSides(cut, notation)];
  const space = Math.max(label.lastIndexOf(" ", label.length / 2), label.indexOf(" "));
  const [head, tail] = [isolated(label.slice(0, space)), isolated(label.slice(space + 1))];
  const splits = [[`${number} ${isolated(label)}`], [number, isolated(label)]];
  if (space > 0) splits.push([`${number} ${head}`, tail], [number, head, tail]);
  const names = label ? splits.map((texts) => texts.map((text): Line => [text, true])) : [];
  const bare: Line = [number, true];
  const inOneLine: Line[][] = label ? [[[`${number} ${isolated(label)}  ${sides[0]}`, true]]] : [];
  return [...names.map((lines) => [...lines, sides]), ...inOneLine, ...names, [bare, sides], [bare]];
}

/** Writes the first of the ways that fits, upwards if need be. Tells whether one did. */
function writeInto(pen: Pen, box: Box, ways: Line[][], type: Type): boolean {
  const lineHeight = EM.line * type.size;
  const fits = (lines: Line[], length: number, depth: number) =>
    lines.length * lineHeight <= depth &&
    lines.every(([text, bold]) => pen.widthOf(text, { ...type, bold }) + EM.sideRoom * type.size <= length);
  for (const lines of ways) {
    const upwards = !fits(lines, box.width, box.height);
    if (upwards && !fits(lines, box.height, box.width)) continue;
    const [left, top] = [box.left + box.width / 2, box.top + box.height / 2];
    lines.forEach(([text, bold], index) => {
      const shift = (index - (lines.length - 1) / 2) * lineHeight;
      const setting = { ...type, bold, align: "center", upwards } as const;
      pen.write(text, upwards ? left + shift : left, upwards ? top : top + shift, setting);
    });
    return true;
  }
  return false;
}

/** An arrow that turns, in a square of side 1. */
const TURN_ARC = Array.from({ length: 10 }, (_, step): Point => {
  const angle = (-0.25 - step / 5.6) * Math.PI;
  return [0.46 + 0.29 * Math.cos(angle), 0.56 - 0.29 * Math.sin(angle)];
});
const TURN_HEAD: Point[] = [
  [0.76, 0.16],
  [0.76, 0.45],
  [0.47, 0.45],
];

export function markTurned(pen: Pen, left: number, top: number, { size: em, colour }: Type): void {
  const side = EM.mark * em;
  for (const stroke of [TURN_ARC, TURN_HEAD]) {
    pen.line(
      stroke.map(([x, y]) => [left + x * side, top + y * side]),
      colour,
      side / 13,
    );
  }
}

/** The least side of a box that gets any label. */
export const leastLabelled = (type: Type) => EM.line * EM.smallType * type.size;

/** Gives the function that writes into a piece its number, label and cut size, as far as it has room. */
export function pieceLabeller(planned: Planned) {
  const known = new Map<number, Line[][]>();
  const bars = barMaterials(planned.plan);
  const cutSizes = planned.job.parts.edges && cutSizesOf(planned.plan);
  const sizeOf = (part: number): LabelledSize => {
    const { w, h } = sidesShown(planned.job, part, cutSizes?.get(part));
    return bars.has(partAt(planned.job, part).material) ? { h } : { w, h };
  };
  return (pen: Pen, box: Box, part: number, turned: boolean, type: Type): void => {
    const ways = known.get(part) ?? wordings(planned, part, sizeOf(part));
    known.set(part, ways);
    const small = { ...type, size: EM.smallType * type.size };
    const mark = EM.mark * type.size;
    const write = (room: Box) =>
      writeInto(pen, room, ways, type) || writeInto(pen, room, ways.slice(-1), small);
    if (!turned) return void write(box);

    // The mark has the upper right corner, and the label keeps clear of it along the longer side.
    const isFlat = box.width >= box.height;
    const rest = isFlat
      ? { ...box, width: box.width - mark }
      : { ...box, top: box.top + mark, height: box.height - mark };
    if (Math.min(box.width, box.height) >= mark && write(rest)) {
      markTurned(pen, box.left + box.width - mark, box.top, type);
    } else {
      write(box);
      // Where there is no room for the arrow, its corner is cut off.
      const [right, notch] = [box.left + box.width, Math.min(mark, box.width, box.height) / 2.5];
      pen.line(
        [
          [right - notch, box.top],
          [right, box.top + notch],
        ],
        type.colour,
        mark / 11,
      );
    }
  };
}

export function labelOffcut(pen: Pen, box: Box, offcut: LabelledSize, notation: Notation, type: Type): void {
  const [sides] = bareSides(offcut, notation);
  const texts = [["Offcut", sides], [`Offcut ${sides}`], [sides], sides.split(/ (?=×)/)];
  const ways = texts.map((lines) => lines.map((text): Line => [text, false]));
  if (!writeInto(pen, box, ways, type))
    writeInto(pen, box, ways, { ...type, size: EM.smallType * type.size });
}
