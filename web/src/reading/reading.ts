/** Reads a file or pasted text, and asks the user whatever only they can settle. */

import { signal } from "@preact/signals";
import { type Encoding, SnugpackError, type TableReading } from "snugpack/unstable";
import type { Answers, Reading } from "../job/answers.ts";
import { messageOf } from "../notices/notices.ts";
import { pendingOpenings } from "../shared/queue.ts";
import { type Content, readContent } from "./content.ts";

const KINDS = [
  "width",
  "instance",
  "sheet",
  "columns",
  "decimal-mark",
  "material",
  "unit",
  "encoding",
] as const;
export type Kind = (typeof KINDS)[number];

/** The reader's words for the question of materials speak of what to type after a flag. */
export const reasonOf = (error: unknown) =>
  kindOf(error) === "material" ? "The list has several materials or thicknesses." : messageOf(error);

export const kindOf = (error: unknown) =>
  error instanceof SnugpackError ? KINDS.find((name) => error.code === `needs-${name}`) : undefined;

/** What a question starts from: one of the reader's, or a reading that the user wants to change. */
interface Asking {
  kind: Kind;
  /** Why it is asked. */
  reason: string;
  choices?: string[];
  preview?: string[][];
  table?: TableReading;
  encoding?: Encoding;
  /** Why the last answer to this question did not do. */
  refusal?: string;
}

export interface Answer extends Answers {
  /** A question that is to follow, whether or not the reader has it. */
  next?: "encoding" | "width";
}

export interface Question extends Asking {
  source: string;
  content: Content;
  /** What has been settled so far. */
  options: Answers;
  /** Of the question for the width: the unit of the list's sizes, or "". */
  listUnit?: string;
  wantsSheets: boolean;
  /** With no answer, the reading is given up. */
  answer: (answer?: Answer) => void;
}

export const question = signal<Question | undefined>(undefined);

/** Holds any part of any material, so that a list is read whether or not its parts fit. */
export const AMPLE_STOCK = [{ w: 1e10 }];

export async function unitOfList(content: Content, options: Answers): Promise<string> {
  const ample = { ...options, keepFaultyRows: true, width: undefined, stock: AMPLE_STOCK };
  const reading = await readContent(content, { ...ample, unit: undefined }).catch(() => undefined);
  // Sizes in several units and in none have had their unit chosen.
  return reading?.job.unit ?? options.unit ?? "";
}

async function ask(asking: Omit<Question, "answer">): Promise<Answer | undefined> {
  const listUnit = asking.kind === "width" ? await unitOfList(asking.content, asking.options) : undefined;
  const overtaken = pendingOpenings.value > 1;
  if (overtaken) return undefined;
  const answer = await new Promise<Answer | undefined>((resolve) => {
    question.value = { ...asking, listUnit, answer: resolve };
  });
  question.value = undefined;
  return answer;
}

const REASONS = {
  columns: "Say what each column holds.",
  encoding: "The file does not say how its letters are stored. Choose the line that reads rightly.",
  width: "Give the size of the sheets. Each material is packed on its own.",
};

/** The question with which a reading is changed. */
export const revision = (kind: keyof typeof REASONS, { table, encoding }: Partial<Reading>): Asking => ({
  kind,
  reason: REASONS[kind],
  table,
  encoding,
});

/** Answers that are typed or put together can be wrong, and are then asked for again. */
const RETRIED: Kind[] = ["width", "columns", "encoding"];

function askingAfter(error: unknown, last?: Asking): Asking {
  if (!(error instanceof SnugpackError)) throw error;
  const { message, choices, preview, table, encoding } = error;
  const kind = kindOf(error);
  if (kind && kind !== last?.kind)
    return { kind, reason: reasonOf(error), choices, preview, table, encoding };
  if (last && RETRIED.includes(last.kind)) return { ...last, refusal: message };
  throw error;
}

export interface Read {
  reading: Reading;
  /** All that was known or answered. With them the content reads the same way again. */
  answers: Answers;
  asked: boolean;
}

export interface AskingOptions {
  /** Asked before anything is read. */
  first?: Asking;
  /** Leaves a file of several instances to the caller, as the reader's error. */
  takesInstances?: boolean;
  /** For a table, where they can be mended. */
  keepFaultyRows?: boolean;
  /** Where the list has no stock of its own, it gets `AMPLE_STOCK`, and none is asked for. */
  hasStock?: boolean;
}

/** Resolves with nothing if the user gives up, and rejects if the content cannot be used. */
export async function readWithQuestions(
  content: Content,
  source: string,
  known: Answers = {},
  { first, takesInstances, keepFaultyRows, hasStock }: AskingOptions = {},
): Promise<Read | undefined> {
  let [options, asking, asked, wantsSheets] = [known, first, false, false];
  for (;;) {
    if (asking) {
      const answer = await ask({ ...asking, source, content, options, wantsSheets });
      if (!answer) return undefined;
      const { next, ...answered } = answer;
      options = { ...options, ...answered };
      asked = true;
      wantsSheets ||= next === "width";
      if (next) {
        asking = revision(next, asking);
        continue;
      }
    }
    try {
      const reading = await readContent(content, { ...options, keepFaultyRows });
      return { reading, answers: options, asked };
    } catch (error) {
      if (takesInstances && kindOf(error) === "instance") throw error;
      if (hasStock && kindOf(error) === "width")
        [options, asking] = [{ ...options, stock: AMPLE_STOCK }, undefined];
      else asking = askingAfter(error, asking);
    }
  }
}
