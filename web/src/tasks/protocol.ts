/** What passes between the page and the worker of a task. */
import type { Box, Size } from "../drawing/view.ts";

/** Browsers draw an SVG only on the page's own thread, so the worker asks for it. `key` stands for `svg`. */
export interface SvgRequest {
  key: number;
  svg: Blob;
  frame: Box;
  size: Size;
}
export type SvgPainter = (request: SvgRequest) => Promise<ImageData>;

/** The pixels, or why there are none. */
export type Painted = { painted: ImageData | string };
export type ToWorker = { task: string; input: unknown } | Painted;
export type FromWorker =
  { progress: number } | { paint: SvgRequest } | { output: unknown } | { error: string };

/** What a task can ask of the page. */
export interface Page {
  paintSvg: SvgPainter;
  /** From 0 to 1. */
  progress: (share: number) => void;
}
