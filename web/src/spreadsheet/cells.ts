/** What a cell of a workbook says. */
import { type CellObject, SSF } from "@e965/xlsx";
import type { OddCell } from "./sheet.ts";

export interface Cell extends Omit<OddCell, "row" | "column"> {
  /** As a size or a count. */
  exact: string;
  isNumber?: boolean;
}

/** The reader refuses this wherever it needs a value. It would take "#N/A" for a row that has no sizes. */
const NO_VALUE = "(faulty)";

/** A fourth place tells the reader that the point in 1.125 does not set off thousands. */
const exactly = (value: number) => String(value).replace(/\.\d{3}$/, "$&0");

/** The library shows a locale's tag as a dollar sign, and drops what follows "General". */
const MISSHOWN = /\[\$-[^\]]*\]|^(?=General.)/gi;

function shownNumber(value: number, format: string, formatted = ""): string {
  // The library would cut it to the digits that a narrow column has room for.
  if (/^General$/i.test(format)) return String(Number(value.toPrecision(15)));
  const mended = SSF.is_date(format) ? format : format.replace(MISSHOWN, '""');
  try {
    return (mended === format ? formatted : SSF.format(mended, value)).trim() || String(value);
  } catch {
    return String(value);
  }
}

function numberCell(value: number, shown: string, format: string): Cell {
  if (SSF.is_date(format)) {
    // A spreadsheet turns 3/4 into a date, which as a number would be misread.
    const fault = `holds a date or a time, shown as “${shown}”. Format it as a number, and type it again.`;
    return { exact: NO_VALUE, shown, fault };
  }
  const [, digits = "", suffix] =
    shown.normalize("NFKC").match(/^\D*([\d.,/ ]*\d)[. ]*(\p{L}+|["'′]+)\.?$/u) ?? [];
  // A format may move the point, as 0.00,"m" does to show 1800 as 1.80 m.
  const seen = Number(digits.replaceAll(",", ""));
  const isScaled = suffix !== undefined && seen > 0 && Math.abs(Math.log10(seen / value)) > 0.5;
  const scaled = isScaled ? value * 10 ** Math.round(Math.log10(seen / value)) : value;
  return { exact: exactly(isScaled ? Number(scaled.toPrecision(15)) : value), shown, suffix, isNumber: true };
}

/** Nothing for an empty cell. */
export function readCell({
  t: type,
  v: value,
  w: formatted,
  f: formula,
  z: format,
}: CellObject): Cell | undefined {
  if (type === "e") {
    const shown = formatted ?? "#ERROR";
    return {
      exact: NO_VALUE,
      shown,
      isVoid: true,
      fault: `shows the error ${shown}. Correct it, and save again.`,
    };
  }
  if (type === "z") {
    const fault =
      "holds a formula that was never worked out. Open the workbook in a spreadsheet, and save it.";
    return formula === undefined ? undefined : { exact: NO_VALUE, shown: "", isVoid: true, fault };
  }
  if (typeof value === "number") {
    const code = String(format ?? "General");
    return numberCell(value, shownNumber(value, code, formatted), code);
  }
  const text = typeof value === "string" ? value : (formatted ?? String(value ?? ""));
  return text.trim() === "" ? undefined : { exact: text, shown: text };
}
