/** The page's side of drawing an SVG for the worker. */
import { painted } from "./canvas.ts";
import type { SvgPainter } from "./protocol.ts";
import { imageOf } from "./svg-image.ts";

/** A band crosses only a few drawings. */
const IMAGES_KEPT = 8;

export function svgPainter(): SvgPainter {
  const images = new Map<number, HTMLImageElement>();
  return async ({ key, svg, frame, size }) => {
    const image = images.get(key) ?? (await imageOf(svg));
    images.set(key, image);
    for (const oldest of images.keys()) if (images.size > IMAGES_KEPT) images.delete(oldest);
    return painted(image, frame, size);
  };
}
