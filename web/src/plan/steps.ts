/** A layout's cuts as steps at the saw: which panel to take, what to set, and what comes off. */
import type { JobColumns, LayoutColumns } from "snugpack/unstable";
import { sides, sizeWithUnit } from "../shared/sizes.ts";
import {
  isStrip,
  marginsOf,
  type Planned,
  type Rectangle,
  rectangleAt,
  rectanglesOf,
  stockAt,
} from "./planned.ts";
import { partTitle } from "./wording.ts";

export interface Step {
  stage: number;
  /** Along the stock, a line of one x; or else across it. */
  along: boolean;
  panel: Rectangle;
  /** What the blade takes. */
  kerf: Rectangle;
  /** The side of the cut whose width is set. It is the near one, unless the blade only shaves that edge. */
  measured: Rectangle;
  /** The parts of the pieces that are finished by this cut. */
  parts: number[];
  offcuts: Rectangle[];
}

/** Makes sums of doubles equal again where their decimals are. */
const keyOf = (...lengths: number[]) => lengths.map((length) => length.toPrecision(12)).join();
const cornersOf = ({ x, y, w, h }: Rectangle) => keyOf(x, y, x + w, y + h);

/** A panel's ends on the axis that a cut divides. */
const extent = ({ x, y, w, h }: Rectangle, along: boolean) =>
  (along ? [x, x + w] : [y, y + h]) as [number, number];

const slice = (panel: Rectangle, along: boolean, start: number, end: number): Rectangle =>
  along ? { ...panel, x: start, w: end - start } : { ...panel, y: start, h: end - start };

/** The panel that the first cut starts from. */
export function insideMargins(job: JobColumns, { w, h }: LayoutColumns): Rectangle {
  const { left, right, bottom, top } = marginsOf(job);
  return { x: left, y: bottom, w: w - left - right, h: h - bottom - top };
}

/** The panels that lie about, filed by the ends that a cut through them would have. */
class Panels {
  readonly #byEnds = new Map<string, Rectangle[]>();
  readonly #taken = new Set<Rectangle>();

  add(panel: Rectangle): void {
    for (const along of [true, false]) {
      const key = `${along} ${keyOf(...extent(panel, !along))}`;
      const filed = this.#byEnds.get(key);
      if (filed) filed.push(panel);
      else this.#byEnds.set(key, [panel]);
    }
  }

  take(
    along: boolean,
    from: number,
    to: number,
    isHit: (panel: Rectangle) => boolean,
  ): Rectangle | undefined {
    const filed = this.#byEnds.get(`${along} ${keyOf(from, to)}`);
    const suits = (candidate: Rectangle) => !this.#taken.has(candidate) && isHit(candidate);
    const holdsCut = (candidate: Rectangle) => {
      const [start, end] = extent(candidate, !along);
      return start < (from + to) / 2 && (from + to) / 2 < end;
    };
    // An end with many digits may have been rounded to another key.
    const panel =
      filed?.findLast(suits) ?? [...this.#byEnds.values()].flat().find((any) => suits(any) && holdsCut(any));
    if (panel) this.#taken.add(panel);
    return panel;
  }
}

export function stepsOf(job: JobColumns, layout: LayoutColumns): Step[] {
  const { cuts, placements } = layout;
  const spacing = Number(job.spacing);
  const noise = 1e-12 * Math.max(layout.w, layout.h);
  const pieces = new Map(
    Array.from(placements.part, (part, row) => [cornersOf(rectangleAt(placements, row)), part]),
  );
  const offcuts = new Set(rectanglesOf(layout.offcuts).map(cornersOf));
  const panels = new Panels();
  panels.add(insideMargins(job, layout));

  return Array.from(cuts.at, (at, row) => {
    const along = cuts.along[row] === 1;
    const panel = panels.take(along, cuts.from[row] as number, cuts.to[row] as number, (candidate) => {
      const [start, end] = extent(candidate, along);
      return start + noise < at + spacing && at < end - noise;
    });
    if (!panel) throw new Error(`Cut ${row + 1} runs through no panel.`);
    const [start, end] = extent(panel, along);
    const halves = [
      ...(at - start > noise ? [slice(panel, along, start, at)] : []),
      ...(end - at - spacing > noise ? [slice(panel, along, at + spacing, end)] : []),
    ];
    for (const half of halves) panels.add(half);
    return {
      stage: cuts.stage[row] as number,
      along,
      panel,
      kerf: slice(panel, along, Math.max(start, at), Math.min(end, at + spacing)),
      measured: halves[0] ?? panel,
      parts: halves.flatMap((half) => pieces.get(cornersOf(half)) ?? []),
      offcuts: halves.filter((half) => offcuts.has(cornersOf(half))),
    };
  });
}

export const measureOf = ({ along, measured }: Step) => (along ? measured.w : measured.h);

export function stepWords({ job, notation }: Planned, step: Step) {
  const [first, second] = step.parts;
  const isPair = first !== undefined && first === second;
  const pieces = isPair ? [`2 × ${partTitle(job, first)}`] : step.parts.map((part) => partTitle(job, part));
  return {
    direction: step.along ? "along" : "across",
    panel: sides(step.panel.w, step.panel.h, notation),
    measure: sizeWithUnit(measureOf(step), notation),
    gives: [...pieces, ...step.offcuts.map(() => "an offcut")].join(" and "),
  };
}

/** Such as "10 mm off each edge". Nothing if there are no margins. */
function trimWords({ job, notation }: Planned): string | undefined {
  const { left, right, bottom, top } = marginsOf(job);
  if (left === right && left === bottom && left === top)
    return left > 0 ? `${sizeWithUnit(left, notation)} off each edge` : undefined;
  // The drawing may lie on its side, so the edges are named by the rulers' zero.
  const pair = (near: number, far: number, edge: string) =>
    near === far
      ? [near > 0 && `${sizeWithUnit(near, notation)} off each ${edge}`]
      : [
          near > 0 && `${sizeWithUnit(near, notation)} off the ${edge} at 0`,
          far > 0 && `${sizeWithUnit(far, notation)} off the far ${edge}`,
        ];
  return [...pair(left, right, "side"), ...pair(bottom, top, "end")].filter(Boolean).join(", ");
}

/** How to come by the panel that the first cut starts from. Nothing if that is the sheet as it is. */
export function preparation(planned: Planned, layout: LayoutColumns): string {
  const trim = trimWords(planned);
  const fromRoll = isStrip(stockAt(planned.job, layout.stock));
  return [
    fromRoll && `Take ${sizeWithUnit(layout.h, planned.notation)} from the roll.`,
    trim && `Trim ${trim}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
