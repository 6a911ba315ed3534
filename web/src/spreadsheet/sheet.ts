/** A sheet of a workbook, as its worker hands it to the page. Rows and columns count from 0. */

/** A cell whose text depends on what its column turns out to be. */
export interface OddCell {
  row: number;
  column: number;
  /** As a spreadsheet shows it, which is how a label reads. */
  shown: string;
  /** A word or sign that the cell's format puts after its number, and that may be a unit. */
  suffix?: string;
  /** Why it cannot be a size or a count, as the rest of a sentence about the cell. */
  fault?: string;
  /** Whether it has no value at all: an error, or a formula that was never worked out. */
  isVoid?: boolean;
}

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** A line for each row, with tabs between its cells. Numbers have all their digits. */
  text: string;
  oddCells: OddCell[];
  /** Those that hold something. */
  hiddenRows: number[];
  /** Ranges such as B2:B3, whose number now stands in each of their rows. */
  repeatedNumbers: string[];
  showsFractions: boolean;
}

/** A cell within a line. It holds no break, so that the reader's lines are the sheet's rows. */
export function asField(text: string): string {
  const plain = text.replace(/[\t\r\n]+/g, " ");
  return /[",;#|]/.test(plain) ? `"${plain.replaceAll('"', '""')}"` : plain;
}

export function cellName(row: number, column: number): string {
  let letters = "";
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  }
  return `${letters}${row + 1}`;
}
