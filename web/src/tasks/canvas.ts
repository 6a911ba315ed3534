import type { Box, Size } from "../drawing/view.ts";

/** The pixels of a canvas of `size`, on which `image` fills `frame`. */
export function painted(image: CanvasImageSource, frame: Box, size: Size): ImageData {
  const context = new OffscreenCanvas(size.width, size.height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no memory left for a canvas.");
  context.drawImage(image, frame.left, frame.top, frame.width, frame.height);
  return context.getImageData(0, 0, size.width, size.height);
}
