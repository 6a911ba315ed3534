// Outlines and angles, to and from the texts of their columns.
import { SnugpackError } from "../error.js";
import type { Angles, Outline } from "../types.js";

/** The digits that doubles cannot hold, by the outline that was given the doubles. */
const exactOutlines = new WeakMap<Outline, { exact: string; rounded: string }>();

export function outlineFromText(exact: string): Outline {
  const outline: Outline = JSON.parse(exact);
  exactOutlines.set(outline, { exact, rounded: JSON.stringify(outline) });
  return outline;
}

export const anglesFromText = (text: string): Angles => (text === "any" ? text : text.split(",").map(Number));

// Earlier programs were free to give these keys a meaning of their own, so a job that does not state
// version 3 has outlines and angles only where they have the right type.

export function outlineToText(
  outline: Outline | undefined,
  part: number,
  version: number | undefined,
): string {
  if (!Array.isArray(outline) && (version !== 3 || (outline ?? null) === null)) return "";
  const refuse = (fault: string) =>
    new SnugpackError({ code: "invalid", message: `The outline of part ${part + 1} ${fault}.`, part });
  if (!Array.isArray(outline) || !outline.every((ring) => Array.isArray(ring) && Array.isArray(ring[0])))
    throw refuse("must be an array of rings, each an array of points: [[[0, 0], [4, 0], [0, 3]]]");
  outline.forEach((points, ring) => {
    const point = points.findIndex(
      (at) => !Array.isArray(at) || at.length !== 2 || !at.every(Number.isFinite),
    );
    if (point >= 0) throw refuse(`has no pair of numbers as point ${point + 1} of ring ${ring + 1}`);
  });
  const text = JSON.stringify(outline);
  const known = exactOutlines.get(outline);
  return known?.rounded === text ? known.exact : text;
}

/** The core names what is wrong with them. */
export function anglesGiven(angles: Angles | undefined, version: number | undefined): Angles | undefined {
  return version === 3 || angles === "any" || Array.isArray(angles) ? (angles ?? undefined) : undefined;
}

/** An empty array must not pass for none. */
export const anglesToText = (angles: Angles | undefined) =>
  angles === undefined ? "" : String(angles) || "[]";
