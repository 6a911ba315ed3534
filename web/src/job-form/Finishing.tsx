/** How pictures are laid out, and what is printed around them. */
import { useEffect } from "preact/hooks";
import { SlotInput, shownFault } from "../editing/SlotInput.tsx";
import { draft, edit } from "../open-job/open-job.ts";
import { followCoverage } from "../pictures/coverage.ts";
import { finishingSlot, usualLength, withFinishing } from "../pictures/finish.ts";
import { followOutlines, withNesting } from "../pictures/nesting.ts";
import { isNested } from "../pictures/rows.ts";

import "./finishing.css";

interface CheckProps {
  title: string;
  hint: string;
  isOn: boolean;
  change: (isOn: boolean) => void;
}

const Check = ({ title, hint, isOn, change }: CheckProps) => (
  <label class="check" title={hint}>
    <input type="checkbox" checked={isOn} onChange={(event) => change(event.currentTarget.checked)} />
    {title}
  </label>
);

const LENGTHS = {
  cut: ["Contour cut", "Distance of the contour", "A path for the blade, at this distance from the artwork"],
  bleed: ["Bleed", "Width past the cut", "The edge’s colours go on this far past the cut"],
} as const;

function Length({ field }: { field: keyof typeof LENGTHS }) {
  const [[title, name, hint], slot] = [LENGTHS[field], finishingSlot(field)];
  const isOn = draft.value.finishing?.[field] !== undefined;
  const change = (wanted: boolean) =>
    edit(withFinishing(draft.value, { [field]: wanted ? usualLength(draft.value.unit) : undefined }));
  const fault = shownFault(slot.key);
  return (
    <div class="finishing-length field">
      <Check title={title} hint={hint} isOn={isOn} change={change} />
      {isOn && (
        <SlotInput
          of={slot}
          fault={fault}
          title={hint}
          aria-label={name}
          aria-describedby={fault && `fault-${slot.key}`}
        />
      )}
    </div>
  );
}

export function Finishing() {
  useEffect(followOutlines, []);
  useEffect(followCoverage, []);
  const { finishing, unit } = draft.value;
  const { cut, bleed, marks = false } = finishing ?? {};
  const isPrinted = unit !== "px" || cut !== undefined || bleed !== undefined || marks;
  return (
    <div class="finishing">
      <Check
        title="Nest by outline"
        hint="Pictures reach into each other’s transparent corners"
        isOn={isNested(draft.value)}
        change={(isOn) => edit(withNesting(draft.value, isOn))}
      />
      {isPrinted && (
        <>
          <Check
            title="Registration marks"
            hint="Black dots at both ends, by which the cutter finds the print"
            isOn={marks}
            change={(isOn) => edit(withFinishing(draft.value, { marks: isOn }))}
          />
          <Length field="cut" />
          <Length field="bleed" />
        </>
      )}
    </div>
  );
}
