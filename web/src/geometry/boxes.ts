import Flatbush from "flatbush";
import type { Box, Point } from "./plane.ts";

export const boxOfLine = (a: Point, b: Point = a): Box => ({
  minX: Math.min(a[0], b[0]),
  minY: Math.min(a[1], b[1]),
  maxX: Math.max(a[0], b[0]),
  maxY: Math.max(a[1], b[1]),
});

export const sidesOf = (box: Box): Point => [box.maxX - box.minX, box.maxY - box.minY];

/** Gives the function that finds the items whose boxes come within `reach` of a box. */
export function indexed<Item>(
  items: Item[],
  boxOf: (item: Item) => Box,
): (box: Box, reach?: number) => Item[] {
  if (items.length === 0) return () => [];
  const index = new Flatbush(items.length);
  for (const { minX, minY, maxX, maxY } of items.map(boxOf)) index.add(minX, minY, maxX, maxY);
  index.finish();
  return ({ minX, minY, maxX, maxY }, reach = 0) =>
    index.search(minX - reach, minY - reach, maxX + reach, maxY + reach).map((i) => items[i] as Item);
}
