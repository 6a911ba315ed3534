import type { Draft } from "./draft.ts";
import { materialsOf, showsMaterials, stockOf } from "./stock.ts";

/** Of a part that names none: the job's only one, or else that of the first sheet where all sheets name one. */
export function defaultMaterial(draft: Draft): string {
  if (!showsMaterials(draft)) return materialsOf(draft)[0] ?? "";
  const stock = stockOf(draft);
  return stock.every((row) => row.material) ? (stock[0]?.material ?? "") : "";
}
