/** From what a file draws to its parts: join the lines, see what lies in what, and hand out the marks. */

import { sidesOf } from "../geometry/boxes.ts";
import { boxOfCurves, transformedCurve } from "../geometry/curves.ts";
import { type DrawnText, transformedText } from "../geometry/part-drawing.ts";
import { type Point, scale } from "../geometry/plane.ts";
import { Refusal } from "../tasks/refusal.ts";
import { Contour, nested, SLACK } from "./contours.ts";
import { type FrameMeaning, framesAmong, likelyMeaning } from "./frames.ts";
import { SAME_LINE } from "./graph.ts";
import { groupedBy } from "./grouping.ts";
import { joined } from "./joining.ts";
import { markerOf, Part } from "./marks.ts";
import { type Painted, penKey, type Use, usualUse } from "./pens.ts";
import { LIMITS, type Source, type Stroke, tooMany } from "./source.ts";

export interface Choices {
  /** Millimetres in a unit of the file. */
  mm: number;
  /** The widest gap that is closed, in millimetres. */
  tolerance: number;
  /** By `penKey`. */
  uses: Record<string, Use>;
  /** What closed lines within a part are. */
  inner: "holes" | "marks";
  /** What a rectangle round everything is. */
  frame: FrameMeaning;
}

export interface Found {
  choices: Choices;
  pens: (Painted & { key: string; count: number })[];
  /** The largest first. */
  parts: Part[];
  frames: Contour[];
  hasInnerLines: boolean;
  crossings: Point[];
  /** Cuts that do not close: those that stay on a part, and those that lie on none. */
  slits: Stroke[];
  open: Stroke[];
  /** Marks and text on no part. */
  strays: Stroke[];
  strayTexts: number;
  trimmed: number;
  omitted: Stroke[];
}

/** Without the segments that have no length. */
function inMillimetres(strokes: Stroke[], mm: number): Stroke[] {
  return strokes.flatMap((given) => {
    const stroke = transformedCurve(given, scale(mm));
    const box = boxOfCurves([stroke]);
    if (
      !Object.values(box).every((value) => Math.abs(value) <= LIMITS.reach) ||
      Math.max(...sidesOf(box)) > LIMITS.side
    )
      throw new Refusal("It has a line that is more than 1 km long, or 1,000 km from the origin.");
    let at = stroke.start;
    const segments = stroke.segments.filter((segment) => {
      const hasLength =
        Math.max(...sidesOf(boxOfCurves([{ start: at, segments: [segment], closed: false }]))) > 1e-7;
      at = segment.to;
      return hasLength;
    });
    return segments.length > 0 ? { ...stroke, segments } : [];
  });
}

const paintedOf = ({ layer, colour }: DrawnText): Painted => ({ pen: { layer, colour }, paint: "text" });

