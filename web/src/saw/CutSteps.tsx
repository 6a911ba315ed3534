import { useLayoutEffect, useRef } from "preact/hooks";
import { planned, shownLayout } from "../drawing/viewing.ts";
import { sheetWords, stepWords } from "../plan/step-words.ts";
import { listed, sizeOnStock } from "../plan/wording.ts";
import { count } from "../shared/words.ts";
import { stepNumber, stopCutting } from "./cutting.ts";
import { finishCutting, goToStep, markAndGoOn, mayMark, neighbour, steps } from "./stepping.ts";
import "./cut-steps.css";

function stepOn(way: 1 | -1): void {
  const to = neighbour(way);
  if (to) goToStep(to.step, to.layout);
}

function Instruction() {
  const [of, all, number] = [planned.value, steps.value, stepNumber.value ?? 0];
  if (!of || !all) return null;
  const { sheet } = all;
  const source = <p class="step-sheet">{sheetWords(sheet)}</p>;
  const repeat = sheet.lastSheet - sheet.firstSheet + 1;
  const alike = repeat > 1 && `on each of ${count(repeat, sheet.kind)}`;
  const step = all.cuts[number - 1];
  if (!step) {
    return (
      <>
        {source}
        <p class="step-count">
          {listed(all.cuts.length > 0 ? "Before the first cut" : "No further cuts", alike)}
        </p>
        <p class="preparation">{all.before || "The sheet is the piece."}</p>
        <p class="step-gives">
          {all.before && `Leaves ${sizeOnStock(sheet.kind, sheet.usable, of.notation)}`}
        </p>
      </>
    );
  }
  const { panel, measure, gives } = stepWords(of, sheet, step);
  return (
    <>
      {source}
      <p class="step-count">
        {listed(
          `Cut ${number} of ${all.cuts.length}`,
          sheet.kind !== "bar" && `${step.direction}, stage ${step.stage}`,
          alike,
        )}
      </p>
      <dl>
        <div>
          <dt>Take the {sheet.kind === "bar" ? "length" : "panel"}</dt>
          <dd>{panel}</dd>
        </div>
        <div class="measure">
          <dt>{step.movesFence ? "Set" : "Still set"}</dt>
          <dd>{measure}</dd>
        </div>
      </dl>
      <p class="step-gives">{gives && `Gives ${gives}`}</p>
    </>
  );
}

const KEYS: Record<string, () => void> = {
  ArrowLeft: () => stepOn(-1),
  ArrowRight: () => stepOn(1),
  Escape: stopCutting,
};

function onKey(event: KeyboardEvent): void {
  if (event.altKey || event.metaKey || !(event.key in KEYS)) return;
  event.preventDefault();
  KEYS[event.key]?.();
}

/** One cut at a time, in type that can be read from the saw. */
export function CutSteps() {
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    next.current?.focus({ preventScroll: true });
    return () => (opener instanceof HTMLElement ? opener.focus({ preventScroll: true }) : undefined);
  }, []);
  const after = neighbour(1);
  const forth = after?.layout === shownLayout.value ? "Next cut" : "Next sheet";
  return (
    <section class="cut-steps" aria-label="Cuts" onKeyDown={onKey}>
      <div class="instruction" role="status" aria-atomic="true">
        <Instruction />
      </div>
      {mayMark.value && (
        <button type="button" class="button mark-cut" onClick={markAndGoOn}>
          Mark as cut
        </button>
      )}
      <div class="step-buttons">
        {/* A disabled button would drop the keyboard's focus. */}
        <button type="button" class="button" aria-disabled={!neighbour(-1)} onClick={() => stepOn(-1)}>
          Back
        </button>
        <button
          ref={next}
          type="button"
          class="button primary"
          onClick={() => (after ? stepOn(1) : finishCutting())}
        >
          {after ? forth : "Finish"}
        </button>
      </div>
      <progress aria-label="Cuts made" max={steps.value?.cuts.length || 1} value={stepNumber.value} />
    </section>
  );
}
