/** Generated jobs with outlines. A seed gives the same job on every run. */
import type { AnyJob } from "../../wasm/src/types.ts";
import { type Draw, randomWholeNumbers } from "./generate.ts";

type Ring = [number, number][];
type Loose = Record<string, unknown>;

const rounded = (value: number, places: number) => Number(value.toFixed(places));
const box = (x: number, y: number, w: number, h: number): Ring => [
  [x, y],
  [x + w, y],
  [x + w, y + h],
  [x, y + h],
];

/** Its points lie round its centre in order, so it does not cross itself. */
function star(draw: Draw, size: number, points: number, places: number): Ring {
  return Array.from({ length: points }, (_, index) => {
    const angle = (2 * Math.PI * (index + draw(0, 30) / 100)) / points;
    const radius = (size * draw(25, 50)) / 100;
    return [rounded(radius * Math.cos(angle), places), rounded(radius * Math.sin(angle), places)];
  });
}

/** A smooth closed curve with a few lobes. */
function blob(draw: Draw, size: number, points: number): Ring {
  const waves = [2, 3, 5].map((lobes) => ({ lobes, height: draw(0, 16) / 100, phase: draw(0, 628) / 100 }));
  const stretch = draw(50, 100) / 100;
  return Array.from({ length: points }, (_, index) => {
    const angle = (2 * Math.PI * index) / points;
    const swell = waves.reduce(
      (sum, { lobes, height, phase }) => sum + height * Math.sin(lobes * angle + phase),
      1,
    );
    const radius = (size * swell) / 3;
    return [rounded(radius * Math.cos(angle), 4), rounded(stretch * radius * Math.sin(angle), 4)];
  });
}

function spiral(size: number): Ring {
  const arm = (inset: number) =>
    Array.from({ length: 40 }, (_, index): Ring[number] => {
      const radius = size * (0.12 + index * 0.009 - inset);
      return [rounded(radius * Math.cos(index / 3), 3), rounded(radius * Math.sin(index / 3), 3)];
    });
  return [...arm(0), ...arm(0.05).reverse()];
}

/** No side of its box is longer than `size`, which is 12 or more. */
function randomOutline(draw: Draw, size: number, isWhole: boolean): Ring[] {
  const [w, h] = [draw(9, size), draw(9, size)];
  const whole: Ring[][] = [
    [
      [
        [0, 0],
        [w, 0],
        [draw(0, w), h],
      ],
    ],
    [
      [
        [0, 0],
        [w, 0],
        [w, 3],
        [3, 3],
        [3, h],
        [0, h],
      ],
    ],
    [box(0, 0, w, h), box(2, 2, w - 4, h - 4)],
    [box(0, 0, w, h), box(1, 1, w - 2, h - 2), box(3, 3, 2, 2)],
    [box(0, 0, 3, h), box(w - 3, 0, 3, 4)],
    [
      [
        [0, 0],
        [1, 0],
        [1, 0],
        [2, 0],
        [w, h],
        [w - 1, h],
      ],
    ],
  ];
  const others = [
    () => [star(draw, size, draw(5, 14), draw(1, 13))],
    () => [blob(draw, size, draw(12, 80))],
    () => [spiral(size)],
    () => [
      [
        [0, 0],
        [w, h],
        [w - 0.01, h],
      ] satisfies Ring,
    ],
  ];
  const choice = draw(0, whole.length - 1 + (isWhole ? 0 : 2 * others.length));
  return whole[choice] ?? others[choice % others.length]?.() ?? [];
}

const ANGLES = [[0], [0, 180], [0, 90, 180, 270], [90], [0, 270], [0, 30, 45.5, -120], "any"];

function randomStock(draw: Draw, material: string, isPriced: boolean): Loose[] {
  return Array.from({ length: draw(0, 1) ? 1 : draw(2, 3) }, () => {
    const [w, h] = [draw(60, 150), draw(60, 150)];
    const isSheet = draw(0, 2) > 0;
    const defect = () => ({
      x: draw(0, w - 12) + draw(0, 1) / 4,
      y: draw(48, h - 12),
      w: draw(1, 11),
      h: draw(1, 11),
    });
    return {
      w,
      ...(material && { material }),
      ...(isSheet && { h }),
      ...(isSheet && draw(0, 2) === 0 && { quantity: draw(1, 3) }),
      ...(isSheet && draw(0, 5) === 0 ? { owned: true, quantity: 1 } : isPriced && { cost: draw(1, 60) / 2 }),
      ...(draw(0, 4) === 0 && { margin: draw(0, 6) / 2 }),
      ...(draw(0, 3) === 0 && { defects: Array.from({ length: draw(1, 3) }, defect) }),
    };
  });
}

/** A small job with any mix of outlines, rectangles, angles, spacing, margins, stock, defects, pins and materials. */
export function mixedOutlineJob(seed: number): AnyJob {
  const draw = randomWholeNumbers(seed);
  const [isWhole, isPriced] = [draw(0, 2) === 0, draw(0, 1) === 0];
  const stock: Loose[] = [];
  const parts: Loose[] = [];
  for (const material of draw(0, 4) === 0 ? ["Felt", "Cork"] : [""]) {
    const entries = randomStock(draw, material, isPriced);
    const [first = {}] = entries;
    const firstPart = parts.length;
    for (let left = draw(1, 6); left > 0; left--) {
      const angles = ANGLES[draw(0, isWhole ? 4 : 6)];
      const isRectangle = parts.length > firstPart && draw(0, 4) === 0;
      parts.push({
        ...(isRectangle
          ? { w: draw(2, 30), h: draw(2, 30) }
          : { outline: randomOutline(draw, draw(12, 30), isWhole) }),
        ...(material && { material }),
        ...(parts.length > firstPart && draw(0, 3) === 0 ? { rotate: draw(0, 1) === 0 } : { angles }),
        quantity: draw(0, 11) === 0 ? draw(30, 120) : draw(1, 7),
      });
    }
    if (draw(0, 3) === 0) {
      // It lies below all defects.
      const angles = parts[firstPart]?.angles;
      const angle = Array.isArray(angles) ? angles.at(-1) : 17.3;
      first.pinned = [{ part: firstPart, x: 3 + draw(0, 70) / 10, y: 3 + draw(0, 2), angle }];
      if (first.h) first.quantity = 1;
    }
    stock.push(...entries);
  }
  const spacing = [0, 0, 1, 2, 0.35][draw(0, isWhole ? 3 : 4)];
  return {
    format: "snugpack-job",
    version: 3,
    spacing,
    margin: [0, 0, 1, 2.5][draw(0, 3)],
    stock,
    parts,
  } as unknown as AnyJob;
}

/** Curved shapes at quarter turns, on a strip or on sheets. */
export function largeOutlineJob(pieces: number, shapes: number, points: number, onSheets = false): AnyJob {
  const draw = randomWholeNumbers(3);
  const parts = Array.from({ length: shapes }, () => ({
    outline: [blob(draw, draw(60, 240), points)],
    quantity: pieces / shapes,
  }));
  const stock = [{ w: 1500, ...(onSheets && { h: 1000 }) }];
  return { format: "snugpack-job", version: 3, spacing: 2, rotate: true, stock, parts } as AnyJob;
}
