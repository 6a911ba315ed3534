/** The kerf is asked once. It and the sheets that the user enters are there for the next job. */
import { effect, signal } from "@preact/signals";
import { faults, typingIn } from "../editing/editing.ts";
import { enteredSize } from "../editing/units.ts";
import type { Draft, StockRow } from "../job/draft.ts";
import { isSheetKey, jobSlot } from "../job/slots.ts";
import { BLANK_SHEET, isBlankSheet, withSheets } from "../job/stock.ts";
import { arrival, draft, edit, editWith, identity } from "../open-job/open-job.ts";
import { enqueue } from "../shared/queue.ts";
import { isImperial, isRealUnit, sides } from "../shared/sizes.ts";
import { enumerated } from "../shared/words.ts";
import { isSawn, rememberUsual, usual } from "../storage/shop.ts";

const BLADES = { metric: ["2.5 mm", "3 mm", "4 mm"], imperial: ['3/32"', '1/8"'] };

const isKerfKept = signal(false);

function keepKerf(): void {
  rememberUsual("spacing", draft.peek());
  isKerfKept.value = true;
}

const asUsual = ({ w, h, cost, material, label, margin }: StockRow): StockRow => ({
  ...{ ...BLANK_SHEET, w, h, cost, material, label },
  ...(margin && { margin }),
});

/** What the shop buys, without how much of it this job has. */
const boughtSheets = ({ stock }: Draft) =>
  stock.filter((row) => !(isBlankSheet(row) || row.owned || row.cut || row.pinned)).map(asUsual);

// Only what the user enters counts, and not what a file or an example brings.
let seen: { draft: Draft; arrival: typeof arrival.value } | undefined;
effect(() => {
  if (typingIn.value) return;
  const now = draft.value;
  const before = seen && seen.arrival === arrival.value ? seen.draft : (arrival.value?.openJob.draft ?? now);
  seen = { draft: now, arrival: arrival.value };
  const faulty = [...faults.value.keys()];
  if (now.cutFrom !== "sheets" || now.unit !== before.unit) return;
  const hasKerf = isSawn(now) && Number(now.spacing) > 0 && !faulty.includes(jobSlot("spacing").key);
  if (hasKerf && (now.spacing !== before.spacing || !isSawn(before))) keepKerf();
  const stock = boughtSheets(now);
  const isNew = stock.length > 0 && JSON.stringify(stock) !== JSON.stringify(boughtSheets(before));
  if (isNew && !faulty.some(isSheetKey)) rememberUsual("stock", { ...now, stock });
});

const chooseKerf = (blade: string) =>
  enqueue(async () => {
    editWith({ spacing: await enteredSize(blade, draft.value.unit) });
    keepKerf();
    return true;
  });

export function KerfQuestion() {
  const { spacing, unit } = draft.value;
  const isOpen = isSawn(draft.value) && Number(spacing) === 0 && identity.value.origin === "own";
  if (!isOpen || !isRealUnit(unit) || isKerfKept.value || usual("spacing", unit) !== undefined) return null;
  return (
    <div class="offer kerf-question" role="status">
      <p>How wide is your saw’s cut? Choose, or type the kerf above. It is kept for later jobs.</p>
      {[...BLADES[isImperial(unit) ? "imperial" : "metric"], "0"].map((blade) => (
        <button key={blade} type="button" class="button" onClick={() => chooseKerf(blade)}>
          {blade === "0" ? "None" : blade}
        </button>
      ))}
    </div>
  );
}

const MOST_NAMED = 3;

export function UsualSheets() {
  const job = draft.value;
  const sheets = job.cutFrom === "sheets" && job.stock.every(isBlankSheet) && usual("stock", job.unit);
  if (!sheets) return null;
  const names = sheets.map(({ w, h, material }) => material || (Number(h) ? sides(+w, +h, job) : "a roll"));
  return (
    <div class="offer">
      <p>Last time: {enumerated([...new Set(names)], MOST_NAMED)}.</p>
      <button type="button" class="button" onClick={() => edit(withSheets(job, sheets))}>
        Use these sheets
      </button>
    </div>
  );
}
