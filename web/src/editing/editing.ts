/** Edits to the draft that go through the core's reader, and the running count of pieces and faults. */

import { computed, effect, signal } from "@preact/signals";
import { parsePrice } from "snugpack/unstable";
import type { Draft } from "../job/draft.ts";
import { formFaults } from "../job/faults.ts";
import type { Slot } from "../job/slots.ts";
import { type Survey, surveyRows } from "../job/survey.ts";
import { hasFraction, isPlainNumber } from "../job/units.ts";
import { arrival, draft, edit } from "../open-job/open-job.ts";
import { enqueue } from "../shared/queue.ts";
import { enteredSize, unitFor } from "./units.ts";

/** The key of the slot that is being typed in. Its text is not found fault with until it is finished. */
export const typingIn = signal<string | undefined>(undefined);

arrival.subscribe(() => (typingIn.value = undefined));

export function typeInto(slot: Slot, text: string): void {
  typingIn.value = slot.key;
  edit(slot.write(draft.value, text), slot.key);
}

const withCents = (price: string) => price.replace(/\.\d$/, "$&0");

/** What the core cannot read stays, to be shown as a fault. */
const plainPrice = async (text: string) =>
  text === "" || isPlainNumber(text) ? text : parsePrice(text).then(withCents, () => text);

/** The draft with the text in the slot: a size as a plain decimal, which may settle the unit. */
export async function withFinished(job: Draft, slot: Slot, typed: string): Promise<Draft> {
  const { text, rest } = await finished(job, slot, typed);
  return slot.write({ ...job, ...rest }, text);
}

async function finished(
  job: Draft,
  slot: Slot,
  typed: string,
): Promise<{ text: string; rest?: Partial<Draft> }> {
  if (slot.kind !== "size") return { text: slot.kind === "price" ? await plainPrice(typed) : typed };
  const unit = await unitFor(typed, slot.write(job, ""));
  const text = await enteredSize(typed, unit, slot.isStock);
  if (text === typed) return { text };
  return { text, rest: { unit, fractions: job.fractions || hasFraction(typed) } };
}

/** Turns a size such as "10 1/2" or "3,5 cm" into a plain decimal. */
export function finishTyping(slot: Slot): void {
  const typed = slot.read(draft.value);
  // A size or a price can also be left unfinished by a reload.
  if (typingIn.value !== slot.key && (slot.kind === "text" || !Number.isNaN(Number(typed)))) return;
  enqueue(async () => {
    const { text, rest } = await finished(draft.value, slot, typed.trim());
    if (slot.read(draft.value) !== typed) return true;
    if (text !== typed) edit(slot.write({ ...draft.value, ...rest }, text), slot.key);
    if (typingIn.value === slot.key) typingIn.value = undefined;
    return true;
  });
}

/** Of the stock and the spaces, by the key of the slot. */
export const faults = computed(() => formFaults(draft.value));

/** Lags behind the draft by a moment in a long table. */
export const survey = signal<Survey | undefined>(undefined);

effect(() => {
  const surveyed = draft.value;
  const wanted = () => draft.peek() === surveyed;
  surveyRows(surveyed, wanted).then((found) => {
    if (wanted()) survey.value = found;
  });
});
