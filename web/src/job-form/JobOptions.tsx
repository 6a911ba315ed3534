/** What most jobs do without. An option that is in effect shows even while the rest are folded away. */

import { useRef } from "preact/hooks";
import type { Direction } from "snugpack/unstable";
import { SizeField } from "../editing/SlotInput.tsx";
import { withBars } from "../job/bars.ts";
import { type Draft, hasOutlines, marginsOf, SIDE_TITLES, SIDES } from "../job/draft.ts";
import { jobSlot, marginSlot, offcutSlot, sheetSlot } from "../job/slots.ts";
import { showsMaterials } from "../job/stock.ts";
import { wantedSlot } from "../open-job/cursor.ts";
import { draft, edit, editWith, jobId } from "../open-job/open-job.ts";
import { SelectField } from "../shared/SelectField.tsx";
import { withUsualKerf } from "../storage/shop.ts";

const CUTS: [Draft["cuts"], string][] = [
  ["free", "Any shape of cut (laser, CNC, print)"],
  ["guillotine", "Straight through (saw, guillotine)"],
];

const FIRST_CUTS: [Direction | "", string][] = [
  ["", "Either way"],
  ["along", "Along (rip)"],
  ["across", "Across (crosscut)"],
];

const PREFERENCES: [Draft["prefer"], string][] = [
  [undefined, "Least work at the saw"],
  ["offcut", "Largest offcut"],
];

const Preference = () => (
  <div
    class="switches"
    role="radiogroup"
    aria-label="Of plans that cost the same"
    title="Of plans that cost the same"
  >
    {PREFERENCES.map(([prefer, title]) => (
      <label key={title} class="check">
        <input
          type="radio"
          name="prefer"
          checked={draft.value.prefer === prefer}
          onChange={() => editWith({ prefer })}
        />
        {title}
      </label>
    ))}
  </div>
);

const chooseCuts = (cuts: Draft["cuts"]) => edit(withUsualKerf(draft.value, { ...draft.value, cuts }));

function addBars(): void {
  edit(withUsualKerf(draft.value, withBars(draft.value)));
  wantedSlot.value = sheetSlot(draft.value.stock.length - 1, "h").key;
}

function Stages() {
  const { stages, firstCut } = draft.value;
  const numbers = [...new Set([2, 3, 4, stages ?? 2])].map(
    (most) => [String(most), `At most ${most}`] as const,
  );
  return (
    <div class="field-row" title="Each change in the direction of the cuts begins a stage">
      <SelectField
        title="Stages"
        value={String(stages ?? "")}
        options={[["", "Any number"], ...numbers]}
        choose={(most) => editWith({ stages: Number(most) || undefined })}
      />
      <SelectField
        title="First cut"
        value={firstCut ?? ""}
        options={FIRST_CUTS}
        choose={(direction) => editWith({ firstCut: direction || undefined })}
      />
    </div>
  );
}

interface SwitchProps {
  title: string;
  isOn: boolean;
  disabled?: boolean;
  change: (isOn: boolean) => Partial<Draft>;
}

const Switch = ({ title, isOn, disabled, change }: SwitchProps) => (
  <label class="check">
    <input
      type="checkbox"
      checked={isOn}
      disabled={disabled}
      onChange={(event) => editWith(change(event.currentTarget.checked))}
    />
    {title}
  </label>
);

/** No side gets less than it had. */
function evenMargin(of: Draft): string {
  return Object.values(marginsOf(of)).reduce(
    (widest, side) => (Number(side) > Number(widest) ? side : widest),
    "0",
  );
}

function Switches() {
  const job = draft.value;
  return (
    <div class="switches">
      <Switch
        title="Margins by side"
        isOn={job.margins !== undefined}
        change={(isOn) =>
          isOn ? { margins: marginsOf(job) } : { margins: undefined, margin: evenMargin(job) }
        }
      />
      <Switch
        title="Several materials"
        isOn={showsMaterials(job)}
        disabled={job.cells.material.text !== "" || showsMaterials({ ...job, severalMaterials: false })}
        change={(severalMaterials) => ({ severalMaterials })}
      />
      {job.unit === "in" && (
        <Switch title="Inches as fractions" isOn={job.fractions} change={(fractions) => ({ fractions })} />
      )}
      <button
        type="button"
        class="link"
        title="Timber or profile that is cut only to length"
        onClick={addBars}
      >
        Add bars
      </button>
    </div>
  );
}

/** A control that has been shown stays until the fold is next used, so that none vanishes under the cursor. */
function useLasting(isInEffect: boolean, isUnfolded: boolean): boolean {
  const shownFor = useRef("");
  const occasion = `${jobId.value} ${isUnfolded}`;
  if (isInEffect || isUnfolded) shownFor.current = occasion;
  return shownFor.current === occasion;
}

export function JobOptions({ isUnfolded }: { isUnfolded: boolean }) {
  const { cutFrom, cuts, length, margins, stages, firstCut, minOffcut } = draft.value;
  const showsOffcut =
    useLasting(minOffcut !== undefined, isUnfolded) &&
    (cutFrom === "sheets" || cuts === "guillotine" || minOffcut);
  const showsCutting = useLasting(cutFrom === "sheets" || cuts === "guillotine", isUnfolded);
  const showsLength = useLasting(length !== "", isUnfolded) && cutFrom === "roll";
  const limits = [stages && `at most ${stages} stages`, firstCut && `first ${firstCut}`].filter(Boolean);
  const title = ["Cutting", ...(cuts === "guillotine" && !isUnfolded ? limits : [])].join(", ");
  return (
    <>
      {showsCutting && (cuts === "guillotine" || !hasOutlines(draft.value)) && (
        <SelectField title={title} value={cuts} options={CUTS} choose={chooseCuts} />
      )}
      {isUnfolded && cuts === "guillotine" && <Stages />}
      {cuts === "guillotine" && <Preference />}
      {showsOffcut && (
        <div class="field-row">
          <p class="hint">Least offcut worth keeping</p>
          <SizeField of={offcutSlot(0)} title="Shorter side" placeholder="any" />
          <SizeField of={offcutSlot(1)} title="Longer side" placeholder="any" />
        </div>
      )}
      {showsLength && (
        <div class="field-row">
          <SizeField of={jobSlot("length")} title="Greatest length" placeholder="none" />
          <p class="hint">A longer job is split into sheets, the last as short as can be.</p>
        </div>
      )}
      {isUnfolded && <Switches />}
      {margins && (
        <div class="field-row">
          <p class="hint margins">Margins</p>
          {SIDES.map((side) => (
            <SizeField
              key={side}
              of={marginSlot(side)}
              title={SIDE_TITLES[side]}
              aria-label={`${SIDE_TITLES[side]} margin`}
            />
          ))}
        </div>
      )}
    </>
  );
}
