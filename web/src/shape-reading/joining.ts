/** Joins loose lines into outlines. Where lines branch, each face that they enclose is an outline. */
import { endOf, flattened, reversed } from "../geometry/curves.ts";
import { distance, minus, signedArea } from "../geometry/plane.ts";
import { along, type Edge, graphOf, type Node, roughLength, SAME_LINE } from "./graph.ts";
import { groupedBy } from "./grouping.ts";
import { splitterAtEndsOf } from "./junctions.ts";
import { linked } from "./linking.ts";
import { penKey } from "./pens.ts";
import type { Stroke } from "./source.ts";

/** An edge, walked one way. */
interface Step {
  edge: Edge;
  from: Node;
  to: Node;
  stroke: Stroke;
  back: Step;
  /** The next round the face on its left. */
  next: Step;
}

function stepsOf(edges: Edge[]): Step[] {
  const steps = edges.flatMap((edge) => {
    const [from, to] = edge.ends;
    const forth = { edge, from, to, stroke: edge.stroke } as Step;
    forth.back = { edge, from: to, to: from, stroke: reversed(edge.stroke), back: forth } as Step;
    return [forth, forth.back];
  });
  // A little way out, so that curves which leave on one tangent are told apart.
  function heading({ stroke }: Step): number {
    const [x, y] = minus(along(stroke, Math.min(0.5, 0.1 / roughLength(stroke))), stroke.start);
    return Math.atan2(y, x);
  }
  for (const leaving of groupedBy(steps, ({ from }) => from).values()) {
    if (leaving.length > 2) leaving.sort((a, b) => heading(a) - heading(b));
    for (const [i, step] of leaving.entries()) step.back.next = leaving.at(i - 1) as Step;
  }
  return steps;
}

/** With the pen of its longest piece. */
function strokeOf(steps: Step[], closed: boolean): Stroke {
  const pieces = steps.map(({ stroke }) => stroke);
  const longest = pieces.reduce((best, piece) => (roughLength(piece) > roughLength(best) ? piece : best));
  return { ...longest, ...linked(pieces, closed, SAME_LINE) };
}

/** The walk round each face, split wherever it comes to a node again. That sheds spurs and bridges. */
function cyclesOf(steps: Step[]): Step[][] {
  const [cycles, walked] = [[] as Step[][], new Set<Step>()];
  for (const first of steps) {
    const [trail, places] = [[] as Step[], new Map<Node, number>()];
    for (let step = first; !walked.has(step); step = step.next) {
      walked.add(step);
      places.set(step.from, trail.push(step) - 1);
      const cycle = trail.splice(places.get(step.to) ?? trail.length);
      for (const { from } of cycle) places.delete(from);
      if (cycle.length > 0 && cycle[0] !== step.back) cycles.push(cycle);
    }
  }
  return cycles;
}

/** Each runs between two nodes that are ends or branches. */
function chainsOf(steps: Step[]): Step[][] {
  const leaving = groupedBy(steps, ({ from }) => from);
  const onwards = (step: Step) => {
    const ways = leaving.get(step.to) ?? [];
    return ways.length === 2 ? ways.find((way) => way !== step.back) : undefined;
  };
  const used = new Set<Edge>();
  return [...steps.filter((step) => !onwards(step.back)), ...steps].flatMap((first) => {
    const chain: Step[] = [];
    for (let step: Step | undefined = first; step && !used.has(step.edge); step = onwards(step)) {
      used.add(step.edge);
      chain.push(step);
    }
    return chain.length > 0 ? [chain] : [];
  });
}

export interface Joined {
  closed: Stroke[];
  open: Stroke[];
}

const runsLeft = (stroke: Stroke) => signedArea(flattened(stroke, SAME_LINE)) >= 0;

const facesOf = (steps: Step[]) =>
  cyclesOf(steps)
    .map((cycle) => ({ cycle, stroke: strokeOf(cycle, true) }))
    .filter(({ stroke }) => runsLeft(stroke));

function joinedAs(faces: ReturnType<typeof facesOf>, steps: Step[]): Joined {
  const used = new Set(faces.flatMap(({ cycle }) => cycle.map(({ edge }) => edge)));
  const chains = chainsOf(steps.filter(({ edge }) => !used.has(edge)));
  return { closed: faces.map(({ stroke }) => stroke), open: chains.map((chain) => strokeOf(chain, false)) };
}

function joinedAtEnds(strokes: Stroke[], tolerance: number): Joined {
  const steps = stepsOf(graphOf(strokes, tolerance));
  return joinedAs(facesOf(steps), steps);
}

/**
 * Lines that are still open may close where they end on each other, or against the outside of an outline. Those that
 * run across an outline's inside do not divide it, since they may be folds.
 */
function joinedAtJunctions({ closed, open }: Joined, tolerance: number): Joined {
  if (open.length === 0) return { closed, open };
  const split = splitterAtEndsOf(open);
  const rims = closed.flatMap(
    (outline) =>
      split(outline)?.map((piece) => ({ ...(runsLeft(outline) ? piece : reversed(piece)), isRim: true })) ??
      [],
  );
  const steps = stepsOf(graphOf([...rims, ...open.flatMap((line) => split(line) ?? line)], tolerance));
  const isOwn = ({ stroke }: Step) => !("isRim" in stroke);
  const faces = facesOf(steps);
  const inside = new Set(steps.filter((step) => !isOwn(step) && step.stroke === step.edge.stroke));
  // The loop reaches what it adds, and so all faces within an outline.
  for (const step of inside) {
    inside.add(step.next);
    if (isOwn(step)) inside.add(step.back);
  }
  const added = faces.filter(({ cycle }) => cycle.some(isOwn) && !cycle.some((step) => inside.has(step)));
  if (added.length === 0) return { closed, open };
  const found = joinedAs(added, steps.filter(isOwn));
  return { closed: [...closed, ...found.closed], open: found.open };
}

/** Lines join those of their own layer and colour first. */
export function joined(strokes: Stroke[], tolerance: number): Joined {
  const returns = (stroke: Stroke) =>
    stroke.closed ||
    (stroke.segments.length > 2 &&
      distance(stroke.start, endOf(stroke)) <= Math.min(tolerance, SAME_LINE / 10));
  const byPen = [...groupedBy(strokes, penKey).values()].map((ofPen) => {
    const drawn = ofPen
      .filter(returns)
      .map((stroke) => ({ ...stroke, ...linked([stroke], true, SAME_LINE) }));
    const { closed, open } = joinedAtEnds(
      ofPen.filter((stroke) => !returns(stroke)),
      tolerance,
    );
    return joinedAtJunctions({ closed: [...drawn, ...closed], open }, tolerance);
  });
  const left = byPen.flatMap(({ open }) => open);
  const mixed =
    byPen.filter(({ open }) => open.length > 0).length > 1 ? joinedAtEnds(left, tolerance) : undefined;
  return {
    closed: [...byPen.flatMap(({ closed }) => closed), ...(mixed?.closed ?? [])],
    open: mixed?.closed.length ? mixed.open : left,
  };
}
