/** The canvas on the page: holds the view, and paints the scene that it is given. */
import { signal } from "@preact/signals";
import type { Rectangle } from "../plan/planned.ts";
import { widenerOf } from "./bars.ts";
import { betterSideways, fitted, paddingFor, spreadOf } from "./framing.ts";
import { PieceLayer } from "./piece-layer.ts";
import { boxAt, type Pieces, piecesIn, rowsIn } from "./pieces.ts";
import { paintScene, type Scene } from "./scene.ts";
import type { Spread } from "./spread.ts";
import {
  type Box,
  boxOf,
  closeUp,
  keptInSight,
  panned,
  type Size,
  toPlane,
  type View,
  zoomed,
} from "./view.ts";

/** As multiples of the fitted scale. */
const ZOOM = { least: 0.5, most: 1e7 };

export interface Showing extends Scene, Pick<Pieces, "shapes" | "shown" | "markedPart" | "theme"> {
  /** The layout that is shown alone. */
  layout?: number;
}

/** Gives what it last made, for as long as it is asked with the same inputs. */
function lastMade<Made>() {
  let last: { inputs: unknown[]; made: Made } | undefined;
  return (inputs: unknown[], make: () => Made): Made => {
    if (!last || inputs.some((input, index) => input !== last?.inputs[index]))
      last = { inputs, made: make() };
    return last.made;
  };
}

export class Viewport {
  /** Until the user moves the view, it follows the size of the plan and of the canvas. */
  readonly fitted = signal(true);
  readonly sideways = signal(false);
  readonly #painted = signal<View | undefined>(undefined);

  readonly #layer = new PieceLayer(() => this.#repaintSoon());
  readonly #lastSide = lastMade<boolean>();
  readonly #lastSpread = lastMade<Spread>();
  readonly #lastPieces = lastMade<Pieces>();
  #canvas?: HTMLCanvasElement;
  #screen: Size = { width: 1, height: 1 };
  /** The screen that the layouts are spread for. They stay put under a view that the user has moved. */
  #fittedScreen = this.#screen;
  #view: View = { scale: 1, x: 0, y: 0, sideways: false };
  #showing?: Showing;
  #pieces?: Pieces;
  #sideIsChosen = false;
  #frame?: number;

