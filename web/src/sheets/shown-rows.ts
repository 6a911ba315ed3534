import type { StockRow } from "../job/draft.ts";

/** The indices of `count` rows of the table from `first` down, past its end if need be. It hides what is cut. */
export function shownRowsFrom(stock: StockRow[], first: number, count: number): number[] {
  const rows: number[] = [];
  for (let row = first; rows.length < count; row++) if (!stock[row]?.cut) rows.push(row);
  return rows;
}
