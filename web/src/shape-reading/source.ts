/** What a file draws, before anything is known of parts. It is in the file's own unit, with y upwards. */
import type { Curve } from "../geometry/curves.ts";
import type { DrawnText, Pen } from "../geometry/part-drawing.ts";
import { Refusal } from "../tasks/refusal.ts";

export const LIMITS = {
  megabytes: 50,
  /** Of groups, `use` and blocks. */
  depth: 100,
  /** Elements or entities, with every copy counted. */
  items: 500_000,
  segments: 500_000,
  outlines: 50_000,
  parts: 10_000,
  styleRules: 5000,
  splineDegree: 25,
  /** From the origin, in millimetres. */
  reach: 1e9,
  /** Of a part, in millimetres. */
  side: 1e6,
};

export const tooMany = (most: number, things: string) =>
  new Refusal(`It has more than ${most.toLocaleString("en")} ${things}.`);

/** A garment's pattern is a DXF after ASTM D6673, whose layers have fixed meanings. */
export type Format = "svg" | "dxf" | "garment";

export type Paint = "line" | "dashed" | "fill" | "none";

export interface Stroke extends Curve {
  pen: Pen;
  paint: Paint;
  /** The same for the rings of one filled shape. */
  group?: number;
  /** Of its element or block. */
  name?: string;
}

export interface Scale {
  /** Millimetres in a unit of the file. */
  mm: number;
  /** Why, as a sentence. */
  reason: string;
  isStated: boolean;
}

/** Collects what a reader finds, within the limits. */
export class Source {
  readonly strokes: Stroke[] = [];
  readonly texts: DrawnText[] = [];
  /** How many of each kind of thing were passed over, by its name in the singular. */
  readonly skipped = new Map<string, number>();
  readonly notes = new Set<string>();
  format: Format = "svg";
  scale: Scale = { mm: 1, reason: "", isStated: false };
  private segments = 0;

  add(stroke: Stroke): void {
    this.spend(stroke.segments.length);
    if (stroke.segments.length > 0) this.strokes.push(stroke);
  }

  write(text: DrawnText): void {
    this.spend(1 + (text.text.length >> 4));
    if (text.text.trim() && text.height > 0) this.texts.push(text);
  }

  skip(thing: string): void {
    this.skipped.set(thing, (this.skipped.get(thing) ?? 0) + 1);
  }

  private spend(segments: number): void {
    this.segments += segments;
    if (this.segments > LIMITS.segments) throw tooMany(LIMITS.segments, "lines and curves");
  }
}

/** Refuses copies of copies by counting them, before one is made. `within` gives each item with its number of copies. */
export function checkExpansion<Item>(root: Item, within: (item: Item) => [Item, number][]): void {
  const known = new Map<Item, { items: number; depth: number } | "open">();
  const tooDeep = () => tooMany(LIMITS.depth, "levels of groups or blocks within each other");
  function measure(item: Item, level: number) {
    const found = known.get(item);
    if (found === "open") throw new Refusal("A group or block in it contains itself.");
    if (level + (found?.depth ?? 0) > LIMITS.depth) throw tooDeep();
    if (found) return found;
    known.set(item, "open");
    const whole = { items: 1, depth: 0 };
    for (const [inner, copies] of within(item)) {
      const { items, depth } = measure(inner, level + 1);
      whole.items += copies * items;
      whole.depth = Math.max(whole.depth, depth + 1);
    }
    if (whole.items > LIMITS.items) throw tooMany(LIMITS.items, "items, counting every copy");
    known.set(item, whole);
    return whole;
  }
  measure(root, 0);
}

export const hexColour = (channels: number[]) =>
  `#${channels
    .map((value) =>
      Math.round(Math.min(255, Math.max(0, value)))
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
