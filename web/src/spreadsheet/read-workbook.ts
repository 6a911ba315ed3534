import { Refusal } from "../tasks/refusal.ts";
import type { Sheet } from "./sheet.ts";
import { sheetsOf } from "./sheets.ts";

const DAMAGED = "It is an archive, but no .xlsx workbook, or a damaged one. Save the sheet as .xlsx or CSV.";

/** The sheets that hold anything. At least one is not hidden. */
export async function readWorkbook(file: Blob): Promise<Sheet[]> {
  try {
    return sheetsOf(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED);
  }
}
