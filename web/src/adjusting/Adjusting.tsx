import { useState } from "preact/hooks";
import { panned } from "../drawing/view.ts";
import { planned, shapes, shownLayout } from "../drawing/viewing.ts";
import type { Viewport } from "../drawing/viewport.ts";
import { notify, notifyFailure } from "../notices/notices.ts";
import { type Rectangle, stockAt } from "../plan/planned.ts";
import { briefly, partTitle } from "../plan/wording.ts";
import { IconButton } from "../shared/Icon.tsx";
import { onDemand } from "../shared/on-demand.ts";
import { sides, size } from "../shared/sizes.ts";
import { chosen, clearDefect, cutChosenAgain, togglePin } from "./adjusting.ts";
import { isDrawingDefect } from "./mode.ts";
import { drawnDefect, drop, nesting, refusal, target, turn, turnTo } from "./moving.ts";
import "./adjusting.css";

function hint(): string {
  const [of, piece, to] = [planned.value, chosen.value, target.value];
  if (isDrawingDefect.value) return "Drag across the defect.";
  if (!of || !piece) return "Choose a piece, or drag it. N and P choose by keyboard.";
  const title = partTitle(of.job, piece.part);
  if (piece.isCut) return `${title} is cut.`;
  if (to) {
    const at = (length: number) => size(to.angle === undefined ? length : briefly(length), of.notation);
    const angle = to.angle ? `, turned ${briefly(to.angle)}°` : "";
    return refusal.value ?? `${title} fits at x ${at(to.x)}, y ${at(to.y)}${angle}.`;
  }
  return `${title}${piece.isPinned ? " is pinned" : ""}. Drag it, or use the arrows (with Shift, by a step), T and Enter.`;
}

function Defects() {
  const [of, layout] = [planned.value, shownLayout.value];
  if (!of || layout === undefined) return null;
  const stock = of.plan.layouts.stock[layout] as number;
  const { defects = [], cut } = stockAt(of.job, stock);
  return defects.map(({ x, y, w, h }, index) => {
    const name = `Defect of ${sides(+w, +h, of.notation)} at ${size(+x, of.notation)}, ${size(+y, of.notation)}`;
    return (
      <span key={name} class="defect">
        {name}
        {!cut && (
          <IconButton icon="close" label={`Remove: ${name}`} onClick={() => clearDefect(stock, index)} />
        )}
      </span>
    );
  });
}

const Tool = ({ label, run, isOff }: { label: string; run: () => void; isOff: boolean }) => (
  // A disabled button would drop the keyboard's focus.
  <button type="button" class="button" aria-disabled={isOff} onClick={() => isOff || run()}>
    {label}
  </button>
);

const dialogCode = onDemand(() => import("./DefectDialog.tsx"));

function TypeDefect() {
  const DefectDialog = dialogCode.code.value?.DefectDialog;
  const [layout, setLayout] = useState<number | undefined>(undefined);
  function open(): void {
    const meant = shownLayout.value ?? chosen.value?.at.layout;
    if (meant === undefined)
      notify({ topic: "adjusting", tone: "info", title: "First choose the sheet, or a piece on it." });
    else
      dialogCode.load().then(
        () => setLayout(meant),
        (error) => notifyFailure("adjusting", "No defect was added", error),
      );
  }
  return (
    <>
      <Tool label="Type a defect" run={open} isOff={false} />
      {DefectDialog && layout !== undefined && (
        <DefectDialog
          layout={layout}
          unit={planned.value?.job.unit ?? ""}
          onClose={() => setLayout(undefined)}
        />
      )}
    </>
  );
}

/** For a part that may turn freely. */
const Angle = () => (
  <input
    class="angle"
    type="number"
    step="any"
    aria-label="Angle in degrees"
    title="Angle in degrees, anticlockwise"
    value={briefly(target.value?.angle ?? chosen.value?.angle ?? 0)}
    onChange={({ currentTarget: { valueAsNumber } }) =>
      Number.isFinite(valueAsNumber) && turnTo(Number(valueAsNumber.toFixed(2)))
    }
  />
);

export function AdjustBar() {
  const piece = chosen.value;
  const isFixed = !piece || piece.isCut;
  return (
    <section class="adjust-bar" aria-label="Adjust by hand">
      <div class="tools">
        {target.value ? (
          <Tool label="Put it here" run={drop} isOff={refusal.value !== undefined} />
        ) : (
          <Tool label={piece?.isPinned ? "Unpin" : "Pin"} run={togglePin} isOff={isFixed} />
        )}
        <Tool label="Turn" run={() => turn()} isOff={isFixed} />
        {!isFixed && nesting.value && !nesting.value.allowed && <Angle />}
        <Tool label="Cut this piece again" run={cutChosenAgain} isOff={!piece} />
        <button
          type="button"
          class="button"
          aria-pressed={isDrawingDefect.value}
          onClick={() => (isDrawingDefect.value = !isDrawingDefect.value)}
        >
          Draw a defect
        </button>
        <TypeDefect />
        <Defects />
      </div>
      <p class={refusal.value ? "fault" : undefined} role="status">
        {hint()}
      </p>
    </section>
  );
}

/** The chosen piece, where it would go, and a defect being drawn. They lie over the canvas. */
export function Outlines({ viewport }: { viewport: Viewport }) {
  const outline = (kind: string, of?: Rectangle & { layout: number; angle?: number }) => {
    const box = of && viewport.boxOf(of.layout, of);
    const [view, part] = [of && viewport.viewOf(of.layout), chosen.value?.part];
    const rings =
      box &&
      view &&
      part !== undefined &&
      of.angle !== undefined &&
      shapes.value?.ringsOnScreen(part, { ...of, angle: of.angle }, panned(view, -box.left, -box.top));
    return (
      box && (
        <div
          class="hand-outline"
          data-kind={kind}
          data-shaped={Boolean(rings)}
          style={Object.fromEntries(Object.entries(box).map(([side, pixels]) => [side, `${pixels}px`]))}
        >
          {rings && (
            <svg aria-hidden="true">
              <path d={rings.map((ring) => `M${ring.join(" ")}z`).join("")} />
            </svg>
          )}
        </div>
      )
    );
  };
  return (
    <>
      {outline(
        "chosen",
        chosen.value && { ...chosen.value.place, layout: chosen.value.at.layout, angle: chosen.value.angle },
      )}
      {outline(refusal.value ? "refused" : "target", target.value)}
      {outline("refused", drawnDefect.value)}
    </>
  );
}
