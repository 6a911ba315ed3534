/** The form of each question that a file can raise. */
import { UNITS } from "../job/units.ts";
import { COLUMNS_FORM } from "./ColumnsForm.tsx";
import { ENCODING_FORM } from "./EncodingForm.tsx";
import type { Fields, Form } from "./form.ts";
import type { Answer, Kind, Question } from "./reading.ts";
import { STOCK_FORM } from "./StockForm.tsx";

type Choice = [text: string, answer: Answer];

function oneOf(title: string, choicesOf: (offered: string[]) => Choice[]): Form {
  const choices = (asked: Question) => choicesOf(asked.choices ?? []);
  const Fields: Fields = ({ asked }) => (
    <div class="choices" role="radiogroup" aria-labelledby="question-title">
      {choices(asked).map(([text], index) => (
        <label key={index} class="check">
          <input type="radio" name="choice" value={index} defaultChecked={index === 0} />
          {text || "(no name)"}
        </label>
      ))}
    </div>
  );
  return { title, Fields, read: (data, asked) => choices(asked)[Number(data.get("choice"))]?.[1] ?? {} };
}

const APART = { material: undefined, eachMaterial: true };

export const FORMS: Record<Kind, Form> = {
  width: STOCK_FORM,
  columns: COLUMNS_FORM,
  encoding: ENCODING_FORM,
  instance: oneOf("Which instance?", (names) => names.map((name, index) => [name, { instance: index + 1 }])),
  sheet: oneOf("Which sheet?", (names) => names.map((sheet) => [sheet, { sheet }])),
  material: oneOf("Which material?", (names) => [
    ["Each material on its own roll or strip", APART],
    ["Each material on its own sheets", { ...APART, next: "width" }],
    ...names.map((material): Choice => [`${material || "(no name)"} only`, { material }]),
    ["All of them together, as one material", { material: "*" }],
  ]),
  unit: oneOf("Which unit?", (units) => (units.length > 0 ? units : UNITS).map((unit) => [unit, { unit }])),
  "decimal-mark": oneOf("Which is the decimal mark?", () => [
    ["The point: 1.250 is one and a quarter, and 1,250 is over a thousand", { decimalMark: "." }],
    ["The comma: 1,250 is one and a quarter, and 1.250 is over a thousand", { decimalMark: "," }],
  ]),
};
