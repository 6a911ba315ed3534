/** Workbooks with the features that spreadsheets write, as XML from the ECMA-376 schema. */
import { strToU8, zipSync } from "fflate";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** A number with its format, an error, or a formula with or without its value. */
export type Cell = string | number | { value?: number; format?: string; error?: string; formula?: string };

export interface SheetSpec {
  rows: Cell[][];
  /** From 1. */
  hiddenRows?: number[];
  merges?: string[];
  state?: "hidden" | "veryHidden";
  /** Leaves it to the order of rows and cells where they are. */
  unaddressed?: boolean;
  /** More rows, as XML. */
  tail?: string;
}

const escaped = (text: string) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function cellXml(cell: Cell, address: string, formats: string[]): string {
  if (cell === "") return `<c${address}/>`;
  if (typeof cell === "string") return `<c${address} t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  const { value, format, error, formula } = typeof cell === "number" ? { value: cell } : cell;
  const style = format ? ` s="${formats.indexOf(format) + 1 || formats.push(format)}"` : "";
  const body = `${formula ? `<f>${formula}</f>` : ""}<v>${error ?? value ?? ""}</v>`;
  return `<c${address}${style}${error ? ' t="e"' : ""}>${body}</c>`;
}

function sheetXml(
  { rows, hiddenRows, merges, unaddressed, tail = "" }: SheetSpec,
  formats: string[],
): string {
  const at = (place: string) => (unaddressed ? "" : ` r="${place}"`);
  const data = rows.map((cells, row) => {
    const inRow = cells.map((cell, column) =>
      cellXml(cell, at(String.fromCharCode(65 + column) + (row + 1)), formats),
    );
    return `<row${at(String(row + 1))}${hiddenRows?.includes(row + 1) ? ' hidden="true"' : ""}>${inRow.join("")}</row>`;
  });
  const merged = merges
    ? `<mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`
    : "";
  return `<worksheet ${MAIN}><sheetData>${data.join("")}${tail}</sheetData>${merged}</worksheet>`;
}

function stylesXml(formats: string[]): string {
  const FIRST_OWN_FORMAT = 164;
  const codes = formats.map(
    (code, at) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${escaped(code)}"/>`,
  );
  const styles = formats.map((_, at) => `<xf numFmtId="${FIRST_OWN_FORMAT + at}"/>`);
  return `<styleSheet ${MAIN}><numFmts>${codes.join("")}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join("")}</cellXfs></styleSheet>`;
}

export function workbook(
  sheets: Record<string, SheetSpec | "chart">,
  edit = (xml: string) => xml,
): Uint8Array {
  const formats: string[] = [];
  const parts: Record<string, string> = {};
  let [list, links] = ["", ""];
  for (const [index, [name, sheet]] of Object.entries(sheets).entries()) {
    const kind = sheet === "chart" ? "chartsheet" : "worksheet";
    const path = `${kind}s/sheet${index + 1}.xml`;
    parts[`xl/${path}`] = sheet === "chart" ? `<chartsheet ${MAIN}/>` : edit(sheetXml(sheet, formats));
    const state = sheet !== "chart" && sheet.state ? ` state="${sheet.state}"` : "";
    list += `<sheet name="${name}" sheetId="${index + 1}"${state} r:id="rId${index + 1}"/>`;
    links += `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`;
  }
  parts["xl/workbook.xml"] = `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${list}</sheets></workbook>`;
  parts["xl/_rels/workbook.xml.rels"] = `<Relationships>${links}</Relationships>`;
  parts["xl/styles.xml"] = stylesXml(formats);
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** The page has to ask how wide its strip is. */
export const listWithNoWidth = () =>
  workbook({
    Parts: {
      rows: [
        ["Width", "Height"],
        [1, 2],
      ],
    },
  });
