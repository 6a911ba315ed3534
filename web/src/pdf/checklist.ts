import { bandingWords, cutSizesOf, hasBanding } from "../plan/markings.ts";
import { layoutsOf, type Planned, partAt } from "../plan/planned.ts";
import { isolated, partSizer, partTitle } from "../plan/wording.ts";
import type { Booklet } from "./booklet.ts";
import { tintOf } from "./layout-drawing.ts";
import { heightOfTable, writeTable } from "./table.ts";

/** Whether the page has room for it, if no name takes two lines. */
export const checklistFits = (booklet: Booklet, { job }: Planned) =>
  heightOfTable(job.parts.quantity.length) <= booklet.room;

/** Every part, to be ticked off, with the layouts that it comes from. */
export function writeChecklist(booklet: Booklet, planned: Planned): void {
  const { job, plan } = planned;
  const [sized, cutSizes] = [partSizer(planned), hasBanding(plan) ? cutSizesOf(plan) : undefined];
  const layouts = layoutsOf(plan);
  const sources = Array.from(job.parts.quantity, () => new Set<number>());
  layouts.forEach(({ placements }, layout) => {
    if (layouts.length > 1) for (const part of placements.part) sources[part]?.add(layout + 1);
  });
  const unplaced = new Map(
    Array.from(plan.unplaced.part, (part, row) => [part, plan.unplaced.quantity[row]]),
  );

  writeTable(booklet, {
    title: "Checklist of parts",
    ticked: true,
    columns: [
      { title: "Part", weight: 5 },
      { title: "Cut size", weight: 3.4, bold: true },
      { title: cutSizes ? "Finished size" : "Size", weight: 3.4 },
      { title: "Banding", weight: 4 },
      { title: "Material", weight: 2.8 },
      { title: "Quantity", weight: 1.3, align: "right", bold: true },
      { title: "No place for", weight: 1.7, align: "right", bold: true },
      { title: "In layouts", weight: 2, align: "right" },
    ],
    rows: sources.map((from, part) => {
      const { material, quantity } = partAt(job, part);
      const missing = `${unplaced.get(part) ?? ""}`;
      const cells = [
        partTitle(job, part),
        cutSizes?.has(part) ? sized(part, cutSizes.get(part)) : "",
        sized(part),
        bandingWords(job, part),
        isolated(material),
        `${quantity}`,
        missing,
        [...from].join(", "),
      ];
      return { cells, swatch: tintOf(part), isWarning: missing !== "" };
    }),
  });
}
