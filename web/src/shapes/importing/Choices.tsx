/** The controls by which a drawing is read otherwise. */
import type { Use } from "../../shape-reading/pens.ts";
import type { DrawingReading } from "../../shape-reading/reading.ts";
import { SelectField } from "../../shared/SelectField.tsx";
import { count } from "../../shared/words.ts";
import type { Drawings } from "./drawings.ts";
import { FILE_UNITS, isSameScale, scaleFor, shownLength, shownSides, typedMillimetres } from "./sizes.ts";

type Props = { drawings: Drawings };

/** Enter takes what was typed, and does not close the dialog. */
function LengthField({
  id,
  title,
  value,
  take,
}: {
  id: string;
  title: string;
  value: string;
  take: (text: string) => void;
}) {
  return (
    <div class="field">
      <label for={id}>{title}</label>
      <input
        id={id}
        key={value}
        defaultValue={value}
        autocomplete="off"
        onChange={(event) => take(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          event.currentTarget.blur();
        }}
      />
    </div>
  );
}

export function ScaleChoices({ drawings }: Props) {
  const { largest, scale, choices } = drawings.shown.value.reading;
  const units = [...FILE_UNITS];
  for (const [mm, name] of [
    [scale.mm, "As the file says"],
    [choices.mm, "As measured"],
  ] as const)
    if (!units.some(([known]) => isSameScale(known, mm))) units.push([mm, name]);
  const measure = (axis: 0 | 1) => (text: string) =>
    drawings.choose(async ({ reading }) => {
      const known = await typedMillimetres(text, drawings.unit);
      if (!(known > 0 && reading.largest)) throw new Error("A size must be above 0.");
      return { mm: scaleFor(reading.largest[axis] / reading.choices.mm, known, drawings.unit) };
    });
  return (
    <div class="import-fields">
      <SelectField
        title="Unit of the file"
        value={String(units.find(([mm]) => isSameScale(mm, choices.mm))?.[0])}
        options={units.map(([mm, name]) => [String(mm), name])}
        choose={(mm) => drawings.choose(() => ({ mm: Number(mm) }))}
      />
      {largest && (
        <LengthField
          id="import-width"
          title={`Its true width (${drawings.unit})`}
          value={shownLength(largest[0], drawings.unit)}
          take={measure(0)}
        />
      )}
      {largest && (
        <LengthField
          id="import-height"
          title={`Its true height (${drawings.unit})`}
          value={shownLength(largest[1], drawings.unit)}
          take={measure(1)}
        />
      )}
    </div>
  );
}

/** What geometry cannot tell, and so is in plain view. */
export function MeaningChoices({ drawings }: Props) {
  const { frame, hasInnerLines, choices } = drawings.shown.value.reading;
  if (!frame && !hasInnerLines) return null;
  return (
    <div class="import-fields">
      {frame && (
        <SelectField
          title={`The frame of ${shownSides(frame, drawings.unit)} is`}
          value={choices.frame}
          options={[
            ["sheet", "The sheet"],
            ["part", "A part"],
            ["omit", "Left out"],
          ]}
          choose={(frame) => drawings.choose(() => ({ frame }))}
        />
      )}
      {hasInnerLines && (
        <SelectField
          title="Lines inside a part are"
          value={choices.inner}
          options={[
            ["holes", "Holes and cuts"],
            ["marks", "Marks, such as seam lines"],
          ]}
          choose={(inner) => drawings.choose(() => ({ inner }))}
        />
      )}
    </div>
  );
}

const NOUNS = {
  line: "line",
  dashed: "dashed line",
  fill: "filled area",
  none: "invisible line",
  text: "text",
};
const USES = [
  ["cut", "Cut"],
  ["mark", "Mark"],
  ["omit", "Leave out"],
] as const;
/** Artwork may have thousands of colours. */
const MOST_PENS = 100;
const MOST_TOLERANCE = 10;

export const pensInWords = ({ pens, choices }: DrawingReading) =>
  (["cut", "mark", "omit"] as const)
    .map((use, i) => [
      pens.filter(({ key }) => choices.uses[key] === use).length,
      ["cut", "marked", "left out"][i],
    ])
    .flatMap(([number, word]) => (number ? `${number} ${word}` : []))
    .join(", ");

export function LineChoices({ drawings }: Props) {
  const { pens, choices } = drawings.shown.value.reading;
  const use = (key: string, use: Use) =>
    drawings.choose(({ chosen }) => ({ uses: { ...chosen.uses, [key]: use } }));
  const join = (text: string) =>
    drawings.choose(async () => {
      const tolerance = Number(text) === 0 ? 0 : await typedMillimetres(text, "mm");
      if (!(tolerance >= 0 && tolerance <= MOST_TOLERANCE))
        throw new Error(`Gaps of up to ${MOST_TOLERANCE} mm can be closed.`);
      return { tolerance };
    });
  const listed = pens.toSorted((a, b) => b.count - a.count).slice(0, MOST_PENS);
  return (
    <>
      <ul class="import-pens">
        {listed.map(({ key, pen, paint, count: number }) => {
          const name = `${pen.layer && `${pen.layer}, `}${pen.colour}`;
          return (
            <li key={key}>
              <svg viewBox="0 0 1 1" aria-hidden="true">
                <rect width="1" height="1" fill={pen.colour} />
              </svg>
              <span>
                {name} <small>{count(number, NOUNS[paint])}</small>
              </span>
              <select
                aria-label={`${name}, ${NOUNS[paint]}s`}
                value={choices.uses[key]}
                onChange={(event) => use(key, event.currentTarget.value as Use)}
              >
                {USES.slice(paint === "text" ? 1 : 0).map(([value, text]) => (
                  <option key={value} value={value}>
                    {text}
                  </option>
                ))}
              </select>
            </li>
          );
        })}
        {pens.length > listed.length && <li>{count(pens.length - listed.length, "rarer one")} not listed</li>}
      </ul>
      <div class="import-fields">
        <LengthField
          id="import-gaps"
          title="Close gaps of up to (mm)"
          value={String(choices.tolerance)}
          take={join}
        />
      </div>
    </>
  );
}
