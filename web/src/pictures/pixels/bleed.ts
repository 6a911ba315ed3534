import type { Pixels } from "./pixels.ts";

/** In pixels. A viewer that shows a picture at less than this share of its size has no use for its edges. */
const REACH = 64;
const COLOUR = 0x00ffffff;

/**
 * Gives clear pixels the colour of the nearest that show. Viewers and printers scale a PDF's colours apart from
 * their mask, and would mix whatever lies under the clear ones into the edges. `planes` are views of one shape, and
 * are changed. The distances are those of two sweeps, as in Rosenfeld and Pfaltz's distance transform.
 */
export function bleed(planes: Pixels[], reach = REACH): void {
  const { width, height, origin, right, down } = planes[0] as Pixels;
  const distances = new (reach < 256 ? Uint8Array : Uint16Array)(width * height).fill(reach);
  for (const { words } of planes)
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++)
        if ((words[origin + x * right + y * down] as number) >>> 24 > 0) distances[y * width + x] = 0;

  const takeFrom = (pixel: number, neighbour: number, at: number, from: number) => {
    const distance = (distances[neighbour] as number) + 1;
    if (distance >= (distances[pixel] as number)) return;
    distances[pixel] = distance;
    for (const { words } of planes) words[at] = (words[from] as number) & COLOUR;
  };
  for (const step of [1, -1]) {
    const [firstX, firstY] = step > 0 ? [0, 0] : [width - 1, height - 1];
    for (let y = firstY; y >= 0 && y < height; y += step) {
      for (let x = firstX; x >= 0 && x < width; x += step) {
        const pixel = y * width + x;
        const at = origin + x * right + y * down;
        if (distances[pixel] === 0) continue;
        if (y !== firstY) takeFrom(pixel, pixel - step * width, at, at - step * down);
        if (x !== firstX) takeFrom(pixel, pixel - step, at, at - step * right);
      }
    }
  }
}
