/** What passes between the page and the worker of a task. */
import type { SvgPainter, SvgRequest } from "../pictures/read/source.ts";

export type Painted = { painted: ImageData | undefined };
export type ToWorker = { task: string; input: unknown } | Painted;
export type FromWorker =
  { progress: number } | { paint: SvgRequest } | { output: unknown } | { error: string };

/** What a task can ask of the page. */
export interface Page {
  paintSvg: SvgPainter;
  /** From 0 to 1. */
  progress: (share: number) => void;
}
