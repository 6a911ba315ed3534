import { type PlanColumns, type TextColumn, textAt, textColumn } from "../columns.js";
import { demand, isArrayOfObjects, isObject } from "../error.js";
import type { RowFault } from "../reading.js";
import type { FileContent, Reading, ReadOptions } from "../types.js";
import { type CoreJob, fromCore } from "./job-texts.js";

/** The functions of reading_bindings.hpp. */
export interface ReadingEngine {
  openFile(
    content: Uint8Array,
    options: object,
  ): Reading<CoreJob, never, PlanColumns> & { faults?: RowFault[] };
  encodings(): string[];
  parseSize(text: string, unit: string): string;
  parsePrice(text: string): string;
}

/** The core's limit for the largest kind of file, checked here so that a larger one is never loaded. */
const MAX_FILE_MEBIBYTES = 256;

export async function bytesOf(content: FileContent): Promise<Uint8Array> {
  const isBinary = ArrayBuffer.isView(content) || content instanceof ArrayBuffer;
  demand(
    isBinary || content instanceof Blob || typeof content === "string",
    "A file's content must be bytes, a Blob or a string.",
  );
  const size = isBinary ? content.byteLength : typeof content === "string" ? content.length : content.size;
  demand(
    size <= MAX_FILE_MEBIBYTES * 2 ** 20,
    `The file is larger than the limit of ${MAX_FILE_MEBIBYTES} MiB.`,
    "limit",
  );
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, size);
  return new Uint8Array(content instanceof ArrayBuffer ? content : await content.arrayBuffer());
}

/** The core holds no tables of code pages. Undefined if this one is unknown, or the bytes are not valid in it. */
export function transcode(bytes: Uint8Array, encoding: string): Uint8Array | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it is asked to stream, Node 20 takes Windows-1252 for Latin-1, which has no € and no dashes.
    return new TextEncoder().encode(decoder.decode(bytes, { stream: true }) + decoder.decode());
  } catch {
    return undefined;
  }
}

function coreReadOptions(content: FileContent, options: ReadOptions) {
  const { instance, decimalMark, columns = [], stock = [], margin, margins } = options;
  demand(instance === undefined || instance === (instance | 0), "instance must be a whole number.");
  for (const name of ["rotate", "ownSheets", "eachMaterial"] as const) {
    demand(
      options[name] === undefined || typeof options[name] === "boolean",
      `${name} must be true or false.`,
    );
  }
  demand([undefined, ".", ","].includes(decimalMark), 'decimalMark must be "." or ",".');
  demand(Array.isArray(columns), "columns must be an array.");
  demand(isArrayOfObjects(stock), "stock must be an array of objects.");
  demand(!isObject(margin) && isObject(margins ?? {}), "margin is one size, and margins an object of sides.");
  // A string has been decoded already.
  return { ...options, encoding: typeof content === "string" ? undefined : options.encoding, transcode };
}

function asWritten(sizes: TextColumn, faults: RowFault[], side: "w" | "h"): TextColumn {
  const texts = Array.from(sizes.ends, (_, part) => textAt(sizes, part));
  for (const fault of faults) texts[fault.part] = fault[side] ?? textAt(sizes, fault.part);
  return textColumn(texts);
}

export const readingCallsOf = (engine: ReadingEngine) => ({
  /** Bytes that are not Unicode are refused with "needs-guess", until `guess` names their code page. */
  async openFile(content: FileContent, options: ReadOptions, guess?: string) {
    const reading = engine.openFile(await bytesOf(content), { ...coreReadOptions(content, options), guess });
    const job = fromCore(reading.job);
    const { faults } = reading;
    if (faults)
      for (const side of ["w", "h"] as const) job.parts[side] = asWritten(job.parts[side], faults, side);
    return { ...reading, job };
  },
  encodings: () => engine.encodings(),
  parseSize: (text: string, unit: string) => engine.parseSize(text, unit),
  parsePrice: (text: string) => engine.parsePrice(text),
});
