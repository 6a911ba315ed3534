/** A seam allowance: the cut moves outwards, and the old one stays as the seam line. */
import { flattened, polyline } from "../geometry/curves.ts";
import { offset, union } from "../geometry/offsetting.ts";
import { atOrigin, type DrawnPath, type PartDrawing, type Pen } from "../geometry/part-drawing.ts";
import { type Point, signedArea } from "../geometry/plane.ts";

/** In millimetres. */
const FLATNESS = 0.01;
const [BLUE, GREEN] = ["#0000ff", "#008000"];

/** The rings must run as those of `union` do. */
export const cutsAlong = (rings: Point[][], { layer, colour, aci }: Pen): DrawnPath[] =>
  rings.map((ring) => ({
    ...polyline(ring, true),
    ...{ layer, colour, ...(aci !== undefined && { aci }) },
    role: signedArea(ring) > 0 ? "outer" : "inner",
  }));

/** Corners stay sharp, as on a pattern. Holes shrink. */
export function withAllowance(drawing: PartDrawing, width: number): PartDrawing {
  const cuts = drawing.paths.filter(({ role }) => role !== "mark");
  const pen = cuts.find(({ role }) => role === "outer") as Pen;
  const grown = offset(union([cuts.map((cut) => flattened(cut, FLATNESS))]), width, { corners: "sharp" });
  // A cutter goes by layer or by colour, and must not take the seam line for a cut.
  const seam = { role: "mark", layer: "Seam line", colour: pen.colour === BLUE ? GREEN : BLUE } as const;
  const marks = drawing.paths.map((path) => {
    const { start, segments, closed } = path;
    return path.role === "mark" ? path : { start, segments, closed, ...seam };
  });
  return atOrigin({ ...drawing, paths: [...marks, ...cutsAlong(grown, pen)] });
}
