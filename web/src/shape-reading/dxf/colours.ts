/** AutoCAD's colour index. */
import { hexColour } from "../source.ts";

/** 7 is white on a screen and black on paper. */
const FIRST = [
  "#ff0000",
  "#ffff00",
  "#00ff00",
  "#00ffff",
  "#0000ff",
  "#ff00ff",
  "#000000",
  "#808080",
  "#c0c0c0",
];
const GREYS = [51, 91, 132, 173, 214, 255];
const VALUES = [255, 204, 153, 127, 76];

/** From 10 to 249 come 24 hues, each in five values, full and pale by turns. */
export function colourOfIndex(index: number): string {
  if (index < 10 || index > 255) return FIRST[index - 1] ?? "#000000";
  if (index >= 250) return hexColour(Array(3).fill(GREYS[index - 250]));
  const [sixths, value] = [(Math.floor(index / 10) - 1) / 4, VALUES[(index % 10) >> 1] ?? 0];
  const saturation = index % 2 ? 0.5 : 1;
  const ramps = [5, 3, 1].map((n) => (n + sixths) % 6).map((k) => Math.max(0, Math.min(k, 4 - k, 1)));
  return hexColour(ramps.map((ramp) => Math.floor(value * (1 - saturation * ramp))));
}
