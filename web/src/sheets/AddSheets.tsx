import { type Draft, ENDLESS, type StockRow } from "../job/draft.ts";
import { sheetSlot } from "../job/slots.ts";
import { BLANK_SHEET, showsMaterials, withSheets } from "../job/stock.ts";
import { hasSizes, plainSize } from "../job/units.ts";
import { USUAL_SHEETS, type UsualSheet } from "../job/usual-sheets.ts";
import { wantedSlot } from "../open-job/cursor.ts";
import { currentResult, draft, edit } from "../open-job/open-job.ts";
import { openRack } from "../rack/opening.ts";
import { addOffcuts, canServe, OFFCUT_ROW, offcutSize } from "../rack/rows.ts";
import { Menu, MenuItem } from "../shared/Menu.tsx";
import { enqueue } from "../shared/queue.ts";
import { isImperial, isRealUnit, sides } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { rack, readRack } from "../storage/rack.ts";

/** That of the first pieces with no place, or else of the last sheet that is bought. */
function lastMaterial(): string {
  const { tallies, unplaced } = currentResult.value?.plan ?? {};
  const wanting = showsMaterials(draft.value) ? tallies?.[unplaced?.material[0] ?? -1]?.material : undefined;
  return wanting ?? draft.value.stock.findLast(({ owned }) => !owned)?.material ?? "";
}

const newSheet = () => ({ ...BLANK_SHEET, material: lastMaterial() });

/** The cursor goes to the first cell that is left to fill. */
function add(sheet: StockRow, to: Draft = draft.value): void {
  const next = withSheets(to, [sheet]);
  edit(next);
  wantedSlot.value = sheetSlot(next.stock.length - 1, sheet.w ? "quantity" : "w").key;
}

function addUsual({ w, h, unit: own }: UsualSheet): void {
  enqueue(async () => {
    const unit = hasSizes(draft.value) && isRealUnit(draft.value.unit) ? draft.value.unit : own;
    const inUnit = (side: number) => plainSize(unit === own ? String(side) : `${side} ${own}`, unit);
    add({ ...newSheet(), w: await inUnit(w), h: await inUnit(h) }, { ...draft.value, unit });
    return true;
  });
}

/** Those of the job's own system of units first. */
function usualSheets(): UsualSheet[] {
  if (hasSizes(draft.value) && draft.value.unit === "px") return [];
  const own = isImperial(draft.value.unit) ? "in" : "mm";
  return [...USUAL_SHEETS].sort((a, b) => Number(b.unit === own) - Number(a.unit === own));
}

function FromTheRack() {
  const { offcuts } = rack.value;
  const serving = offcuts.filter((offcut) => canServe(draft.value, offcut));
  const isOneMaterial = new Set(serving.map(({ material }) => material)).size === 1;
  return (
    <>
      <hr />
      <MenuItem
        title="The rack"
        about={`See and edit the offcuts that you keep (${offcuts.length})`}
        run={openRack}
      />
      {serving.length > 1 && (isOneMaterial || showsMaterials(draft.value)) && (
        <MenuItem
          title="All from the rack"
          about={`${count(serving.length, "offcut")} that this job can use`}
          run={() => addOffcuts(serving)}
        />
      )}
      {serving.map((offcut) => (
        <MenuItem
          key={offcut.id}
          title={offcutSize(offcut)}
          about={`${offcut.material ? `Offcut of ${offcut.material}` : "Offcut"} on the rack`}
          run={() => addOffcuts([offcut])}
        />
      ))}
    </>
  );
}

export const AddSheets = () => (
  <Menu label="Add sheets" icon="plus" quiet onOpen={readRack}>
    <MenuItem title="Another size" about="Type it in" run={() => add(newSheet())} />
    <MenuItem
      title="An offcut"
      about="One piece that you already have"
      run={() => add({ ...OFFCUT_ROW, material: lastMaterial() })}
    />
    {showsMaterials(draft.value) && (
      <MenuItem
        title="A roll"
        about="For a material that comes by the length"
        run={() => add({ ...BLANK_SHEET, h: ENDLESS })}
      />
    )}
    <FromTheRack />
    <hr />
    {usualSheets().map((sheet) => (
      <MenuItem
        key={sheet.about + sheet.w}
        title={sides(sheet.w, sheet.h, { unit: sheet.unit, fractions: true })}
        about={sheet.about}
        run={() => addUsual(sheet)}
      />
    ))}
  </Menu>
);
