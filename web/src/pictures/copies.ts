/** Copies of a row and of a job, without what holds only for the original. */
import { textColumn } from "snugpack/unstable";
import { BLANK_DRAFT, byField, type Draft, rowAt, type StockRow, textsOf } from "../job/draft.ts";

/** Puts a single copy of a row below it. The copy is in no grain run, where each place has one part. */
export function withRowAgain(draft: Draft, row: number): Draft {
  const again = { ...rowAt(draft.cells, row), quantity: "1", run: "" };
  const cells = byField((field) =>
    textColumn(textsOf(draft.cells[field]).toSpliced(row + 1, 0, again[field])),
  );
  return { ...draft, cells };
}

/** The stock and the rules, for other parts. Pins and cut sheets speak of the rows, and so go with them. */
export function withoutParts(draft: Draft): Draft {
  const unpinned = <Entry extends Pick<StockRow, "pinned">>({ pinned: _, ...entry }: Entry) => entry;
  return {
    ...draft,
    roll: draft.roll && { ...unpinned(draft.roll), place: 0 },
    stock: draft.stock.filter(({ cut }) => !cut).map(unpinned),
    cells: BLANK_DRAFT.cells,
  };
}
