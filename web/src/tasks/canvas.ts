import type { Box, Size } from "../drawing/view.ts";
import { canvasFault, contextOf } from "../shared/canvas.ts";
import { Refusal } from "./refusal.ts";

/** The pixels of a canvas of `size`, on which `image` fills `frame`. */
export function painted(image: CanvasImageSource, frame: Box, size: Size): ImageData {
  const fault = canvasFault("an SVG or a CMYK picture");
  if (fault) throw new Refusal(fault);
  const context = contextOf(size);
  context.drawImage(image, frame.left, frame.top, frame.width, frame.height);
  return context.getImageData(0, 0, size.width, size.height);
}
