import { useSignal } from "@preact/signals";
import { plainSize, UNITS, unitIn } from "../job/units.ts";
import { USUAL_SHEETS } from "../job/usual-sheets.ts";
import { SelectField } from "../shared/SelectField.tsx";
import { sides } from "../shared/sizes.ts";
import { blankDraft } from "../storage/preferences.ts";
import type { Fields, Form } from "./form.ts";

const USUAL_SIZES = USUAL_SHEETS.map(({ w, h, unit, about }, index): [string, string] => [
  String(index),
  `${sides(w, h, { unit, fractions: true })}, ${about}`,
]);

interface SizeFieldProps {
  title: string;
  name: string;
  value: string;
  type: (text: string) => void;
}

const SizeField = ({ title, name, value, type }: SizeFieldProps) => (
  <label class="field">
    <span>{title}</span>
    <input
      type="text"
      required
      autocomplete="off"
      autofocus={name === "w"}
      {...{ name, value }}
      onInput={(event) => type(event.currentTarget.value)}
    />
  </label>
);

const Stock: Fields = ({ asked: { options, listUnit, wantsSheets } }) => {
  const [sheet] = options.stock ?? [];
  const form = useSignal({
    onSheets: sheet !== undefined || (wantsSheets && !options.width),
    w: String(sheet?.w ?? options.width ?? ""),
    h: String(sheet?.h ?? ""),
    unit: options.unit ?? (listUnit || blankDraft().unit),
    usual: "",
    // Until the user chooses one, a list that names no unit takes that of its stock.
    unitFollows: !listUnit && !options.unit,
  });
  const { onSheets, w, h, unit, usual, unitFollows } = form.value;
  const change = (changed: Partial<typeof form.value>) => {
    form.value = { ...form.value, ...changed };
  };
  const chooseUsual = (usual: string) => {
    const size = usual ? USUAL_SHEETS[Number(usual)] : undefined;
    if (!size) return;
    const own = unitFollows ? size.unit : unit;
    const side = (length: number) => (own === size.unit ? String(length) : `${length} ${size.unit}`);
    change({ usual, w: side(size.w), h: side(size.h), unit: own });
  };
  const typeWidth = async (w: string) => {
    change({ w, usual: "" });
    const typed = unitFollows && (await unitIn(w));
    if (typed && form.value.w === w) change({ unit: typed });
  };
  return (
    <>
      <div class="segments" role="radiogroup" aria-label="Cut from">
        {["Roll or strip", "Sheets"].map((name, index) => (
          <label key={name}>
            <input
              type="radio"
              name="cut-from"
              checked={onSheets === (index === 1)}
              onChange={() => change({ onSheets: index === 1 })}
            />
            {name}
          </label>
        ))}
      </div>
      {onSheets && (
        <SelectField
          title="Usual sizes"
          value={usual}
          options={[["", "Choose, or type below"], ...USUAL_SIZES]}
          choose={chooseUsual}
        />
      )}
      {unitFollows && <input type="hidden" name="unit-follows" />}
      <div class="stock-fields">
        <SizeField
          title={onSheets ? "Sheet width" : "Width of the roll or strip"}
          name="w"
          value={w}
          type={typeWidth}
        />
        {onSheets && (
          <SizeField title="Sheet height" name="h" value={h} type={(h) => change({ h, usual: "" })} />
        )}
        <label class="field">
          <span>{listUnit ? "Unit" : "Unit of all sizes"}</span>
          <select
            name="unit"
            value={unit}
            onChange={(event) => change({ unit: event.currentTarget.value, unitFollows: false })}
          >
            {!listUnit && <option value="">none</option>}
            {[...new Set([...UNITS, listUnit || [], unit || []].flat())].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </div>
      <div>
        <label class="check">
          <input type="checkbox" name="rotate" defaultChecked={options.rotate} />
          Pieces may turn by 90°
        </label>
        <label class="check">
          <input type="checkbox" name="guillotine" defaultChecked={options.cuts === "guillotine"} />
          Cut straight through (saw, guillotine)
        </label>
      </div>
    </>
  );
};

export const STOCK_FORM: Form = {
  title: "How wide is the strip or sheet?",
  Fields: Stock,
  read: async (data) => {
    const [typedW, typedH] = [String(data.get("w")).trim(), data.get("h")?.toString().trim()];
    const chosen = String(data.get("unit"));
    // The form may be sent before it shows the unit that was just typed.
    const unit = ((data.has("unit-follows") || !chosen) && (await unitIn(typedW))) || chosen;
    const [w, h] = [await plainSize(typedW, unit), typedH && (await plainSize(typedH, unit))];
    return {
      width: h === undefined ? w : undefined,
      stock: h === undefined ? undefined : [{ w, h }],
      unit: unit || undefined,
      rotate: data.has("rotate") || undefined,
      cuts: data.has("guillotine") ? "guillotine" : undefined,
    };
  },
};
