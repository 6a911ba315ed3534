import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { isPlainNumber, plainSize } from "../job/units.ts";
import { messageOf } from "../notices/notices.ts";
import { saveFile } from "../open-job/downloads.ts";
import { draft } from "../open-job/open-job.ts";
import { IconButton } from "../shared/Icon.tsx";
import { useModal } from "../shared/modal.ts";
import { size } from "../shared/sizes.ts";
import { count } from "../shared/words.ts";
import { changeRack, rack, readRack } from "../storage/rack.ts";
import { type Offcut, offcutOf } from "../storage/rack-records.ts";
import { newKey } from "../storage/versions.ts";
import { withOffcuts, withoutOffcut } from "./changes.ts";
import { withDefectsInside } from "./defect-changes.ts";
import { merged, rackFile, readRackFile } from "./file.ts";
import { notationOf, offcutSize } from "./rows.ts";
import "./rack.css";

const MOST_FILE_BYTES = 16 * 2 ** 20;

const status = signal<{ text: string; isFault?: boolean; undo?: () => void } | undefined>(undefined);

async function attempt(act: () => Promise<unknown>): Promise<void> {
  status.value = undefined;
  await act().catch((error) => (status.value = { text: messageOf(error), isFault: true }));
}

async function sizeOf(typed: string, unit: string): Promise<string> {
  const plain = await plainSize(typed.trim(), unit);
  if (!isPlainNumber(plain) || Number(plain) === 0) throw new Error(`“${typed}” is not a size above 0.`);
  return plain;
}

async function correct({ id, unit }: Offcut, field: "w" | "h" | "material", typed: string): Promise<void> {
  const value = field === "material" ? typed.trim() : await sizeOf(typed, unit);
  await changeRack((rack) => {
    const offcut = offcutOf(rack, id);
    return offcut ? withOffcuts(rack, [withDefectsInside({ ...offcut, [field]: value })]) : rack;
  });
}

async function add(form: HTMLFormElement): Promise<void> {
  const typed = (name: string) => String(new FormData(form).get(name));
  const { unit } = draft.value;
  const [w, h] = [await sizeOf(typed("w"), unit), await sizeOf(typed("h"), unit)];
  const offcut = { id: newKey(), w, h, unit, material: typed("material").trim() };
  await changeRack((rack) => withOffcuts(rack, [offcut]));
  form.reset();
  form.querySelector("input")?.focus();
  status.value = { text: `Added ${offcutSize(offcut)}.` };
}

async function throwAway(offcut: Offcut): Promise<void> {
  await changeRack((rack) => withoutOffcut(rack, offcut.id));
  const undo = () => attempt(() => changeRack((rack) => withOffcuts(rack, [offcut])));
  status.value = { text: `Threw away ${offcutSize(offcut)}.`, undo };
}

async function open(input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0];
  input.value = "";
  if (!file) return;
  if (file.size > MOST_FILE_BYTES) throw new Error("A rack’s file has at most 16 MiB.");
  const [saved, before] = [readRackFile(await file.text()), await readRack()];
  const after = await changeRack((rack) => merged(rack, saved));
  const added = after.offcuts.filter(({ id }) => !offcutOf(before, id)).length;
  const taken = before.offcuts.length + added - after.offcuts.length;
  const cutUp =
    taken > 0
      ? ` It has ${count(taken, "offcut")} of this rack as cut up, or as left by a cut that was undone.`
      : "";
  status.value = { text: `The file added ${count(added, "offcut")} of its ${saved.offcuts.length}.${cutUp}` };
}

const save = () => saveFile(new Blob([rackFile(rack.value)], { type: "application/json" }), "rack.json");

const FIELDS = [
  ["w", "Width"],
  ["h", "Height"],
  ["material", "Material"],
] as const;

function OffcutRow({ offcut, row }: { offcut: Offcut; row: number }) {
  const shown = (field: (typeof FIELDS)[number][0]) =>
    field === "material" ? offcut.material : size(Number(offcut[field]), notationOf(offcut.unit));
  return (
    <li class="rack-row">
      {FIELDS.map(([field, name]) => (
        <input
          key={field}
          aria-label={`${name} of offcut ${row + 1}`}
          value={shown(field)}
          list={field === "material" ? "materials" : undefined}
          placeholder={field === "material" ? "not named" : undefined}
          onChange={({ currentTarget: { value } }) => attempt(() => correct(offcut, field, value))}
        />
      ))}
      <span>{offcut.unit}</span>
      <IconButton
        icon="close"
        label={`Throw away ${offcutSize(offcut)}`}
        onClick={() => attempt(() => throwAway(offcut))}
      />
      {!!offcut.defects?.length && (
        <span class="defects">It has {count(offcut.defects.length, "defect")}.</span>
      )}
    </li>
  );
}

function Status() {
  const { text, isFault, undo } = status.value ?? {};
  return (
    <p class={isFault ? "rack-status fault" : "rack-status"} role="status">
      {text}{" "}
      {undo && (
        <button type="button" class="link" onClick={undo}>
          Undo
        </button>
      )}
    </p>
  );
}

export function RackDialog({ close }: { close: () => void }) {
  const dialog = useModal();
  useLayoutEffect(() => void attempt(readRack), []);
  const { offcuts } = rack.value;
  return (
    <dialog ref={dialog} class="question rack" aria-labelledby="rack-title" onClose={close}>
      <h2 id="rack-title">The rack</h2>
      <p class="reason">
        {offcuts.length > 0 ? count(offcuts.length, "offcut") : "No offcuts"} in this browser. Marking a sheet
        as cut puts its leftovers here, and takes it off if it was one.
      </p>
      <div>
        <div class="rack-row heads" aria-hidden="true">
          {FIELDS.map(([field, name]) => (
            <span key={field}>{name}</span>
          ))}
        </div>
        <ul aria-label="Offcuts">
          {offcuts.map((offcut, row) => (
            <OffcutRow key={offcut.id} offcut={offcut} row={row} />
          ))}
        </ul>
        <form
          class="rack-row"
          onSubmit={(event) => {
            event.preventDefault();
            const form = event.currentTarget;
            attempt(() => add(form));
          }}
        >
          {FIELDS.map(([field, name]) => (
            <input
              key={field}
              name={field}
              aria-label={`${name} of a new offcut`}
              placeholder={field === "w" ? "new" : undefined}
              required={field !== "material"}
              autocomplete="off"
              list={field === "material" ? "materials" : undefined}
            />
          ))}
          <span>{draft.value.unit}</span>
          <button type="submit" class="button">
            Add
          </button>
        </form>
      </div>
      <Status />
      <div class="dialog-buttons">
        <label class="button quiet file-button">
          Open a rack’s file
          <input
            type="file"
            accept=".json"
            onChange={({ currentTarget }) => attempt(() => open(currentTarget))}
          />
        </label>
        <button type="button" class="button quiet" onClick={save}>
          Save to a file
        </button>
        <button type="button" class="button primary" onClick={close}>
          Done
        </button>
      </div>
    </dialog>
  );
}
