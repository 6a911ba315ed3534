import { jobFile } from "./jobs.ts";
import { planFile } from "./plans.ts";

const ring = (points: string) => points.split(" ").map((point) => point.split(",").map(Number));

/** A wedge in the hole of a frame, two that make a square, and a slat at an odd angle. */
export const FRAME_AND_WEDGES = planFile(
  {
    version: 3,
    name: "Frame and wedges",
    unit: "mm",
    spacing: 2,
    stock: [{ w: 400, h: 300, cost: 12 }],
    parts: [
      { label: "Frame", outline: [ring("0,0 200,0 200,200 0,200"), ring("40,40 160,40 160,160 40,160")] },
      { label: "Wedge", quantity: 3, angles: [0, 180], outline: [ring("0,0 100,0 0,100")] },
      { label: "Slat", w: 100, h: 20, angles: "any" },
    ],
  },
  12,
  [
    {
      stock: 0,
      repeat: 1,
      w: 400,
      h: 300,
      placements: [
        { part: 0, x: 0, y: 0, w: 200, h: 200, rotated: false, angle: 0 },
        { part: 1, x: 45, y: 45, w: 100, h: 100, rotated: false, angle: 0 },
        { part: 1, x: 210, y: 0, w: 100, h: 100, rotated: false, angle: 0 },
        { part: 1, x: 214, y: 0, w: 100, h: 100, rotated: false, angle: 180 },
        { part: 2, x: 220, y: 110, w: 84.85281376, h: 84.85281376, rotated: false, angle: 45 },
      ],
    },
  ],
);

/** A roll of stickers: so many pieces of fifty lobed shapes, with a hundred points each and a hole in every fifth. */
export function lobedShapes(pieces: number) {
  const lobed = (radius: number, lobes: number, depth: number) =>
    Array.from({ length: 100 }, (_, point) => {
      const angle = (point * Math.PI) / 50;
      const far = radius * (1 + depth * Math.cos(lobes * angle));
      return [1.3 * far * Math.cos(angle), far * Math.sin(angle)].map((length) => Number(length.toFixed(3)));
    });
  const parts = Array.from({ length: 50 }, (_, part) => ({
    label: `Shape ${part + 1}`,
    quantity: pieces / 50,
    outline: [lobed(15 + part / 2, 2 + (part % 6), 0.3), ...(part % 5 ? [] : [lobed(6 + part / 5, 0, 0)])],
  }));
  const job = {
    format: "snugpack-job",
    version: 3,
    unit: "mm",
    width: 2400,
    spacing: 2,
    rotate: true,
    parts,
  };
  return jobFile(job, `${pieces}-outlines.json`);
}
