import { useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { textAt, textColumn } from "snugpack/unstable";
import { Faults, pasteCells, SizeField, SlotInput } from "../editing/SlotInput.tsx";
import {
  changeUnit,
  convertibleFrom,
  convertSizes,
  declineForeignUnit,
  foreignUnit,
  keepNumbers,
  takeForeignUnit,
} from "../editing/units.ts";
import { type Draft, hasOutlines, textsOf } from "../job/draft.ts";
import { withAnglesInRows } from "../job/outlines.ts";
import { isBandingKey, isSheetKey, jobSlot } from "../job/slots.ts";
import { BLANK_SHEET, materialsOf } from "../job/stock.ts";
import { UNITS } from "../job/units.ts";
import { wantedSlot } from "../open-job/cursor.ts";
import { draft, edit, jobId } from "../open-job/open-job.ts";
import { ReadingReport } from "../reading/ReadingReport.tsx";
import { Icon, IconButton } from "../shared/Icon.tsx";
import { SelectField } from "../shared/SelectField.tsx";
import { SheetsTable } from "../sheets/SheetsTable.tsx";
import { withUsualKerf } from "../storage/shop.ts";
import { Finishing } from "./Finishing.tsx";
import { JobOptions } from "./JobOptions.tsx";
import { RollPrice } from "./RollPrice.tsx";
import { KerfQuestion, UsualSheets } from "./ShopOffers.tsx";

function chooseStock(cutFrom: Draft["cutFrom"]): void {
  const { stock, width, length } = draft.value;
  const first = length ? { ...BLANK_SHEET, w: width, h: length } : BLANK_SHEET;
  edit(
    withUsualKerf(draft.value, {
      ...draft.value,
      cutFrom,
      stock: stock.some(({ cut }) => !cut) ? stock : [first, ...stock],
    }),
  );
}

const StockChoice = () => (
  <div class="segments" role="radiogroup" aria-label="Cut from">
    {(["roll", "sheets"] as const).map((choice) => (
      <label key={choice}>
        <input
          type="radio"
          name="cut-from"
          checked={draft.value.cutFrom === choice}
          onChange={() => chooseStock(choice)}
        />
        {choice === "roll" ? "Roll" : "Sheets"}
      </label>
    ))}
  </div>
);

function Sizes() {
  const { cutFrom, cuts, unit, margins } = draft.value;
  const units = [...new Set(["", ...UNITS, unit])].map((name) => [name, name || "none"] as const);
  const spacing = cuts === "guillotine" ? "Kerf" : cutFrom === "sheets" ? "Spacing (kerf)" : "Spacing";
  return (
    <div class="field-row">
      {cutFrom === "roll" && (
        <SizeField of={jobSlot("width")} title="Strip width" hint="Across the roll or strip" />
      )}
      <SelectField title="Unit" value={unit} options={units} choose={changeUnit} />
      <SizeField
        of={jobSlot("spacing")}
        title={spacing}
        hint="Between pieces, such as the width of a saw’s cut"
      />
      {!margins && <SizeField of={jobSlot("margin")} title="Margin" hint="Kept free on all four sides" />}
    </div>
  );
}

function ConversionOffer() {
  const from = convertibleFrom.value;
  if (!from) return null;
  return (
    <div class="offer" role="status">
      <p>Numbers unchanged.</p>
      <button type="button" class="button" onClick={convertSizes}>
        Convert {from} → {draft.value.unit}
      </button>
      <IconButton icon="close" label="Keep the numbers" onClick={keepNumbers} />
    </div>
  );
}

function ForeignUnitOffer() {
  if (!foreignUnit.value) return null;
  const [named, own] = [foreignUnit.value, draft.value.unit].map((unit) => (unit === "in" ? "inches" : unit));
  return (
    <div class="offer" role="status">
      <p>
        Sizes in {named} were converted. Plain numbers count as {own}.
      </p>
      <button type="button" class="button" onClick={takeForeignUnit}>
        They are {named} too
      </button>
      <IconButton icon="close" label={`Keep ${own}`} onClick={declineForeignUnit} />
    </div>
  );
}

function TurnAll() {
  const job = withAnglesInRows(draft.value);
  const { rotate, cells } = job;
  // Shapes have a choice of their own.
  const isOfBox = (row: number) => !textAt(cells.outline, row);
  const turns = hasOutlines(job) ? textsOf(cells.rotate).filter((_, row) => isOfBox(row)) : cells.rotate.text;
  if (hasOutlines(job) && turns.length === 0) return <span />;
  // A part that must keep its grain stays so.
  const setForAll = (allowed: boolean) => {
    if (!hasOutlines(job) && (allowed || !turns.includes("yes"))) return edit({ ...job, rotate: allowed });
    const kept = textsOf(cells.rotate).map((turn, row) => {
      if (isOfBox(row)) return turn === "yes" && !allowed ? "" : turn;
      return turn || (rotate ? "yes" : "no");
    });
    edit({ ...job, rotate: allowed, cells: { ...cells, rotate: textColumn(kept) } });
  };
  const isMixed = turns.includes(rotate ? "no" : "yes") || (!hasOutlines(job) && cells.angles.text !== "");
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={rotate}
        indeterminate={isMixed}
        onChange={(event) => setForAll(event.currentTarget.checked)}
      />
      {hasOutlines(job) ? "Rectangles" : "Pieces"} may turn by 90°
    </label>
  );
}

export function JobForm() {
  const unfoldedFor = useSignal<string | undefined>(undefined);
  const isUnfolded = unfoldedFor.value === jobId.value;
  const unfold = (wanted: boolean) => (unfoldedFor.value = wanted ? jobId.value : undefined);
  const wanted = wantedSlot.value;
  useLayoutEffect(() => {
    if (wanted) document.getElementById(wanted)?.focus();
    wantedSlot.value = undefined;
  }, [wanted]);
  return (
    <div class="job-form" onPaste={pasteCells}>
      <div class="spread">
        <SlotInput class="job-name" of={jobSlot("name")} aria-label="Job name" placeholder="Untitled job" />
        <StockChoice />
      </div>
      <ReadingReport />
      {draft.value.cutFrom === "sheets" && <SheetsTable />}
      <UsualSheets />
      <Sizes />
      <RollPrice />
      <KerfQuestion />
      <ConversionOffer />
      <ForeignUnitOffer />
      <div class="spread">
        <TurnAll />
        <button type="button" class="fold" aria-expanded={isUnfolded} onClick={() => unfold(!isUnfolded)}>
          More options <Icon name="chevron" />
        </button>
      </div>
      <JobOptions isUnfolded={isUnfolded} />
      {draft.value.cells.picture.text !== "" && <Finishing />}
      <Faults of={(key) => !isSheetKey(key) && !isBandingKey(key)} />
      <datalist id="materials">
        {materialsOf(draft.value).map((material) => (
          <option key={material} value={material} />
        ))}
      </datalist>
    </div>
  );
}
