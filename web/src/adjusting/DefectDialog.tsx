import { useState } from "preact/hooks";
import { isPlainNumber, plainSize } from "../job/units.ts";
import { useModal } from "../shared/modal.ts";
import { markDefect } from "./adjusting.ts";
import "./defect-dialog.css";

const FIELDS = { x: "From the left (x)", y: "From the bottom (y)", w: "Width", h: "Height" };

interface Props {
  layout: number;
  unit: string;
  onClose: () => void;
}

/** A defect by its measures, for the keyboard and for those who have a tape at hand. */
export function DefectDialog({ layout, unit, onClose }: Props) {
  const dialog = useModal();
  const [fault, setFault] = useState("");
  const close = () => dialog.current?.close();

  async function add(form: FormData): Promise<void> {
    const defect = { x: 0, y: 0, w: 0, h: 0 };
    for (const field of ["x", "y", "w", "h"] as const) {
      const typed = String(form.get(field)).trim();
      const plain = await plainSize(typed, unit);
      if (!isPlainNumber(plain)) return setFault(`“${typed}” is not a size.`);
      defect[field] = Number(plain);
    }
    close();
    await markDefect(layout, defect);
  }

  return (
    <dialog ref={dialog} class="question" aria-labelledby="defect-title" onClose={onClose}>
      <form
        class="defect-form"
        onSubmit={(event) => {
          event.preventDefault();
          add(new FormData(event.currentTarget));
        }}
      >
        <h2 id="defect-title">A defect{unit && `, in ${unit}`}</h2>
        {Object.entries(FIELDS).map(([field, name]) => (
          <label key={field}>
            {name}
            <input name={field} required autocomplete="off" />
          </label>
        ))}
        <p class="fault" role="status">
          {fault}
        </p>
        <div class="dialog-buttons">
          <button type="button" class="button quiet" onClick={close}>
            Cancel
          </button>
          <button type="submit" class="button primary">
            Add the defect
          </button>
        </div>
      </form>
    </dialog>
  );
}
