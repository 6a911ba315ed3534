import type { Angles, Banding, CuttingRules, GrainRun, Margins, Preferences, Stock } from "./types.js";

/** Many strings as one, which crosses between threads at the cost of a copy of its bytes. */
export interface TextColumn {
  text: string;
  /** Where each string ends in `text`. */
  ends: Uint32Array;
}

/** A job with a column for each field of its parts. Sizes are exact decimals, such as "12.7". */
export interface JobColumns<Text = TextColumn> extends CuttingRules, Preferences<string> {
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
    /** These two may be "" for a part with an outline. The engine always gives them. */
    w: Text;
    h: Text;
    label: Text;
    quantity: Float64Array;
    /** 1 may turn, 0 may not, -1 as the job says. */
    rotate: Int8Array;
    /** These two may be absent where no part has one. */
    material?: Text;
    picture?: Text;
    /** Four for each part: left, right, bottom and top. Each is a place in `banding` from 1, or 0 for none. */
    edges?: Uint8Array;
    /** The JSON of each outline's rings, with exact numbers, or "" for a rectangle. */
    outline?: Text;
    /** Such as "0,180" or "any", or "" where `rotate` or the job says. */
    angles?: Text;
    drawing?: Text;
  };
  banding?: Banding<string>[];
  runs?: GrainRun[];
  angles?: Angles;
  /** How a file holds the job, where its version is 3 or its stock differs there. The engine gives it, and never reads it. */
  stored?: { version: 2 | 3; stock?: Stock<string>[] };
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
