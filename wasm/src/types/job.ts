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
  /** On the rack: free unless it has a cost, never to buy, and used beside the stock that names no material. */
  owned?: boolean;
  /** Its sheets are lengths of one roll, none longer than `h`. */
  fromRoll?: boolean;
  /** By which a rack knows it. It is only carried along. */
  id?: string;
  /** In place of the job's. */
  margin?: Size | Margins<Size>;
  defects?: Defect<Size>[];
  /** Only on a strip, or on an entry with a quantity of 1. */
  pinned?: Pin<Size>[];
  /** It has been cut into its pinned pieces, and takes no others. `markCut` sets this. */
  cut?: CutRecord<Size>;
}

/** A rectangle of stock that no piece or offcut overlaps. A cut may pass through it. */
export interface Defect<Size = number> {
  x: Size;
  y: Size;
  w: Size;
  h: Size;
}

/** A piece that lies at this place in every plan. It counts towards its part's quantity. */
export interface Pin<Size = number> {
  part: number;
  x: Size;
  y: Size;
  rotated?: boolean;
  /** In place of `rotated`: degrees, anticlockwise. `x` and `y` are the lower left of the turned outline's box. */
  angle?: number;
}

/** The rules under which a sheet was cut. They hold for it in place of the job's. */
export interface CutRecord<Size = number> extends CuttingRules, Preferences<Size> {
  spacing?: Size;
  margin?: Size | Margins<Size>;
  /** The ids of its offcuts begin with this. */
  id?: string;
  /** So many of the first pins stay if the cut is undone. */
  pinnedBefore?: number;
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

export interface Preferences<Size = number> {
  /** Among guillotine plans of one cost: less work at the saw, which is the default, or a larger offcut. */
  prefer?: "work" | "offcut";
  /** The shorter and the longer side below which a leftover is waste. */
  minOffcut?: [Size, Size];
}

export interface Banding<Size = number> {
  name: string;
  /** 0 by default. */
  thickness?: Size;
}

/** The names of the banding on a part's edges, as it lies unturned. */
export type Edges = Margins<string>;

/** Parts of equal quantities through which the grain runs. Their pieces lie unturned, in order, one blade apart. */
export interface GrainRun {
  parts: number[];
  /** "along" by default, with their left edges level. */
  direction?: Direction;
}

/** Rings of points, in either direction, that do not cross. A point inside an odd number of them is material. */
export type Outline<Size = number> = [x: Size, y: Size][][];

/** The degrees by which a piece may be turned, anticlockwise. Nothing is ever mirrored. */
export type Angles = number[] | "any";

/** A part of a job of any version. */
export interface AnyPart extends Part {
  /** It goes only on stock of this material. */
  material?: string;
  /** The name of an image file, which is only carried along. */
  picture?: string;
  /** `w` and `h` are the finished size. The piece is cut smaller by the thickness of this banding. */
  edges?: Edges;
  /** `w` and `h` are its box. Other pieces may lie in its holes. */
  outline?: Outline;
  /** Overrides `rotate`, and the job's. For an outline, `rotate` means all four quarters. */
  angles?: Angles;
  /** The name of the drawing that the outline is of, which is only carried along. */
  drawing?: string;
}

/** A job of any version. It has `width` or `stock`. */
export interface AnyJob
  extends Omit<Job, "version" | "width" | "margin" | "parts">,
    CuttingRules,
    Preferences {
  version?: 1 | 2 | 3;
  /** Short for `stock: [{ w: width }]`. */
  width?: number;
  /** In place of `width`. A plan takes at most one length of each strip. */
  stock?: Stock[];
  margin?: number | Margins;
  parts: AnyPart[];
  banding?: Banding[];
  runs?: GrainRun[];
  /** Overrides `rotate`. */
  angles?: Angles;
}

/** A part that leaves its size to its outline. */
export interface OutlinePart extends Omit<AnyPart, "w" | "h"> {
  outline: Outline;
  w?: number;
  h?: number;
}

/** What the functions take as a job. The jobs that they give have `w` and `h` in every part. */
export interface GivenJob extends Omit<AnyJob, "parts"> {
  parts: (AnyPart | OutlinePart)[];
}
