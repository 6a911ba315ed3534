/** Which rows of a draft's stock serve a material. The core says so, a moment after it is asked. */
import { signal } from "@preact/signals";
import { stockFor } from "snugpack/unstable";
import type { StockRow } from "./draft.ts";

/** Sizes and prices play no part, so typing them asks nothing anew. */
const rolesOf = (stock: StockRow[]) => stock.map(({ material, owned }) => ({ material, owned }));

const MOST_TABLES = 8;
/** By the rows' roles and the material: the indices of the rows, or nothing while the core is asked. */
const tables = new Map<string, Map<string, number[] | undefined>>();
const answers = signal(0);

/**
 * Gives the function that finds a material's rows. Until the core has answered, as before it has loaded, it
 * gives them all, so that no part is blamed. Whatever calls this in an effect or a component runs again then.
 */
export function servingIn(stock: StockRow[]): (material: string) => StockRow[] {
  void answers.value;
  const roles = rolesOf(stock);
  const key = JSON.stringify(roles);
  if (!tables.has(key) && tables.size >= MOST_TABLES) tables.clear();
  const table = tables.get(key) ?? new Map<string, number[] | undefined>();
  tables.set(key, table);

  const unasked: string[] = [];
  async function ask(): Promise<void> {
    const materials = unasked.splice(0);
    const found = await stockFor(roles, materials).catch(() => undefined);
    for (const [index, material] of materials.entries()) {
      if (found) table.set(material, found[index]);
      else table.delete(material);
    }
    if (found) answers.value++;
  }

  return (material) => {
    if (!table.has(material)) {
      table.set(material, undefined);
      if (unasked.push(material) === 1) queueMicrotask(ask);
    }
    return table.get(material)?.map((row) => stock[row] as StockRow) ?? stock;
  };
}
