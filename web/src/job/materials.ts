import { textAt, textColumn } from "snugpack/unstable";
import { type Draft, isBlank, rowAt, textsOf } from "./draft.ts";
import { materialsOf, openStockOf, showsMaterials, stockOf } from "./stock.ts";

/** Of a part that names none: that of the first sheet where all sheets name one, and never another part's. */
export function defaultMaterial(draft: Draft): string {
  const stock = openStockOf(draft);
  return stock.every((row) => row.material) ? (stock[0]?.material ?? "") : "";
}

/** No part names a material out of sight. */
export const withMaterialsShown = (draft: Draft): Draft =>
  draft.cells.material.text && !draft.severalMaterials ? { ...draft, severalMaterials: true } : draft;

/** The second release hid the column while the parts named one material, and meant that for all of them. */
export function withHiddenMaterialSpelt(draft: Draft): Draft {
  const { cells } = draft;
  if (!cells.material.text || showsMaterials(draft)) return draft;
  const [only = ""] = materialsOf(draft);
  const material = textColumn(
    textsOf(cells.material).map((_, row) => (isBlank(rowAt(cells, row)) ? "" : only)),
  );
  return withMaterialsShown({ ...draft, cells: { ...cells, material } });
}

/** Whether stock that names no material would serve several. It serves none that is bought under its own name. */
export function sharesUnnamedStock(draft: Draft): boolean {
  const { material, w } = draft.cells;
  if (!material.text) return false;
  const usual = defaultMaterial(draft);
  const served = new Set(textsOf(material).flatMap((name, row) => (textAt(w, row) ? name || usual : [])));
  for (const row of stockOf(draft)) if (row.material && !row.owned) served.delete(row.material);
  return served.size > 1;
}
