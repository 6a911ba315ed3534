import { type Draft, ENDLESS, type StockRow } from "../job/draft.ts";
import { sheetSlot } from "../job/slots.ts";
import { BLANK_SHEET, showsMaterials, withSheets } from "../job/stock.ts";
import { hasSizes, plainSize } from "../job/units.ts";
import { USUAL_SHEETS, type UsualSheet } from "../job/usual-sheets.ts";
import { wantedSlot } from "../open-job/cursor.ts";
import { draft, edit } from "../open-job/open-job.ts";
import { canServe, type Offcuts, offcutKey, offcutRow } from "../rack/offcuts.ts";
import { addOffcuts, changeRack, offcutCount, rack } from "../rack/rack.ts";
import { IconButton } from "../shared/Icon.tsx";
import { Menu, MenuItem } from "../shared/Menu.tsx";
import { enqueue } from "../shared/queue.ts";
import { isImperial, isRealUnit, sides } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";

const lastMaterial = () => draft.value.stock.at(-1)?.material ?? "";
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

function KeptOffcuts() {
  if (rack.value.length === 0) return null;
  const serving = rack.value.filter((some) => canServe(draft.value, some));
  const isOneMaterial = new Set(serving.map(({ material }) => material)).size === 1;
  const title = ({ w, h, unit }: Offcuts) => sides(w, h, { unit, fractions: draft.value.fractions });
  return (
    <>
      <hr />
      {serving.length > 1 && (isOneMaterial || showsMaterials(draft.value)) && (
        <MenuItem
          title="All kept offcuts"
          about={`${count(offcutCount(serving), "offcut")} that this job can use`}
          run={() => addOffcuts(serving)}
        />
      )}
      {rack.value.map((some) => (
        <div key={offcutKey(some)} class="menu-row">
          <MenuItem
            title={title(some)}
            about={`${count(some.quantity, "kept offcut")}${some.material && ` of ${some.material}`}`}
            run={() => addOffcuts([some])}
          />
          <IconButton
            icon="close"
            label={`Throw away ${title(some)}`}
            onClick={() => changeRack([], [some])}
          />
        </div>
      ))}
    </>
  );
}

export const AddSheets = () => (
  <Menu label="Add sheets" icon="plus" quiet>
    <MenuItem title="Another size" about="Type it in" run={() => add(newSheet())} />
    <MenuItem
      title="An offcut"
      about="One piece that you already have"
      run={() => add(offcutRow(draft.value, lastMaterial()))}
    />
    {showsMaterials(draft.value) && (
      <MenuItem
        title="A roll"
        about="For a material that comes by the length"
        run={() => add({ ...BLANK_SHEET, h: ENDLESS })}
      />
    )}
    <KeptOffcuts />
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
