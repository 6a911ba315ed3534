/** What the worker does for "Nest by outline". */
import type { Outline } from "snugpack/unstable";
import type { Page } from "../../tasks/protocol.ts";
import { bytesOf } from "../bytes.ts";
import type { Use } from "../picture.ts";
import { cropped } from "../pixels/pixels.ts";
import { openPicture, upright } from "../read/open.ts";
import { drawingOf } from "../read/svg.ts";
import { type Fitting, fitted } from "./fit.ts";
import { withLongSide } from "./mask.ts";
import { TRACE_SIDE, type Trace, traced } from "./trace.ts";

export interface Wanted {
  use: Use;
  /** From an earlier time. */
  trace?: Trace;
  fitting: Fitting;
}

async function traceOf({ picture, crop }: Use, page: Page): Promise<Trace> {
  const source = await openPicture(await bytesOf(picture.file));
  return traced(
    source.format === "SVG"
      ? await drawingOf(source, crop, withLongSide(crop, TRACE_SIDE), page.paintSvg)()
      : cropped(await upright(source), crop),
  );
}

export async function outlineAll(all: Wanted[], page: Page): Promise<{ trace: Trace; outline?: Outline }[]> {
  const traces = new Map<string, Trace>();
  const made = [];
  for (const { use, fitting, trace: earlier } of all) {
    const trace = earlier ?? traces.get(use.name) ?? (await traceOf(use, page));
    traces.set(use.name, trace);
    made.push({ trace, outline: fitted(trace, fitting) });
    page.progress(made.length / all.length);
  }
  return made;
}
