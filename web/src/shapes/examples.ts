/** Two jobs of shapes, drawn here in millimetres. */
import { type Curve, polyline, type Segment } from "../geometry/curves.ts";
import {
  type DrawnPath,
  type DrawnText,
  type PartDrawing,
  partDrawing,
  type Role,
} from "../geometry/part-drawing.ts";
import type { Point } from "../geometry/plane.ts";
import { BLANK_DRAFT, type Draft } from "../job/draft.ts";
import { BLANK_SHEET } from "../job/stock.ts";
import { withAllowances, withMirroredCopy } from "./changes.ts";
import { openedOut } from "./mirroring.ts";
import { withShapes } from "./rows.ts";
import { outlinedRows, withTurning } from "./turning.ts";

const [CUT, MARK] = [
  { layer: "Cut", colour: "#ff0000" },
  { layer: "Marks", colour: "#000000" },
];

const drawn = (role: Role, curve: Curve): DrawnPath => ({
  ...curve,
  role,
  ...(role === "mark" ? MARK : CUT),
});
const mark = (...points: Point[]) => drawn("mark", polyline(points, false));
const words = (text: string, at: Point, height: number): DrawnText => ({
  text,
  at,
  height,
  anchor: "middle",
  angle: 0,
  ...MARK,
});
const line = (x: number, y: number): Segment => ({ kind: "line", to: [x, y] });
const bend = (c1: Point, c2: Point, to: Point): Segment => ({ kind: "cubic", c1, c2, to });
const arc = (centre: Point, halves: number, to: Point): Segment => ({
  kind: "arc",
  centre,
  sweep: halves * Math.PI,
  to,
});
const loop = (...segments: Segment[]): Curve => ({
  start: segments.at(-1)?.to ?? [0, 0],
  segments,
  closed: true,
});
const circle = (x: number, y: number, radius: number) => loop(arc([x, y], 2, [x + radius, y]));
const rectangle = (left: number, bottom: number, right: number, top: number) =>
  loop(line(right, bottom), line(right, top), line(left, top), line(left, bottom));
const shape = (label: string, quantity: number, drawing: PartDrawing) => ({ label, quantity, drawing });

const PLYWOOD = 4;
const FINGER = 16;

/** An edge starts and ends with a finger, or with the gap for one, or has none. */
type Joint = "finger" | "gap" | "none";

/** The joints are those of the bottom, right, top and left edges. */
function panel(w: number, h: number, joints: Joint[]): Curve {
  const depth = (side: number, step = 0) => {
    const joint = joints.at(side % 4);
    return joint !== "none" && (step % 2 === 0) === (joint === "gap") ? PLYWOOD : 0;
  };
  const corners = [0, 1, 2, 3].flatMap((side) => {
    const length = side % 2 === 0 ? w : h;
    const steps = joints[side] === "none" ? 1 : 2 * Math.floor(length / FINGER / 2) + 1;
    const at = (along: number, inwards: number) =>
      [
        [along, inwards],
        [w - inwards, along],
        [w - along, h - inwards],
        [inwards, h - along],
      ][side] as Point;
    const changes = Array.from({ length: steps - 1 }, (_, step) =>
      [step, step + 1].map((of) => at(((step + 1) * length) / steps, depth(side, of))),
    );
    return [at(depth(side - 1), depth(side)), ...changes.flat()];
  });
  return polyline(corners, true);
}

