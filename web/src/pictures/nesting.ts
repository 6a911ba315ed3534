/** The choice to nest pictures. What traces them is fetched once it is made. */
import { effect } from "@preact/signals";
import { textColumn } from "snugpack/unstable";
import { type Draft, mayTurn, rowAt, withBlock } from "../job/draft.ts";
import { withAnglesInRows } from "../job/outlines.ts";
import { notifyFailure } from "../notices/notices.ts";
import { amend, draft } from "../open-job/open-job.ts";
import { onDemand } from "../shared/on-demand.ts";
import { enqueue } from "../shared/queue.ts";
import { isNested, pictureRows, withBorders, withoutOutlines } from "./rows.ts";

/** An outline is of the artwork alone, so nesting trims. */
export function withNesting(of: Draft, nests: boolean): Draft {
  const to = { ...withoutOutlines(of), finishing: { ...of.finishing, nests } };
  if (nests) return withBorders(to, false);
  // A box turns by 90° or not at all.
  const inRows = withAnglesInRows(to);
  const rows = Array.from(inRows.cells.w.ends, (_, row) => rowAt(inRows.cells, row)).map((row) => {
    if (!row.picture || !row.angles) return row;
    const turns = mayTurn(inRows, row);
    return { ...row, angles: "", rotate: turns === inRows.rotate ? "" : turns ? "yes" : "no" };
  });
  const column = (field: "rotate" | "angles") => textColumn(rows.map((row) => row[field]));
  return withBlock(inRows, 0, { rotate: column("rotate"), angles: column("angles") });
}

const outlining = onDemand(() => import("./outlining.ts"));

/** Gives the function that ends it. */
export function followOutlines() {
  let isDue = false;
  return effect(() => {
    const rowsToTrace = outlining.code.peek()?.staleRows ?? pictureRows;
    if (!isNested(draft.value) || rowsToTrace(draft.value).length === 0 || isDue) return;
    isDue = true;
    // In the queue, so that a search waits for it.
    enqueue(async () => {
      const isDone = await outlining
        .load()
        .then(({ catchUp }) => catchUp())
        .catch((error) => {
          notifyFailure("pictures", "The pictures could not be traced", error);
          return false;
        });
      if (!isDone) amend(withNesting(draft.value, false));
      isDue = false;
      return isDone;
    });
  });
}
