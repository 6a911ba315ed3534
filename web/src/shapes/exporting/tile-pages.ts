/** A sheet on pages of paper: first a page with the test square and the map, and then the tiles. */
import { outline } from "../../drawing/pen.ts";
import type { Box as Area } from "../../drawing/view.ts";
import { inTurn, type Point, scale, shift } from "../../geometry/plane.ts";
import { INK, TYPE, wrapped } from "../../pdf/booklet.ts";
import type { PagePen } from "../../pdf/page-pen.ts";
import { isolated } from "../../plan/wording.ts";
import type { Sheet } from "../../shape-writing/sheet.ts";
import { MM, neighboursOf, TILE_MARGIN, type Tiles, tileBox, tileCount } from "../../shape-writing/tiles.ts";
import { count } from "../../shared/words.ts";
import { concatenated, numbers, patternOf, rgb, type Surface, traced } from "./pattern.ts";
import { drawTestSquare, type Ruler, squareSide } from "./test-square.ts";

/** Lines run on past the frame, so that a page which is trimmed a little wide shows no gap. */
const OVERRUN = 3 * MM;
/** Half a diamond, which the next tile completes. */
const JOIN_MARK = 4 * MM;
const SMALL_MAP = { width: 45 * MM, height: 15 * MM, mostCells: 400 };
const FOOTER_GAP = 7 * MM;

export interface Tiled {
  title: string;
  sheet: Sheet;
  tiles: Tiles;
  ruler: Ruler;
}

/** The grid of tiles, as large as it can be at the upper left of `room`. */
function gridIn(room: Area, { frame: [w, h], columns, rows }: Tiles) {
  const times = Math.min(room.width / (columns * w), room.height / (rows * h));
  const [width, height] = [w * times, h * times];
  const cell = (tile: number): Area => ({
    left: room.left + (tile % columns) * width,
    top: room.top + Math.floor(tile / columns) * height,
    width,
    height,
  });
  return { times, cell, whole: { ...room, width: columns * width, height: rows * height } };
}

function writeCover({ pen, height }: Surface, { title, sheet, tiles, ruler }: Tiled): void {
  const [margin, side] = [15 * MM, squareSide(ruler)];
  const width = tiles.paper[0] - 2 * margin;
  const paragraphs = [
    [isolated(title), TYPE.heading],
    [sheet.caption, TYPE.subheading],
    ["Print at 100% (“Actual size”). Print this page first, and measure the square.", TYPE.body],
    [
      `${count(tileCount(tiles), "tile")}, ${tiles.columns} across and ${tiles.rows} down. Trim each along its frame, and join them so that the half diamonds meet. The number at an edge is that of the tile beyond it.`,
      TYPE.body,
    ],
  ] as const;
  let top = margin;
  for (const [text, type] of paragraphs) {
    for (const line of wrapped(pen, text, type, width - side - 8 * MM, type === TYPE.body ? 4 : 2)) {
      pen.write(line, margin, top + type.size / 2, type);
      top += 1.35 * type.size;
    }
    top += 6;
  }
  drawTestSquare(pen, ruler, margin + width - side, margin);

  top = Math.max(top, margin + side) + 8 * MM;
  const { times, cell } = gridIn({ left: margin, top, width, height: height - margin - top }, tiles);
  const cuts = sheet.pieces.flatMap(({ drawing }) => drawing.paths.filter(({ role }) => role !== "mark"));
  pen.draw(
    `q ${concatenated(inTurn(shift(-tiles.left, -tiles.top), scale(times), shift(margin, height - top)))}`,
  );
  pen.draw(
    `${rgb(INK.text)} RG 1 j ${numbers(0.5 / times)} w ${cuts.map((cut) => traced(cut, 0.1 / times)).join("\n")} S Q`,
  );
  for (let tile = 0; tile < tileCount(tiles); tile++) {
    const box = cell(tile);
    outline(pen, box, INK.accent, 0.3);
    const size = Math.min(11, box.width / 3);
    pen.write(`${tile + 1}`, box.left + size / 4, box.top + 0.7 * size, {
      size,
      colour: INK.accent,
      bold: true,
    });
  }
}

