/** A drawing's file, read into rows for the job and into what the user is shown before taking them. */

import { boxOfLine, indexed, sidesOf } from "../geometry/boxes.ts";
import { type Curve, endOf, flattened } from "../geometry/curves.ts";
import { partDrawing } from "../geometry/part-drawing.ts";
import { type Box, boxAround, distance, type Point } from "../geometry/plane.ts";
import { count, enumerated } from "../shared/words.ts";
import { Refusal } from "../tasks/refusal.ts";
import { readDxf } from "./dxf/read-dxf.ts";
import { type Shape, withEqualsMerged } from "./equal-parts.ts";
import { groupedBy } from "./grouping.ts";
import { type Part, pathOf } from "./marks.ts";
import { type Choices, type Found, findParts } from "./parts.ts";
import { LIMITS, type Scale, type Source, type Stroke } from "./source.ts";
import { encodingOf } from "./svg/file.ts";
import { readSvg } from "./svg/read-svg.ts";

/** Path data for SVG, in millimetres, with y upwards. */
export interface Preview {
  box: Box;
  /** The largest first. */
  parts: string[];
  marks: string;
  frames: string;
  leftOut: string;
  slits: string;
  open: string;
  /** The ends of lines that do not close, and the places where lines cross. */
  spots: Point[];
}

export interface DrawingReading extends Pick<Found, "choices" | "pens" | "hasInnerLines"> {
  shapes: Shape[];
  holes: number;
  /** Of the part that encloses most, as it is drawn, in millimetres. */
  largest?: Point;
  frame?: Point;
  /** As the file has it, whatever was chosen. */
  scale: Scale;
  /** What may make a part wrong or missing. */
  warnings: string[];
  notes: string[];
  /** A tolerance that would close more gaps. */
  widerTolerance?: number;
  preview: Preview;
}

function sourceOf(bytes: Uint8Array): Source {
  const start = new TextDecoder(encodingOf(bytes).startsWith("utf-16") ? encodingOf(bytes) : "utf-8").decode(
    bytes.subarray(0, 1000),
  );
  if (start.trimStart().startsWith("<")) return readSvg(bytes);
  if (/^AC\d/.test(start)) throw new Refusal("It is a DWG drawing. Save it as DXF.");
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw new Refusal("It is compressed. Save it as a plain SVG.");
  return readDxf(bytes);
}

const LONGEST_LABEL = 60;

/** The words that stand out on the part, or the name that its outline has in the file. */
function labelOf({ texts, outer }: Part): string {
  const words = texts.filter(({ text }) => /^\p{L}/u.test(text) && text.length <= LONGEST_LABEL);
  const [first, second] = words.sort((a, b) => b.height - a.height);
  const title = first && first.height > 1.01 * (second?.height ?? 0) ? first.text : undefined;
  return (title ?? outer.stroke.name ?? "").trim().slice(0, LONGEST_LABEL);
}

function shapesOf(parts: Part[], fileName: string): Shape[] {
  const shapes = withEqualsMerged(
    parts.map((part) => {
      const cuts = [
        pathOf(part.outer.stroke, "outer"),
        ...part.holes.map(({ stroke }) => pathOf(stroke, "inner")),
      ];
      const label = labelOf(part) || fileName.replace(/^.*\/|\.\w+$/g, "").slice(0, LONGEST_LABEL);
      return { label, quantity: 1, drawing: partDrawing([...cuts, ...part.marks], part.texts) };
    }),
  );
  for (const namesakes of groupedBy(shapes, ({ label }) => label).values())
    if (namesakes.length > 1) for (const [i, shape] of namesakes.entries()) shape.label += ` ${i + 1}`;
  return shapes;
}

const endsOf = (lines: Stroke[]) => lines.flatMap((line) => (line.closed ? [] : [line.start, endOf(line)]));

/** In millimetres. A wider gap is taken to be meant. */
const TOLERANCES = [0.05, 0.1, 0.2, 0.5, 1, 2];

/** The ends that have another near them, each with the width of that gap. */
function gapsAmong(lines: Stroke[]): { at: Point; width: number }[] {
  const ends = lines.flatMap((line) => endsOf([line]).map((at) => ({ at, line })));
  const near = indexed(ends, ({ at }) => boxOfLine(at));
  const widest = Math.max(...TOLERANCES);
  return ends.flatMap((end) => {
    const others = near(boxOfLine(end.at), widest).filter(
      (other) => other !== end && (other.line !== end.line || end.line.segments.length > 2),
    );
    const width = others.reduce((least, { at }) => Math.min(least, distance(at, end.at)), Infinity);
    return width <= widest ? { at: end.at, width } : [];
  });
}

