import { SizeField } from "../editing/SlotInput.tsx";
import { pricedLengths } from "../job/roll-price.ts";
import { rollPriceSlot } from "../job/slots.ts";
import { draft, editWith } from "../open-job/open-job.ts";
import { SelectField } from "../shared/SelectField.tsx";
import { isRealUnit, longUnitOf } from "../shared/sizes.ts";

/** For those who buy by the length: printers, and cutters of shapes. */
export function RollPrice() {
  const { cutFrom, unit, cells, rollPrice } = draft.value;
  const isWanted = rollPrice || cells.picture.text || cells.outline.text;
  if (cutFrom !== "roll" || !isRealUnit(unit) || !isWanted) return null;
  const { amount = "", per = longUnitOf(unit) } = rollPrice ?? {};
  return (
    <div class="roll-price">
      <SizeField of={rollPriceSlot} title="Price of the roll" placeholder="none" inputMode="decimal" />
      <SelectField
        title="per"
        value={per}
        options={pricedLengths(unit).map((length) => [length, length] as const)}
        choose={(length) => editWith({ rollPrice: { amount, per: length } })}
      />
    </div>
  );
}
