/** The examples that the first screen does without. */
import type { ExampleJob, Part } from "./examples.ts";
import { BLANK_SHEET } from "./stock.ts";

/** The same sizes on every visit, from Park and Miller's generator. */
function generatedParts(): Part[] {
  let state = 2024;
  const side = (longest: number) => {
    state = (state * 48271) % 2147483647;
    return 4 + (state % (longest - 3));
  };
  return Array.from({ length: 20_000 }, (_, part) => {
    const longest = part % 100 === 0 ? 240 : 48;
    return ["", side(longest), side(longest), 1];
  });
}

export const cabinet: ExampleJob = {
  rules: {
    unit: "mm",
    cutFrom: "sheets",
    stock: [
      { ...BLANK_SHEET, w: "1220", h: "2440", cost: "84", material: "Birch 18" },
      { ...BLANK_SHEET, w: "1220", h: "2440", cost: "31", material: "Poplar 6" },
    ],
    cuts: "guillotine",
    spacing: "3",
    margin: "10",
    rotate: true,
  },
  parts: () => [
    ["Side", 560, 720, 6, "no", "Birch 18"],
    ["Door", 296, 716, 4, "no", "Birch 18"],
    ["Drawer front", 596, 176, 4, "no", "Birch 18"],
    ["Base", 564, 560, 3, "", "Birch 18"],
    ["Shelf", 562, 480, 2, "", "Birch 18"],
    ["Drawer side", 120, 490, 8, "", "Birch 18"],
    ["Drawer back", 120, 508, 4, "", "Birch 18"],
    ["Rail", 90, 564, 6, "", "Birch 18"],
    ["Back", 580, 700, 3, "", "Poplar 6"],
    ["Drawer base", 520, 470, 4, "", "Poplar 6"],
  ],
};

export const kitchen: ExampleJob = {
  rules: {
    unit: "mm",
    cutFrom: "sheets",
    stock: [
      { ...BLANK_SHEET, w: "2070", h: "2800", cost: "62", material: "White 18" },
      { ...BLANK_SHEET, w: "1220", h: "2440", cost: "118", material: "Oak 19" },
    ],
    cuts: "guillotine",
    spacing: "3",
    margin: "10",
    rotate: true,
    banding: [
      { name: "White", thickness: "0.5" },
      { name: "Oak", thickness: "1" },
    ],
  },
  parts: () => [
    ["Door", 396, 716, 4, "no", "Oak 19", "", "2,2,2,2"],
    ["Top drawer", 596, 140, 2, "no", "Oak 19", "", "2,2,2,2", "1,1,along"],
    ["Middle drawer", 596, 284, 2, "no", "Oak 19", "", "2,2,2,2", "1,2,along"],
    ["Low drawer", 596, 284, 2, "no", "Oak 19", "", "2,2,2,2", "1,3,along"],
    ["Side", 560, 720, 8, "", "White 18", "", "1,0,0,0"],
    ["Wide base", 560, 764, 2, "", "White 18", "", "1,0,0,0"],
    ["Narrow base", 560, 564, 2, "", "White 18", "", "1,0,0,0"],
    ["Shelf", 520, 762, 2, "", "White 18", "", "1,0,0,0"],
    ["Wide rail", 100, 764, 4, "", "White 18"],
    ["Narrow rail", 100, 564, 4, "", "White 18"],
  ],
};

export const quilt: ExampleJob = {
  rules: {
    unit: "in",
    fractions: true,
    width: "42",
    margins: { left: "0.75", right: "0.75", bottom: "0", top: "0" },
    cuts: "guillotine",
    stages: 2,
    firstCut: "across",
    rotate: true,
  },
  parts: () => [
    ["Border", 36.5, 4.5, 4],
    ["Block centre", 6.5, 6.5, 9],
    ["Sashing", 10.5, 2.5, 12],
    ["Half square", 4.875, 4.875, 16],
    ["Flying goose", 4.5, 2.5, 18],
    ["Cornerstone", 2.5, 2.5, 16],
  ],
};

export const sprites: ExampleJob = {
  rules: { unit: "px", width: "256", spacing: "1" },
  parts: () => [
    ["dragon", 118, 84, 3],
    ["oak", 60, 96, 4],
    ["knight", 34, 52, 16],
    ["banner", 144, 22, 3],
    ["tile", 32, 32, 24],
    ["slime", 28, 20, 12],
    ["arrow", 26, 7, 8],
    ["coin", 14, 14, 20],
  ],
};

export const puzzle: ExampleJob = {
  rules: { unit: "", width: "30" },
  parts: () => [
    ["A", 13, 7, 1],
    ["B", 6, 11, 1],
    ["C", 11, 5, 1],
    ["D", 4, 14, 1],
    ["E", 7, 9, 1],
    ["F", 5, 12, 1],
    ["G", 8, 4, 1],
    ["H", 14, 8, 1],
    ["I", 7, 16, 1],
    ["J", 10, 11, 1],
    ["K", 9, 5, 1],
    ["L", 4, 11, 1],
    ["M", 9, 6, 1],
  ],
};

export const many: ExampleJob = {
  rules: { unit: "", width: "3600" },
  parts: generatedParts,
};
