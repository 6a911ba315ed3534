import type { CuttingRules, Margins, Stock } from "./types.js";

/** Many strings as one, which crosses between threads at the cost of a copy of its bytes. */
export interface TextColumn {
  text: string;
  /** Where each string ends in `text`. */
  ends: Uint32Array;
}

/** A job with a column for each field of its parts. Sizes are exact decimals, such as "12.7". */
export interface JobColumns<Text = TextColumn> extends CuttingRules {
  name: string;
  unit: string;
  /** Of the one strip. It counts only where `stock` is absent or empty, and is otherwise given as "". */
  width: string;
  stock?: Stock<string>[];
  spacing: string;
  /** On all four sides. It counts only where `margins` is absent. */
  margin: string;
  margins?: Margins<string>;
  rotate: boolean;
  parts: {
    w: Text;
    h: Text;
    label: Text;
    quantity: Float64Array;
    /** 1 may turn, 0 may not, -1 as the job says. */
    rotate: Int8Array;
    /** These two may be absent where no part has one. */
    material?: Text;
    picture?: Text;
  };
}

export function textColumn(strings: readonly string[]): TextColumn {
  const ends = new Uint32Array(strings.length);
  let end = 0;
  strings.forEach((string, row) => {
    end += string.length;
    ends[row] = end;
  });
  return { text: strings.join(""), ends };
}

export function textAt(column: TextColumn, row: number): string {
  return column.text.slice(column.ends[row - 1] ?? 0, column.ends[row]);
}
