import { type Shortage, stockFor } from "snugpack/unstable";
import { sheetSlot } from "../job/slots.ts";
import { BLANK_SHEET, withSheets } from "../job/stock.ts";
import { notifyFailure } from "../notices/notices.ts";
import { wantedSlot } from "../open-job/cursor.ts";
import { currentResult, draft, edit } from "../open-job/open-job.ts";
import { type Planned, stockOf } from "../plan/planned.ts";
import { shortageWords } from "../plan/wording.ts";
import { bareNumber } from "../shared/words.ts";

/** As many as there are pieces, which is always enough. The cursor goes to what is left to say of them. */
async function addStock({ job, plan }: Planned, { material, pieces, w, h }: Shortage): Promise<void> {
  const stock = stockOf(job);
  const [serving = []] = await stockFor(stock, [material]);
  if (currentResult.value?.plan !== plan) return;
  // A sheet that names the material would take it away from the stock that names none.
  const named = serving.every((entry) => stock[entry]?.material) ? material : "";
  const sheet = {
    ...BLANK_SHEET,
    w: bareNumber(w),
    h: bareNumber(h),
    quantity: `${pieces}`,
    material: named,
  };
  const next = withSheets(draft.value, [sheet]);
  edit(next);
  wantedSlot.value = sheetSlot(next.stock.length - 1, plan.summary.priced ? "cost" : "w").key;
}

/** For each material whose stock ran out, the size that would take its pieces. */
export const Shortages = ({ of }: { of: Planned }) => (
  <>
    {of.plan.summary.shortages.map((shortage) => (
      <p key={shortage.material}>
        {shortageWords(of, shortage)}{" "}
        <button
          type="button"
          class="link"
          onClick={() =>
            addStock(of, shortage).catch((error) => notifyFailure("search", "No sheet was added", error))
          }
        >
          Add this size
        </button>
      </p>
    ))}
  </>
);