function drawJoins(pen: PagePen, frame: Area, tiles: Tiles, tile: number): void {
  const { left, top, width, height } = frame;
  const next = neighboursOf(tiles, tile);
  const edges: [tile: number | undefined, start: Point, along: Point, inwards: Point][] = [
    [next.above, [left, top], [width, 0], [0, 1]],
    [next.below, [left, top + height], [width, 0], [0, -1]],
    [next.left, [left, top], [0, height], [1, 0]],
    [next.right, [left + width, top], [0, height], [-1, 0]],
  ];
  for (const [neighbour, [x, y], [dx, dy], [inX, inY]] of edges) {
    if (neighbour === undefined) continue;
    const at = (share: number, aside: number, depth: number): Point => [
      x + share * dx + aside * inY + depth * inX,
      y + share * dy + aside * inX + depth * inY,
    ];
    for (const share of [0.2, 0.8])
      pen.line([at(share, -JOIN_MARK, 0), at(share, 0, JOIN_MARK), at(share, JOIN_MARK, 0)], INK.accent, 0.5);
    const type = { ...TYPE.body, colour: INK.accent, align: "center", upwards: inX !== 0 } as const;
    pen.write(`${neighbour + 1}`, ...at(0.5, 0, 3 * MM), type);
  }
}

function writeFooter(pen: PagePen, frame: Area, { title, sheet, tiles, ruler }: Tiled, tile: number): void {
  const top = frame.top + frame.height + FOOTER_GAP;
  const { whole } = gridIn({ ...SMALL_MAP, left: 0, top }, tiles);
  const map = gridIn({ ...whole, left: frame.left + frame.width - whole.width }, tiles);
  pen.fill(map.cell(tile), INK.accent);
  const cells = tileCount(tiles) > SMALL_MAP.mostCells ? 0 : tileCount(tiles);
  for (let other = 0; other < cells; other++) pen.frame(map.cell(other), undefined, INK.muted, 0.2);
  outline(pen, map.whole, INK.muted, 0.3);

  const [across, along] = tiles.frame.map((side) => numbers(side / ruler.points));
  const place = `Row ${Math.floor(tile / tiles.columns) + 1}, column ${(tile % tiles.columns) + 1}`;
  pen.write(`Tile ${tile + 1} of ${tileCount(tiles)}`, frame.left, top + 6, TYPE.heading);
  [
    `${place} · The frame measures ${across} × ${along} ${ruler.unit}`,
    `${isolated(title)} · ${sheet.caption}`,
  ].forEach((text, line) => {
    const [fitting = ""] = wrapped(pen, text, TYPE.small, frame.width - SMALL_MAP.width - 4 * MM, 1);
    pen.write(fitting, frame.left, top + 22 + 11 * line, TYPE.small);
  });
}

export function writeTiles(tiled: Tiled, newPage: (size: [number, number]) => Surface): void {
  const { sheet, tiles } = tiled;
  const [width, height] = tiles.frame;
  const frame = { left: (tiles.paper[0] - width) / 2, top: TILE_MARGIN.top, width, height };
  const drawPattern = patternOf(sheet);
  writeCover(newPage(tiles.paper), tiled);
  for (let tile = 0; tile < tileCount(tiles); tile++) {
    const surface = newPage(tiles.paper);
    const { minX, minY, maxX, maxY } = tileBox(tiles, tile);
    outline(surface.pen, frame, INK.accent, 0.3);
    drawJoins(surface.pen, frame, tiles, tile);
    const window = { minX: minX - OVERRUN, minY: minY - OVERRUN, maxX: maxX + OVERRUN, maxY: maxY + OVERRUN };
    drawPattern(surface, window, [frame.left - minX, surface.height - frame.top - maxY]);
    writeFooter(surface.pen, frame, tiled, tile);
  }
}