/** Two boxes for seeds. The tags fill the windows of the lids, and lie head to foot. */
export function box(): Draft {
  const [length, breadth, height] = [176, 112, 80];
  const grip = loop(line(72, 48), arc([72, 57], 1, [72, 66]), line(40, 66), arc([40, 57], 1, [40, 48]));
  const border = rectangle(20, 22, 156, 64);
  const side = partDrawing(
    [drawn("outer", panel(length, height, ["finger", "finger", "none", "finger"])), drawn("mark", border)],
    [words("SEEDS", [88, 34], 18)],
  );
  const end = partDrawing([
    drawn("outer", panel(breadth, height, ["finger", "gap", "none", "gap"])),
    drawn("inner", grip),
  ]);
  const base = partDrawing([drawn("outer", panel(length, breadth, ["gap", "gap", "gap", "gap"]))]);
  const lid = partDrawing([
    drawn("outer", panel(length, breadth, ["none", "none", "none", "none"])),
    drawn("inner", rectangle(16, 16, length - 16, breadth - 16)),
    drawn("mark", rectangle(10, 10, length - 10, breadth - 10)),
  ]);
  const tag = partDrawing([
    drawn("outer", loop(line(24, 42), arc([12, 42], 1, [0, 42]), line(12, 0))),
    drawn("inner", circle(12, 46, 2.5)),
  ]);
  const stock = [{ ...BLANK_SHEET, w: "400", h: "600", cost: "6", material: "Plywood 4" }];
  return withShapes({ ...BLANK_DRAFT, cutFrom: "sheets", stock, spacing: "2", margin: "5" }, [
    shape("Side", 4, side),
    shape("End", 4, end),
    shape("Base", 2, base),
    shape("Lid", 2, lid),
    shape("Tag", 42, tag),
  ]);
}

/** A double arrow along the roll. */
const grainLine = (x: number, from: number, to: number) => [
  mark([x, from], [x, to]),
  mark([x - 8, from + 18], [x, from], [x + 8, from + 18]),
  mark([x - 8, to - 18], [x, to], [x + 8, to - 18]),
];

/** The right half of a bodice is drawn, up to the depth of its neckline on the fold. */
function bodice(neck: number, armhole: number): PartDrawing {
  const half = loop(
    bend([110, 0], [220, 12], [310, 45]),
    bend([280, 190], [250, 300], [262, 420]),
    bend([armhole, 425], [armhole - 10, 520], [200, 622]),
    line(88, 660),
    bend([88, neck + 25], [50, neck], [0, neck]),
    line(0, 0),
  );
  const paths = [drawn("outer", half), ...grainLine(0, 130, 380), mark([266, 300], [254, 298])];
  return openedOut(partDrawing(paths), { from: [0, neck], to: [0, 0] });
}

export function garment(): Draft {
  const cap = [bend([310, 455], [305, 570], [200, 570]), bend([90, 570], [80, 440], [0, 430])];
  const sleeve = partDrawing([
    drawn("outer", loop(line(305, 0), line(380, 430), ...cap, line(75, 0))),
    ...grainLine(190, 90, 340),
    mark([200, 570], [200, 558]),
  ]);
  const pocket = partDrawing([
    drawn("outer", loop(line(130, 140), line(0, 140), line(0, 65), arc([65, 65], 1, [130, 65]))),
    ...grainLine(65, 30, 115),
  ]);
  const collar = partDrawing([
    drawn(
      "outer",
      loop(
        bend([60, 150], [70, 50], [150, 30]),
        bend([150, -20], [80, -20], [40, 40]),
        bend([0, 100], [-5, 170], [10, 240]),
        line(75, 230),
      ),
    ),
    ...grainLine(42, 100, 200),
  ]);
  const flounce = partDrawing([
    drawn("outer", loop(arc([0, 0], 1, [-190, 0]), line(-110, 0), arc([0, 0], -1, [110, 0]), line(190, 0))),
    ...grainLine(0, 120, 180),
  ]);
  const pieces = withShapes({ ...BLANK_DRAFT, width: "1400", margin: "10", spacing: "2" }, [
    shape("Front", 2, bodice(560, 180)),
    shape("Back", 2, bodice(635, 200)),
    shape("Sleeve", 2, sleeve),
    shape("Collar", 4, collar),
    shape("Pocket", 4, pocket),
    shape("Flounce", 8, flounce),
  ]);
  const rows = outlinedRows(pieces);
  return withMirroredCopy(
    withMirroredCopy(withAllowances(withTurning(pieces, rows, "0,180"), rows, 10), 3),
    2,
  );
}
