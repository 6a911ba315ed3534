/** Reads a file or pasted text once, with the answers given so far. A question comes as an error. */

import { openFile } from "snugpack/unstable";
import { type Answers, type Reading, SAMPLE_LENGTH } from "../job/answers.ts";
import { hasFraction } from "../job/units.ts";
import { onDemand } from "../shared/on-demand.ts";

export type Content = Blob | string;

const ZIP_SIGNATURE = "PK\x03\x04";
const isWorkbook = async (file: Blob) => (await file.slice(0, 4).text()) === ZIP_SIGNATURE;
const workbookCode = onDemand(() => import("../spreadsheet/index.ts"));

export async function readContent(content: Content, answers: Answers): Promise<Reading> {
  if (typeof content !== "string" && (await isWorkbook(content)))
    return (await workbookCode.load()).openWorkbook(content, answers);
  const sample = content.slice(0, SAMPLE_LENGTH);
  const fractions = hasFraction(typeof sample === "string" ? sample : await sample.text());
  return { ...(await openFile(content, answers)), fractions };
}
