/** The core's steps at the saw, in words. */
import type { LayoutSteps, SawStep } from "snugpack/unstable";
import { sizeWithUnit } from "../shared/sizes.ts";
import type { Planned } from "./planned.ts";
import { isolated, listed, partTitle, sizeOnStock } from "./wording.ts";

/** Such as "Oak · sheets 2 to 3 of 5". */
export function sheetWords({ material, kind, firstSheet, lastSheet, sheetsOfMaterial }: LayoutSteps): string {
  const numbers = lastSheet > firstSheet ? `s ${firstSheet} to ${lastSheet}` : ` ${firstSheet}`;
  const sheets = `${kind}${numbers} of ${sheetsOfMaterial}`;
  return material ? listed(isolated(material), sheets) : sheets.replace(/./, (first) => first.toUpperCase());
}

export function stepWords({ job, notation }: Planned, { kind }: LayoutSteps, step: SawStep) {
  const [first, second] = step.pieces;
  const pieces =
    first && first.part === second?.part
      ? [`2 × ${partTitle(job, first.part)}`]
      : step.pieces.map(({ part }) => partTitle(job, part));
  return {
    panel: sizeOnStock(kind, step.panel, notation),
    measure: sizeWithUnit(step.measure, notation),
    gives: [...pieces, ...step.offcuts.map(() => "an offcut")].join(" and "),
  };
}

/** Such as "10 mm off each edge". Nothing if there are no margins. */
function trimWords(
  { notation }: Planned,
  { left, right, bottom, top }: LayoutSteps["trim"],
): string | undefined {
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
export function preparation(planned: Planned, layout: LayoutSteps): string {
  const trim = trimWords(planned, layout.trim);
  return [
    layout.kind === "strip" && `Take ${sizeWithUnit(layout.h, planned.notation)} from the roll.`,
    trim && `Trim ${trim}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
