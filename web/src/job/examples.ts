import { textColumn } from "snugpack/unstable";
import { BLANK_DRAFT, byField, type Draft, FIELDS } from "./draft.ts";
import { BLANK_SHEET } from "./stock.ts";

type Part = [
  label: string,
  w: number,
  h: number,
  quantity: number,
  mayTurn?: "yes" | "no" | "",
  material?: string,
  picture?: string,
  edges?: string,
  run?: string,
];

export interface Example {
  name: string;
  about: string;
  rules: Partial<Draft>;
  parts: () => Part[];
}

export function draftOf({ name, rules, parts }: Example): Draft {
  const rows = parts();
  const cells = byField((field) => {
    const column = FIELDS.indexOf(field);
    return textColumn(rows.map((row) => String(row[column] ?? "")));
  });
  return { ...BLANK_DRAFT, name, ...rules, cells };
}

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

export const GANG_SHEET: Example = {
  name: "Transfer gang sheet",
  about: "Shirt prints on a 22 inch film roll",
  rules: { unit: "in", width: "22", spacing: "0.25", margin: "0.25", rotate: true },
  parts: () => [
    ["Back print", 11, 12.5, 2, "", "", "example-back.svg"],
    ["Front print", 9.5, 7, 3, "", "", "example-front.svg"],
    ["Youth front", 7.25, 6, 3, "", "", "example-youth.svg"],
    ["Sleeve", 2.5, 10, 4, "", "", "example-sleeve.svg"],
    ["Cap", 4.5, 2.25, 6, "", "", "example-cap.svg"],
    ["Pocket", 3.5, 3.5, 8, "", "", "example-pocket.svg"],
    ["Name", 8, 1.75, 5, "", "", "example-name.svg"],
    ["Neck tag", 2, 2.5, 10, "", "", "example-tag.svg"],
  ],
};

export const EXAMPLES: Example[] = [
  GANG_SHEET,
  {
    name: "Cabinet cut list",
    about: "Plywood sheets, saw cuts, and fronts that keep their grain",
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
  },
  {
    name: "Kitchen",
    about: "Banded edges, and drawer fronts that are cut in order from one strip",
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
  },
  {
    name: "Quilt top",
    about: "Fabric cut into strips, and then across each strip",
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
  },
  {
    name: "Sprite strip",
    about: "A texture 256 pixels wide, with 1 pixel of padding",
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
  },
  {
    name: "Puzzle with no waste",
    about: "Thirteen pieces that fill a square exactly",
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
  },
  {
    name: "20,000 pieces",
    about: "Generated sizes, to see how far it goes",
    rules: { unit: "", width: "3600" },
    parts: generatedParts,
  },
];
