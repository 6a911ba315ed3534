export interface UsualSheet {
  w: number;
  h: number;
  unit: "mm" | "in";
  about: string;
}

export const USUAL_SHEETS: UsualSheet[] = [
  { w: 1220, h: 2440, unit: "mm", about: "Plywood and MDF" },
  { w: 1250, h: 2500, unit: "mm", about: "Plywood, OSB and sheet metal" },
  { w: 2070, h: 2800, unit: "mm", about: "Faced chipboard and MDF" },
  { w: 1525, h: 1525, unit: "mm", about: "Birch plywood" },
  { w: 1000, h: 2000, unit: "mm", about: "Sheet metal and plastics" },
  { w: 297, h: 420, unit: "mm", about: "A3" },
  { w: 210, h: 297, unit: "mm", about: "A4" },
  { w: 48, h: 96, unit: "in", about: "4 × 8 ft plywood and MDF" },
  { w: 60, h: 60, unit: "in", about: "5 × 5 ft birch plywood" },
  { w: 24, h: 48, unit: "in", about: "2 × 4 ft project panel" },
  { w: 18, h: 21, unit: "in", about: "Fat quarter of fabric" },
  { w: 13, h: 19, unit: "in", about: "Super B" },
  { w: 8.5, h: 11, unit: "in", about: "Letter" },
];
