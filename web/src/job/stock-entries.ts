/** Between a draft's roll or table of sheets and the stock that the engine takes. */
import type { JobColumns, Stock } from "snugpack/unstable";
import { productOf } from "./decimals.ts";
import { bySide, type Draft, ENDLESS, SIDES, type StockRow, textsOf } from "./draft.ts";
import { priceOfRoll } from "./roll-price.ts";
import { endsOnly, isSlender, ownMarginOf, stockOf } from "./stock.ts";

/** Without the fields that say nothing, so that equal things are written alike. */
export const stated = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value && !(Array.isArray(value) && value.length === 0)),
  ) as Partial<Fields>;

const hasPrices = (stock: Pick<Stock<string>, "owned" | "cost">[]) =>
  stock.some(({ owned, cost }) => !owned && cost);

function toRow(entry: Stock<string>, isPriced: boolean): StockRow {
  const { w, h = ENDLESS, quantity, cost = "", material = "", label = "", ...rest } = entry;
  const row = { w, h, quantity: String(quantity ?? ""), cost, material, label, ...stated(rest) };
  return rest.owned && !isPriced && cost === productOf(w, h) ? { ...row, cost: "", countsArea: true } : row;
}

function toEntry(
  { w, h, quantity, cost, countsArea, isBar, ...rest }: StockRow,
  isPriced: boolean,
): Stock<string> {
  const price = cost || (countsArea && !isPriced ? productOf(w, h) : "");
  return { w, ...stated({ h: h === ENDLESS ? "" : h, quantity: Number(quantity), cost: price, ...rest }) };
}

/** A roll has no place in the form for a quantity, a material or a label of the user's. */
const isRoll = ({ h, fromRoll, quantity, material, label, owned }: StockRow) =>
  (h === ENDLESS ? !label : fromRoll) && !(quantity || material || owned);

/** Whether its parts take its whole width, and its margin is just what the job's gives a bar. */
function isBarOf(job: JobColumns, entry: Stock<string>): boolean {
  const { w, margin, material, owned, cut, fromRoll } = entry;
  if (owned || cut || fromRoll || !isSlender(entry) || typeof margin === "string") return false;
  const ends = endsOnly(job.margins ?? bySide(() => job.margin));
  if (ends && margin ? SIDES.some((side) => +ends[side] !== Number(margin[side] ?? 0)) : ends || margin)
    return false;
  const materials = material && job.parts.material ? textsOf(job.parts.material) : undefined;
  return textsOf(job.parts.w).every(
    (width, part) => +width === +w || (materials && materials[part] !== material),
  );
}

/** The fields of a draft that say what the job is cut from. */
export function cutFromOf(job: JobColumns): Partial<Draft> {
  const entries = job.stock?.length ? job.stock : [{ w: job.width }];
  const isPriced = hasPrices(entries);
  const stock = entries.map(
    (entry): StockRow =>
      isBarOf(job, entry)
        ? { ...toRow({ ...entry, margin: undefined }, isPriced), isBar: true }
        : toRow(entry, isPriced),
  );
  const [only, second] = stock.filter(({ cut }) => !cut);
  // The form has a roll's price in a job with pictures or outlines.
  const rollPrice =
    only && (job.parts.picture?.text || job.parts.outline?.text) ? priceOfRoll(only, job.unit) : undefined;
  if (!only || second || !isRoll(only) || (only.cost && !rollPrice)) return { cutFrom: "sheets", stock };
  const { w, h, id, margin, defects, pinned } = only;
  const roll = stated({ id, margin, defects, pinned, place: stock.indexOf(only) });
  return {
    ...{ cutFrom: "roll", width: w, length: h === ENDLESS ? "" : h, stock: stock.filter(({ cut }) => cut) },
    ...(Object.keys(roll).length > 0 && { roll }),
    ...stated({ rollPrice }),
  };
}

export function entriesOf(draft: Draft): Pick<JobColumns, "width" | "stock"> {
  const rows = stockOf(draft);
  const isPriced = hasPrices(rows);
  const stock = rows.map((row) => toEntry({ ...row, margin: ownMarginOf(draft, row) }, isPriced));
  const [only, second] = stock;
  return only && !second && Object.keys(only).length === 1 ? { width: only.w } : { width: "", stock };
}
