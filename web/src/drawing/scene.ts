/** Paints one whole picture of a plan. It knows nothing of the page's state. */

import { isCut, kindOfLayout, type Planned, type Rectangle, rectangleAt } from "../plan/planned.ts";
import { offcutShown } from "../plan/wording.ts";
import { paintArtwork } from "./artwork.ts";
import { paintCaptions } from "./captions.ts";
import { labelOffcut, leastLabelled, pieceLabeller } from "./labels.ts";
import { markDefects, pieceMarker } from "./marks.ts";
import { canvasPen, outline, type Pen } from "./pen.ts";
import {
  type Artwork,
  boxAt,
  type Context,
  type DrawingOf,
  type Pieces,
  type paintPieces,
  piecesIn,
  rowsIn,
  snapped,
} from "./pieces.ts";
import { paintRulers } from "./rulers.ts";
import type { Theme } from "./theme.ts";
import {
  type Box,
  grown,
  overlap,
  paddingOf,
  planeBox,
  type Size,
  toScreen,
  type View,
  whole,
  zoomed,
} from "./view.ts";

/** Painted over the plan, as a step at the saw is. */
export interface Overlay {
  /** A fitted view closes in on this. */
  sight: Rectangle;
  paint(pen: Pen, view: View, screen: Box, theme: Theme): void;
}

export interface Scene {
  planned: Planned;
  artwork?: Artwork;
  drawingOf?: DrawingOf;
  /** An index into the plan's placements. */
  pointedPiece?: number;
  overlay?: Overlay;
  /** The lower bound of a strip's length. It looks like a cut, so nothing that is taken away has it. */
  bound?: number;
}

export interface Surface {
  context: Context;
  /** In CSS pixels, as the view is. */
  screen: Size;
}

/** Gives the pieces that it showed, if they may be others than those asked for. */
export type PiecePainter = (...what: Parameters<typeof paintPieces>) => Pieces | undefined;

const TYPE_SIZE = 11;
/** Past this many, labels are clutter, and slow. */
const MOST_LABELS = 400;
const labellers = new WeakMap<Planned, ReturnType<typeof pieceLabeller>>();

function paintLabels(pen: Pen, { planned, artwork }: Scene, pieces: Pieces, view: View, area: Box): void {
  const { spread, shapes, markedPart, theme } = pieces;
  const { placements, offcuts } = spread;
  const type = { size: TYPE_SIZE, colour: theme.label };
  const limits = { shortest: leastLabelled(type), most: MOST_LABELS + 1 };
  const labelled = piecesIn(pieces, view, area, limits);
  const leftOver = rowsIn(offcuts, view, area, limits);
  if (labelled.length > MOST_LABELS || leftOver.length > MOST_LABELS) return;

  const label = labellers.get(planned) ?? pieceLabeller(planned);
  labellers.set(planned, label);
  for (const piece of labelled) {
    const part = placements.part[piece] as number;
    if ((markedPart !== undefined && part !== markedPart) || artwork?.(part)) continue;
    const room = shapes?.roomOf(placements, piece, view) ?? boxAt(placements, piece, view);
    const isTurned = placements.rotated[piece] === 1 && !shapes?.has(placements, piece);
    label(pen, overlap(room, area), part, isTurned, type);
  }
  const { offcutsEnd } = planned.plan.layouts;
  const firstOffcut = offcutsEnd[spread.firstLayout - 1] ?? 0;
  for (const row of leftOver) {
    const { w, h } = offcutShown(planned.plan, rectangleAt(offcuts, row));
    const isOfBar =
      kindOfLayout(
        planned,
        offcutsEnd.findIndex((end) => end > firstOffcut + row),
      ) === "bar";
    const box = overlap(boxAt(offcuts, row, view), area);
    labelOffcut(pen, box, isOfBar ? { h } : { w, h }, planned.notation, { ...type, colour: theme.rulerText });
  }
}

/** In pixels: smaller pieces get no marks. Past the most, none does. */
const MARKED = { shortest: 6, most: 1500 };
const markers = new WeakMap<Planned, ReturnType<typeof pieceMarker>>();

function paintMarks(pen: Pen, { planned }: Scene, pieces: Pieces, view: View, area: Box): void {
  if (!planned.plan.needsPlan) return;
  const { spread, shapes, theme } = pieces;
  const { placements } = spread;
  const mark = markers.get(planned) ?? pieceMarker(planned);
  markers.set(planned, mark);
  const marked = piecesIn(pieces, view, area, { ...MARKED, most: MARKED.most + 1 });
  for (const piece of marked.length > MARKED.most ? [] : marked) {
    const at = shapes?.has(placements, piece)
      ? () => shapes.roomOf(placements, piece, view)
      : boxAt(placements, piece, view);
    mark(pen, at, spread.firstPiece + piece, view, TYPE_SIZE, theme);
  }
  for (const frame of rowsIn(spread.frames, view, area)) {
    const layout = spread.firstLayout + frame;
    markDefects(pen, planned, layout, rectangleAt(spread.frames, frame), view, TYPE_SIZE, theme);
    if (isCut(planned, layout))
      pen.fill(overlap(grown(boxAt(spread.frames, frame, view), 1), area), theme.done);
  }
}

