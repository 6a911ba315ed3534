/** Pictures at the size at which they are printed, kept while a band needs them and while there is room. */

import { type Box, type Size, whole } from "../../drawing/view.ts";
import type { SvgPainter } from "../../tasks/protocol.ts";
import { bytesOf } from "../bytes.ts";
import { MEGA, type Use } from "../picture.ts";
import { areaOf, compact, cropped, type Pixels } from "../pixels/pixels.ts";
import { resampled } from "../pixels/resample.ts";
import { openPicture, upright } from "../read/open.ts";
import { drawingOf } from "../read/svg.ts";
import { type Halo, paintedHalo } from "./halo.ts";

/** Up to this many pixels a tile is scaled once for all copies. A larger one is scaled band by band. */
const MOST_SCALED_AT_ONCE = 16 * MEGA;
/** Tiles that wait for a later copy are dropped while all together have more pixels than this. */
const MOST_KEPT = 24 * MEGA;

/** A picture at one size, upright. */
export interface TileSpec extends Size {
  use: Use;
  /** The picture's bleed, in place of the picture. */
  halo?: Halo;
}

export interface Tile extends Size {
  pixelsIn: (box: Box) => Pixels | Promise<Pixels>;
  /** How many pixels it holds on to. */
  held: number;
}

const finished = (pixels: Pixels): Tile => ({
  width: pixels.width,
  height: pixels.height,
  pixelsIn: (box) => cropped(pixels, box),
  held: areaOf(pixels),
});

export async function makeTile({ use, halo, ...size }: TileSpec, paintSvg: SvgPainter): Promise<Tile> {
  if (halo) {
    const artwork = await makeTile({ use, ...size }, paintSvg);
    return finished(paintedHalo(halo, await artwork.pixelsIn(whole(size))));
  }
  const source = await openPicture(await bytesOf(use.picture.file));
  const isSmall = areaOf(size) <= MOST_SCALED_AT_ONCE;
  if (source.format === "SVG") {
    const pixelsIn = drawingOf(source, use.crop, size, paintSvg);
    return isSmall ? finished(await pixelsIn()) : { ...size, pixelsIn, held: 0 };
  }
  const pixels = cropped(await upright(source), use.crop);
  const isScaled = size.width !== pixels.width || size.height !== pixels.height;
  const savesMemory = 2 * areaOf(size) <= areaOf(source);
  if (savesMemory || (isScaled && isSmall)) return finished(compact(resampled(pixels, size)));
  return { ...size, pixelsIn: (box) => resampled(pixels, size, box), held: areaOf(source) };
}

interface Entry {
  tile?: Tile;
  /** The pieces that have yet to be finished, and those of them that are begun. */
  unfinished: number;
  begun: number;
}

const keyOf = ({ use: { name, crop }, width, height, halo }: TileSpec) =>
  [width, height, crop.width, crop.height, halo?.outer[0]?.[0], name].join();

export class Tiles {
  readonly #entries = new Map<string, Entry>();
  /** Made, and in no band now. The one that has waited longest comes first. */
  readonly #waiting = new Set<Entry>();
  readonly #paintSvg: SvgPainter;
  #held = 0;

  /** Each of `pieces` is then taken once, and given back. */
  constructor(pieces: TileSpec[], paintSvg: SvgPainter) {
    this.#paintSvg = paintSvg;
    for (const piece of pieces) this.#entryOf(piece).unfinished++;
  }

  async take(spec: TileSpec): Promise<Tile> {
    const entry = this.#entryOf(spec);
    entry.begun++;
    this.#waiting.delete(entry);
    if (entry.tile) return entry.tile;
    for (const waiting of this.#waiting) if (this.#held + areaOf(spec) > MOST_KEPT) this.#drop(waiting);
    entry.tile = await makeTile(spec, this.#paintSvg);
    this.#held += entry.tile.held;
    return entry.tile;
  }

  giveBack(spec: TileSpec): void {
    const entry = this.#entryOf(spec);
    entry.begun--;
    if (--entry.unfinished === 0) this.#drop(entry);
    else if (entry.begun === 0) this.#waiting.add(entry);
  }

  #entryOf(spec: TileSpec): Entry {
    const entry = this.#entries.get(keyOf(spec)) ?? { unfinished: 0, begun: 0 };
    this.#entries.set(keyOf(spec), entry);
    return entry;
  }

  #drop(entry: Entry): void {
    this.#held -= entry.tile?.held ?? 0;
    entry.tile = undefined;
    this.#waiting.delete(entry);
  }
}
