/** The file of drawings in the .zip of a job. Later releases must go on reading version 1. */
import { type Draft, textsOf } from "../job/draft.ts";

const FORMAT = "snugpack-drawings";
const VERSION = 1;
const MOST_MEGABYTES = 200;

/** Nothing for a job that has none. */
export function drawingsFile({ cells, drawings }: Draft): Blob | undefined {
  const entries = [...new Set(textsOf(cells.drawing))].flatMap((name) =>
    drawings?.has(name) ? `${JSON.stringify(name)}: ${drawings.get(name)}` : [],
  );
  if (entries.length === 0) return undefined;
  return new Blob([
    `{"format": "${FORMAT}", "version": ${VERSION}, "drawings": {\n${entries.join(",\n")}\n}}\n`,
  ]);
}

type Check = (value: unknown) => boolean;

const number: Check = Number.isFinite;
const positive: Check = (value) => number(value) && Number(value) > 0;
/** The writers divide an arc into steps, of which there must be few. */
const sweep: Check = (value) => number(value) && Math.abs(Number(value)) < 2 * Math.PI + 1e-6;
const text: Check = (value) => typeof value === "string";
const colour: Check = (value) => text(value) && /^#[\da-f]{6}$/i.test(value as string);
const oneOf =
  (...allowed: unknown[]): Check =>
  (value) =>
    allowed.includes(value);
const maybe =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check, length?: number): Check =>
  (value) =>
    Array.isArray(value) && value.length === (length ?? value.length) && value.every(check);
const having =
  (fields: Record<string, Check>): Check =>
  (value) =>
    value instanceof Object && Object.entries(fields).every(([key, check]) => check(Reflect.get(value, key)));

const point = listOf(number, 2);
const pen = { layer: text, colour, aci: maybe(number) };
const SEGMENTS = [
  having({ kind: oneOf("line"), to: point }),
  having({ kind: oneOf("cubic"), to: point, c1: point, c2: point }),
  having({ kind: oneOf("arc"), to: point, centre: point, sweep }),
  having({
    kind: oneOf("ellipse"),
    to: point,
    centre: point,
    major: point,
    ratio: number,
    from: number,
    sweep,
  }),
];
const path = having({
  ...{ ...pen, role: oneOf("outer", "inner", "mark"), fill: maybe(colour), group: maybe(number) },
  ...{
    start: point,
    closed: oneOf(true, false),
    segments: listOf((value) => SEGMENTS.some((is) => is(value))),
  },
});
const words = having({
  ...pen,
  text,
  at: point,
  anchor: oneOf("start", "middle", "end"),
  height: number,
  angle: number,
  font: maybe(text),
});
const isOuter = having({ role: oneOf("outer") });
const paths: Check = (value) => listOf(path)(value) && (value as unknown[]).some(isOuter);
const drawing = having({ version: oneOf(1), paths, texts: listOf(words) });
const isKeptDrawing = having({
  drawing,
  size: listOf(positive, 2),
  allowance: maybe(having({ width: positive, plain: drawing })),
});

/** Nothing unless the file is one of drawings. Throws if it is, and cannot be read. */
export async function drawingsIn(file: Blob): Promise<Map<string, string> | undefined> {
  if (!(await file.slice(0, 200).text()).includes(`"${FORMAT}"`)) return undefined;
  if (file.size > MOST_MEGABYTES * 1e6)
    throw new Error(`It is larger than the limit of ${MOST_MEGABYTES} MB.`);
  const damaged = new Error("It is damaged, so the shapes have only their outlines.");
  const { version, drawings } = await new Response(file).json().catch(() => Promise.reject(damaged));
  if (version > VERSION) throw new Error("It was saved by a newer version of snugpack.");
  if (!(drawings instanceof Object) || !Object.values(drawings).every(isKeptDrawing)) throw damaged;
  return new Map(Object.entries(drawings).map(([name, kept]) => [name, JSON.stringify(kept)]));
}
