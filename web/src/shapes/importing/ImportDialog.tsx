import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../../shared/Icon.tsx";
import { useModal } from "../../shared/modal.ts";
import { count } from "../../shared/words.ts";
import { LineChoices, MeaningChoices, pensInWords, ScaleChoices } from "./Choices.tsx";
import { type Drawing, type Drawings, piecesIn } from "./drawings.ts";
import { Preview } from "./Preview.tsx";
import { shownSides } from "./sizes.ts";
import "./importing.css";

/** In millimetres. A largest part beyond these is more likely in another unit. */
const USUAL_SIZES = { least: 5, most: 3500 };

const isAssumed = ({ chosen, reading }: Drawing) => chosen.mm === undefined && !reading.scale.isStated;

function Files({ drawings }: { drawings: Drawings }) {
  const { chosen } = drawings.shown.value;
  return (
    <>
      <div class="choices import-files" role="radiogroup" aria-label="The file that is shown">
        {drawings.all.value.map((drawing, index) => (
          <label key={index} class="check">
            <input
              type="radio"
              name="shown"
              checked={index === drawings.shownIndex.value}
              onChange={() => (drawings.shownIndex.value = index)}
            />
            {drawing.file.name}
            <span class="aside">
              {count(piecesIn(drawing), "piece")}
              {drawing.reading.largest && `, up to ${shownSides(drawing.reading.largest, drawings.unit)}`}
              {isAssumed(drawing) && ", unit assumed"}
              {drawing.reading.warnings.length > 0 && (
                <strong>, {count(drawing.reading.warnings.length, "warning")}</strong>
              )}
            </span>
          </label>
        ))}
      </div>
      {Object.keys(chosen).length > 0 && (
        <button
          type="button"
          class="link"
          onClick={() => drawings.choose(() => chosen, [...drawings.all.value.keys()])}
        >
          Make this file’s choices for all files
        </button>
      )}
    </>
  );
}

function Size({ drawings }: { drawings: Drawings }) {
  const isOpen = useSignal(false);
  const { chosen, reading } = drawings.shown.value;
  const { largest, scale, choices } = reading;
  const longest = Math.max(...(largest ?? [USUAL_SIZES.least]));
  return (
    <>
      <div class="import-size" aria-live="polite">
        {largest ? (
          <p>
            {reading.preview.parts.length > 1 ? "The largest part" : "The part"} is{" "}
            <b>{shownSides(largest, drawings.unit)}</b>
            {choices.mm === 25.4 && drawings.unit !== "in" && ` (${shownSides(largest, "in")})`}.
            {longest > USUAL_SIZES.most && " That is unusually large."}
            {longest < USUAL_SIZES.least && " That is unusually small."}
          </p>
        ) : (
          <p>No outline that is cut closes, so there is no part yet.</p>
        )}
        <p class="aside">
          {chosen.mm === undefined ? scale.reason : "The scale is as you set it."}{" "}
          <button
            type="button"
            class="link"
            aria-expanded={isOpen.value}
            onClick={() => (isOpen.value = !isOpen.value)}
          >
            Correct the size
          </button>
        </p>
      </div>
      {isOpen.value && <ScaleChoices drawings={drawings} />}
    </>
  );
}

interface Props {
  drawings: Drawings;
  /** About the files that could not be read. */
  faults: string[];
  answer: (isTaken: boolean) => void;
}

export function ImportDialog({ drawings, faults, answer }: Props) {
  const [dialog, add] = [useModal(), useRef<HTMLButtonElement>(null)];
  useLayoutEffect(() => add.current?.focus({ preventScroll: true }), []);
  const [all, { file, reading, copies }] = [drawings.all.value, drawings.shown.value];
  const pieces = all.reduce((sum, drawing) => sum + piecesIn(drawing), 0);
  const { warnings, notes, widerTolerance: tolerance } = reading;
  return (
    <dialog
      ref={dialog}
      class="question importing"
      aria-labelledby="import-title"
      onClose={() => answer(false)}
    >
      <form
        aria-busy={drawings.pending.value > 0}
        onSubmit={async (event) => {
          event.preventDefault();
          if ((await drawings.settled()) && drawings.all.value.some((one) => one.reading.largest))
            answer(true);
        }}
      >
        <h2 id="import-title">Shapes from {all.length > 1 ? count(all.length, "file") : file.name}</h2>
        {faults.length > 0 && (
          <ul class="import-warnings" aria-label="Files that are left out">
            {faults.map((fault) => (
              <li key={fault}>{fault}</li>
            ))}
          </ul>
        )}
        {all.length > 1 && <Files drawings={drawings} />}
        <Preview reading={reading} />
        <Size drawings={drawings} />
        {warnings.length > 0 && (
          <ul class="import-warnings" aria-label="Warnings">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
            {tolerance && (
              <li>
                <button type="button" class="link" onClick={() => drawings.choose(() => ({ tolerance }))}>
                  Close gaps of up to {tolerance} mm
                </button>
              </li>
            )}
          </ul>
        )}
        {copies > 1 && <p class="aside">Each part comes {copies} times, as its picture did.</p>}
        {notes.length > 0 && <p class="aside">{notes.join(" ")}</p>}
        <MeaningChoices drawings={drawings} />
        <details>
          <summary class="fold">
            Layers, colours and gaps{reading.pens.length > 1 && ` (${pensInWords(reading)})`}{" "}
            <Icon name="chevron" />
          </summary>
          <LineChoices drawings={drawings} />
        </details>
        <div class="dialog-buttons">
          <p class="fault" role="status">
            {drawings.fault}
          </p>
          <button type="button" class="button quiet" onClick={() => answer(false)}>
            Cancel
          </button>
          <button ref={add} type="submit" class="button primary" disabled={pieces === 0}>
            Add {count(pieces, "piece")}
          </button>
        </div>
      </form>
    </dialog>
  );
}
