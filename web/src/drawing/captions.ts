/** The lines above each layout, where several are drawn. */
import type { Planned } from "../plan/planned.ts";
import { layoutWords, listed } from "../plan/wording.ts";
import type { Pen, Type } from "./pen.ts";
import { boxAt, rowsIn } from "./pieces.ts";
import { CAPTION_PIXELS, type Spread } from "./spread.ts";
import type { Theme } from "./theme.ts";
import { type Box, grown, type View } from "./view.ts";

const LINE_PIXELS = 15;
const MOST_CAPTIONS = 200;

export function paintCaptions(
  pen: Pen,
  planned: Planned,
  spread: Spread,
  view: View,
  area: Box,
  theme: Theme,
): void {
  const room = spread.caption.height * view.scale;
  if (room < LINE_PIXELS + 4) return;
  const frames = rowsIn(spread.frames, view, grown(area, CAPTION_PIXELS), { most: MOST_CAPTIONS + 1 });
  if (frames.length > MOST_CAPTIONS) return;
  const heading: Type = { size: 12, colour: theme.text, bold: true };
  const detail: Type = { size: 11, colour: theme.rulerText };
  const hasTwoLines = room >= CAPTION_PIXELS;
  for (const frame of frames) {
    const box = boxAt(spread.frames, frame, view);
    const width = Math.max(box.width, spread.caption.width * view.scale);
    const firstThatFits = (texts: string[], type: Type) =>
      texts.find((text) => text && pen.widthOf(text, type) <= width);
    const { done, times, material, label, size } = layoutWords(planned, frame);
    const [name, repeat] = [`Layout ${frame + 1}`, planned.plan.layouts.repeat[frame] as number];
    const short = repeat > 1 ? [`${name} × ${repeat}`, `${frame + 1} (× ${repeat})`] : [name, `${frame + 1}`];
    const title = firstThatFits(
      done ? [listed(name, done), listed(`${frame + 1}`, done), done] : [listed(name, times), ...short],
      heading,
    );
    const stock =
      hasTwoLines &&
      firstThatFits([listed(material, label, size), listed(material, size), material, size], detail);
    const lowerLine = box.top - 0.7 * LINE_PIXELS;
    if (title) pen.write(title, box.left, stock ? lowerLine - LINE_PIXELS : lowerLine, heading);
    if (stock) pen.write(stock, box.left, lowerLine, detail);
  }
}