  /** Returns the function that lets go of the canvas. */
  attach(canvas: HTMLCanvasElement): () => void {
    this.#canvas = canvas;
    const observer = new ResizeObserver(() => {
      this.#screen = { width: canvas.clientWidth, height: canvas.clientHeight };
      this.#paint();
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  }

  show(showing: Showing | undefined): void {
    const before = this.#showing;
    this.#showing = showing;
    if (showing?.layout !== before?.layout) this.#layer.clear();
    if (showing?.layout !== before?.layout || showing?.overlay !== before?.overlay) this.fitted.value = true;
    // At once, so that the page never states a result over a picture of another, nor prints the last theme.
    if (showing?.planned.plan !== before?.planned.plan || showing?.theme !== before?.theme) this.#paint();
    else this.#repaintSoon();
  }

  /** Forgets the view of the last job. */
  reset(): void {
    this.#sideIsChosen = false;
    this.sideways.value = false;
    this.#layer.clear();
    this.fit();
  }

  fit(): void {
    this.fitted.value = true;
    this.#repaintSoon();
  }

  turn(): void {
    this.#sideIsChosen = true;
    this.sideways.value = !this.sideways.value;
    this.fit();
  }

  pan(right: number, down: number): void {
    this.#move(panned(this.#view, right, down));
  }

  zoom(factor: number, left = this.#screen.width / 2, top = this.#screen.height / 2): void {
    if (!this.#pieces) return;
    const now = this.#view.scale / fitted(this.#pieces.spread, this.#screen, this.#view.sideways).scale;
    const allowed = Math.min(ZOOM.most, Math.max(ZOOM.least, now * factor));
    this.#move(zoomed(this.#view, allowed / now, left, top));
  }

  /** An index into the plan's placements. */
  pieceAt(left: number, top: number): number | undefined {
    if (!this.#pieces) return undefined;
    const [{ spread, shapes }, at] = [this.#pieces, toPlane(this.#view, left, top)];
    const piece = piecesIn(this.#pieces, this.#view, { left, top, width: 0, height: 0 }).find(
      (row) => shapes?.coversAt(spread.placements, row, at) ?? true,
    );
    return piece === undefined ? undefined : piece + spread.firstPiece;
  }

  /** Nothing unless several layouts are shown. */
  layoutAt(left: number, top: number): number | undefined {
    const frames = this.#pieces?.spread.frames;
    if (!frames || frames.x.length === 1) return undefined;
    return rowsIn(frames, this.#view, { left, top, width: 0, height: 0 }, { most: 1 })[0];
  }

  /** Where a layout's origin lies on the plane. Nothing if it is not shown. */
  #originOf(layout: number): { x: number; y: number } | undefined {
    const alone = this.#showing?.layout;
    if (alone !== undefined) return alone === layout ? { x: 0, y: 0 } : undefined;
    const [x, y] = [this.#pieces?.spread.frames.x[layout], this.#pieces?.spread.frames.y[layout]];
    return x === undefined || y === undefined ? undefined : { x, y };
  }

  #asDrawn(layout: number, shape: Rectangle): Rectangle {
    return this.#showing ? widenerOf(this.#showing.planned.plan, layout)(shape) : shape;
  }

  /** A spot in a layout's own terms, with the pixels for one of its units. */
  placeAt({ left, top }: Pick<Box, "left" | "top">, layout: number) {
    const [origin, { x, y }] = [this.#originOf(layout), toPlane(this.#view, left, top)];
    const widening = this.#asDrawn(layout, { x: 0, y: 0, w: 1, h: 1 }).w;
    return origin && { x: (x - origin.x) / widening, y: y - origin.y, scale: this.#view.scale };
  }

  /** The view from a layout's own coordinates. A component that asks follows it. */
  viewOf(layout: number): View | undefined {
    const [view, origin] = [this.#painted.value, this.#originOf(layout)];
    if (!view || !origin) return undefined;
    const { left, top } = boxOf(view, { ...origin, w: 0, h: 0 });
    return { ...view, x: left, y: top };
  }

  /** Where a rectangle of a layout is on screen. */
  boxOf(layout: number, shape: Rectangle): Box | undefined {
    const view = this.viewOf(layout);
    return view && boxOf(view, this.#asDrawn(layout, shape));
  }

  /** Pans to the piece if its middle is off screen, and tells where that middle is. */
  reveal(piece: number): Pick<Box, "left" | "top"> | undefined {
    if (!this.#pieces) return undefined;
    const { placements, firstPiece } = this.#pieces.spread;
    const at = [placements, piece - firstPiece, this.#view] as const;
    const box = this.#pieces.shapes?.roomOf(...at) ?? boxAt(...at);
    const [left, top] = [box.left + box.width / 2, box.top + box.height / 2];
    const { width, height } = this.#screen;
    if (left >= 0 && left <= width && top >= 0 && top <= height) return { left, top };
    this.pan(width / 2 - left, height / 2 - top);
    return { left: width / 2, top: height / 2 };
  }

  #move(view: View): void {
    if (!this.#pieces) return;
    this.#view = keptInSight(view, this.#pieces.spread, this.#screen);
    this.fitted.value = false;
    this.#repaintSoon();
  }

  #repaintSoon(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#paint();
    });
  }

  /** Spreads the layouts out, and fits the view unless the user has moved it. */
  #arrange({ planned: { plan }, layout, overlay }: Showing): Spread {
    const isFitted = this.fitted.peek();
    if (isFitted) this.#fittedScreen = this.#screen;
    const screen = this.#fittedScreen;
    const inputs = [plan.placements, layout, screen];
    if (isFitted && !this.#sideIsChosen)
      this.sideways.value = this.#lastSide(inputs, () =>
        betterSideways({ plan, layout }, screen, this.sideways.peek()),
      );
    const sideways = this.sideways.peek();
    const spread = this.#lastSpread([...inputs, sideways], () =>
      spreadOf({ plan, layout }, screen, sideways),
    );
    if (isFitted) {
      const all = fitted(spread, screen, sideways);
      this.#view = overlay
        ? closeUp(all, boxOf(all, overlay.sight), spread, screen, paddingFor(spread, screen))
        : all;
    }
    return spread;
  }

  #paint(): void {
    const [canvas, showing, screen] = [this.#canvas, this.#showing, this.#screen];
    const context = canvas?.getContext("2d");
    if (!canvas || !context || screen.width <= 1) return;
    const pixelRatio = devicePixelRatio;
    const [width, height] = [Math.round(screen.width * pixelRatio), Math.round(screen.height * pixelRatio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    if (!showing) {
      this.#pieces = undefined;
      context.resetTransform();
      context.clearRect(0, 0, width, height);
      return;
    }
    const { shapes, shown, markedPart, theme } = showing;
    const next = { spread: this.#arrange(showing), shapes, shown, markedPart, theme, pixelRatio };
    this.#pieces = this.#lastPieces(Object.values(next), () => next);
    paintScene({ context, screen }, showing, this.#pieces, this.#view, (...what) =>
      this.#layer.paint(...what),
    );
    this.#painted.value = this.#view;
  }
}
