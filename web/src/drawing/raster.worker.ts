import { Shapes } from "./outlines/shapes.ts";
import { paintPieces } from "./pieces.ts";
import type { RasterRequest } from "./raster.ts";
import type { Spread } from "./spread.ts";

let spread: Spread;
let shapes: Shapes | undefined;

self.onmessage = ({ data: { pieces, job, view, size } }: MessageEvent<RasterRequest>) => {
  spread = pieces.spread ?? spread;
  if (job) shapes = new Shapes(job);
  const canvas = new OffscreenCanvas(size.width, size.height);
  // In software: on the GPU, tens of thousands of rectangles would hold up the page's own frames.
  const context = canvas.getContext("2d", { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  paintPieces(context, { ...pieces, spread, shapes: spread.placements.angle && shapes }, view, size);
  const image = canvas.transferToImageBitmap();
  postMessage(image, { transfer: [image] });
};
