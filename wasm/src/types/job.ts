/** A row of a job. `w` lies across the strip and `h` along it. */
export interface Part {
  w: number;
  h: number;
  /** 1 by default. */
  quantity?: number;
  label?: string;
  /** Overrides the job's. */
  rotate?: boolean;
}

/** What to pack into one strip, cut freely: version 1 of a job. */
export interface Job {
  format?: "snugpack-job";
  version?: 1;
  name?: string;
  unit?: string;
  width: number;
  /** Between pieces, never at an edge. */
  spacing?: number;
  /** On all four sides. */
  margin?: number;
  /** Whether pieces may be turned by 90 degrees. */
  rotate?: boolean;
  parts: Part[];
}

/** A size of sheet, or a strip. It is never turned. */
export interface Stock<Size = number> {
  w: Size;
  /** A strip has none. */
  h?: Size;
  /** Of sheets. Unlimited if absent. */
  quantity?: number;
  /** Of a sheet, or of a unit of a strip's length. By default the area. */
  cost?: Size;
  label?: string;
  /** Without one, it serves every material that has no stock of its own, each in full. */
  material?: string;
}

export interface Margins<Size = number> {
  left?: Size;
  right?: Size;
  bottom?: Size;
  top?: Size;
}

/** A cut across the stock is a line of one y, and a cut along it a line of one x. */
export type Direction = "across" | "along";

export interface CuttingRules {
  /** "free" by default. Guillotine cuts run from edge to edge, with a blade as wide as the spacing. */
  cuts?: "free" | "guillotine";
  /** Of guillotine cuts: 2 or more, unlimited if absent. One more cut may trim a single piece. */
  stages?: number;
  /** If absent, each layout chooses. */
  firstCut?: Direction;
}

/** A part of a job of either version. */
export interface AnyPart extends Part {
  /** It goes only on stock of this material. */
  material?: string;
  /** The name of an image file, which is only carried along. */
  picture?: string;
}

/** A job of either version. It has `width` or `stock`. */
export interface AnyJob extends Omit<Job, "version" | "width" | "margin" | "parts">, CuttingRules {
  version?: 1 | 2;
  /** Short for `stock: [{ w: width }]`. */
  width?: number;
  /** In place of `width`. A material has one strip, or any sheets. */
  stock?: Stock[];
  margin?: number | Margins;
  parts: AnyPart[];
}