function paintBound(context: Context, pen: Pen, bound: number, pieces: Pieces, view: View, area: Box): void {
  const { left, top, width, height } = snapped(
    overlap(toScreen(view, 0, bound, pieces.spread.width, 0), area),
  );
  if (width < 0 || height < 0) return;
  const [overhangX, overhangY] = view.sideways ? [0, 10] : [10, 0];
  context.setLineDash([7, 4]);
  pen.line(
    [
      [left, top - overhangY],
      [left + width + overhangX, top + height],
    ],
    pieces.theme.bound,
    2,
  );
  context.setLineDash([]);
}

const MOST_OUTLINES = 60;
const HARD_TO_SEE_PIXELS = 8;

/** Outlines the piece pointed at and those of the marked part, with a ring around any that is hard to see. */
function paintOutlines(
  context: Context,
  pen: Pen,
  { pointedPiece }: Scene,
  pieces: Pieces,
  view: View,
  area: Box,
): void {
  const { spread, shapes, markedPart, shown, theme } = pieces;
  const { placements } = spread;
  const outlined = pointedPiece === undefined ? [] : [pointedPiece - spread.firstPiece];
  let next = markedPart === undefined ? -1 : placements.part.indexOf(markedPart);
  while (next >= 0 && next < shown && outlined.length <= MOST_OUTLINES) {
    outlined.push(next);
    next = placements.part.indexOf(markedPart as number, next + 1);
  }
  if (outlined.length > MOST_OUTLINES) return;
  for (const piece of outlined) {
    const box = snapped(overlap(boxAt(placements, piece, view), area));
    if (box.width < 0 || box.height < 0) continue;
    if (shapes?.has(placements, piece)) shapes.highlight(context, pieces, piece, view);
    else outline(pen, box, theme.pointer, 2);
    if (Math.max(box.width, box.height) > HARD_TO_SEE_PIXELS) continue;
    Object.assign(context, { strokeStyle: theme.pointer, lineWidth: 2 });
    context.beginPath();
    context.arc(box.left + box.width / 2, box.top + box.height / 2, 2 * HARD_TO_SEE_PIXELS, 0, 2 * Math.PI);
    context.stroke();
  }
}

const RULER = { gap: 5, inset: 6, textInset: 18 };

/** The rulers stay on screen when the stock's edges leave it. */
function paintEdgeRulers(
  pen: Pen,
  planned: Planned,
  { spread, theme }: Pieces,
  view: View,
  screen: Size,
): void {
  const stock = planeBox(view, spread);
  const padding = paddingOf(screen, true);
  const left = Math.max(padding.left - 1, stock.left);
  const bottom = Math.min(screen.height - padding.bottom + 1, stock.top + stock.height);
  const right = Math.min(screen.width, stock.left + stock.width);
  const top = Math.max(0, stock.top);
  pen.fill({ ...whole(screen), width: padding.left - RULER.inset }, theme.backdrop);
  pen.fill({ ...whole(screen), top: screen.height - padding.bottom + RULER.inset }, theme.backdrop);
  paintRulers(pen, view, {
    box: { left, top, width: right - left, height: bottom - top },
    gap: RULER.gap,
    textWidth: padding.left - RULER.textInset,
    unit: planned.job.unit,
    onlyAlong: kindOfLayout(planned, spread.firstLayout) === "bar",
    type: { size: TYPE_SIZE, colour: theme.rulerText },
    tickColour: theme.ruler,
  });
}

export function paintScene(
  { context, screen }: Surface,
  scene: Scene,
  pieces: Pieces,
  view: View,
  painter: PiecePainter,
): void {
  const { planned, artwork, drawingOf, overlay, bound } = scene;
  const { spread, theme, pixelRatio } = pieces;
  const pen = canvasPen(context);
  const area = whole(screen);
  const nearby = grown(area, 4 * HARD_TO_SEE_PIXELS);

  context.resetTransform();
  pen.fill(whole(context.canvas), theme.backdrop);
  const painted = painter(context, pieces, zoomed(view, pixelRatio), context.canvas);
  // What lies on shapes stays with them while the worker paints a newer plan.
  const beneath = pieces.shapes && painted?.shapes === pieces.shapes ? painted : pieces;
  context.scale(pixelRatio, pixelRatio);
  if (artwork) paintArtwork(context, artwork, beneath, view, area, planned.job.unit);
  if (drawingOf) beneath.shapes?.engrave(context, drawingOf, beneath, view, area);
  paintLabels(pen, scene, beneath, view, area);
  paintMarks(pen, scene, pieces, view, area);
  if (bound !== undefined) paintBound(context, pen, bound, pieces, view, nearby);
  overlay?.paint(pen, view, area, theme);
  paintOutlines(context, pen, scene, pieces, view, nearby);
  if (spread.frames.x.length > 1) paintCaptions(pen, planned, spread, view, area, theme);
  else if (spread.frames.x.length === 1) paintEdgeRulers(pen, planned, pieces, view, screen);
}
