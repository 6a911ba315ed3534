/** Cuts a drawing at true size into pages of paper. All is in points, with y upwards. */
import type { Box } from "../geometry/plane.ts";

export const MM = 72 / 25.4;

/** Round the frame: room for what printers cannot reach, and below it for the tile's name and map. */
export const TILE_MARGIN = { side: 12 * MM, top: 12 * MM, bottom: 30 * MM };

export interface Tiles {
  paper: [width: number, height: number];
  /** What one page shows. */
  frame: [width: number, height: number];
  columns: number;
  rows: number;
  /** The upper left corner of the first tile. */
  left: number;
  top: number;
}

/** On upright or lying paper, whichever takes fewer pages. A frame's sides are whole `step`s, for a ruler to check. */
export function tilesOver(box: Box, [short, long]: [number, number], step: number): Tiles {
  const whole = (length: number) => Math.floor(length / step + 1e-9) * step;
  function on(paper: Tiles["paper"]): Tiles {
    const [w, h] = [
      whole(paper[0] - 2 * TILE_MARGIN.side),
      whole(paper[1] - TILE_MARGIN.top - TILE_MARGIN.bottom),
    ];
    const [across, along] = [box.maxX - box.minX, box.maxY - box.minY];
    const [columns, rows] = [Math.ceil(across / w - 1e-9), Math.ceil(along / h - 1e-9)];
    // A little off the frame, where there is room, so that the frame hides no line.
    const inset = (spare: number) => Math.min(5 * MM, spare / 2);
    const [left, top] = [box.minX - inset(columns * w - across), box.maxY + inset(rows * h - along)];
    return { paper, frame: [w, h], columns, rows, left, top };
  }
  const [upright, lying] = [on([short, long]), on([long, short])];
  return tileCount(lying) < tileCount(upright) ? lying : upright;
}

export const tileCount = ({ columns, rows }: Tiles) => columns * rows;

/** Tiles count from 0, as one reads. */
export function tileBox({ frame: [w, h], columns, left, top }: Tiles, tile: number): Box {
  const [minX, maxY] = [left + (tile % columns) * w, top - Math.floor(tile / columns) * h];
  return { minX, minY: maxY - h, maxX: minX + w, maxY };
}

export function neighboursOf(tiles: Tiles, tile: number) {
  const { columns } = tiles;
  return {
    left: tile % columns > 0 ? tile - 1 : undefined,
    right: (tile + 1) % columns > 0 ? tile + 1 : undefined,
    above: tile >= columns ? tile - columns : undefined,
    below: tile + columns < tileCount(tiles) ? tile + columns : undefined,
  };
}
