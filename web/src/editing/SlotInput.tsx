import type { InputHTMLAttributes } from "preact";
import { isWholePart } from "../job/block.ts";
import { shownSize } from "../job/conversion.ts";
import { isBlank, rowAt, rowCount } from "../job/draft.ts";
import type { Slot } from "../job/slots.ts";
import { refusedDraft } from "../open-job/cursor.ts";
import { draft, identity, redo, undo } from "../open-job/open-job.ts";
import { faults, finishTyping, typeInto, typingIn } from "./editing.ts";
import { pasteAt } from "./pasting.ts";
import type { Cell } from "./table-keys.ts";

/** Undo spans all fields, in place of each field's own. */
export function undoByKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

/** The label of a part that is there may well be "2x4 stud". */
const takesPart = ({ row, field }: Cell) =>
  field === "w" || field === "h" || (field !== "material" && isBlank(rowAt(draft.value.cells, row)));

/** Several cells, or a whole part, go into the table: at `cell`, or at its end. One cell is left to the field. */
export function pasteCells(event: ClipboardEvent, cell?: Cell): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!/[\t\r\n]/.test(text.trim()) && !(cell && takesPart(cell) && isWholePart(text))) return;
  event.preventDefault();
  pasteAt(text, cell?.row ?? rowCount(draft.value.cells), cell?.field ?? "label");
}

type Props = Omit<InputHTMLAttributes<HTMLInputElement>, "type" | "role" | "list"> & {
  of: Slot;
  fault?: string;
  /** The id of a list of suggestions. */
  list?: string;
};

/** An input for one text of the draft. */
export function SlotInput({ of, fault, ...rest }: Props) {
  const text = of.read(draft.value);
  return (
    <input
      type="text"
      id={of.key}
      autocomplete="off"
      spellcheck={false}
      value={
        of.kind === "size" && typingIn.value !== of.key ? shownSize(text, draft.value, of.isMeasured) : text
      }
      aria-invalid={fault !== undefined}
      onInput={(event) => typeInto(of, event.currentTarget.value)}
      onBlur={() => finishTyping(of)}
      onKeyDown={(event) => {
        undoByKey(event);
        if (event.key === "Enter") finishTyping(of);
      }}
      {...(rest as object)}
    />
  );
}

/** A job that nobody has begun is not scolded for being empty, nor is a text that is still being typed. */
export function shownFault(key: string): string | undefined {
  const isBegun = identity.value.origin === "own" || refusedDraft.value === draft.value;
  return isBegun && typingIn.value !== key ? faults.value.get(key) : undefined;
}

/** A size of the form, with its title. */
export function SizeField({ of, title, hint, ...rest }: Props & { title: string; hint?: string }) {
  const fault = shownFault(of.key);
  return (
    <label class="field" for={of.key} title={hint}>
      <span>{title}</span>
      <SlotInput of={of} fault={fault} aria-describedby={fault && `fault-${of.key}`} {...rest} />
    </label>
  );
}

/** The faults of some slots, to stand under their fields. */
export const Faults = ({ of }: { of: (key: string) => boolean }) => (
  <>
    {[...faults.value.keys()]
      .filter((key) => of(key) && shownFault(key))
      .map((key) => (
        <p key={key} id={`fault-${key}`} class="fault">
          {shownFault(key)}
        </p>
      ))}
  </>
);
