import { computed, useSignal } from "@preact/signals";
import type { PlanColumns } from "snugpack/unstable";
import { notation, type Result } from "../open-job/open-job.ts";
import { answer, isSearching } from "../search/search.ts";
import { useModal } from "../shared/modal.ts";
import { sides } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { type Offcuts, offcutKey, offcutsOf, offcutsUsed, shortestSide } from "./offcuts.ts";
import { areOffcutsKept, keepOffcuts, offcutCount, rack } from "./rack.ts";

const MOST_OFFERED = 100;

const offered = computed(() => {
  const finished = isSearching.value ? undefined : answer.value;
  return finished ? offcutsOf(finished.job, finished.plan).slice(0, MOST_OFFERED) : [];
});

function Choice({ of: { job, plan }, close }: { of: Result; close: () => void }) {
  const dialog = useModal();
  const used = offcutsUsed(job, plan, rack.value);
  const shortest = shortestSide(job);
  const isUseful = ({ w, h }: Offcuts) => Math.min(w, h) >= shortest;
  function keep(form: HTMLFormElement): void {
    const chosen = new FormData(form).getAll("offcut");
    keepOffcuts(
      plan,
      offered.value.filter((some) => chosen.includes(offcutKey(some))),
      used,
    );
    close();
  }
  return (
    <dialog ref={dialog} class="question" aria-labelledby="offcuts-title" onClose={close}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          keep(event.currentTarget);
        }}
      >
        <h2 id="offcuts-title">Which offcuts do you keep?</h2>
        <p class="reason">
          They stay in this browser, as stock for later jobs.{" "}
          {used.length > 0 &&
            `This plan cuts up ${count(offcutCount(used), "earlier offcut")}, which will be struck off.`}
        </p>
        <div class="choices" hidden={offered.value.length === 0}>
          {offered.value.map((some) => (
            <label key={offcutKey(some)} class="check">
              <input type="checkbox" name="offcut" value={offcutKey(some)} defaultChecked={isUseful(some)} />
              {sides(some.w, some.h, notation.value)}
              <span class="aside">
                {[some.material, some.quantity > 1 && `${some.quantity} of them`].filter(Boolean).join(" · ")}
              </span>
            </label>
          ))}
        </div>
        <div class="dialog-buttons">
          <button type="button" class="button quiet" onClick={close}>
            Cancel
          </button>
          <button type="submit" class="button primary">
            Keep these
          </button>
        </div>
      </form>
    </dialog>
  );
}

/** Offers the offcuts of the finished plan as stock for later jobs. */
export function KeepOffcuts() {
  const chosenFor = useSignal<PlanColumns | undefined>(undefined);
  const finished = answer.value;
  if (!finished || isSearching.value) return null;
  if (offered.value.length + offcutsUsed(finished.job, finished.plan, rack.value).length === 0) return null;
  const isKept = areOffcutsKept(finished.plan);
  return (
    <>
      <button
        type="button"
        class="button"
        aria-disabled={isKept}
        onClick={() => (chosenFor.value = isKept ? undefined : finished.plan)}
      >
        {isKept ? "Offcuts kept" : "Keep offcuts"}
      </button>
      {chosenFor.value === finished.plan && (
        <Choice of={finished} close={() => (chosenFor.value = undefined)} />
      )}
    </>
  );
}