function partsWith(
  strokes: Stroke[],
  texts: DrawnText[],
  given: Omit<Choices, "frame"> & Partial<Choices>,
): Omit<Found, "pens"> {
  const byUse = groupedBy(strokes, (stroke) => given.uses[penKey(stroke)]);
  const { closed, open } = joined(byUse.get("cut") ?? [], given.tolerance);
  if (closed.length > LIMITS.outlines) throw tooMany(LIMITS.outlines, "closed outlines");
  const contours = groupedBy(
    closed.map((stroke) => new Contour(stroke)),
    ({ isHollow }) => isHollow,
  );

  let { all, crossings } = nested(contours.get(true) ?? []);
  const frames = framesAmong(all);
  const frame = given.frame ?? frames.map(likelyMeaning).find((meaning) => meaning !== "part") ?? "part";
  if (frames.length > 0 && frame !== "part")
    ({ all, crossings } = nested(all.filter(({ depth }) => depth > 0).map(({ contour }) => contour)));

  const hasHoles = given.inner === "holes";
  const parts = all
    .filter(({ depth }) => (hasHoles ? depth % 2 === 0 : depth === 0))
    .map(
      ({ contour, children }) =>
        new Part(contour, hasHoles ? children.flatMap((child) => (child.isBite ? [] : child.contour)) : []),
    );
  if (parts.length > LIMITS.parts) throw tooMany(LIMITS.parts, "parts");

  const { mark, write } = markerOf(parts);
  const inner = all.filter(({ depth }) => depth > 0).map(({ contour }) => contour.stroke);
  const flat = (contours.get(false) ?? []).map(({ stroke }) => stroke);
  const lines = [...open, ...flat].filter((line) => Math.max(...sidesOf(boxOfCurves([line]))) > SLACK);
  // Who says that closed lines are marks does not mean the open ones to be cut.
  const cuts = groupedBy(lines, (line) => mark(line, hasHoles));
  // A whole bite would be cut into the part's new neighbour too, so it is trimmed as an open cut is.
  const bites = all
    .filter(({ isBite }) => isBite && hasHoles)
    .map(({ contour }) => mark(contour.stroke, true));
  const marks = groupedBy([...(byUse.get("mark") ?? []), ...(hasHoles ? [] : inner)], (stroke) =>
    mark(stroke, false),
  );
  const written = texts.filter((text) => given.uses[penKey(paintedOf(text))] !== "omit");
  return {
    choices: { ...given, frame },
    parts,
    frames: frames.map(({ contour }) => contour),
    hasInnerLines: inner.length > 0 || lines.length > (cuts.get("stray")?.length ?? 0),
    crossings: hasHoles ? crossings : nested(parts.map(({ outer }) => outer)).crossings,
    slits: hasHoles ? [...(cuts.get("kept") ?? []), ...(cuts.get("trimmed") ?? [])] : [],
    open: cuts.get("stray") ?? [],
    strays: marks.get("stray") ?? [],
    strayTexts: written.filter((text) => !write(text)).length,
    trimmed: bites.length + (cuts.get("trimmed")?.length ?? 0) + (marks.get("trimmed")?.length ?? 0),
    omitted: byUse.get("omit") ?? [],
  };
}

/** What the user has not chosen is guessed, and the result says how. */
export function findParts(source: Source, chosen: Partial<Choices> = {}): Found {
  const { mm = source.scale.mm, tolerance = SAME_LINE, inner = "holes" } = chosen;
  const strokes = inMillimetres(source.strokes, mm);
  const texts = source.texts.map((text) => transformedText(text, scale(mm)));
  const pens = [...groupedBy([...strokes, ...texts.map(paintedOf)], penKey)].map(([key, all]) => {
    const { pen, paint } = all[0] as Painted;
    return { key, pen, paint, count: all.length };
  });
  const guesses = pens.map((pen) => ({ ...pen, ...usualUse(pen, source.format) }));
  const cutting = (cut: typeof guesses) => {
    const uses = Object.fromEntries(
      guesses.map((guess) => [guess.key, cut.includes(guess) ? "cut" : guess.use]),
    );
    return partsWith(strokes, texts, {
      mm,
      tolerance,
      inner,
      frame: chosen.frame,
      uses: { ...uses, ...chosen.uses },
    });
  };

  let found = cutting([]);
  const strays = groupedBy(found.strays, penKey);
  const undecided = guesses.filter(
    ({ key, use, paint }) => use !== "cut" && paint !== "text" && !chosen.uses?.[key],
  );
  const homeless = undecided.filter(
    ({ key, count, sure }) => !sure && (strays.get(key)?.length ?? 0) > count / 2,
  );
  // White areas on parts that are themselves areas are their holes.
  const white = undecided.filter(
    ({ pen, paint }) => found.parts.length === 0 && paint === "fill" && pen.colour === "#ffffff",
  );
  if (homeless.length > 0) found = cutting([...homeless, ...white]);
  const hasNoCuts = !Object.values(found.choices.uses).includes("cut");
  if (hasNoCuts && undecided.length > 0 && !chosen.uses) found = cutting(undecided);
  return { ...found, pens };
}
