import { Faults, SlotInput, shownFault } from "../editing/SlotInput.tsx";
import { withEdge, withoutBanding } from "../job/banding.ts";
import { cellAt, SIDE_TITLES, SIDES, type Side } from "../job/draft.ts";
import { LIMITS } from "../job/faults.ts";
import { withRun } from "../job/runs.ts";
import { bandingSlot, isBandingKey } from "../job/slots.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { IconButton } from "../shared/Icon.tsx";
import { SelectField } from "../shared/SelectField.tsx";
import { count } from "../shared/words.ts";
import { addBanding, chooseAll, chooseNone, chosenRows, commonEdge } from "./edges.ts";

function BandingRow({ index }: { index: number }) {
  const field = (name: "name" | "thickness", title: string) => {
    const slot = bandingSlot(index, name);
    return (
      <label class="field" for={slot.key}>
        <span class={index > 0 ? "unseen" : undefined}>{title}</span>
        <SlotInput of={slot} fault={shownFault(slot.key)} aria-label={`${title} ${index + 1}`} />
      </label>
    );
  };
  return (
    <div class="banding-row">
      {field("name", "Banding")}
      {field("thickness", "Thickness")}
      <IconButton
        icon="close"
        label={`Remove banding ${index + 1}`}
        onClick={() => edit(withoutBanding(draft.value, index + 1))}
      />
    </div>
  );
}

function EdgeField({ side }: { side: Side }) {
  const place = chosenRows.value.size > 0 ? commonEdge(chosenRows.value, side) : 0;
  const kinds = [{ name: "Bare" }, ...(draft.value.banding ?? [])].map(
    ({ name }, at) => [String(at), name] as const,
  );
  return (
    <SelectField
      title={`${SIDE_TITLES[side]} edge`}
      value={String(place ?? "")}
      options={place === undefined ? [["", "Mixed"], ...kinds] : kinds}
      choose={(chosen) => edit(withEdge(draft.value, chosenRows.value, side, Number(chosen)))}
    />
  );
}

function RunButtons() {
  const rows = chosenRows.value;
  const button = (title: string, hint: string, isReady: boolean, direction?: "along" | "across") => (
    <button
      type="button"
      class="button"
      title={hint}
      disabled={!isReady}
      onClick={() => edit(withRun(draft.value, rows, direction))}
    >
      {title}
    </button>
  );
  return (
    <div class="edges-line">
      <p>Grain runs through them</p>
      {button("Along", "They are cut in order, one above the other", rows.size > 1, "along")}
      {button("Across", "They are cut in order, side by side", rows.size > 1, "across")}
      {button(
        "No run",
        "Takes them out of their runs",
        [...rows].some((row) => cellAt(draft.value.cells, row, "run")),
      )}
    </div>
  );
}

/** The form above it may fill the screen. */
const reveal = (panel: HTMLElement | null) => panel?.scrollIntoView({ block: "nearest" });

export function EdgesPanel() {
  const { banding = [] } = draft.value;
  const { size } = chosenRows.value;
  return (
    <section ref={reveal} class="edges-panel" aria-label="Edges and grain">
      {banding.map((_, index) => (
        <BandingRow key={index} index={index} />
      ))}
      <Faults of={isBandingKey} />
      <div class="edges-line">
        <p>{size > 0 ? `${count(size, "row")} chosen` : "Tick rows in the table"}</p>
        <button type="button" class="link" onClick={size > 0 ? chooseNone : chooseAll}>
          {size > 0 ? "Choose none" : "Choose all"}
        </button>
        <button type="button" class="link" disabled={banding.length >= LIMITS.bandings} onClick={addBanding}>
          Add banding
        </button>
      </div>
      {banding.length > 0 && (
        <fieldset
          class="field-row"
          disabled={size === 0}
          title="On a row’s tick box, the keys L, R, B and T do this too"
        >
          {SIDES.map((side) => (
            <EdgeField key={side} side={side} />
          ))}
        </fieldset>
      )}
      <RunButtons />
    </section>
  );
}
