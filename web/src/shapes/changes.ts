/** What can be done to the shape of a row. Each gives it a new drawing, and leaves the old one for Undo. */
import { textColumn } from "snugpack/unstable";
import { union } from "../geometry/offsetting.ts";
import { atOrigin, type PartDrawing, partDrawing, transformed } from "../geometry/part-drawing.ts";
import { boxAround, type Point, scale } from "../geometry/plane.ts";
import { byField, type Draft, type Row, rowAt, textsOf, withBlock } from "../job/draft.ts";
import { sizeFault } from "../job/faults.ts";
import { mirroredOutline } from "../job/outlines.ts";
import { inUnit, isRealUnit } from "../shared/sizes.ts";
import { bareNumber, partName } from "../shared/words.ts";
import { cutsAlong, withAllowance } from "./allowance.ts";
import { type KeptDrawing, keptUnder, scalesOf } from "./drawings.ts";
import { turnedBy } from "./grain.ts";
import { type Fold, mirrorImage, openedOut } from "./mirroring.ts";
import { cellsOf, inUnitOf, keep } from "./rows.ts";
import { turningCells, turningOf } from "./turning.ts";

/** A picture may have an outline too. */
export const isShape = ({ outline, picture }: Row) => outline !== "" && picture === "";
export const isSized = ({ w, h }: Row) => !sizeFault(w) && !sizeFault(h);

/** A row's drawing as large as the row says, in millimetres. */
export interface Shape {
  /** Without its allowance. */
  plain: PartDrawing;
  /** In the job's unit. */
  allowance: number;
  /** Millimetres to the job's unit. Bare numbers count so that the part is some hundred millimetres long. */
  perUnit: number;
}

function tracing(outline: string): KeptDrawing {
  const rings: Point[][] = JSON.parse(outline);
  const { minX, minY, maxX, maxY } = boxAround(rings.flat());
  const atZero = rings.map((ring) => ring.map(([x, y]): Point => [x - minX, y - minY]));
  const drawing = partDrawing(cutsAlong(union([atZero]), { layer: "", colour: "#000000" }));
  return { drawing, size: [maxX - minX, maxY - minY] };
}

/** In the job's unit, without the noise of scaling. */
export const allowanceOf = (kept: KeptDrawing, { w, h }: Row) =>
  Number(((kept.allowance?.width ?? 0) * Math.min(...scalesOf(kept, +w, +h))).toPrecision(5));

/** Of a row that is a shape, and sized. One with no drawing gets one of its outline. */
export function shapeOf({ unit, drawings }: Draft, row: Row): Shape {
  const kept = keptUnder(row.drawing, drawings) ?? tracing(row.outline);
  const longer = Math.max(+row.w, +row.h);
  const perUnit = isRealUnit(unit) ? inUnit(1, unit, "mm") : 10 ** (2 - Math.floor(Math.log10(longer)));
  const sizing = scale(...scalesOf(kept, +row.w * perUnit, +row.h * perUnit));
  const plain = transformed(kept.allowance?.plain ?? kept.drawing, sizing);
  return { plain, allowance: allowanceOf(kept, row), perUnit };
}

function withShape(draft: Draft, row: number, { plain, allowance, perUnit }: Shape): Draft {
  const [drawings, width] = [new Map(draft.drawings), allowance * perUnit];
  const made = cellsOf(
    drawings,
    width > 0 ? { drawing: withAllowance(plain, width), allowance: { width, plain } } : { drawing: plain },
  );
  const bare = (side: string) => bareNumber(Number((+side / perUnit).toPrecision(12)));
  const [cells = made] = isRealUnit(draft.unit)
    ? inUnitOf(draft, [made])
    : [{ ...made, w: bare(made.w), h: bare(made.h) }];
  const block = Object.entries(cells).map(([field, text]) => [field, textColumn([text])]);
  return withBlock({ ...draft, drawings }, row, Object.fromEntries(block));
}

/** In place of any that they have. At 0 they have none. */
export const withAllowances = (draft: Draft, rows: number[], allowance: number) =>
  rows.reduce((to, row) => {
    const shape = shapeOf(to, rowAt(to.cells, row));
    return shape.allowance === allowance ? to : withShape(to, row, { ...shape, allowance });
  }, draft);

/** The fold is an edge of the plain shape. An allowance then goes round the whole. */
export function withFoldOpened(draft: Draft, row: number, fold: Fold): Draft {
  const shape = shapeOf(draft, rowAt(draft.cells, row));
  return withShape(draft, row, { ...shape, plain: openedOut(shape.plain, fold) });
}

/** The drawing itself is turned, so that "not at all" and "end over end" count from there. */
export function withShapeTurned(draft: Draft, row: number, degrees: number): Draft {
  const shape = shapeOf(draft, rowAt(draft.cells, row));
  return degrees === 0 ? draft : withShape(draft, row, { ...shape, plain: turnedBy(shape.plain, degrees) });
}

const mirrored = ({ drawing, size, allowance }: KeptDrawing): KeptDrawing => ({
  drawing: mirrorImage(drawing, size[0]),
  size,
  allowance: allowance && { ...allowance, plain: atOrigin(mirrorImage(allowance.plain, 0)) },
});

const MIRRORED = ", mirrored";

/** Puts as many of its mirror image below the row. */
export function withMirroredCopy(draft: Draft, index: number): Draft {
  const [row, drawings] = [rowAt(draft.cells, index), new Map(draft.drawings)];
  const [kept, turning, label] = [
    keptUnder(row.drawing, drawings),
    turningOf(draft, row),
    partName(row.label, index),
  ];
  const opposite = (degrees: string) => bareNumber(Number(((360 - Number(degrees)) % 360).toFixed(9)));
  const copy: Row = {
    ...row,
    ...turningCells(
      turning === "any"
        ? turning
        : turning
            .split(",")
            .map(opposite)
            .sort((a, b) => +a - +b)
            .join(),
    ),
    label: label.endsWith(MIRRORED) ? label.slice(0, -MIRRORED.length) : label + MIRRORED,
    run: "",
    outline: mirroredOutline(row.outline),
    drawing: kept ? keep(drawings, mirrored(kept)) : "",
  };
  const cells = byField((field) =>
    textColumn(textsOf(draft.cells[field]).toSpliced(index + 1, 0, copy[field])),
  );
  return { ...draft, drawings, cells };
}