const MOST_SPOTS = 300;

function previewOf(found: Found, gaps: Point[]): Preview {
  const { parts, slits, open, strays, omitted } = found;
  const frames = found.choices.frame === "part" ? [] : found.frames.map(({ stroke }) => stroke);
  const shown = [...parts.map(({ outer }) => outer.stroke), ...frames, ...open];
  const box = boxAround(
    (shown.length > 0 ? shown : [...strays, ...omitted]).flatMap((curve) => flattened(curve, 0.5)),
  );
  const grain = Math.max(...sidesOf(box), 1e-3) / 4000;
  const places = Math.max(0, Math.ceil(-Math.log10(grain)));
  // From the box's corner, since a browser draws with too few digits for a drawing far from its origin.
  const local = ([x, y]: Point): Point => [
    Number((x - box.minX).toFixed(places)),
    Number((y - box.minY).toFixed(places)),
  ];
  const data = (curves: Curve[]) =>
    curves
      .map((curve) => `M${flattened(curve, grain).map(local).join(" ")}${curve.closed ? "Z" : ""}`)
      .join("");
  return {
    box,
    parts: parts.map(({ outer, holes }) => data([outer, ...holes].map(({ stroke }) => stroke))),
    marks: data(parts.flatMap(({ marks }) => marks.filter(({ slit }) => !slit))),
    frames: data(frames),
    leftOut: data([...strays, ...omitted]),
    slits: data(slits),
    open: data(open),
    spots: [...new Set([...found.crossings, ...gaps, ...endsOf(open)])].slice(0, MOST_SPOTS).map(local),
  };
}

function remarksOn(found: Found, source: Source) {
  const { open, slits, crossings, strays, strayTexts, trimmed } = found;
  const said = (number: number, noun: string, one: string, several: string) =>
    number > 0 ? [`${count(number, noun)} ${number === 1 ? one : several}`] : [];
  const skipped = [...source.skipped].map(([thing, number]) => count(number, thing));
  return {
    warnings: [
      ...said(open.length, "line", "does not close, and is left out.", "do not close, and are left out."),
      ...said(
        slits.length,
        "line",
        "within a part does not close. It stays as an open cut.",
        "within parts do not close. They stay as open cuts.",
      ),
      ...(crossings.length > 0
        ? [`Outlines cross in ${count(crossings.length, "place")}. They are taken as drawn.`]
        : []),
    ],
    notes: [
      ...said(
        strays.length + strayTexts,
        "mark",
        "or text lies on no part, and is left out.",
        "or texts lie on no part, and are left out.",
      ),
      ...said(trimmed, "line", "is trimmed to its part.", "are trimmed to their parts."),
      ...(skipped.length > 0 ? [`Not read: ${enumerated(skipped)}.`] : []),
      ...source.notes,
    ],
  };
}

export async function readDrawing({
  file,
  choices,
}: {
  file: File;
  choices?: Partial<Choices>;
}): Promise<DrawingReading> {
  if (file.size > LIMITS.megabytes * 1e6)
    throw new Refusal(`A drawing may have at most ${LIMITS.megabytes} MB.`);
  const source = sourceOf(new Uint8Array(await file.arrayBuffer()));
  const found = findParts(source, choices);
  const { parts, frames, pens, hasInnerLines } = found;
  const remarks = remarksOn(found, source);
  if (pens.every(({ paint }) => paint === "text"))
    throw new Refusal(["It has no lines to cut.", ...remarks.notes].join(" "));
  const gaps = gapsAmong([...found.open, ...found.slits]).filter(
    ({ width }) => width > found.choices.tolerance,
  );
  const widest = gaps.reduce((most, { width }) => Math.max(most, width), 0);
  return {
    shapes: shapesOf(parts, file.name),
    holes: parts.reduce((sum, { holes }) => sum + holes.length, 0),
    largest: parts[0] && sidesOf(parts[0].outer.box),
    frame: frames[0] && sidesOf(frames[0].box),
    scale: source.scale,
    choices: found.choices,
    pens,
    hasInnerLines,
    ...remarks,
    widerTolerance: gaps.length > 0 ? TOLERANCES.find((tolerance) => tolerance >= widest) : undefined,
    preview: previewOf(
      found,
      gaps.map(({ at }) => at),
    ),
  };
}
